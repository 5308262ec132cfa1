import { rememberLast } from '../math/remember';
import type { Design } from '../network/circuit/design';
import { judgedOf } from '../network/problem/judged';
import type { Answer } from '../network/queries/query';
import { stressQuery } from '../network/queries/power-queries';
import type { Stress } from '../network/power/stress';
import { areAllMet, type Verdict } from '../network/problem/limits';
import { limitedPlaces, ratingVerdicts } from '../network/problem/rating-verdicts';
import type { Snapshot } from '../link/link';
import { goalsQuery } from '../network/queries/band-queries';
import { summaryOf } from '../text/goal-text';
import { ask } from './background/ask';

const NONE = { value: [], isLate: false };

const joinedOnce = rememberLast(
  (goals: readonly Verdict[], stresses: readonly Stress[], design: Design) => [
    ...goals,
    ...(stresses.length > 0 ? ratingVerdicts(design, stresses) : []),
  ],
);

/** On the goals, and then on the ratings. The cards ask for the same stresses. */
export function verdictsOf({ design }: Snapshot): Answer<readonly Verdict[]> {
  const { bands } = design;
  const goals = design.goals.length > 0 ? ask(goalsQuery, judgedOf(design)) : NONE;
  const stresses = limitedPlaces(design).length > 0 ? ask(stressQuery, design, bands) : NONE;
  return {
    value: goals.value && stresses.value && joinedOnce(goals.value, stresses.value, design),
    isLate: goals.isLate || stresses.isLate,
  };
}

/** Ratings that are kept need no banner of their own. */
const summaryOnce = rememberLast((verdicts: readonly Verdict[], design: Design) =>
  design.goals.length > 0 || !areAllMet(verdicts) ? summaryOf(design, verdicts) : null,
);

export function goalSummaryOf(snapshot: Snapshot) {
  const { value, isLate } = verdictsOf(snapshot);
  return { summary: value && summaryOnce(value, snapshot.design), isLate };
}
