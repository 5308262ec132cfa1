import type { ReactNode } from 'react';
import { showPicture, usePicture, type Picture } from '../state/picture';
import { capitalised } from '../text/display';
import { lazyPart, useCode } from '../ui/lazy-part';
import { Tabs } from '../ui/Tabs';
import { PlaneView } from '../views/plane/PlaneView';
import { SphereView } from '../views/sphere/SphereView';
import { Guarded } from './Guarded';

const SweepPane = lazyPart(() => import('../views/sweep/SweepPane'));

const loadMatrix = () => import('../views/matrix/MatrixView');

/** Its empty pane keeps its place. */
function Matrix() {
  const code = useCode(loadMatrix);
  return code ? <code.MatrixView /> : <div className="pane matrix" />;
}

export const PICTURES: Record<Picture, ReactNode> = {
  plane: <PlaneView />,
  sphere: <SphereView />,
  matrix: <Matrix />,
  sweep: <SweepPane />,
};

/** One picture that stays in sight while the sliders scroll, and the tabs that choose it. */
export function PictureArea({ pictures = PICTURES }: { pictures?: Partial<typeof PICTURES> }) {
  const names = Object.keys(pictures) as Picture[];
  const wanted = usePicture();
  const shown = names.includes(wanted) ? wanted : names[0]!;
  return (
    <Tabs
      className="stage"
      label="Picture"
      tabs={names.map((name) => [name, capitalised(name)] as const)}
      value={shown}
      onChange={showPicture}
    >
      <Guarded name={shown}>{pictures[shown]}</Guarded>
    </Tabs>
  );
}
