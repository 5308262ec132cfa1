import type { Curve } from './arc';
import { circleOf, type Circle } from './circle';
import { abs2 } from './complex';
import { pullBack } from './form-ratio';
import { fourByFour } from './lorentz';
import { adjugate, type Mobius } from './mobius';
import { arcThrough, wedge } from './pairs';
import { fourVector, fromSphere, toSphere, type Point } from './point';
import { combine, cross, type Vec3 } from './vector';

// The passive half of the sphere is a hyperbolic plane, and a lossless two-port is a rigid motion of it
// (Bolinder, RLE Technical Report 312). All points here must lie in that half.

export const isPassive = (p: Point) => toSphere(p)[0] > 1e-12;

/** cosh d = 1 + |Z₁ − Z₂|²/(2R₁R₂), in a form that keeps a small distance's digits. */
export const hyperbolicDistance = (p: Point, q: Point) =>
  2 * Math.asinh(Math.sqrt(abs2(wedge(p, q)) / (4 * fourVector(p)[0] * fourVector(q)[0])));

/** Of a load at this distance from the match: 20 log cosh(d/2). Its VSWR is e^d. */
export const lossDbAt = (distance: number) => 20 * Math.log10(Math.cosh(distance / 2));

/** U = (P₂, P₃, P₀)/P₁, on the hyperboloid U₀² − U₂² − U₃² = 1. */
function lifted(p: Point): Vec3 {
  const [x, y, z] = toSphere(p);
  return [y / x, z / x, 1 / x];
}

/** The point in a direction from the hyperboloid's centre; null if that misses it. */
function lowered([y, z, w]: Vec3): Point | null {
  const square = 1 - (y * y + z * z) / (w * w);
  return square > 0 ? fromSphere([Math.sqrt(square), y / w, z / w]) : null;
}

const midpoint = (p: Point, q: Point) => lowered(combine(1, lifted(p), 1, lifted(q))) ?? p;

/** The shortest way between two points. */
export const geodesic = (p: Point, q: Point): Curve =>
  hyperbolicDistance(p, q) < 1e-9 ? [] : arcThrough(p, midpoint(p, q), q);

/** The point that is as far from each of three, if there is one. */
function circumcentre(p: Point, q: Point, r: Point) {
  const [y, z, w] = cross(
    combine(1, lifted(q), -1, lifted(p)),
    combine(1, lifted(r), -1, lifted(p)),
  );
  return lowered([y, z, -w]);
}

export interface Disc {
  readonly centre: Point;
  readonly radius: number;
  /** The places of the points that lie on its edge, and so set it. */
  readonly setBy: readonly number[];
}

/** The smallest circle round some points, by the incremental method. It passes through two or three of them. */
export function smallestDisc(points: readonly Point[]): Disc {
  const through = (...setBy: number[]): Disc => {
    const [p, q = p, r] = setBy.map((k) => points[k]!) as [Point, Point?, Point?];
    const centre = (r ? circumcentre(p, q, r) : midpoint(p, q)) ?? p;
    return {
      centre,
      setBy,
      radius: Math.max(...setBy.map((k) => hyperbolicDistance(centre, points[k]!))),
    };
  };
  let disc = through(0);
  const isOutside = (k: number) => hyperbolicDistance(disc.centre, points[k]!) > disc.radius + 1e-9;
  for (let last = 1; last < points.length; last++) {
    if (!isOutside(last)) continue;
    disc = through(last);
    for (let middle = 0; middle < last; middle++) {
      if (!isOutside(middle)) continue;
      disc = through(middle, last);
      for (let first = 0; first < middle; first++)
        if (isOutside(first)) disc = through(first, middle, last);
    }
  }
  return disc;
}

export function circleAbout(centre: Point, radius: number): Circle {
  const [y, z, w] = lifted(centre);
  return circleOf([Math.cosh(radius), y, z, -w]);
}

/** NaN for a circle that leaves the passive half. */
export const radiusOf = ({ normal: [x, y, z], offset }: Circle) =>
  Math.acosh(Math.max(1, x / Math.sqrt(offset * offset - y * y - z * z)));

/** Where a map takes a circle and its inside. */
export const imageOfCircle = (m: Mobius, { normal, offset }: Circle) =>
  circleOf(pullBack([...normal, -offset], fourByFour(adjugate(m))));
