import { pairs } from 'd3-array';
import { rephase } from './arc';
import { outline, type Circle } from './circle';
import { complex, conj, mul, mulConj, sub, type Complex } from './complex';
import { adjugate, transform, type Mobius } from './mobius';
import { mixture, quadraticRoots, sumOf, wedge } from './pairs';
import { toSphere, unitPair, type Point } from './point';
import { distance, dot } from './vector';

/** The mixtures of two pairs. */
export type Arc = readonly [Point, Point];

/** A part of the sphere whose edge is made of arcs of circles. */
export interface Region {
  readonly edge: readonly Arc[];
  contains(this: void, point: Point): boolean;
}

const tidy = ([p, q]: Arc): Arc => [unitPair(p), unitPair(q)];
const moved = (m: Mobius, [p, q]: Arc) => tidy([transform(m, p), transform(m, q)]);
const isInside = (t: number) => t > 1e-9 && t < 1 - 1e-9;

/** The coefficients of Im(f·g*), where f and g each run straight from one value to another. */
function imaginaryProduct(f0: Complex, f1: Complex, g0: Complex, g1: Complex) {
  const df = sub(f1, f0);
  const dg = sub(g1, g0);
  return [mulConj(df, dg).im, mulConj(f0, dg).im + mulConj(df, g0).im, mulConj(f0, g0).im] as const;
}

/** A quadratic that is 0 where one arc's circle meets another's. A point α·p + β·q is on the second where α/β is real. */
export const meetingOf = ([from, to]: Arc, [p, q]: Arc) =>
  imaginaryProduct(wedge(from, q), wedge(to, q), wedge(p, from), wedge(p, to));

/** The places along one arc at which another crosses it. */
const crossings = (arc: Arc, other: Arc) =>
  quadraticRoots(...meetingOf(arc, other)).filter((t) => {
    const point = mixture(...arc, t);
    return t >= 0 && t <= 1 && mulConj(wedge(point, other[1]), wedge(other[0], point)).re >= 0;
  });

const cutAt = (arc: Arc, places: readonly number[]): Arc[] =>
  pairs([0, ...places.filter(isInside).sort((a, b) => a - b), 1], (from, to) =>
    tidy([mixture(...arc, from), mixture(...arc, to)]),
  );

/** Each arc in pieces, cut wherever one of the others crosses it. */
const cutBy = (arcs: readonly Arc[], others: readonly Arc[]) =>
  arcs.flatMap((arc) =>
    cutAt(
      arc,
      others.flatMap((other) => (other === arc ? [] : crossings(arc, other))),
    ),
  );

/** How far to each side of an arc it is probed, as a share of its length. */
const ASIDE = 1e-5;

/** Of arcs that hold a region's whole edge, the pieces that have the region on one side only. */
function trimmed(arcs: readonly Arc[], contains: Region['contains']): Region {
  const sound = arcs.filter(([p, q]) => distance(toSphere(p), toSphere(q)) > 1e-9);
  const edge = cutBy(sound, sound).filter(([p, q]) => {
    const [left, right] = [ASIDE, -ASIDE].map((by) =>
      contains(sumOf(p, rephase(q, complex(1, by)))),
    );
    return left !== right;
  });
  return { edge, contains };
}

export const capRegion = (circle: Circle): Region => ({
  edge: pairs(outline(circle)),
  contains: (point) => dot(circle.normal, toSphere(point)) > circle.offset,
});

/** The points that a map takes into a region. */
export const preimage = (m: Mobius, { edge, contains }: Region): Region => ({
  edge: edge.map((arc) => moved(adjugate(m), arc)),
  contains: (point) => contains(transform(m, point)),
});

const shift = (by: Complex): Mobius => ({ a: complex(1), b: by, c: complex(0), d: complex(1) });

/**
 * The points z for which z + w lies in a region, for some w on a straight line from one value to another. Its edge is
 * among the old one at both ends, and the tracks of the corners and of the points where the line is a tangent.
 */
export function swept({ edge, contains }: Region, from: Complex, to: Complex): Region {
  const ends = [shift(from), shift(to)] as const;
  const back = ends.map(adjugate) as [Mobius, Mobius];
  const pieces = edge.flatMap(([p, q]) => {
    // The arc's direction is that of wedge(p, q)/i².
    const k = mulConj(wedge(p, q), sub(to, from));
    const tangent = imaginaryProduct(mul(k, conj(p.i)), mul(k, conj(q.i)), p.i, q.i);
    return cutAt([p, q], quadraticRoots(...tangent));
  });
  const corners = pieces
    .flat()
    .filter(
      (point, k, all) =>
        all.findIndex((other) => distance(toSphere(point), toSphere(other)) < 1e-9) === k,
    );
  return trimmed(
    [
      ...back.flatMap((m) => pieces.map((arc) => moved(m, arc))),
      ...corners.map((point) => tidy([transform(back[0], point), transform(back[1], point)])),
    ],
    (point) => {
      const track = tidy([transform(ends[0], point), transform(ends[1], point)]);
      return track.some(contains) || edge.some((arc) => crossings(track, arc).length > 0);
    },
  );
}

export const union = (regions: readonly Region[]) =>
  trimmed(
    regions.flatMap(({ edge }) => edge),
    (point) => regions.some(({ contains }) => contains(point)),
  );

/** The part of one region's edge that lies in another. */
export const edgeWithin = ({ edge }: Region, other: Region) =>
  cutBy(edge, other.edge).filter(([p, q]) => other.contains(sumOf(p, q)));
