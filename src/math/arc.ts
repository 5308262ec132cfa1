import { add, mul, mulConj, scale, type Complex } from './complex';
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

/** The middle of the arc between two unit pairs; null where they are one point with opposite signs. */
export function midway(p: Point, q: Point): Point | null {
  const sum = { v: add(p.v, q.v), i: add(p.i, q.i) };
  const size = Math.abs(sum.v.re) + Math.abs(sum.v.im) + Math.abs(sum.i.re) + Math.abs(sum.i.im);
  return size > 0 ? unitPair(sum) : null;
}

/** Points along a curve on the sphere, at most `step` radians apart. */
export function sampleOnSphere(curve: Curve, step: number): Vec3[] {
  // A point turns on the sphere at most twice as fast as its unit pair does.
  const closeEnough = Math.cos(step / 2);
  const samples: Vec3[] = [];
  const walk = (p: Point, q: Point) => {
    const isClose = mulConj(p.v, q.v).re + mulConj(p.i, q.i).re >= closeEnough;
    const middle = isClose ? null : midway(p, q);
    if (!middle) return void samples.push(toSphere(q));
    walk(p, middle);
    walk(middle, q);
  };
  const pairs = curve.map(unitPair);
  pairs.forEach((pair, index) => walk(pairs[index - 1] ?? pair, pair));
  return samples;
}
