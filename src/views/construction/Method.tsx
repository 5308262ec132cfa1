import { lengthText, placeText } from '../../text/plane-text';
import { graphicalSteps } from '../../math/circle-method';
import { abs } from '../../math/complex';
import { toPlane } from '../../math/point';
import { whyNoCircles } from '../../scene/circles';
import { focusOf } from '../../scene/focus';
import { useAnalysis } from '../../state/derived';
import { useView } from '../../state/store';
import { Facts } from '../../ui/Facts';
import { Subscripted } from '../../ui/Subscripted';
import { angleText, OtherPlane, stepFacts, Stepper } from './Steps';

export function Method() {
  const [analysis, plane, selected] = [useAnalysis(), useView('plane'), useView('selected')];
  const { geometry, from } = focusOf(analysis, { selected, construction: 'method' });
  const circles = geometry.isometric[plane];
  if (!circles) {
    return (
      <div className="row wrap">
        <p>{whyNoCircles(geometry, plane)} There is nothing to invert in.</p>
        <OtherPlane plane={plane} geometries={[geometry]} />
      </div>
    );
  }
  const { z0 } = analysis.design;
  const steps = graphicalSteps(circles, toPlane(plane, from));
  const remarks = [
    steps.circlesCoincide &&
      'a + d = 0: the circles coincide, the mirror runs through both fixed points, and there is no rotation.',
    !steps.inverted &&
      'The load is at O_d. Inversion sends it to infinity, and the other two steps leave it there.',
  ];
  return (
    <>
      <Stepper count={3} />
      <div className="columns">
        <Facts
          facts={[
            ...stepFacts(steps, plane, z0),
            { term: 'Angle −2 arg(a + d)', value: angleText(steps) },
          ]}
        />
        <Facts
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
