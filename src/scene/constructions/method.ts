import { fixed } from '../../text/display';
import { segment, straightLine } from '../../math/arc';
import { graphicalSteps, rotateAbout } from '../../math/circle-method';
import { add, scale, sub, toDegrees, type Complex } from '../../math/complex';
import type { IsometricCircles } from '../../math/isometric';
import { fromPlane, toPlane, type Plane } from '../../math/point';
import { clamp } from '../../math/rounding';
import { whyNoCircles } from '../circles';
import { focusOf } from '../focus';
import { marksOnly, noteOnly, pointMark, type Mark } from '../marks';
import type { Role } from '../roles';
import type { Overlay } from '../settings';

export const STEP_NAMES = ['Invert', 'Reflect', 'Rotate'] as const;

const partWay = (from: Complex, to: Complex, t: number) => add(from, scale(sub(to, from), t));

/** The construction after `done` steps, with its points numbered from `first`. */
export function stepMarks(
  circles: IsometricCircles,
  start: Complex | null,
  plane: Plane,
  done: number,
  first = 1,
): Mark[] {
  const { inverted, reflected, rotated, mirror, angle } = graphicalSteps(circles, start);
  const { direct, inverse } = circles;
  const marks: Mark[] = [];
  const line = (name: string, role: Role, corners: readonly (Complex | null)[], label?: string) => {
    if (!corners.every((corner) => corner !== null)) return;
    marks.push({
      kind: 'curve',
      id: `${name}-${first}`,
      role,
      label,
      runs: [segment(plane, ...corners)],
    });
  };
  /** Draws a step as far as it has come. `way` gives its corners up to a fraction. */
  const step = (
    index: number,
    end: Complex | null,
    way: (t: number) => Complex[] | null,
    label?: string,
  ) => {
    const t = clamp(done - index, 0, 1);
    const corners = way(t);
    if (corners) line(`way-${index}`, 'step', corners, label);
    const at = t < 1 && corners ? (corners.at(-1) ?? end) : end;
    const number = t < 1 ? undefined : String(first + index);
    marks.push(pointMark(`step-${first + index}`, 'step', number, fromPlane(plane, at)));
  };
  const straight = (from: Complex | null, to: Complex | null) => (t: number) =>
    from && to && [from, partWay(from, to, t)];

  if (done > 0) {
    line('ray-to-start', 'guide', [direct, start]);
    line('ray-to-inverse', 'guide', [direct, inverted]);
    step(0, inverted, straight(start, inverted));
  }
  if (done > 1) {
    line('centres', 'guide', [direct, inverse]);
    const runs = [straightLine(plane, mirror.through, mirror.along)];
    marks.push({ kind: 'curve', id: `mirror-${first}`, role: 'mirror', label: 'mirror', runs });
    step(1, reflected, straight(inverted, reflected));
  }
  if (done > 2) {
    const isTurning = Math.abs(angle) > 1e-9;
    const arc = (t: number) =>
      reflected &&
      Array.from({ length: 49 }, (_, k) => rotateAbout(inverse, reflected, (angle * t * k) / 48));
    if (isTurning) line('arms', 'guide', [reflected, inverse, rotated]);
    step(2, rotated, arc, isTurning ? `${fixed(toDegrees(angle), 1)}°` : undefined);
  }
  return marks;
}

export const methodMarks: Overlay = (analysis, settings) => {
  const { plane, step } = settings;
  const { geometry, from } = focusOf(analysis, settings);
  const circles = geometry.isometric[plane];
  return circles
    ? marksOnly(stepMarks(circles, toPlane(plane, from), plane, step))
    : noteOnly(whyNoCircles(geometry, plane));
};
