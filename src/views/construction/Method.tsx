import { lengthText, placeText } from '../../text/plane-text';
import { graphicalSteps } from '../../math/circle-method';
import { abs } from '../../math/complex';
import { toPlane } from '../../math/point';
import { whyNoCircles } from '../../scene/circles';
import { focusOf } from '../../scene/focus';
import { analysisOf } from '../../state/derived';
import { useStore, type State } from '../../state/store';
import { FactList } from '../../ui/Facts';
import { Subscripted } from '../../ui/Subscripted';
import { Live } from '../../ui/live/Live';
import { angleText, OtherPlane, stepFacts, Stepper } from './Steps';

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
            ...stepFacts(steps, plane, z0),
            { term: 'Angle −2 arg(a + d)', value: angleText(steps) },
          ]}
        />
        <FactList
          hovered={state.hovered}
          facts={[
            { term: 'Start', value: placeText(plane, toPlane(plane, from), z0) },
            { term: 'O_d', value: placeText(plane, circles.direct, z0), hoverGroup: 'direct' },
            { term: 'O_i', value: placeText(plane, circles.inverse, z0), hoverGroup: 'inverse' },
            { term: 'Radius', value: lengthText(plane, abs(circles.r), z0) },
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
