import type { Curve } from '../../math/arc';
import {
  abs,
  abs2,
  complex,
  div,
  mul,
  neg,
  ONE,
  add,
  sub,
  conj,
  scale,
  type Complex,
} from '../../math/complex';
import { determinant, transform, type Mobius } from '../../math/mobius';
import { pairIn } from '../../math/point';
import { roundToDigits } from '../../math/rounding';
import type { Viewport } from './viewport';

/** A rectangle of the lattice's own coordinates: resistance and reactance, or their duals. */
export interface Patch {
  readonly left: number;
  readonly right: number;
  readonly bottom: number;
  readonly top: number;
}

/** Lines at multiples of `step`, drawn inside `patch`. */
export interface Level {
  readonly step: number;
  readonly patch: Patch;
}

/** The lattice's coordinates as the plane's own. */
function toPlaneMap(toSphere: Mobius, { plane }: Viewport): Mobius {
  const left = pairIn(plane, { v: toSphere.a, i: toSphere.c });
  const right = pairIn(plane, { v: toSphere.b, i: toSphere.d });
  return { a: left.v, b: right.v, c: left.i, d: right.i };
}

const square = ({ re, im }: Complex, half: number): Patch => ({
  left: re - half,
  right: re + half,
  bottom: im - half,
  top: im + half,
});

/** A patch that holds all that the viewport shows; null if that includes infinity. */
function visiblePatch(m: Mobius, { frame, width, height, scale: pixels }: Viewport): Patch | null {
  const centre = complex(frame.x, frame.y);
  const radius = Math.hypot(width, height) / 2 / pixels;
  // The disc round the viewport, taken back through w → (dw − b)/(a − cw).
  const below = sub(m.a, mul(m.c, centre));
  const power = abs2(below) - abs2(m.c) * radius ** 2;
  if (power <= 0) return null;
  const above = mul(sub(mul(m.d, centre), m.b), conj(below));
  const middle = scale(add(above, scale(mul(m.d, conj(m.c)), radius ** 2)), 1 / power);
  return square(middle, (radius * abs(determinant(m))) / power);
}

/** 1, 0.5, 0.1, 0.05 and so on: each divides the one before, so lines end on lines. */
const stepAt = (rank: number) => Number(`${rank % 2 ? 5 : 1}e${Math.floor(rank / 2)}`);

const MAX_LINES = 600;

/**
 * The levels of a grid, coarsest first. As on a printed chart, each covers only the part where its
 * lines stay `gap` pixels apart.
 */
export function latticeLevels(toSphere: Mobius, viewport: Viewport, gap: number): Level[] {
  const m = toPlaneMap(toSphere, viewport);
  const visible = visiblePatch(m, viewport);
  const stretch = abs(determinant(m)) * viewport.scale;
  const levels: Level[] = [];
  for (let rank = 24; rank >= -24; rank--) {
    const step = stepAt(rank);
    const coarser = stepAt(rank + 1);
    // Lines are stretch·step/|cw + d|² apart.
    const reach = Math.sqrt((stretch * step) / gap);
    const isUniform = abs(m.c) === 0;
    if (isUniform && reach < abs(m.d)) break;
    const roomy = isUniform ? visible : square(neg(div(m.d, m.c)), (0.85 * reach) / abs(m.c));
    if (!roomy) break;
    const snap = (x: number, round: (x: number) => number) => round(x / coarser) * coarser;
    const bound = (side: keyof Patch, outward: (x: number) => number, tighter: typeof Math.max) =>
      isUniform
        ? snap(roomy[side], outward)
        : tighter(snap(roomy[side], Math.round), snap((visible ?? roomy)[side], outward));
    const patch = {
      left: bound('left', Math.floor, Math.max),
      right: bound('right', Math.ceil, Math.min),
      bottom: bound('bottom', Math.floor, Math.max),
      top: bound('top', Math.ceil, Math.min),
    };
    const across = patch.right - patch.left;
    const up = patch.top - patch.bottom;
    if (across > 0 && up > 0 && (across + up) / step < MAX_LINES) levels.push({ step, patch });
  }
  return levels;
}

/** The multiples of a level's step from `low` to `high`. */
export function multiples(step: number, low: number, high: number): number[] {
  const first = Math.round(low / step);
  const count = Math.max(0, Math.round(high / step) - first + 1);
  return Array.from({ length: count }, (_, k) => roundToDigits((first + k) * step, 12));
}

export const latticePoint = (toSphere: Mobius, re: number, im: number) =>
  transform(toSphere, { v: complex(re, im), i: ONE });

export function latticeLines(toSphere: Mobius, { step, patch }: Level): Curve[] {
  const { left, right, bottom, top } = patch;
  if (right <= left) return [];
  const at = (re: number, im: number) => latticePoint(toSphere, re, im);
  return [
    ...multiples(step, left, right).map((re) => [at(re, bottom), at(re, top)]),
    ...multiples(step, bottom, top).map((im) => [at(left, im), at(right, im)]),
  ];
}
