import { fixed } from '../../text/display';
import { lengthText, placeText } from '../../text/plane-text';
import type { GraphicalSteps } from '../../math/circle-method';
import { abs, toDegrees } from '../../math/complex';
import type { IsometricCircles } from '../../math/isometric';
import type { Plane } from '../../math/point';
import type { Geometry } from '../../network/two-port/geometry';
import { otherPlane, PLANE_NAMES } from '../../scene/circles';
import { STEP_NAMES } from '../../scene/constructions/method';
import { setView, useStore, type State } from '../../state/store';
import { Segmented } from '../../ui/Segmented';
import { derive } from '../../ui/live/varying';
import { Player } from './Player';

const STOPS = { 3: [1, 2, 3], 6: [1, 2, 3, 4, 5, 6] };

export const angleText = ({ angle }: Pick<GraphicalSteps, 'angle'>) =>
  `${fixed(toDegrees(angle), 1)}°`;

/** The control for the graphical steps, through one network (3) or two (6). */
export function Stepper({ count }: { count: 3 | 6 }) {
  const step = ({ view }: State) => Math.min(view.step, count);
  const stop = useStore((state) => (Number.isInteger(step(state)) ? step(state) : null));
  const nameOf = (done: number) => (done === 0 ? 'Start' : (STEP_NAMES[(done - 1) % 3] ?? ''));
  const options = [0, ...STOPS[count]].map(
    (done) => [done, count === 3 || !done ? nameOf(done) : String(done)] as const,
  );
  const onChange = (next: number) => setView({ step: next });
  return (
    <div className="row wrap">
      <Segmented label="Step" options={options} value={stop} onChange={onChange} />
      <Player
        name="Progress of the construction"
        value={step}
        text={derive(step, (done) => nameOf(Math.ceil(done)))}
        max={count}
        step={0.02}
        stops={STOPS[count]}
        seconds={count * 1.1}
        onChange={onChange}
      />
    </div>
  );
}

export const circleFacts = ({ direct, inverse, r }: IsometricCircles, plane: Plane, z0: number) => [
  { term: 'O_d', value: placeText(plane, direct, z0), hoverGroup: 'direct' },
  { term: 'O_i', value: placeText(plane, inverse, z0), hoverGroup: 'inverse' },
  { term: 'Radius', value: lengthText(plane, abs(r), z0) },
];

/** Offers the other plane, if all these maps have circles there. */
export function OtherPlane({
  plane,
  geometries,
}: {
  plane: Plane;
  geometries: readonly Geometry[];
}) {
  const other = otherPlane(plane);
  if (!geometries.every(({ isometric }) => isometric[other])) return null;
  return (
    <button className="outlined" onClick={() => setView({ plane: other })}>
      Use the {PLANE_NAMES[other]}
    </button>
  );
}
