import { deviceOf } from '../../network/amplifier/device';
import { uncorrelated } from '../../network/noise/noise';
import { isReason } from '../../network/reason';
import { fixed, NO_VALUE, significant } from '../../text/display';
import { analysisOf } from '../../state/derived';
import type { State } from '../../state/store';
import { Facts } from '../../ui/Facts';

function factsOf(state: State) {
  const { noise } = deviceOf(analysisOf(state), null);
  const vector = isReason(noise) ? null : noise.vector;
  const part = (value: number) =>
    vector && vector[3] < 1e3 && vector[3] > 0.01 ? fixed(value, 4) : significant(value, 2);
  return [
    {
      term: 'Noise P',
      value: vector ? `(${vector.map(part).join(', ')})` : 'unknown',
      hoverGroup: 'noise',
    },
    {
      term: 'P₀² − P₁² − P₂² − P₃²',
      value: vector ? significant(uncorrelated(vector)) : NO_VALUE,
    },
  ];
}

export default function NoiseFacts() {
  return (
    <div className="noise-facts">
      <Facts facts={factsOf} />
    </div>
  );
}
