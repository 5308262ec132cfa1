import { rememberLast } from '../../math/remember';
import { aimedBandsJob, bandsJob } from '../../network/jobs/band-jobs';
import { againstTarget, typedAim } from '../../network/spec/aimed';
import { bandsOrFrequency } from '../../network/spec/points';
import { ask } from '../../state/background/ask';
import type { State } from '../../state/store';

const NO_BANDS = { value: null, isLate: false };

const spansOnce = rememberLast(bandsOrFrequency);

/** What the figures are of. The chart's own job is against the source, so a target has another. */
export function subjectOf(state: State, needsFigures = false) {
  const aim = typedAim(state.design, state.view);
  const design = againstTarget(state.design, aim);
  const { bands } = state.view;
  const job = aim ? aimedBandsJob : bandsJob;
  return {
    design,
    ...(bands.length > 0 || needsFigures
      ? ask(job, design, spansOnce(bands, design.frequency))
      : NO_BANDS),
  };
}
