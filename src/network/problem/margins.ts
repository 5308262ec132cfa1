import { least, max, range } from 'd3-array';
import { isAmplifier } from '../amplifier/active';
import type { Design, Element } from '../circuit/design';
import { withValues } from '../circuit/element';
import { straysIn } from '../circuit/tolerance';
import { mapElements } from '../circuit/tree';
import { COARSE, costOf, createTerms, THOROUGH, type Margins, type WorstTerms } from './cost';
import type { Objective } from './objective';

// Goals and ratings must hold for the parts as they may be delivered.

/**
 * By how much each limit's worst term can grow within the tolerances. To first order, each part adds what it does at the
 * worse of its two ends. Empty where nothing strays.
 */
export function toleranceMargins(design: Design, { excesses, frequencies }: WorstTerms): Margins {
  const strays = straysIn(design.elements);
  if (strays.length === 0 || excesses.length === 0) return [];
  const { eachTerm } = createTerms(
    design,
    NO_OBJECTIVE,
    { ...COARSE, extra: frequencies },
    (limit) => limit >= 0,
  );
  const limits: number[] = [];
  function termsOf(trial: Design) {
    const terms: number[] = [];
    eachTerm(trial, (term, limit) => (limits[terms.push(term) - 1] = limit));
    return terms;
  }
  const exact = termsOf(design);
  const worst = [...exact];
  for (const { index, key, value, share } of strays) {
    const [low, high] = [-share, share].map((by) => {
      const strayed = (element: Element, own: number) =>
        own === index ? withValues(element, { [key]: value * (1 + by) }) : element;
      return termsOf({ ...design, elements: mapElements(design.elements, strayed) });
    });
    exact.forEach((term, k) => (worst[k]! += Math.max(term, low![k]!, high![k]!) - term));
  }
  // An amplifier's stability is only kept as it was.
  const stability = isAmplifier(design) ? excesses.length - 1 : -1;
  return excesses.map((excess, limit) =>
    limit === stability
      ? 0
      : Math.max(
          0,
          (max(worst, (term, k) => (limits[k] === limit ? term : undefined)) ?? excess) - excess ||
            0,
        ),
  );
}

const NO_OBJECTIVE: Objective = { bands: [], merit: 'loss', levelDb: 0 };

const MOST_ROUNDS = 4;

/** Margins that change by less have settled. The next ones are so much wider, so that they settle from the safe side. */
const SETTLED_DB = 0.01;

export interface Trial<T> {
  readonly found: T;
  readonly worst: WorstTerms;
  /** What the tolerances take, and −∞ for a limit that was dropped. */
  readonly margins: Margins;
  readonly cost: number;
}

/** Judges what a search has found by the one cost, with its true worst terms and its parts' tolerances. */
export function createReferee(design: Design, objective: Objective, hasPrecedence: boolean) {
  const { worstOf } = createTerms(design, objective, THOROUGH);
  const present = hasPrecedence ? worstOf(design) : undefined;
  const wasMet = present?.excesses.map((excess) => excess <= 0) ?? [];

  function judge<T>(found: T, trial: Design, dropped: readonly number[] = []): Trial<T> {
    const worst = (trial === design && present) || worstOf(trial);
    const needed = toleranceMargins(trial, worst);
    const margins = worst.excesses.map((_, k) =>
      dropped.includes(k) ? -Infinity : (needed[k] ?? 0),
    );
    return { found, worst, margins, cost: costOf(worst, wasMet, margins) };
  }

  /** Searches again with the margins that the last result needs, until they hold for the next. It returns the best of all. */
  function withMargin<T>(
    first: Trial<T>,
    again: (margins: Margins, last: Trial<T>) => Trial<T>,
  ): Trial<T> {
    const all = [first];
    let given = first.margins.map((margin) => Math.min(0, margin));
    for (let last = first; all.length <= MOST_ROUNDS; all.push((last = again(given, last)))) {
      const { worst, margins } = last;
      const isUnsettled = (margin: number, k: number) =>
        margin > 0 &&
        (worst.excesses[k]! + margin > 0
          ? margin > given[k]!
          : given[k]! - margin > 5 * SETTLED_DB && worst.excesses[k]! + given[k]! > -SETTLED_DB);
      if (!margins.some(isUnsettled)) break;
      given = margins.map((margin) => (margin > 0 ? margin + SETTLED_DB : margin));
    }
    // Where there is no room for the whole margin, half of it may keep the goals for exact parts.
    const best = least(all, ({ cost }) => cost)!;
    const half =
      best === first &&
      all.length > 1 &&
      again(
        given.map((margin) => margin / 2),
        first,
      );
    return half && half.cost < best.cost ? half : best;
  }

  return { wasMet, judge, withMargin };
}

export type Referee = ReturnType<typeof createReferee>;

/** No margin yet, and the goals of these numbers out of the job. */
export const marginsWithout = ({ goals }: Design, dropped: readonly number[]): Margins =>
  goals.map((_, k) => (dropped.includes(k) ? -Infinity : 0));

/** The numbers of the goals that a result misses. */
export const missedGoals = ({ goals }: Design, { worst, margins }: Trial<unknown>) =>
  range(goals.length).filter((k) => worst.excesses[k]! > 0 && margins[k]! > -Infinity);

/** The nearest that one can get to a goal has spoilt the objective if it is worse by so many decibels than without the goal. */
export const SPOILT_DB = 0.1;
/** If by so many, the best without the goal comes first. */
export const RUINED_DB = 1;
