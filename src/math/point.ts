import { abs, abs2, add, complex, div, mulConj, ONE, sub, ZERO, type Complex } from './complex';
import { isNegligible } from './rounding';
import type { Vec3 } from './vector';

/** A point of the Riemann sphere as the pair behind v/i, so that infinity is no special case. */
export interface Point {
  readonly v: Complex;
  readonly i: Complex;
}

/** The two flat pictures of the sphere: z = v/i, and Γ = (z − 1)/(z + 1). */
export type Plane = 'z' | 'gamma';

/** (P₁, P₂, P₃, P₀), the order of the 4×4 matrix. */
export type FourVector = readonly [number, number, number, number];

export const INFINITY: Point = { v: ONE, i: ZERO };
export const ORIGIN: Point = { v: ZERO, i: ONE };

export const pairSize = (p: Point) => Math.max(abs(p.v), abs(p.i));

/** The same point with |v|² + |i|² = 1. The phase is kept, since it decides which way an arc runs. */
export function unitPair(p: Point): Point {
  const rough = 1 / pairSize(p);
  // prettier-ignore
  const vr = p.v.re * rough, vi = p.v.im * rough, ir = p.i.re * rough, ii = p.i.im * rough;
  const fine = 1 / Math.sqrt(vr * vr + vi * vi + (ir * ir + ii * ii));
  return { v: complex(vr * fine, vi * fine), i: complex(ir * fine, ii * fine) };
}

/** v/i, or null at infinity. */
export function quotient(p: Point): Complex | null {
  const size = pairSize(p);
  if (isNegligible(abs(p.i), size)) return null;
  return div(p.v, p.i);
}

/** The numerator and denominator of a point's coordinate in a plane. */
export const pairIn = (plane: Plane, p: Point): Point =>
  plane === 'z' ? p : { v: sub(p.v, p.i), i: add(p.v, p.i) };

export const toPlane = (plane: Plane, p: Point) => quotient(pairIn(plane, p));

export function fromPlane(plane: Plane, w: Complex | null): Point {
  const p = w ? { v: w, i: ONE } : INFINITY;
  return plane === 'z' ? p : { v: add(p.i, p.v), i: sub(p.i, p.v) };
}

export function fourVector({ v, i }: Point): FourVector {
  const power = mulConj(v, i);
  return [power.re, power.im, (abs2(v) - abs2(i)) / 2, (abs2(v) + abs2(i)) / 2];
}

export const divideByP0 = (p: FourVector): Vec3 => [p[0] / p[3], p[1] / p[3], p[2] / p[3]];

export const toSphere = (p: Point) => divideByP0(fourVector(unitPair(p)));

export const fromSphere = ([x, y, z]: Vec3): Point =>
  z < 0 ? { v: complex(x, y), i: complex(1 - z) } : { v: complex(1 + z), i: complex(x, -y) };
