import type { Snapshot } from '../link/link';
import { rememberEach } from '../math/remember';
import { goalsJob } from '../network/jobs/band-jobs';
import { againstTarget, typedAim } from '../network/spec/aimed';
import type { Verdict } from '../network/spec/verdicts';
import { summaryOf } from '../text/goal-text';
import { ask } from './background/ask';

const NO_GOALS = { value: null, isLate: false };

export const verdictsOf = ({ design, view }: Snapshot) =>
  design.goals.length > 0 ? ask(goalsJob, againstTarget(design, typedAim(design, view))) : NO_GOALS;

const summaryOnce = rememberEach((verdicts: Verdict[], design: Snapshot['design']) =>
  summaryOf(design, verdicts),
);

export function goalSummaryOf(snapshot: Snapshot) {
  const { value, isLate } = verdictsOf(snapshot);
  return { summary: value && summaryOnce(value, snapshot.design), isLate };
}
