import { range } from 'd3-array';
import { shiftLimits, type Smoothing } from '../../math/minimax';
import { descendByNewton, type Box, type Terms } from '../../math/newton';
import { DB, POINT, type Problem } from './compile';
import { MARGIN_DB, WEIGHTS } from './cost';
import { sampled, sampleOf, type Subset } from './samples';

// The one continuous optimiser: Newton's method on the smoothed worst term, from many starts, on ever more points.

/** Terms at a chosen few of a problem's points. */
export interface SampledTerms extends Terms {
  choose(points: Int32Array): void;
}

/** Keeps the worst loss above 0 at a perfect match, since the sharpness goes by it. It is 0.002 dB. */
const SLIGHT = 5e-4;

export interface LocalMinimum {
  readonly place: Float64Array;
  /** In dB, with what the limits that it misses cost. Until it is finished, an estimate. */
  readonly cost: number;
}

/** One descent: the sharpness times the worst loss, the stiffness of the limits, and the most steps. */
type Round = readonly [sharpness: number, stiffness: number, steps: number];

const ROUNDS = {
  first: [2, 0.3, 12],
  second: [6, 1, 20],
  closer: [
    [15, 2, 20],
    [80, 6, 20],
  ],
  last: [
    [200, 10, 150],
    [2000, 30, 100],
    [2000, 100, 40],
    [10000, 300, 30],
  ],
} as const;

const PEAKS_A_ROUND = 8;
const MOST_EXTRA_ROUNDS = 6;

/** Below a coordinate of −4 a part does nothing, whatever its value. */
function areAlike(a: Float64Array, b: Float64Array) {
  for (let k = 0; k < a.length; k++)
    if (!(Math.abs(Math.max(a[k]!, -4) - Math.max(b[k]!, -4)) < 0.15)) return false;
  return true;
}

/** The best of some places after a descent from each. Those that end alike are one local minimum. */
function minimaOf(
  starts: readonly Float64Array[],
  most: number,
  tune: (place: Float64Array) => number,
) {
  const ends = starts
    .map((place) => ({ place, cost: tune(place) }))
    .sort((a, b) => a.cost - b.cost);
  const minima: LocalMinimum[] = [];
  for (let k = 0; k < ends.length && minima.length < most; k++)
    if (!ends.some((other, j) => j < k && areAlike(other.place, ends[k]!.place)))
      minima.push(ends[k]!);
  return minima;
}

/** Spends little on what will lose: `explore` is rough, `approach` closer, and `finish` exact. Each moves the places that it is given. */
export function createDescent(
  problem: Problem,
  terms: SampledTerms,
  boxOf: () => Box,
  density = 5,
) {
  const { values } = terms;
  const rough = sampled(problem, density);
  const fine = sampled(problem, 2 * density + 1);
  const all = sampleOf(range(problem.points.length / POINT), problem);
  const smoothing = {
    objectives: 0,
    count: 0,
    sharpness: 1,
    stiffness: 1,
    shifts: new Float64Array(values.length),
  } satisfies Smoothing;

  /** The worst loss above the floor. */
  function fill(place: Float64Array, { points, objectives }: Subset) {
    terms.choose(points);
    terms.fill(place);
    let worst = -Infinity;
    for (let j = 0; j < objectives; j++) worst = Math.max(worst, values[j]!);
    return worst;
  }

  /** It returns what the loss would be with the limits kept, as far as their multipliers tell. */
  function descend(place: Float64Array, sample: Subset, [sharpness, stiffness, steps]: Round) {
    const { objectives, points } = sample;
    const box = boxOf();
    for (let k = 0; k < place.length; k++)
      place[k] = Math.min(box.high[k]!, Math.max(box.low[k]!, place[k]!));
    smoothing.objectives = objectives;
    smoothing.count = points.length;
    const worst = fill(place, sample);
    // An amplifier's is below 0.
    smoothing.sharpness = sharpness / (Math.max(worst, Math.min(1, -worst)) + SLIGHT);
    smoothing.stiffness = stiffness;
    descendByNewton(terms, smoothing, place, box, steps, 1e-3 / sharpness ** 1.2);
    let estimate = -Infinity;
    for (let j = 0; j < objectives; j++) estimate = Math.max(estimate, values[j]!);
    for (let j = objectives; j < points.length; j++)
      estimate += stiffness * Math.max(0, values[j]! + smoothing.shifts[j]!) * values[j]!;
    return estimate < Infinity ? problem.floorDb + DB * estimate : Infinity;
  }

  /** By the exact cost, at every point. */
  function costOf(place: Float64Array, bound = Infinity) {
    if (bound < Infinity && problem.floorDb + DB * fill(place, rough) >= bound) return Infinity;
    let cost = problem.floorDb + DB * fill(place, all);
    for (const { first, count, limit } of problem.runs)
      if (limit >= 0)
        cost +=
          WEIGHTS.missed *
          Math.max(0, DB * Math.max(...values.subarray(first, first + count)) - MARGIN_DB / 2);
    return cost < Infinity ? cost : Infinity;
  }

  /** The peaks that lie between a sample's points, and are worse than those or beyond a limit. */
  function peaksBeside(place: Float64Array, { points, objectives }: Subset) {
    fill(place, all);
    const seen = points
      .subarray(0, objectives)
      .reduce((worst, point) => Math.max(worst, values[point]!), -Infinity);
    const peaks: { point: number; by: number }[] = [];
    for (const { first, count, limit } of problem.runs)
      for (let point = first + 1; point < first + count - 1; point++) {
        const by = values[point]! - (limit < 0 ? seen : 0);
        if (
          by > 1e-6 &&
          values[point]! >= Math.max(values[point - 1]!, values[point + 1]!) &&
          !points.includes(point)
        )
          peaks.push({ point, by });
      }
    return peaks
      .sort((a, b) => b.by - a.by)
      .slice(0, PEAKS_A_ROUND)
      .map(({ point }) => point);
  }

  /** One descent after another, each with the peaks that the one before left out. */
  function follow(place: Float64Array, rounds: readonly Round[], isExact: boolean) {
    const shifts = new Map<number, number>();
    let sample = fine;
    let estimate = Infinity;
    for (let round = 0; round < rounds.length + (isExact ? MOST_EXTRA_ROUNDS : 0); round++) {
      const peaks = peaksBeside(place, sample);
      if (round >= rounds.length && peaks.length === 0 && costOf(place) < estimate + 1e-3) break;
      if (peaks.length > 0) sample = sampleOf([...sample.points, ...peaks], problem);
      sample.points.forEach((point, j) => (smoothing.shifts[j] = shifts.get(point) ?? 0));
      estimate = descend(place, sample, rounds[round] ?? rounds.at(-1)!);
      shiftLimits(values, smoothing, (rounds[round + 1] ?? rounds.at(-1)!)[1]);
      for (let j = sample.objectives; j < sample.points.length; j++)
        shifts.set(sample.points[j]!, smoothing.shifts[j]!);
    }
    smoothing.shifts.fill(0);
    return estimate;
  }

  return {
    rough,
    costOf,
    explore: (starts: readonly Float64Array[], kept: number) => {
      const best = minimaOf(starts, kept, (place) => descend(place, rough, ROUNDS.first));
      return minimaOf(
        best.map(({ place }) => place),
        kept,
        (place) => descend(place, rough, ROUNDS.second),
      );
    },
    approach: (starts: readonly Float64Array[]) =>
      minimaOf(starts, starts.length, (place) => follow(place, ROUNDS.closer, false)),
    finish: (place: Float64Array) => void follow(place, ROUNDS.last, true),
  };
}
