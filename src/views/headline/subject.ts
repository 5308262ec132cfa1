import { rememberLast } from '../../math/remember';
import { isAmplifier } from '../../network/amplifier/active';
import { coverageOf } from '../../network/circuit/coverage';
import { againstTarget, judgedOf } from '../../network/problem/judged';
import { targetNode } from '../../network/problem/plane';
import { aimedBandsQuery, bandsQuery } from '../../network/queries/band-queries';
import { bandsOrFrequency } from '../../network/sweep/points';
import { ask } from '../../state/background/ask';
import type { State } from '../../state/store';
import { notJudged, spansText, whyNotMeasured, whyStateNotCovered } from '../../text/coverage-text';
import { shortRectangular } from '../../text/display';

const NO_BANDS = { value: null, isLate: false };

const spansOnce = rememberLast(bandsOrFrequency);

/** What the figures are of. The chart's own query is against the source, so a target has another. */
export function subjectOf(state: State, needsFigures = false) {
  const design = judgedOf(state.design);
  const { bands } = state.design;
  const query = design !== state.design ? aimedBandsQuery : bandsQuery;
  return {
    design,
    ...(bands.length > 0 || needsFigures
      ? ask(query, design, spansOnce(bands, design.frequency))
      : NO_BANDS),
  };
}

/** What the figures must be read with, where that is anything. */
export function caveatOf(state: State) {
  const { judged, isCut } = coverageOf(state.design, state.design.bands);
  const target = againstTarget(state.design) !== state.design && state.design.target;
  const node = targetNode(state.design);
  return [
    target &&
      `Against the target, ${shortRectangular(target, 'Ω', 4)}${node > 0 ? `, behind element ${node}` : ''}. The plots are of the source and the load as they are.`,
    isCut &&
      (judged.length > 0
        ? `Only ${spansText(judged)} is judged: the data covers no more of the band.`
        : notJudged(state.design.bands)),
    whyNotMeasured(state.design, isAmplifier(state.design) ? ['gain', 'mu'] : ['vswr', 'loss']),
    !isCut &&
      state.design.states.length > 0 &&
      whyStateNotCovered(state.design, state.design.bands),
  ]
    .filter(Boolean)
    .join(' ');
}
