import { add, conj, mul, neg, scale, type Complex } from './complex';
import { fromPlane, toSphere, unitPair, type Plane, type Point } from './point';
import type { Vec3 } from './vector';

/**
 * A chain of circular arcs. Between two pairs it runs through their mixtures (1 − t)·p + t·q, which
 * is an arc on the sphere and in every plane. So two pairs give an element's exact path, through
 * infinity too, and a Möbius map carries a curve by carrying its pairs.
 */
export type Curve = readonly Point[];

/** A straight segment of a plane. */
export const segment = (plane: Plane, ...corners: Complex[]): Curve =>
  corners.map((corner) => fromPlane(plane, corner));

/** A straight line of a plane, whole. */
export function straightLine(plane: Plane, through: Complex, along: Complex): Curve {
  const far = fromPlane(plane, null);
  const end = (sign: number) => rephase(far, scale(along, sign));
  return [end(-1), fromPlane(plane, through), end(1)];
}

export const rephase = (p: Point, factor: Complex): Point => ({
  v: mul(p.v, factor),
  i: mul(p.i, factor),
});

/** k·p + l·q. */
export const combinePairs = (p: Point, k: Complex, q: Point, l: Complex): Point => ({
  v: add(mul(p.v, k), mul(q.v, l)),
  i: add(mul(p.i, k), mul(q.i, l)),
});

export const antipodeOf = ({ v, i }: Point): Point => ({ v: neg(conj(i)), i: conj(v) });

/** The middle of the arc between two unit pairs; null where they are one point with opposite signs. */
export function midway(p: Point, q: Point): Point | null {
  const sum = { v: add(p.v, q.v), i: add(p.i, q.i) };
  const size = Math.abs(sum.v.re) + Math.abs(sum.v.im) + Math.abs(sum.i.re) + Math.abs(sum.i.im);
  return size > 0 ? unitPair(sum) : null;
}

/** Points along a curve on the sphere, at most `step` radians apart. */
// prettier-ignore
export function sampleOnSphere(curve: Curve, step: number): Vec3[] {
  const samples: Vec3[] = [];
  let p = curve[0] && unitPair(curve[0]);
  if (p) samples.push(toSphere(p));
  for (let k = 1; p && k < curve.length; k++) {
    const q = unitPair(curve[k]!);
    // The pair turns evenly from p towards u, its part of q at a right angle, in plain numbers for speed.
    const p0 = p.v.re, p1 = p.v.im, p2 = p.i.re, p3 = p.i.im;
    const cos = p0 * q.v.re + p1 * q.v.im + p2 * q.i.re + p3 * q.i.im;
    const u0 = q.v.re - cos * p0, u1 = q.v.im - cos * p1, u2 = q.i.re - cos * p2, u3 = q.i.im - cos * p3;
    const sin = Math.sqrt(u0 * u0 + u1 * u1 + u2 * u2 + u3 * u3), angle = Math.atan2(sin, cos);
    // A point turns on the sphere at most twice as fast as its unit pair does.
    const pieces = sin > 1e-15 ? Math.ceil((2 * angle) / step) : 1;
    for (let piece = 1; piece <= pieces; piece++) {
      const turn = (angle * piece) / pieces, a = Math.cos(turn), b = sin > 1e-15 ? Math.sin(turn) / sin : 0;
      const vr = a * p0 + b * u0, vi = a * p1 + b * u1, ir = a * p2 + b * u2, ii = a * p3 + b * u3;
      const volts = vr * vr + vi * vi, amps = ir * ir + ii * ii, size = 2 / (volts + amps);
      samples.push([size * (vr * ir + vi * ii), size * (vi * ir - vr * ii), (size * (volts - amps)) / 2]);
    }
    p = q;
  }
  return samples;
}
