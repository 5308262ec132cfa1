import { toDecibels } from '../../math/decibels';
import { clamp } from '../../math/rounding';
import { vswrOf } from '../analysis/mismatch';
import type { Design } from '../circuit/design';
import type { Goal } from '../circuit/job';
import type { Span } from '../data/data-file';
import { transducerGains } from '../sweep/amplifier-series';
import { QUANTITIES, seriesOf } from '../sweep/quantities';
import { reflectedPower, type Series } from '../sweep/series';
import { createSweeper, type Swept } from '../sweep/sweeper';
import { excessOf } from './limits';
import { aimedOf, type Objective } from './objective';
import { judgedOf } from './judged';
import { joined, pointsInBands, someOf } from '../sweep/points';
import { createRatingJudge } from './rating-verdicts';
import { createStabilityLimit, MOST_CHECKED } from './stability-limit';
import { createStateSweeper, inEachState } from '../sweep/states';
import { greatestIn } from './worst';

// The one cost. Its terms are in dB: the objective at each point of the bands and each goal's excess at
// each of its points, for every state; then the excess of each rating, and of an amplifier's stability.
// The cost is the worst of the first, plus a weight times the worst excess of each limit that is missed.

/** What a decibel beyond a limit costs. One that is met at the start must stay so. */
export const WEIGHTS = { missed: 100, met: 1e4 };

/** A search keeps so far inside a limit, in dB, that rounding its values leaves the goal met. */
export const MARGIN_DB = 1e-3;

/** A decibel of gain is worth so much noise figure, so the output's match is not given away for nothing. */
const GAIN_BESIDE_NOISE = 0.02;

/** Near a match, 10 log(VSWR) is this times |Γ|. Unlike the VSWR, |Γ| has a value for an active input too. */
const DB_PER_REFLECTION = 20 / Math.LN10;

/** It stands for what is infinite or does not exist, so that sums stay numbers. */
const WORST_DB = 1e4;
const finite = (term: number) => (term < WORST_DB ? Math.max(term, -WORST_DB) : WORST_DB);

/** The points at which a descent sees the terms. */
export interface Sampling {
  /** Over all bands, and for each goal. */
  readonly inBands: number;
  readonly inGoal: number;
  /** Frequencies to take as well, wherever they fall. */
  readonly extra?: readonly number[];
}

export const COARSE: Sampling = { inBands: 61, inGoal: 15 };

const STABILITY_POINTS = 101;

/** In place of a sampling: each term's true worst, as the verdict finds it. */
export const THOROUGH = null;

/** Gets a term with the number of its limit, or −1, and where it and the other peaks of its span are. */
type Put = (term: number, limit: number, frequencies?: readonly number[]) => void;

function termsOf({ goals }: Design, { merit, levelDb }: Objective, swept: Swept) {
  const gains = transducerGains(swept);
  const reflected = reflectedPower(swept.match);
  let noise: Series | undefined;
  const values: Record<Goal['quantity'], Series> = {
    loss: (point) => -toDecibels(gains(point)),
    gain: (point) => toDecibels(gains(point)),
    vswr: (point) => vswrOf(reflected(point)),
    nf: (point) => (noise ??= seriesOf(QUANTITIES.noiseFigureDb, swept))(point),
    mu: QUANTITIES.mu.raw(swept),
    s22: seriesOf(QUANTITIES.s22Db, swept),
  };
  const own = {
    loss: values.loss,
    vswr: (point: number) => DB_PER_REFLECTION * Math.sqrt(reflected(point)),
    gain: (point: number) => Math.abs(values.gain(point) - levelDb),
    noise: (point: number) =>
      values.nf(point) + GAIN_BESIDE_NOISE * clamp(values.loss(point), -100, 100),
  }[merit];
  return (limit: number, point: number) => {
    const goal = goals[limit];
    return finite(goal ? excessOf(goal, values[goal.quantity](point)) : own(point));
  };
}

/** For one state, over some spans, each with the number of its limit. */
function createSpanTerms(
  design: Design,
  objective: Objective,
  sampling: Sampling | null,
  limits: readonly number[],
  spans: readonly Span[],
) {
  if (!sampling) {
    const sweepStates = createStateSweeper();
    return (trial: Design, put: Put) => {
      const [sweep] = sweepStates({ ...trial, states: [] }, spans);
      limits.forEach((limit, span) => {
        const seriesIn = (swept: Swept) => termsOf(trial, objective, swept).bind(null, limit);
        const found = greatestIn(sweep!, seriesIn, span, true);
        if (found) put(found.value, limit, found.peaks);
      });
    };
  }
  const { inBands, inGoal, extra = [] } = sampling;
  const inBand = Math.max(11, Math.floor(inBands / objective.bands.length));
  const { pieces } = pointsInBands(design, spans);
  const lists = pieces.map(({ span, points }) =>
    someOf(points, limits[span]! < 0 ? inBand : inGoal, extra),
  );
  const frequencies = joined(lists);
  const sweep = createSweeper();
  return (trial: Design, put: Put) => {
    const termAt = termsOf(trial, objective, sweep(trial, frequencies));
    let point = 0;
    lists.forEach(({ length }, piece) => {
      const limit = limits[pieces[piece]!.span]!;
      for (const end = point + length; point < end; point++) put(termAt(limit, point), limit);
    });
  };
}

/** The terms of designs that differ from this one in their parts alone. `isWanted` chooses among the objective, −1, and the goals. */
export function createTerms(
  design: Design,
  objective: Objective,
  sampling: Sampling | null,
  isWanted = (_limit: number) => true,
) {
  const { goals } = design;
  const groups = [
    {
      of: (own: Design) => aimedOf(own, objective),
      spans: isWanted(-1) ? objective.bands : [],
      limitOf: () => -1,
    },
    {
      of: judgedOf,
      spans: goals.filter((_, k) => isWanted(k)),
      limitOf: (goal: Span) => goals.indexOf(goal as Goal),
    },
  ].map(({ of, spans, limitOf }) => {
    const limits = spans.map(limitOf);
    const states = spans.length > 0 ? inEachState(of(design)) : [];
    return {
      of,
      measures: states.map((own) => createSpanTerms(own, objective, sampling, limits, spans)),
    };
  });
  const judgeRatings = createRatingJudge(sampling?.inBands);
  const stability = createStabilityLimit(
    design,
    sampling ? STABILITY_POINTS : MOST_CHECKED,
    sampling ? MARGIN_DB : 0,
    sampling?.extra,
  );
  const rated = goals.length + judgeRatings(design).length;

  function eachTerm(trial: Design, put: Put) {
    for (const { of, measures } of groups)
      measures.forEach((measure, state) => measure(inEachState(of(trial))[state]!, put));
    judgeRatings(trial).forEach(({ goal, worst }, k) =>
      put(finite(worst ? excessOf(goal, worst.value) : -Infinity), goals.length + k),
    );
    for (const { excess, frequency } of stability?.(trial) ?? [])
      put(finite(excess), rated, excess > 0 && !sampling ? [frequency] : undefined);
  }

  /** The worst term of the objective and of each limit, and where a thorough look found peaks. */
  function worstOf(trial: Design) {
    const worst = Array<number>(1 + rated + Number(stability !== null)).fill(-Infinity);
    const frequencies: number[] = [];
    eachTerm(trial, (term, limit, peaks) => {
      if (term > worst[limit + 1]!) worst[limit + 1] = term;
      if (peaks) frequencies.push(...peaks);
    });
    return { objective: worst[0]!, excesses: worst.slice(1), frequencies };
  }

  return { eachTerm, worstOf };
}

export type WorstTerms = ReturnType<ReturnType<typeof createTerms>['worstOf']>;

/** For each limit, the decibels by which a search keeps inside it. −∞ takes it out of the job. */
export type Margins = readonly number[];

/**
 * The one rule. To break a limit that was met by a hair costs a whole decibel, or a gain elsewhere could pay for it. So does
 * any miss at all. A margin that is eaten into costs as a miss does, but without those steps.
 */
export function costOf(
  { objective, excesses }: WorstTerms,
  wasMet: readonly boolean[] = [],
  margins: Margins = [],
) {
  let cost = objective;
  let isMissed = false;
  excesses.forEach((excess, k) => {
    const margin = margins[k] ?? 0;
    cost += WEIGHTS.missed * Math.max(0, excess + margin);
    if (excess + Math.min(0, margin) <= 0) return;
    isMissed = true;
    if (wasMet[k]) cost += WEIGHTS.met * (excess + 1);
  });
  return cost + (isMissed ? WEIGHTS.missed : 0);
}
