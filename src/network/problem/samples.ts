import { range } from 'd3-array';
import { FIELDS, ROW_MEASURES, POINT, type Problem, type Run } from './compile';

/** Some of a problem's points, in order, so that those of the bands come first. */
export interface Subset {
  readonly points: Int32Array;
  readonly objectives: number;
}

export function sampleOf(points: Iterable<number>, { objectives }: Problem): Subset {
  const sorted = Int32Array.from(new Set(points)).sort();
  return { points: sorted, objectives: sorted.findLastIndex((point) => point < objectives) + 1 };
}

/** About so many points of a run are compared, to tell how far its load travels. */
const LEGS = 50;

/** How far the load moves from one point to another, as a hyperbolic distance. */
function distance(points: Float64Array, one: number, other: number) {
  const [x1, y1, x2, y2] = [one, other].flatMap((point) => {
    const at = POINT * point + FIELDS.load;
    return [points[at]! - 1, points[at + 1]!];
  }) as [number, number, number, number];
  const taken = Math.max(1e-4, (1 - x1 * x1 - y1 * y1) * (1 - x2 * x2 - y2 * y2));
  return Math.acosh(1 + (2 * ((x1 - x2) ** 2 + (y1 - y2) ** 2)) / taken);
}

/** A run needs one more point for each so much of its load's travel, as behind a long cable. */
const TRAVEL_A_POINT = 1.2;

/** At least so many points with both ends, half by frequency and half by the load's travel. */
function pointsIn({ points }: Problem, { first, count, limit }: Run, least: number) {
  // To work out one such term is to work out all.
  if (points[POINT * first + FIELDS.measure] === ROW_MEASURES.swept)
    return range(first, first + count);
  const legs = Math.min(LEGS, count - 1);
  const ends = range(legs + 1).map((k) => first + Math.round(((count - 1) * k) / (legs || 1)));
  let travel = 0;
  const travels = ends.map((point, k) => (travel += k && distance(points, ends[k - 1]!, point)));
  const width = Math.log(points[POINT * ends[legs]!]! / points[POINT * first]!);
  const wanted = Math.min(
    3 * least,
    Math.round(
      least + (limit < 0 ? 1 : 0.4) * Math.max(0, travel / TRAVEL_A_POINT + 3 * width - 2),
    ),
  );
  const shares = travels.map(
    (own, k) => (k / (legs || 1) + (own + 1e-9 * k) / (travel + 1e-9 * legs || 1)) / 2,
  );
  return range(wanted).map(
    (k) => ends[shares.findIndex((share) => share >= k / (wanted - 1) - 1e-9)] ?? first,
  );
}

/** So many points in each band, and about half as many in each goal; fewer if there are many of those. */
export function sampled(problem: Problem, inBand: number): Subset {
  const isCrowded = problem.runs.length > 8;
  const least = ({ limit }: Run) =>
    Math.ceil(inBand * (limit < 0 ? 1 : 0.5) * (isCrowded ? 0.6 : 1));
  return sampleOf(
    problem.runs.flatMap((run) => pointsIn(problem, run, least(run))),
    problem,
  );
}
