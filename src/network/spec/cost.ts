import { sum } from 'd3-array';
import { toDecibels } from '../../math/decibels';
import { clamp } from '../../math/rounding';
import { vswrOf } from '../analysis/mismatch';
import type { Design } from '../circuit/design';
import type { Goal } from '../circuit/job';
import { transducerGains } from '../sweep/amplifier-series';
import { QUANTITIES, seriesOf } from '../sweep/quantities';
import { reflectedPower, type Series } from '../sweep/series';
import { createSweeper, type Swept } from '../sweep/sweeper';
import { againstTarget } from './aimed';
import { createGainMeter, takesNoPower } from './gains';
import { excessOf } from './limits';
import type { Objective } from './objective';
import { joined, pointsInBands, someOf } from './points';
import { createRatingJudge } from './rating-verdicts';
import { createStabilityLimit, MOST_CHECKED } from './stability-limit';
import { createStateSweeper, inEachState } from './states';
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

function createStateTerms(design: Design, objective: Objective, sampling: Sampling | null) {
  const { bands, merit, levelDb, modelled } = objective;
  const spans = [...bands, ...design.goals];
  const gainsOf = createGainMeter();

  /** For the number of a goal, or −1 for the objective. */
  function termsOf(trial: Design, swept: Swept) {
    const gains = takesNoPower(trial.load)
      ? gainsOf(trial, swept.frequencies, modelled)
      : transducerGains(swept);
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
      const goal = design.goals[limit];
      return finite(goal ? excessOf(goal, values[goal.quantity](point)) : own(point));
    };
  }
  const limitOf = (span: number) => Math.max(-1, span - bands.length);

  if (!sampling) {
    const sweepStates = createStateSweeper();
    return (trial: Design, put: Put) => {
      const [sweep] = sweepStates({ ...trial, states: [] }, spans);
      spans.forEach((_, span) => {
        const seriesIn = (swept: Swept) => termsOf(trial, swept).bind(null, limitOf(span));
        const found = greatestIn(sweep!, seriesIn, span, true);
        if (found) put(found.value, limitOf(span), found.peaks);
      });
    };
  }

  const { inBands, inGoal, extra = [] } = sampling;
  const inBand = Math.max(11, Math.floor(inBands / bands.length));
  const { pieces } = pointsInBands(design, spans);
  const lists = pieces.map(({ span, points }) =>
    someOf(points, span < bands.length ? inBand : inGoal, extra),
  );
  const frequencies = joined(lists);
  const sweep = createSweeper();
  return (trial: Design, put: Put) => {
    const termAt = termsOf(trial, sweep(trial, frequencies));
    let point = 0;
    lists.forEach(({ length }, piece) => {
      const limit = limitOf(pieces[piece]!.span);
      for (const end = point + length; point < end; point++) put(termAt(limit, point), limit);
    });
  };
}

/** The cost of designs that differ from this one in their parts alone. */
export function createCost(design: Design, objective: Objective, sampling: Sampling | null) {
  const statesOf = (own: Design) => inEachState(againstTarget(own, objective.target));
  const measures = statesOf(design).map((own) => createStateTerms(own, objective, sampling));
  const judgeRatings = createRatingJudge(objective, sampling?.inBands);
  const stability = createStabilityLimit(
    design,
    sampling ? STABILITY_POINTS : MOST_CHECKED,
    sampling ? MARGIN_DB : 0,
    sampling?.extra,
  );
  const limits = design.goals.length + judgeRatings(design).length + Number(stability !== null);

  function eachTerm(trial: Design, put: Put) {
    statesOf(trial).forEach((own, state) => measures[state]!(own, put));
    judgeRatings(trial).forEach(({ goal, worst }, k) =>
      put(finite(worst ? excessOf(goal, worst.value) : -Infinity), design.goals.length + k),
    );
    for (const { excess, frequency } of stability?.(trial) ?? [])
      put(finite(excess), limits - 1, excess > 0 && !sampling ? [frequency] : undefined);
  }

  /** The objective's worst term and then each limit's, and where a thorough look found peaks. */
  function worstTerms(trial: Design) {
    const terms = Array<number>(1 + limits).fill(-Infinity);
    const frequencies: number[] = [];
    eachTerm(trial, (term, limit, peaks) => {
      if (term > terms[limit + 1]!) terms[limit + 1] = term;
      if (peaks) frequencies.push(...peaks);
    });
    return { terms, frequencies };
  }

  const weights = worstTerms(design).terms.map((excess) =>
    excess > 0 ? WEIGHTS.missed : WEIGHTS.met,
  );
  return {
    eachTerm,
    /** For each limit, in the design that it was made for. */
    wasMet: weights.slice(1).map((weight) => weight === WEIGHTS.met),
    worstTerms,
    // To break a limit by a hair costs a whole decibel, or a gain elsewhere could pay for it. So does any miss at all.
    of(trial: Design) {
      const [own, ...excesses] = worstTerms(trial).terms;
      const missed = sum(excesses, (excess, k) => {
        const weight = weights[k + 1]!;
        return excess > 0 ? weight * (excess + Number(weight === WEIGHTS.met)) : 0;
      });
      return own! + missed + (missed > 0 ? WEIGHTS.missed : 0);
    },
  };
}

export type Cost = ReturnType<typeof createCost>;
