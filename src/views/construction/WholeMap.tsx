import { NEPERS_PER_DB } from '../../network/lines/wave';
import { decibels, fixed } from '../../text/display';
import { placeText } from '../../text/plane-text';
import { toDegrees } from '../../math/complex';
import { propagation } from '../../math/motion';
import { toPlane } from '../../math/point';
import { fixedPointRole } from '../../scene/fixed-points';
import { focusOf } from '../../scene/focus';
import { analysisOf } from '../../state/derived';
import { setLayers, setView, useStore, type State } from '../../state/store';
import { Facts } from '../../ui/Facts';
import { LayerCheck } from '../../controls/LayerCheck';
import { Scrubber } from './Player';

const STOPS = [0.25, 0.5, 0.75, 1];

const geometryIn = (state: State) =>
  focusOf(analysisOf(state), { selected: state.view.selected, construction: 'map' }).geometry;

function sectionFacts(state: State) {
  const geometry = geometryIn(state);
  if (!geometry.motion) return [];
  const gamma = propagation(geometry.motion);
  const [first] = geometry.fixedPoints;
  const settles = first && fixedPointRole(geometry, 0) === 'attracting';
  const ending =
    geometry.class === 'parabolic'
      ? 'creeps up to the fixed point'
      : first
        ? 'circles for ever'
        : 'stays put';
  return [
    {
      term: 'One section',
      value: `turns the sphere ${fixed(toDegrees(2 * Math.abs(gamma.im)), 1)}° and attenuates ${decibels(gamma.re / NEPERS_PER_DB)}`,
    },
    {
      term: 'Repeated, the load',
      value: settles
        ? `closes on the iterative impedance, ${placeText('z', toPlane('z', first), state.design.z0)}`
        : ending,
    },
  ];
}

export function WholeMap() {
  const hasFlow = useStore((state) => geometryIn(state).unimodular !== null);
  if (!hasFlow)
    return <p>This network takes the whole chart to one point, so there is no flow to show.</p>;
  return (
    <>
      <div className="row wrap">
        <LayerCheck layer="image" label="Image of the grid" />
        <LayerCheck layer="flow" label="Flow lines" />
        <LayerCheck layer="orbit" label="Orbit of the load" />
      </div>
      <Scrubber
        name="From the identity to the network"
        label="Share of the way"
        stops={STOPS}
        seconds={3}
        onChange={(next) => {
          setView({ scrub: next });
          setLayers({ image: true });
        }}
      />
      <Facts facts={sectionFacts} />
    </>
  );
}
