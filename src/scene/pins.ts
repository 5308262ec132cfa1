import { fromPlane } from '../math/point';
import type { Design } from '../network/circuit/design';
import {
  comparable,
  PIN_QUERIES,
  STATE_QUERIES,
  statesOnShow,
} from '../network/queries/pin-queries';
import { reflectionAt } from '../network/sweep/reflections';
import { withoutSubscripts } from '../text/display';
import { stateName } from '../text/goal-text';
import { boundMarks } from './bound';
import { marksOnly, type Mark } from './marks';
import { pinRole } from './roles';
import { hasLoci, showsBandsOnly, showsTuner, type Overlay } from './settings';

/** Each pin's locus and each state's, with its name where it stands at the present frequency. */
export const overlay: Overlay = (analysis, settings, ask, preview) => {
  const { design } = analysis;
  const { layers, pins } = settings;
  function marksOf(
    id: string,
    text: string,
    own: Design,
    queries: (typeof PIN_QUERIES)[number],
    look: Pick<Mark, 'role' | 'state'>,
  ) {
    const hasLocus = layers.locus && (look.role !== 'state' || hasLoci(design, settings));
    const locus = hasLocus
      ? queries.traceOf(ask, own, look.role === 'state' && showsBandsOnly(design, settings))
      : null;
    const here = queries.sweptAt(own, design.frequency);
    const name = withoutSubscripts(text);
    const common = { ...look, hoverGroup: id, name };
    const marks: Mark[] = [];
    if (locus?.value)
      marks.push({
        ...common,
        kind: 'trace',
        id: `${id}-locus`,
        gamma: locus.value,
        isLate: locus.isLate,
        isFaint: look.role === 'state' && preview !== undefined,
      });
    if (here)
      marks.push({
        ...common,
        kind: 'point',
        id,
        label: name,
        at: fromPlane('gamma', reflectionAt(here.input, 0)),
      });
    return marks;
  }
  return marksOnly([
    ...(layers.bound && design.states.length > 0 && !showsTuner(settings) && !preview
      ? boundMarks(analysis)
      : []),
    ...(layers.pins ? pins : []).flatMap((pin, place) =>
      marksOf(pinRole(place), pin.name, comparable(pin.design, design), PIN_QUERIES[place]!, {
        role: pinRole(place),
      }),
    ),
    ...statesOnShow(design).flatMap((own, state) =>
      marksOf(`state-${state + 1}`, stateName(design, state + 1), own, STATE_QUERIES[state]!, {
        role: 'state',
        state,
      }),
    ),
  ]);
};
