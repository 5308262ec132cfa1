import { circleOf, type Circle } from '../../math/circle';
import { abs2, add, conj, mul, sub, type Complex } from '../../math/complex';
import { toDecibels } from '../../math/decibels';
import { quotient, toSphere, type Point } from '../../math/point';
import { TOLERANCE } from '../../math/rounding';

/** A |Γ| under this, 200 dB of return loss, is what rounding leaves of a perfect match. */
const LEAST_REFLECTION = 1e-10;

/** |Γ|², exactly 0 at a match and exactly 1 on the rim. All that follows takes this. */
export const reflectedShare = (square: number) =>
  square < LEAST_REFLECTION ** 2 ? 0 : Math.abs(square - 1) < 2 * TOLERANCE ? 1 : square;

/** Infinite on the rim. Beyond it there is none, which is NaN. */
export const vswrOf = (share: number) =>
  share > 1 ? NaN : (1 + Math.sqrt(share)) ** 2 / (1 - share);
export const shareAtVswr = (vswr: number) => ((vswr - 1) / (vswr + 1)) ** 2;
export const returnLossOf = (share: number) => 0 - toDecibels(share);

/** (Z − Zs*)/(Z + Zs), whose square is the share of the available power that stays out. Null is infinite. */
export function reflectionAgainst(source: Point, { v, i }: Point): Complex | null {
  const pair = {
    v: sub(mul(v, source.i), mul(conj(source.v), i)),
    i: add(mul(v, source.i), mul(source.v, i)),
  };
  // A source with no resistance gives no power, even to its own conjugate.
  return abs2(pair.v) + abs2(pair.i) < TOLERANCE ** 2 ? { re: 1, im: 0 } : quotient(pair);
}

export interface Mismatch {
  readonly gamma: Complex | null;
  /** Null where |Γ| > 1. */
  readonly vswr: number | null;
  readonly returnLossDb: number;
}

/** How well an impedance suits a source. The source's pair must have a real current. */
export function mismatchOf(source: Point, point: Point): Mismatch {
  const gamma = reflectionAgainst(source, point);
  const share = gamma ? reflectedShare(abs2(gamma)) : Infinity;
  return { gamma, vswr: share > 1 ? null : vswrOf(share), returnLossDb: returnLossOf(share) };
}

/** The impedances within a VSWR of a source. On the sphere, 1 − |Γ|² is a ratio of two linear forms. */
export function withinVswr(source: Point, vswr: number): Circle {
  const [x, y, z] = toSphere(source);
  const taken = 1 - shareAtVswr(vswr);
  return circleOf([(2 - taken) * x, -taken * y, taken * z, -taken]);
}

/** The inverse of `reflectionAgainst`. It is linear in the pair, so it carries arcs too. */
export const pointReflecting = (source: Point, gamma: Point): Point => ({
  v: add(mul(conj(source.v), gamma.i), mul(source.v, gamma.v)),
  i: mul(source.i, sub(gamma.i, gamma.v)),
});
