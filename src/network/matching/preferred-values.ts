import { bisectLeft, range, sort, sum } from 'd3-array';
import { cheapest, improved } from '../../math/discrete-search';
import { rememberLast } from '../../math/remember';
import type { Design } from '../circuit/design';
import { elementAt } from '../circuit/tree';
import { E_SERIES } from '../parts/e-series';
import { changeTo, type StockPart } from '../parts/stock';
import { COARSE, costOf, createTerms, THOROUGH, type Margins } from '../problem/cost';
import { marginsWithout, type Referee, type Trial } from '../problem/margins';
import type { Objective } from '../problem/objective';
import type { SeriesName } from '../circuit/job';
import { allowed, givenRange } from '../problem/bounds';
import { unlockedVariables, withVariables, type Variable } from '../circuit/variables';

/** So many values of a series on each side, the nearest first. */
export function neighbours(value: number, series: SeriesName, eachSide: number): number[] {
  const power = Math.floor(Math.log10(value)) - 2;
  const all = [-1, 0, 1].flatMap((shift) =>
    E_SERIES[series].map((digits) => Number(`${digits}e${power + shift}`)),
  );
  const above = bisectLeft(all, value);
  const miss = (other: number) => Math.abs(Math.log(other / value));
  return all.slice(above - eachSide, above + eachSide).sort((a, b) => miss(a) - miss(b));
}

const isStocked = ({ key }: Variable) => key === 'r' || key === 'l' || key === 'c';

/** Every combination is tried up to this many parts; beyond it, every one in each run of so many. */
const TOGETHER = 12;

/** At most 4,096 combinations. */
const eachSideFor = (parts: number) => (parts <= 4 ? 4 : parts <= 6 ? 2 : 1);

/** While a limit is missed, some parts at a time go further, for at most so many trials. */
const MOST_FURTHER_TRIALS = 40_000;

/** Which parts those are, and how far each way: any two, and then two pairs of neighbours, as resonators are. */
function furtherMoves(count: number) {
  const twos = range(count).flatMap((one) =>
    range(one + 1, count).map((other) => [one, other] as const),
  );
  return [
    ...sort(twos, ([one, other]) => other - one).map((group) => ({ group, eachSide: 4 })),
    ...sort(twos, ([one, other]) => other - one)
      .filter(([one, other]) => other > one + 1 && other + 1 < count)
      .map(([one, other]) => ({ group: [one, one + 1, other, other + 1], eachSide: 2 })),
  ];
}

/** What a step of 10% away from a value must gain, in dB. */
const WORTH_A_STEP = { vswr: 0.017, loss: 0.003, gain: 0.01, noise: 0.01 };

export const stockedIn = ({ elements }: Design) => unlockedVariables(elements).filter(isStocked);

/** The values near a part's own that it can take: its steps, or those of the series within its range. */
function choicesFor(design: Design, part: Variable, eachSide: number) {
  const {
    low = 0,
    high = Infinity,
    step,
  } = givenRange(part, elementAt(design.elements, part.index), design);
  const variable = { ...part, low, high, step };
  const nearest = allowed(variable, part.value);
  const inRange = step
    ? range(1 - eachSide, eachSide + 1).map((k) => allowed(variable, nearest + k * step))
    : neighbours(nearest, design.series, eachSide).filter((value) => value >= low && value <= high);
  return [...new Set(step ? [nearest, ...inRange] : inRange.length > 0 ? inRange : [nearest])];
}

/** For each of `stockedIn`: the parts to choose from, nearest first; null for the series; or none to leave it alone. */
export type Alternatives = readonly (readonly StockPart[] | null)[];

/** The combination of neighbouring values or parts that costs least. `dropped` are the numbers of goals to leave out. */
export function snapToSeries(
  design: Design,
  alternatives: Alternatives,
  objective: Objective,
  referee: Referee,
  dropped: readonly number[],
  onProgress?: (share: number) => void,
): Trial<readonly Variable[]> {
  const parts = stockedIn(design);
  const usual = eachSideFor(parts.filter((_, k) => alternatives[k]?.length !== 0).length);
  const near =
    (eachSide: number) =>
    (_: unknown, k: number): Variable[] => {
      const part = parts[k]!;
      const stocked = alternatives[k]
        ?.slice(0, 2 * eachSide)
        .map((one) => ({ ...part, value: one.value, values: changeTo(one) }));
      if (stocked) return stocked.length > 0 ? stocked : [part];
      // A resistor that was free to wander would match by burning power.
      return choicesFor(design, part, part.key === 'r' ? 1 : eachSide).map((value) => ({
        ...part,
        value,
      }));
    };
  const quick = createTerms(design, objective, COARSE).worstOf;
  const thorough = createTerms(design, objective, THOROUGH).worstOf;
  const distanceOf = (trial: readonly Variable[]) =>
    sum(trial, ({ value }, k) => Math.min(3, Math.abs(Math.log(value / parts[k]!.value))));
  let trials = 0;

  function snapped(start: readonly Variable[], margins: Margins) {
    function costFor(trial: readonly Variable[], bound: number) {
      if (++trials % 64 === 0) onProgress?.(trials / (trials + 2 ** TOGETHER));
      const changed = withVariables(design, trial);
      const penalty = 10 * WORTH_A_STEP[objective.merit] * distanceOf(trial);
      const by = (worstOf: typeof quick) =>
        costOf(worstOf(changed), referee.wasMet, margins) + penalty;
      return by(quick) < bound ? by(thorough) : Infinity;
    }
    let choice = start;
    for (let first = 0; first < parts.length; first += TOGETHER) {
      const lists = choice.map((own, k) =>
        k >= first && k < first + TOGETHER ? near(usual)(own, k) : [own],
      );
      choice = cheapest(lists, costFor)?.choice ?? choice;
    }
    const most = trials + MOST_FURTHER_TRIALS;
    const isMet = rememberLast((own: readonly Variable[]) =>
      thorough(withVariables(design, own)).excesses.every(
        (excess, k) => excess + (margins[k] ?? 0) <= 0,
      ),
    );
    const moves = (usual < 4 ? furtherMoves(parts.length) : []).map(({ group, eachSide }) => ({
      group,
      near: near(eachSide),
    }));
    ({ choice } = improved(choice, moves, costFor, (best) => trials > most || isMet(best.choice)));
    return referee.judge(choice, withVariables(design, choice), dropped);
  }

  const first = snapped(
    parts.map((part, k) => near(1)(part, k)[0]!),
    marginsWithout(design, dropped),
  );
  return referee.withMargin(first, (margins, last) => snapped(last.found, margins));
}
