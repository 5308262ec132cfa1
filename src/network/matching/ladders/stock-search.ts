import { group, max, median, min, range, sum } from 'd3-array';
import { TWO_PI } from '../../../math/complex';
import { nearestIn, ohmsOfPart, type Stock, type StockPart } from '../../parts/stock';
import { MOST_RUNGS } from '../../circuit/job';
import { POINT } from '../../problem/compile';
import { sampled, sampleOf } from '../../problem/samples';
import type { Ladder } from './ladder';
import { valueOf } from './parts';
import type { LadderProblem } from './problem';
import { bestFew, searchLadders, shapesFor, type Progress } from './search';
import { keyOf, meets, type Shape } from './shapes';
import { createStockCost } from './stock-cost';
import { cheapestOf, descended, shapesOn, spreadOf } from './stock-moves';

// A search among parts that exist. Small ladders are tried in every combination. For the others, a
// search with any value shows the minima, and each is then descended part by part on the true data.

/** Combinations in all, which take about a second. A stock that has more is thinned for that step. */
const MOST_TRIALS = 6e6;

/** With fewer values of a kind than this, trying them all tells nothing. */
const FEWEST_VALUES = 14;

/** A shape is not followed if it is so many decibels behind the best of its size. */
const BEHIND_DB = 1;

const MINIMA_A_SIZE = 16;
const FINISHED_A_SIZE = 10;

/** The same problem for parts of any value in the stock's range, with its typical Q. */
function smoothedOver(problem: LadderProblem, stock: Stock): LadderProblem {
  const { frequency, z0 } = problem;
  const w = TWO_PI * frequency;
  const [l, c] = (['l', 'c'] as const).map((kind) => {
    const all = stock[kind].map((part) => ohmsOfPart(part, frequency));
    const sound = all.filter(({ im }) => im > 0 === (kind === 'l'));
    const usual = sound.filter(({ im }) => Math.abs(Math.log(Math.abs(im) / z0)) < 1.5);
    const values = sound.map(({ im }) => (kind === 'l' ? im / w : -1 / (im * w)));
    const q =
      median(usual.length > 0 ? usual : sound, ({ re, im }) => Math.abs(im) / Math.max(re, 1e-9)) ??
      10;
    return { q, low: min(values) ?? null, high: max(values) ?? null };
  });
  const ends = { lmin: l!.low, lmax: l!.high, cmin: c!.low, cmax: c!.high };
  return {
    ...problem,
    constraints: { ...problem.constraints, ...ends, coilQ: l!.q, capacitorQ: c!.q },
  };
}

/** With pads, two parts of a kind may share an arm, through a link or an empty pad. */
function shapesIn({ constraints, hasTraps }: LadderProblem): Shape[] {
  const all = constraints.pads?.length
    ? shapesOn(constraints.pads).filter(
        (shape) => shape.length <= MOST_RUNGS && meets(shape, constraints),
      )
    : shapesFor(constraints, hasTraps).flat();
  return [...new Map(all.map((shape) => [keyOf(shape), shape])).values()].sort(
    (a, b) => a.length - b.length,
  );
}

const bestOfEachSize = (ladders: Iterable<Ladder>, most: number) =>
  [...group(ladders, ({ shape }) => shape.length).values()].flatMap((own) => bestFew(own, most));

const nearestOf = (parts: readonly StockPart[], reactance: number, { frequency }: LadderProblem) =>
  parts[nearestIn(parts, reactance, frequency)]!;

function createFinisher(problem: LadderProblem, stock: Stock) {
  const exact = createStockCost(problem, sampleOf(range(problem.points.length / POINT), problem));
  return (ladder: Ladder) => descended(exact, stock, ladder, 1);
}

export function* searchStock(problem: LadderProblem, stock: Stock): Generator<Progress, Ladder[]> {
  const { frequency, z0 } = problem;
  const cost = createStockCost(problem, sampled(problem, 11));
  const known = new Map<string, Ladder>();
  function keep(ladder: Ladder) {
    const key = keyOf(ladder.shape);
    if (ladder.cost < (known.get(key)?.cost ?? Infinity)) known.set(key, ladder);
  }

  const bySize = [...group(shapesIn(problem), ({ length }) => length).values()];
  let isEveryOneTried = true;
  for (const [done, shapes] of bySize.entries()) {
    const trials = sum(shapes, (shape) =>
      shape.reduce((count, { kind }) => count * stock[kind].length, 1),
    );
    const count =
      trials > MOST_TRIALS
        ? Math.floor((MOST_TRIALS / 2 / shapes.length) ** (1 / shapes[0]!.length))
        : Infinity;
    isEveryOneTried &&= count === Infinity;
    if (count < FEWEST_VALUES) break;
    const spread = {
      l: spreadOf(stock.l, count, frequency, z0),
      c: spreadOf(stock.c, count, frequency, z0),
    };
    let best = Infinity;
    for (const shape of shapes) {
      const found = cheapestOf(
        cost,
        shape,
        shape.map(({ kind }) => spread[kind]),
        best + BEHIND_DB,
      );
      if (found) keep(count === Infinity ? found : descended(cost, stock, found));
      best = Math.min(best, found?.cost ?? Infinity);
      yield { share: (0.4 * done) / bySize.length, known };
    }
  }

  if (!isEveryOneTried) {
    const smooth = smoothedOver(problem, stock);
    let minima: Progress['known'] = new Map();
    for (const progress of searchLadders(smooth)) {
      minima = progress.known;
      yield { share: 0.4 + 0.4 * progress.share, known };
    }
    for (const { shape, optima } of bestOfEachSize(minima.values(), MINIMA_A_SIZE))
      for (const sizes of optima.slice(0, 2)) {
        const picks = shape.map((rung, k) => {
          const product = TWO_PI * frequency * valueOf(rung, sizes[k]!, smooth);
          return nearestOf(stock[rung.kind], rung.kind === 'l' ? product : -1 / product, problem);
        });
        keep(descended(cost, stock, { shape, optima: [], picks, cost: Infinity }));
        yield { share: 0.9, known };
      }
  }

  return bestOfEachSize(known.values(), FINISHED_A_SIZE).map(createFinisher(problem, stock));
}

/** Ladders of another problem, with the parts of this one's stock that are best near theirs. */
export function retunedFromStock(
  ladders: readonly Ladder[],
  problem: LadderProblem,
  stock: Stock,
): Ladder[] {
  const cost = createStockCost(problem, sampled(problem, 11));
  const finish = createFinisher(problem, stock);
  const allowed = new Set(shapesIn(problem).map(keyOf));
  const likeIt = (part: StockPart) =>
    nearestOf(stock[part.kind], ohmsOfPart(part, problem.frequency).im, problem);
  return ladders
    .filter(({ shape, picks }) => picks && allowed.has(keyOf(shape)))
    .map((ladder) =>
      finish(descended(cost, stock, { ...ladder, picks: ladder.picks!.map(likeIt) })),
    );
}
