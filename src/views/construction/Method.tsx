import { placeText } from '../../text/plane-text';
import { graphicalSteps } from '../../math/circle-method';
import { toPlane } from '../../math/point';
import { whyNoCircles } from '../../scene/circles';
import { focusOf } from '../../scene/focus';
import { analysisOf } from '../../state/derived';
import { useStore, type State } from '../../state/store';
import { FactList } from '../../ui/Facts';
import { Subscripted } from '../../ui/Subscripted';
import { Live } from '../../ui/live/Live';
import { angleText, circleFacts, OtherPlane, Stepper } from './Steps';

const focusIn = (state: State) =>
  focusOf(analysisOf(state), { selected: state.view.selected, construction: 'method' });

function figures(state: State) {
  const { plane } = state.view;
  const { geometry, from } = focusIn(state);
  const circles = geometry.isometric[plane];
  if (!circles) {
    return (
      <div className="row wrap">
        <p>{whyNoCircles(geometry, plane)} There is nothing to invert in.</p>
        <OtherPlane plane={plane} geometries={[geometry]} />
      </div>
    );
  }
  const { z0 } = state.design;
  const steps = graphicalSteps(circles, toPlane(plane, from));
  const remarks = [
    steps.circlesCoincide &&
      'a + d = 0: the circles coincide, the mirror runs through both fixed points, and there is no rotation.',
    !steps.inverted &&
      'The load is at O_d. Inversion sends it to infinity, and the other two steps leave it there.',
  ];
  return (
    <>
      <div className="columns">
        <FactList
          hovered={state.hovered}
          facts={[
            { term: '1  Inverted in C_d', value: placeText(plane, steps.inverted, z0) },
            { term: '2  Reflected', value: placeText(plane, steps.reflected, z0) },
            { term: '3  Rotated about O_i', value: placeText(plane, steps.rotated, z0) },
            { term: 'Angle −2 arg(a + d)', value: angleText(steps) },
          ]}
        />
        <FactList
          hovered={state.hovered}
          facts={[
            { term: 'Start', value: placeText(plane, toPlane(plane, from), z0) },
            ...circleFacts(circles, plane, z0),
          ]}
        />
      </div>
      <p className="muted">
        <Subscripted text={remarks.filter(Boolean).join(' ')} />
      </p>
    </>
  );
}

export function Method() {
  const hasCircles = useStore(
    (state) => focusIn(state).geometry.isometric[state.view.plane] !== null,
  );
  return (
    <>
      {hasCircles && <Stepper count={3} />}
      <Live>{figures}</Live>
    </>
  );
}
