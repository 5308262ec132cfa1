import { rememberLast } from '../../math/remember';
import { polarText } from '../../text/display';
import { placeText } from '../../text/plane-text';
import {
  cascadeDistance,
  graphicalSteps,
  mapFromCircles,
  mirrorAndAngle,
} from '../../math/circle-method';
import type { IsometricCircles } from '../../math/isometric';
import { toPlane } from '../../math/point';
import { cleanParts } from '../../math/rounding';
import { splitAt } from '../../network/analysis/split';
import { whyNoCircles } from '../../scene/circles';
import { analysisOf } from '../../state/derived';
import { setView, useStore, useView, type State } from '../../state/store';
import { FactList } from '../../ui/Facts';
import { Live } from '../../ui/live/Live';
import { Segmented } from '../../ui/Segmented';
import { angleText, circleFacts, OtherPlane, Stepper } from './Steps';
import { SplitField } from './SplitField';

const ROUTES = [
  ['parts', 'Through the parts'],
  ['resultant', 'Through the resultant'],
] as const;

function resultantFacts(circles: IsometricCircles, { design, view, hovered }: State) {
  const angle = { term: 'Angle', value: angleText(mirrorAndAngle(circles)) };
  const coefficients = Object.entries(mapFromCircles(circles)).map(([term, value]) => ({
    term,
    value: polarText(cleanParts(value, 1)),
  }));
  return (
    <>
      <FactList hovered={hovered} facts={[...circleFacts(circles, view.plane, design.z0), angle]} />
      <FactList facts={coefficients} />
    </>
  );
}

const splitOnce = rememberLast(splitAt);
const splitIn = (state: State) => splitOnce(analysisOf(state), state.view.split, state.view.plane);

function figures(state: State) {
  const split = splitIn(state);
  if (!split) return null;
  const { parts, first, second, resultant } = split;
  const { z0 } = state.design;
  const { plane } = state.view;
  if (!first || !second) {
    return (
      <div className="row wrap">
        <p>
          Part {first ? 2 : 1}: {whyNoCircles(parts[first ? 1 : 0], plane)}
        </p>
        <OtherPlane plane={plane} geometries={parts} />
      </div>
    );
  }
  const load = toPlane(plane, analysisOf(state).load);
  const between = graphicalSteps(second, load).rotated;
  const symbol = plane === 'z' ? 'Z′' : 'Γ′';
  return (
    <div className="columns">
      <FactList
        facts={[
          {
            term: 'D = O_i2 − O_d1',
            value: placeText(plane, cascadeDistance(first, second), z0),
          },
          { term: 'Behind part 1', value: placeText(plane, between, z0) },
          {
            term: `${symbol} by parts`,
            value: placeText(plane, graphicalSteps(first, between).rotated, z0),
          },
          {
            term: `${symbol} at once`,
            value: resultant
              ? placeText(plane, graphicalSteps(resultant, load).rotated, z0)
              : 'no circles',
          },
        ]}
      />
      {resultant ? (
        resultantFacts(resultant, state)
      ) : (
        <p>D = 0, so the resultant has c = 0 and no circles in this plane.</p>
      )}
    </div>
  );
}

export function Cascade() {
  const route = useView('route');
  const node = useStore((state) => splitIn(state)?.node);
  const stages = useStore((state) => analysisOf(state).stages.length);
  const hasCircles = useStore((state) => Boolean(splitIn(state)?.first && splitIn(state)?.second));
  if (!node) return <p>Cascading needs two elements to split. Add another, or set Repeat to 2.</p>;
  return (
    <>
      <div className="row wrap">
        <SplitField {...{ node, stages }} />
        <Segmented
          label="Route"
          options={ROUTES}
          value={route}
          onChange={(next) => setView({ route: next, step: 6 })}
        />
      </div>

      {hasCircles && <Stepper count={route === 'parts' ? 6 : 3} />}
      <Live>{figures}</Live>
    </>
  );
}
