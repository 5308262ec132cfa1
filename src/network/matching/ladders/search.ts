import { minIndex, range, sum } from 'd3-array';
import { randomLcg } from 'd3-random';
import { MOST_RUNGS } from '../../circuit/job';
import { sizeOf, valueOf } from './parts';
import type { Constraints, LadderProblem } from './problem';
import { keyOf, meets, shapesOf, withoutEach, type Shape } from './shapes';
import { grownStarts, randomStart, shrunk } from './starts';
import type { Ladder } from './ladder';
import { createLadderDescent } from './tune';

/** For each number of parts, from none. */
export const shapesFor = (constraints: Constraints, hasTraps: boolean) =>
  range(1 + Math.min(MOST_RUNGS, constraints.pads?.length || constraints.most)).map((size) =>
    shapesOf(size, hasTraps).filter((shape) => meets(shape, constraints)),
  );

export interface Effort {
  /** Seeded starts for each shape, and how many of the best get a second descent. */
  readonly starts: number;
  readonly kept: number;
  /** The share of a size's shapes that is approached, and how many of those are finished. */
  readonly approached: number;
  readonly finished: number;
}

/** States and goals make more local minima. */
const usualEffort = ({ hasStates, runs }: LadderProblem): Effort =>
  hasStates || runs.some(({ limit }) => limit >= 0)
    ? { starts: 24, kept: 4, approached: 0.4, finished: 8 }
    : { starts: 8, kept: 3, approached: 0.25, finished: 6 };

/** Decibels within which two networks are as good as each other. */
export const AS_GOOD = 0.005;

/** Decibels within which a part does nothing. */
const NOTHING = 0.001;

/** Without a part that costs less than this to leave out, a ladder may be the best of the smaller shape. */
const NEARLY_IDLE = 0.3;

export const bestFew = (ladders: readonly Ladder[], most: number) =>
  ladders.toSorted((a, b) => a.cost - b.cost).slice(0, most);

export interface Progress {
  /** From 0 to 1. */
  readonly share: number;
  /** Each shape's best so far. */
  readonly known: ReadonlyMap<string, Ladder>;
}

/** Every shape, one size after another, since each starts from the smaller ones. The same problem always gives the same answer. */
export function* searchLadders(
  problem: LadderProblem,
  effort = usualEffort(problem),
): Generator<Progress, Ladder[]> {
  const descent = createLadderDescent(problem);
  const sizes = shapesFor(problem.constraints, problem.hasTraps);
  const known = new Map<string, Ladder>();
  const keep = (ladder: Ladder) => (known.set(keyOf(ladder.shape), ladder), ladder);

  /** A finished ladder with a part that does little shows where a smaller one should be. */
  function finish(start: Pick<Ladder, 'shape' | 'optima'>) {
    const ladder = descent.finish(start);
    const old = known.get(keyOf(ladder.shape));
    if (old?.isFinished && old.cost < ladder.cost + NOTHING) return;
    keep(ladder).shape.forEach((_, gone) => {
      const { shape, sizes: left } = shrunk(ladder.shape, ladder.optima[0]!, gone);
      const smaller = known.get(keyOf(shape));
      const optimum = Float64Array.from(left);
      if (!smaller || (smaller.isFinished && smaller.cost < ladder.cost + AS_GOOD)) return;
      if (descent.costOf(shape, optimum) < ladder.cost + NEARLY_IDLE)
        finish({ shape, optima: [optimum] });
      else if (!smaller.isFinished && smaller.cost < ladder.cost + AS_GOOD) finish(smaller);
    });
  }

  // A shape takes about as long as it has parts.
  const total = sum(sizes.flat(), ({ length }) => length) || 1;
  let done = 0;
  for (const shapes of sizes) {
    const explored: Ladder[] = [];
    for (const shape of shapes) {
      const random = randomLcg(1956);
      const seeded = range(effort.starts).map((k) =>
        k % 5 === 4
          ? Float64Array.from(shape, () => 8 * random() - 4)
          : randomStart(shape, problem, descent.rough, random),
      );
      const starts = [...grownStarts(shape, known, problem, random), ...seeded];
      explored.push(keep(descent.explore(shape, starts, effort.kept)));
      done += shape.length;
      yield { share: (0.9 * done) / total, known };
    }
    const approached: Ladder[] = [];
    for (const ladder of bestFew(explored, Math.max(8, effort.approached * shapes.length))) {
      approached.push(keep(descent.approach(ladder, effort.kept - 1)));
      yield { share: (0.9 * done) / total, known };
    }
    for (const ladder of bestFew(approached, effort.finished)) {
      finish(ladder);
      yield { share: (0.9 * done) / total, known };
    }
  }
  return [...known.values()].filter(({ isFinished }) => isFinished);
}

/** The ladders of one problem, brought to their best for another that is near it. */
export function retunedFreely(
  ladders: readonly Ladder[],
  old: LadderProblem,
  problem: LadderProblem,
): Ladder[] {
  const descent = createLadderDescent(problem);
  const allowed = new Set(shapesFor(problem.constraints, problem.hasTraps).flat().map(keyOf));
  return ladders
    .filter(({ shape, picks }) => !picks && allowed.has(keyOf(shape)))
    .map(({ shape, optima }) => {
      const sizes = optima[0]!.map((size, k) =>
        sizeOf(shape[k]!, valueOf(shape[k]!, size, old), problem),
      );
      return descent.finish(descent.approach(descent.explore(shape, [sizes], 1), 1));
    });
}

/** Those in which every part earns its place. */
function worthwhile<T extends Pick<Ladder, 'shape' | 'cost'>>(all: readonly T[]): T[] {
  const kept = new Map<string, number>();
  const own = new Map(all.map(({ shape, cost }) => [keyOf(shape), cost]));
  const smallerThan = (shape: Shape) => withoutEach(shape).map((left) => left.shape);
  /** The least cost of a shape that is kept, or else of anything kept that it contains. */
  function keptIn(shape: Shape): number {
    const key = keyOf(shape);
    if (!kept.has(key)) {
      const smaller = smallerThan(shape);
      const within = Math.min(...smaller.map(keptIn));
      const cost = own.get(key) ?? Infinity;
      const earns =
        cost < within - AS_GOOD &&
        smaller.every((one) => cost < (own.get(keyOf(one)) ?? Infinity) - NOTHING);
      kept.set(key, earns ? cost : within);
    }
    return kept.get(key)!;
  }
  return all.filter(
    ({ shape, cost }) =>
      keptIn(shape) === cost && Math.min(...smallerThan(shape).map(keptIn)) > cost,
  );
}

/** By cost; but of those that are as good as the best that is left, the smallest. The empty ladder may be among them. */
export function ranked<T extends Pick<Ladder, 'shape' | 'cost'>>(all: readonly T[]): T[] {
  const left = worthwhile(all).sort((a, b) => a.cost - b.cost);
  return range(left.length).map(() => {
    const near = left.filter(({ cost }) => cost <= left[0]!.cost + AS_GOOD);
    return left.splice(
      minIndex(near, ({ shape }) => shape.length),
      1,
    )[0]!;
  });
}
