import { sampleOnSphere } from '../../math/arc';
import { outline, type Circle } from '../../math/circle';
import { transformFour } from '../../math/lorentz';
import { divideByP0 } from '../../math/point';
import { clamp } from '../../math/rounding';
import { combine, distance, dot, type Vec3 } from '../../math/vector';
import type { Line } from '../../ui/figure/segments';
import type { Lens } from './camera';
import { depthInSpace, depthOnSurface, isBehindSheet, type Depth, type Sheet } from './depth';

/** A stretch of a line that lies at one depth, in pixels. */
export interface Run {
  readonly line: Line;
  readonly depth: Depth;
}

/** Radians between samples, for a chord within a tenth of a pixel of its arc. A wrap stretches some of them. */
export const stepFor = (lens: Lens) => (lens.wrap ? 0.02 : Math.sqrt(0.8 / lens.radius));

export const wrapped = ({ wrap }: Lens, p: Vec3) =>
  wrap ? divideByP0(transformFour(wrap.there, [...p, 1])) : p;

/** Splits a line where its depth changes, at a place that is found by halving. */
function split(
  points: readonly Vec3[],
  lens: Lens,
  depthOf: (p: Vec3) => Depth | null,
  halvings: number,
): Run[] {
  const { centre, radius, right, up } = lens;
  const runs: Run[] = [];
  let line: number[] = [];
  let depth: Depth | null = null;
  const add = (p: Vec3) =>
    line.push(centre.x + radius * dot(p, right), centre.y - radius * dot(p, up));
  for (let k = 0; k < points.length; k++) {
    const p = points[k]!;
    const here = depthOf(p);
    if (here !== depth) {
      let before = points[k - 1] ?? p;
      let after = p;
      for (let left = k > 0 ? halvings : 0; left > 0; left--) {
        const middle = combine(0.5, before, 0.5, after);
        if (depthOf(middle) === depth) before = middle;
        else after = middle;
      }
      add(after);
      line = [];
      if (here) runs.push({ line, depth: here });
      if (after !== p) add(after);
      depth = here;
    }
    add(p);
  }
  return runs;
}

export function surfaceDepth(lens: Lens, sheet: Sheet | undefined, p: Vec3) {
  return sheet && isBehindSheet(sheet, lens, p) ? 'behind' : depthOnSurface(lens, p);
}

export function spaceDepth(lens: Lens, sheet: Sheet | undefined, p: Vec3) {
  return sheet && isBehindSheet(sheet, lens, p) ? 'behind' : depthInSpace(lens, p);
}

export const runsOnSurface = (points: readonly Vec3[], lens: Lens, sheet?: Sheet) =>
  split(
    lens.wrap ? points.map((p) => wrapped(lens, p)) : points,
    lens,
    (p) => surfaceDepth(lens, sheet, p),
    3,
  );

/** Short enough not to step over the sphere's edge. */
const STRIDE = 0.12;

export function runsInSpace(corners: readonly Vec3[], lens: Lens, sheet?: Sheet): Run[] {
  const points = corners.flatMap((to, k) => {
    const from = corners[k - 1] ?? to;
    const pieces = clamp(Math.ceil(distance(from, to) / STRIDE), 1, 200);
    return Array.from({ length: pieces }, (_, piece) =>
      combine(1 - (piece + 1) / pieces, from, (piece + 1) / pieces, to),
    );
  });
  return split(points, lens, (p) => spaceDepth(lens, sheet, p), 6);
}

export const circleRuns = (circle: Circle, lens: Lens) =>
  runsOnSurface(sampleOnSphere(outline(circle), stepFor(lens)), lens);
