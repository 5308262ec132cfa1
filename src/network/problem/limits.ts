import { greatest } from 'd3-array';
import type { Goal } from '../circuit/job';
import type { Measure } from '../power/crossing';
import type { Worst } from './worst';

/** What one part can stand: RMS volts or amps, watts of heat, or a wound one's degrees Celsius. */
export interface Rating {
  readonly quantity: Measure | 'celsius';
  readonly sense: 'max';
  readonly limit: number;
  /** Its designator. */
  readonly part: string;
}

/** What a design must keep to. */
export type Limit = Goal | Rating;

export const isRating = (limit: Limit): limit is Rating => 'part' in limit;

export interface Verdict<L extends Limit = Limit> {
  readonly goal: L;
  readonly worst: Worst | null;
  /** `unjudged`: it is not missed as far as can be told, but `doubt` says why that is not all. */
  readonly status: 'met' | 'missed' | 'unjudged';
  readonly doubt?: 'no data' | 'placeholders' | 'too many resonances';
}

/** A unit of μ counts as so many decibels. */
export const DB_PER_MU = 10;

const DB_PER_DECADE: Partial<Record<Limit['quantity'], number>> = {
  vswr: 10,
  volts: 20,
  amps: 20,
  watts: 10,
  celsius: 10,
};

/** A quantity on a scale of decibels, on which limits can be weighed against each other. */
export function onCommonScale(quantity: Limit['quantity'], value: number) {
  const perDecade = DB_PER_DECADE[quantity];
  return perDecade ? perDecade * Math.log10(value) : quantity === 'mu' ? DB_PER_MU * value : value;
}

/** How far a value lies beyond a limit on that scale; negative inside it. */
export function excessOf({ quantity, sense, limit }: Limit, value: number) {
  const above = onCommonScale(quantity, value) - onCommonScale(quantity, limit);
  return Number.isNaN(above) ? Infinity : sense === 'max' ? above : -above;
}

/** A lossless network has a μ of 1 and a loss of 0 only to rounding. */
const ROUNDING_DB = 1e-9;

export function verdictFrom<L extends Limit>(
  goal: L,
  worst: Worst | null,
  doubt?: Verdict['doubt'],
): Verdict<L> {
  if (worst && excessOf(goal, worst.value) > ROUNDING_DB) return { goal, worst, status: 'missed' };
  return doubt ? { goal, worst, status: 'unjudged', doubt } : { goal, worst, status: 'met' };
}

export const areAllMet = (verdicts: readonly Verdict[]) =>
  verdicts.every(({ status }) => status === 'met');

/** The limit that is missed by most, or else met by least. */
export const tightest = (verdicts: readonly Verdict[]) =>
  greatest(verdicts, ({ goal, worst, status }) =>
    status === 'unjudged' || !worst ? 0 : excessOf(goal, worst.value),
  );
