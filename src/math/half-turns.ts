import { abs, add, complex, div, mul, neg, ONE, scale, sqrt, sub } from './complex';
import { apply, determinant, mapEntries, matrixSize, multiply, type Mobius } from './mobius';
import { fixedPoints } from './motion';
import { toSphere, unitPair, type Point } from './point';
import { combine, dot, type Vec3 } from './vector';

// The inside of the sphere is hyperbolic space, and its straight lines are the chords. The half-turn
// about a line is a matrix of trace 0 whose fixed points are the line's ends, so one stands for the
// other. Two lines meet at a right angle where tr(AB) = 0 (Fenchel, Elementary Geometry in Hyperbolic Space).

export type Line = Mobius;

const tidy = (m: Mobius) => mapEntries(m, (entry) => scale(entry, 1 / (matrixSize(m) || 1)));

/** A map less its trace. For a parabolic one, the line has shrunk to its fixed point. */
export function axisOf({ a, b, c, d }: Mobius): Line {
  const half = scale(sub(a, d), 0.5);
  return tidy({ a: half, b, c, d: neg(half) });
}

export function lineBetween(one: Point, other: Point): Line {
  const p = unitPair(one);
  const q = unitPair(other);
  const a = add(mul(p.v, q.i), mul(q.v, p.i));
  return { a, b: scale(mul(p.v, q.v), -2), c: scale(mul(p.i, q.i), 2), d: neg(a) };
}

/** AB − BA. */
export function commonPerpendicular(one: Line, other: Line): Line {
  const p = multiply(one, other);
  const q = multiply(other, one);
  return tidy({ a: sub(p.a, q.a), b: sub(p.b, q.b), c: sub(p.c, q.c), d: sub(p.d, q.d) });
}

/** The half-turn about a line takes one end of a perpendicular to the other. */
export const perpendicularFrom = (point: Point, line: Line) =>
  lineBetween(point, apply(line, point));

/** Whether it has two ends. */
export const isProper = (line: Line) => abs(determinant(tidy(line))) > 1e-10;

/** At determinant 1, so that cos(θ/2)·I + sin(θ/2)·H turns by θ. */
export const halfTurn = (line: Line) =>
  mapEntries(line, (entry) => div(entry, sqrt(determinant(line))));

export function turnAbout(line: Line, radians: number): Mobius {
  const { a, b, c, d } = mapEntries(halfTurn(line), (entry) => scale(entry, Math.sin(radians / 2)));
  const cos = complex(Math.cos(radians / 2));
  return { a: add(a, cos), b, c, d: add(d, cos) };
}

export function endsOfLine(line: Line): Point[] {
  if (isProper(line)) return fixedPoints({ m: halfTurn(line), root: 1 });
  const parabolic = { ...line, a: add(line.a, ONE), d: add(line.d, ONE) };
  return fixedPoints({ m: parabolic, root: 1 }).slice(0, 1);
}

/** Where two lines that meet do so. */
export function meetingPoint(one: Line, other: Line): Vec3 {
  const [p, p2] = endsOfLine(one).map(toSphere) as [Vec3, Vec3?];
  const [q, q2] = endsOfLine(other).map(toSphere) as [Vec3, Vec3?];
  if (!p2 || !q2) return p2 ? q : p;
  const u = combine(1, p2, -1, p);
  const v = combine(1, q2, -1, q);
  const w = combine(1, q, -1, p);
  const along =
    (dot(w, u) * dot(v, v) - dot(w, v) * dot(u, v)) / (dot(u, u) * dot(v, v) - dot(u, v) ** 2);
  return combine(1, p, along || 0, u);
}

/**
 * Schilling's figure. With H the common perpendicular of two maps' axes, M₁ = H₁·H and M₂ = H·H₂, so
 * M₁M₂ = H₁·H₂, whose axis is the common perpendicular of those two. Null where the maps share a fixed point.
 */
export function schillingFigure(first: Mobius, second: Mobius) {
  const shared = commonPerpendicular(axisOf(first), axisOf(second));
  if (!isProper(shared)) return null;
  const last = tidy(multiply(first, shared));
  const start = tidy(multiply(shared, second));
  return {
    first: axisOf(first),
    second: axisOf(second),
    shared,
    start,
    last,
    resultant: commonPerpendicular(last, start),
  };
}

/** Two half-turns that make a map, in their order. The first is about the perpendicular from a point to its axis. */
export function halfTurnsOf(m: Mobius, through: Point) {
  const start = perpendicularFrom(through, axisOf(m));
  return isProper(start) ? { start, last: tidy(multiply(m, start)) } : null;
}
