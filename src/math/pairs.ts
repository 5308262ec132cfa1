import { add, div, mul, scale, sub } from './complex';
import { rephase, type Curve } from './arc';
import type { Point } from './point';

// A pair (v, i) as a vector of two complex numbers.

/** It is 0 where two pairs are one point. */
export const wedge = (p: Point, q: Point) => sub(mul(p.v, q.i), mul(p.i, q.v));

export const sumOf = (p: Point, q: Point): Point => ({ v: add(p.v, q.v), i: add(p.i, q.i) });

/** The point so far along the arc from one pair to another. */
export const mixture = (p: Point, q: Point, t: number): Point => ({
  v: add(scale(p.v, 1 - t), scale(q.v, t)),
  i: add(scale(p.i, 1 - t), scale(q.i, t)),
});

/** The arc between two points that passes through a third. */
export function arcThrough(from: Point, through: Point, to: Point): Curve {
  const whole = wedge(from, to);
  return [
    rephase(from, div(wedge(through, to), whole)),
    rephase(to, div(wedge(from, through), whole)),
  ];
}

/** The real roots of a·t² + b·t + c, by the form that does not cancel. */
export function quadraticRoots(a: number, b: number, c: number): number[] {
  const discriminant = b * b - 4 * a * c;
  if (!(discriminant >= 0)) return [];
  const q = -(b + (b < 0 ? -1 : 1) * Math.sqrt(discriminant)) / 2;
  return [q / a, c / q].filter(Number.isFinite);
}
