import { SPAN_LIMITS, type Frame } from '../link/view';
import { sampleOnSphere } from '../math/arc';
import { circleToPlane } from '../math/circle';
import { abs, complex, type Complex } from '../math/complex';
import { fromSphere, toPlane, type Plane } from '../math/point';
import type { Mark } from './marks';

/** Geometry further out than this would shrink the rest to a speck; it keeps its edge marker. */
const FIT_REACH = 12;

function pointsToFit(mark: Mark, plane: Plane): (Complex | null)[] {
  if (mark.only === 'sphere' || mark.role === 'mirror') return [];
  if (mark.kind === 'point') return [toPlane(plane, mark.at)];
  if (mark.kind === 'curve') {
    return mark.runs
      .flatMap((run) => sampleOnSphere(run, 0.1))
      .map((p) => toPlane(plane, fromSphere(p)));
  }
  const circle = mark.kind === 'circle' ? circleToPlane(plane, mark.circle) : null;
  if (!circle || circle.radius > FIT_REACH / 3) return [];
  const { centre, radius } = circle;
  return [-radius, radius].flatMap((d) => [
    complex(centre.re + d, centre.im),
    complex(centre.re, centre.im + d),
  ]);
}

/** It holds the marks, with the whole Smith chart or the Z-plane's origin. */
export function frameAround(marks: readonly Mark[], plane: Plane): Frame {
  const always = plane === 'gamma' ? [complex(-1, -1), complex(1, 1)] : [complex(0), complex(1)];
  const points = marks.flatMap((mark) => {
    const reach = ['load', 'input', 'step'].includes(mark.role) ? SPAN_LIMITS.max / 2 : FIT_REACH;
    return pointsToFit(mark, plane).filter((w): w is Complex => w !== null && abs(w) < reach);
  });
  const extent = (part: 're' | 'im') =>
    [Math.min, Math.max].map((pick) =>
      [...always, ...points].map((point) => point[part]).reduce((a, b) => pick(a, b)),
    );
  const [left = 0, right = 0] = extent('re');
  const [bottom = 0, top = 0] = extent('im');
  return {
    x: (left + right) / 2,
    y: (bottom + top) / 2,
    span: 0.57 * Math.max(right - left, top - bottom),
  };
}
