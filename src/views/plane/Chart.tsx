import { useMemo, type KeyboardEvent } from 'react';
import { frameKey } from '../../formats/view';
import { fromPlane, type Point } from '../../math/point';
import { PLANE_NAMES } from '../../scene/circles';
import { useDesign, useView } from '../../state/store';
import { ARROWS, pointerIn } from '../../ui/drag';
import type { Size } from '../../ui/use-size';
import { panBy, resetFrame, zoomBy } from './framing';
import { backdrop, Grid } from './Grid';
import { Marks } from './Marks';
import { useZoom } from './use-zoom';
import { fromPixel, viewportOf } from './viewport';

function onKeyDown(event: KeyboardEvent) {
  if (event.ctrlKey || event.metaKey || event.altKey) return;
  const arrow = ARROWS[event.key];
  if (arrow) panBy(arrow[0] / 8, arrow[1] / 8);
  else if (event.key === '+' || event.key === '=') zoomBy(1.25);
  else if (event.key === '-') zoomBy(0.8);
  else if (event.key === '0') resetFrame();
  else return;
  event.preventDefault();
}

export function Chart({ size, onPoint }: { size: Size; onPoint: (point: Point | null) => void }) {
  const [plane, layers, z0] = [useView('plane'), useView('layers'), useDesign('z0')];
  const frame = useView(frameKey(plane));
  const viewport = useMemo(() => viewportOf(plane, frame, size), [plane, frame, size]);
  const gridUnit = plane === 'z' ? z0 : 1;
  const grid = useMemo(() => backdrop(viewport, layers, gridUnit), [viewport, layers, gridUnit]);
  const svg = useZoom(viewport);
  return (
    <>
      <Grid grid={grid} viewport={viewport} />
      <svg
        ref={svg}
        className="marks"
        {...size}
        role="group"
        aria-label={`${PLANE_NAMES[plane]} chart`}
        tabIndex={0}
        onKeyDown={onKeyDown}
        onPointerMove={(event) =>
          onPoint(fromPlane(plane, fromPixel(viewport, pointerIn(event.currentTarget, event))))
        }
        onPointerLeave={() => onPoint(null)}
      >
        <Marks viewport={viewport} obstacles={grid.labels} />
      </svg>
    </>
  );
}
