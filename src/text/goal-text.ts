import type { Design } from '../network/circuit/design';
import type { Goal } from '../network/circuit/job';
import type { Span } from '../network/data/data-file';
import { TERM_NAMES, unmeasuredIn } from '../network/data/unmeasured';
import {
  areAllMet,
  isRating,
  tightest,
  type Limit,
  type Rating,
  type Verdict,
} from '../network/problem/limits';
import { filesWithPlaceholders } from '../network/problem/placeholders';
import { inEachState } from '../network/sweep/states';
import type { Worst } from '../network/problem/worst';
import {
  capitalised,
  decibels,
  edgesText,
  fixed,
  listed,
  NO_VALUE,
  plain,
  shortQuantity,
  significant,
} from './display';
import { endText } from './part-text';
import { ratedText } from './power-text';
import { quoted } from './refusal';

export const GOAL_NAMES = {
  loss: 'loss',
  vswr: 'VSWR',
  gain: 'gain',
  nf: 'noise figure',
  mu: 'μ',
  s22: '|S₂₂|',
};

export const isInDecibels = (quantity: Goal['quantity']) =>
  quantity !== 'vswr' && quantity !== 'mu';

/** State 0 is the design's own load. */
export function stateName({ load, states }: Design, state: number): string {
  const own = states[state - 1];
  return own?.name || endText(own?.load ?? load) || (own ? `state ${state + 1}` : 'the load');
}

/** "7–7.3 MHz". */
export const rangeText = (span: Span) => edgesText(span, '–');

/** "loss ≥ 35 dB". */
export const limitText = ({ quantity, sense, limit }: Goal) =>
  `${GOAL_NAMES[quantity]} ${sense === 'max' ? '≤' : '≥'} ${plain(limit)}${isInDecibels(quantity) ? ' dB' : ''}`;

/** "loss ≥ 35 dB at 14–14.6 MHz", or "C1’s limit of 500 V peak". */
export const goalText = (goal: Limit) =>
  isRating(goal)
    ? `${goal.part}’s limit of ${figureText(goal.quantity, goal.limit)}`
    : `${limitText(goal)} at ${rangeText(goal)}`;

export const nounOf = (goal: Limit) => (isRating(goal) ? 'rating' : 'goal');

export const easingText = (goal: Limit) =>
  isRating(goal) ? `take a stronger part for ${goal.part}, or less power` : 'ease that goal';

export function figureText(quantity: Limit['quantity'], value: number | undefined, decimals = 2) {
  if (value === undefined) return NO_VALUE;
  if (quantity === 'celsius') return value > 300 ? 'over 300 °C' : `${fixed(value, 0)} °C`;
  if (quantity === 'volts' || quantity === 'amps' || quantity === 'watts')
    return ratedText(quantity, value);
  if (Number.isNaN(value)) return quantity === 'vswr' ? 'none: |Γ| > 1' : 'unknown';
  if (isInDecibels(quantity)) return decibels(value, decimals);
  return Math.abs(value) < 100 ? fixed(value, decimals) : significant(value, 3);
}

/** "at 14 MHz", and with which state if there are several. */
export const whereText = (design: Design, { frequency, state }: Worst) =>
  `at ${shortQuantity(frequency, 'Hz', 5)}${design.states.length > 0 ? `, with ${quoted(stateName(design, state))}` : ''}`;

/** By how much a goal is met or missed, with as many decimals as it takes to show that. */
export function marginText({ quantity, limit }: Goal, { value }: Worst) {
  const margin = Math.abs(value - limit);
  return figureText(quantity, margin, margin < 0.005 && margin > 0 ? 4 : 2);
}

/** "a.s2p has only placeholders for S₁₂ and S₂₂". */
export const placeholdersText = (design: Design) =>
  [...new Set(inEachState(design).flatMap(filesWithPlaceholders))]
    .map(
      (file) =>
        `${file.name} has only placeholders for ${listed(unmeasuredIn(file).map((term) => TERM_NAMES[term]!))}`,
    )
    .join(', and ');

/** "missed by 3.20 dB at 14 MHz". */
export function verdictText(design: Design, { goal, worst, status, doubt }: Verdict): string {
  if (doubt === 'too many resonances')
    return 'not judged, since its range has too many resonances to look into. Narrow it';
  if (doubt === 'placeholders') return `not judged, since ${placeholdersText(design)}`;
  if (!worst) return 'not judged, since there is no data';
  if (status === 'unjudged') return 'met as far as there is data';
  if (isRating(goal))
    return `${status === 'met' ? 'kept' : 'exceeded'}, with ${figureText(goal.quantity, worst.value)} ${whereText(design, worst)}`;
  if (Number.isNaN(worst.value))
    return `missed: there is no ${GOAL_NAMES[goal.quantity]} ${whereText(design, worst)}`;
  return status === 'met'
    ? `met, with ${marginText(goal, worst)} to spare${design.states.length > 0 ? ` with ${quoted(stateName(design, worst.state))}` : ''}`
    : `missed by ${marginText(goal, worst)} ${whereText(design, worst)}`;
}

function goalsTitle(verdicts: readonly Verdict[]) {
  const { status } = tightest(verdicts)!;
  const count = verdicts.filter((verdict) => verdict.status === status).length;
  const word = status === 'unjudged' ? 'not judged' : status;
  if (verdicts.length === 1) return `the goal is ${word}`;
  return count === verdicts.length
    ? `${count === 2 ? 'both' : `all ${count}`} goals are ${word}`
    : `${count} of ${verdicts.length} goals ${count > 1 ? 'are' : 'is'} ${word}`;
}

function ratingsTitle(verdicts: readonly Verdict<Rating>[]) {
  const { size } = new Set(
    verdicts.flatMap(({ goal, status }) => (status === 'missed' ? goal.part : [])),
  );
  if (size > 0) return size > 1 ? `${size} parts are overloaded` : 'a part is overloaded';
  return areAllMet(verdicts) ? 'no part is overloaded' : 'a rating is not judged';
}

/** The one verdict on all goals and ratings: a headline, and the limit that decides it. What is met is named only if all is. */
export function summaryOf(design: Design, verdicts: readonly Verdict[]) {
  const goals = verdicts.filter(({ goal }) => !isRating(goal));
  const ratings = verdicts.filter((one): one is Verdict<Rating> => isRating(one.goal));
  const hasGoals = goals.length > 0 && (areAllMet(ratings) || !areAllMet(goals));
  const hasRatings = goals.length === 0 || !areAllMet(ratings);
  const deciding = tightest(hasRatings ? verdicts : goals)!;
  const { status } = deciding;
  const title = capitalised(
    [hasGoals && goalsTitle(goals), hasRatings && ratingsTitle(ratings)]
      .filter(Boolean)
      .join(', and '),
  );
  return { status, title, detail: `${goalText(deciding.goal)}: ${verdictText(design, deciding)}` };
}
