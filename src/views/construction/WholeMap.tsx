import { decibels, fixed } from '../../text/display';
import { placeText } from '../../text/plane-text';
import { toDegrees } from '../../math/complex';
import { propagation } from '../../math/motion';
import { toPlane } from '../../math/point';
import { NEPERS_PER_DB } from '../../network/kinds/lines';
import { fixedPointRole } from '../../scene/fixed-points';
import { focusOf } from '../../scene/focus';
import { useAnalysis } from '../../state/derived';
import { setLayers, setView, useView } from '../../state/store';
import { Facts } from '../../ui/Facts';
import { LayerCheck } from '../../controls/LayerCheck';
import { Player } from './Player';

const STOPS = [0.25, 0.5, 0.75, 1];

export function WholeMap() {
  const [analysis, scrub, selected] = [useAnalysis(), useView('scrub'), useView('selected')];
  const { geometry } = focusOf(analysis, { selected, construction: 'map' });
  if (!geometry.motion || !geometry.unimodular)
    return <p>This network takes the whole chart to one point, so there is no flow to show.</p>;
  const gamma = propagation(geometry.motion);
  const [first] = geometry.fixedPoints;
  const settles = first && fixedPointRole(geometry, 0) === 'attracting';
  const ending =
    geometry.class === 'parabolic'
      ? 'creeps up to the fixed point'
      : first
        ? 'circles for ever'
        : 'stays put';
  return (
    <>
      <div className="row wrap">
        <LayerCheck layer="image" label="Image of the grid" />
        <LayerCheck layer="flow" label="Flow lines" />
        <LayerCheck layer="orbit" label="Orbit of the load" />
      </div>
      <Player
        name="From the identity to the network"
        value={scrub}
        text={`${Math.round(100 * scrub)} %`}
        max={1}
        step={0.005}
        stops={STOPS}
        seconds={3}
        onChange={(next) => {
          setView({ scrub: next });
          setLayers({ image: true });
        }}
      />
      <Facts
        facts={[
          {
            term: 'One section',
            value: `turns the sphere ${fixed(toDegrees(2 * Math.abs(gamma.im)), 1)}° and attenuates ${decibels(gamma.re / NEPERS_PER_DB)}`,
          },
          {
            term: 'Repeated, the load',
            value: settles
              ? `closes on the iterative impedance, ${placeText('z', toPlane('z', first), analysis.design.z0)}`
              : ending,
          },
        ]}
      />
    </>
  );
}
