import { range } from 'd3-array';
import type { Box } from '../../../math/descent';
import { shiftLimits, type Smoothing } from '../../../math/minimax';
import { descendByNewton } from '../../../math/newton';
import { MARGIN_DB, WEIGHTS } from '../../spec/cost';
import type { Ladder } from './ladder';
import { boxOf } from './parts';
import { DB, POINT, type LadderProblem } from './problem';
import { Response, SLIGHT } from './response';
import { sampled, sampleOf, type Sample } from './samples';
import type { Shape } from './shapes';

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

/** Below a size of −4 a part does nothing, whatever its value. */
function areAlike(a: Float64Array, b: Float64Array) {
  for (let k = 0; k < a.length; k++)
    if (!(Math.abs(Math.max(a[k]!, -4) - Math.max(b[k]!, -4)) < 0.15)) return false;
  return true;
}

/** The best of some places after a descent from each. Those that end alike are one valley. */
function valleysOf(
  starts: readonly Float64Array[],
  most: number,
  tune: (sizes: Float64Array) => number,
) {
  const ends = starts
    .map((sizes) => ({ sizes, cost: tune(sizes) }))
    .sort((a, b) => a.cost - b.cost);
  const valleys: typeof ends = [];
  for (let k = 0; k < ends.length && valleys.length < most; k++)
    if (!ends.some((other, j) => j < k && areAlike(other.sizes, ends[k]!.sizes)))
      valleys.push(ends[k]!);
  return valleys;
}

/** Spends little on what will lose: `explore` is rough, `approach` closer, and `finish` exact. */
export function createTuner(problem: LadderProblem) {
  const response = new Response(problem);
  const { values } = response;
  const rough = sampled(problem, 5);
  const fine = sampled(problem, 11);
  const all = sampleOf(range(problem.points.length / POINT), problem);
  const smoothing = {
    objectives: 0,
    count: 0,
    sharpness: 1,
    stiffness: 1,
    shifts: new Float64Array(values.length),
  } satisfies Smoothing;
  let box: Box;

  function turnTo(shape: Shape) {
    response.turnTo(shape);
    box = boxOf(shape, problem);
  }

  /** The worst loss above the floor. */
  function fill(sizes: Float64Array, { points, objectives }: Sample) {
    response.chosen = points;
    response.fill(sizes);
    let worst = 0;
    for (let j = 0; j < objectives; j++) worst = Math.max(worst, values[j]!);
    return worst;
  }

  /** It returns what the loss would be with the limits kept, as far as their multipliers tell. */
  function descend(sizes: Float64Array, sample: Sample, [sharpness, stiffness, steps]: Round) {
    const { objectives, points } = sample;
    for (let k = 0; k < sizes.length; k++)
      sizes[k] = Math.min(box.high[k]!, Math.max(box.low[k]!, sizes[k]!));
    smoothing.objectives = objectives;
    smoothing.count = points.length;
    smoothing.sharpness = sharpness / (fill(sizes, sample) + SLIGHT);
    smoothing.stiffness = stiffness;
    descendByNewton(response, smoothing, sizes, box, steps, 1e-3 / sharpness ** 1.2);
    let estimate = 0;
    for (let j = 0; j < objectives; j++) estimate = Math.max(estimate, values[j]!);
    for (let j = objectives; j < points.length; j++)
      estimate += stiffness * Math.max(0, values[j]! + smoothing.shifts[j]!) * values[j]!;
    return estimate < Infinity ? problem.floorDb + DB * estimate : Infinity;
  }

  /** By the exact cost, at every point. */
  function costOf(sizes: Float64Array) {
    let cost = problem.floorDb + DB * fill(sizes, all);
    for (const { first, count, isBand } of problem.stretches)
      if (!isBand)
        cost +=
          WEIGHTS.missed *
          Math.max(0, DB * Math.max(...values.subarray(first, first + count)) - MARGIN_DB / 2);
    return cost < Infinity ? cost : Infinity;
  }

  /** The peaks that lie between a sample's points, and are worse than those or beyond a limit. */
  function peaksBeside(sizes: Float64Array, { points, objectives }: Sample) {
    fill(sizes, all);
    const seen = points
      .subarray(0, objectives)
      .reduce((worst, point) => Math.max(worst, values[point]!), 0);
    const peaks: { point: number; by: number }[] = [];
    for (const { first, count, isBand } of problem.stretches)
      for (let point = first + 1; point < first + count - 1; point++) {
        const by = values[point]! - (isBand ? seen : 0);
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
  function follow(sizes: Float64Array, rounds: readonly Round[], isExact: boolean) {
    const shifts = new Map<number, number>();
    let sample = fine;
    let estimate = Infinity;
    for (let round = 0; round < rounds.length + (isExact ? MOST_EXTRA_ROUNDS : 0); round++) {
      const peaks = peaksBeside(sizes, sample);
      if (round >= rounds.length && peaks.length === 0 && costOf(sizes) < estimate + 1e-3) break;
      if (peaks.length > 0) sample = sampleOf([...sample.points, ...peaks], problem);
      sample.points.forEach((point, j) => (smoothing.shifts[j] = shifts.get(point) ?? 0));
      estimate = descend(sizes, sample, rounds[round] ?? rounds.at(-1)!);
      shiftLimits(values, smoothing, (rounds[round + 1] ?? rounds.at(-1)!)[1]);
      for (let j = sample.objectives; j < sample.points.length; j++)
        shifts.set(sample.points[j]!, smoothing.shifts[j]!);
    }
    smoothing.shifts.fill(0);
    return estimate;
  }

  /** A part that is only there to meet a demand would run off to an absurd value. This stops it where it starts to matter. */
  function boundIdleParts(sizes: Float64Array) {
    sizes.forEach((size, k) => {
      if (size > -3) return;
      const most = costOf(sizes) + 3e-4;
      if (costOf(sizes.with(k, size - 9)) > most) return;
      while (sizes[k]! + 0.5 <= box.high[k]! && costOf(sizes.with(k, sizes[k]! + 0.5)) <= most)
        sizes[k]! += 0.5;
    });
  }

  const ladderOf = (shape: Shape, valleys: ReturnType<typeof valleysOf>): Ladder => ({
    shape,
    optima: valleys.map(({ sizes }) => sizes),
    cost: valleys[0]!.cost,
  });

  return {
    rough,

    explore(shape: Shape, starts: readonly Float64Array[], kept: number) {
      turnTo(shape);
      const best = valleysOf(starts, kept, (sizes) => descend(sizes, rough, ROUNDS.first));
      return ladderOf(
        shape,
        valleysOf(
          best.map(({ sizes }) => sizes),
          kept,
          (sizes) => descend(sizes, rough, ROUNDS.second),
        ),
      );
    },

    approach({ shape, optima }: Ladder, kept: number) {
      turnTo(shape);
      const starts = optima.slice(0, kept).map((sizes) => sizes.slice());
      return ladderOf(
        shape,
        valleysOf(starts, kept, (sizes) => follow(sizes, ROUNDS.closer, false)),
      );
    },

    finish({ shape, optima }: Pick<Ladder, 'shape' | 'optima'>): Ladder {
      turnTo(shape);
      const sizes = optima[0]!.slice();
      if (shape.length > 0) follow(sizes, ROUNDS.last, true);
      boundIdleParts(sizes);
      return { shape, optima: optima.with(0, sizes), cost: costOf(sizes), isFinished: true };
    },

    costOf(shape: Shape, sizes: Float64Array) {
      turnTo(shape);
      return costOf(sizes);
    },
  };
}
