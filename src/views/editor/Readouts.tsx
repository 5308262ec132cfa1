import { cumsum } from 'd3-array';
import { memo } from 'react';
import { nodePoint } from '../../network/analysis';
import { sourcePoint } from '../../network/design';
import { mismatchOf } from '../../network/mismatch';
import { readoutOf, type Readout } from '../../network/readout';
import {
  decibels,
  NO_VALUE,
  polarText,
  quantity,
  rectangular,
  significant,
} from '../../text/display';
import { againstSource } from '../../text/plane-text';
import { useAnalysis } from '../../state/derived';
import { setView, useView } from '../../state/store';
import { Facts } from '../../ui/Facts';
import { Select } from '../../ui/Select';

const equivalent = ({ ohms, reactive }: Readout['series'], joint: string) =>
  [quantity(ohms, 'Ω'), ...(reactive ? [quantity(reactive.value, reactive.unit)] : [])].join(joint);

/** `order` lists the stages' element numbers, as text so that it stays the same while values move. */
const NodePicker = memo(function NodePicker({ node, order }: { node: number; order: string }) {
  const numbers = order.split(' ').filter(Boolean).map(Number);
  const isRepeated = new Set(numbers).size < numbers.length;
  const sections = cumsum(numbers, (number: number, k) =>
    Number(number <= (numbers[k - 1] ?? Infinity)),
  );
  const behind = numbers.map((number, k) => {
    return k + 1 === numbers.length
      ? 'At the load'
      : `Node ${k + 1}: behind element ${number}${isRepeated ? `, section ${sections[k]}` : ''}`;
  });
  const options = ['At the input', ...behind].map((name, k) => [k, name] as const);
  return (
    <Select
      label="Node"
      options={options}
      value={node}
      onChange={(chosen) => setView({ node: chosen })}
    />
  );
});

export function Readouts() {
  const analysis = useAnalysis();
  const { design, stages } = analysis;
  const node = Math.min(useView('node'), stages.length);
  const point = nodePoint(analysis, node);
  const { z, y, gamma, q, series, parallel } = readoutOf(point, design);
  // Further in, it is the standing wave on a line of Z₀ that one asks about.
  const { vswr, returnLossDb } =
    node === 0 ? analysis.match : mismatchOf(sourcePoint({ ...design, source: null }), point);
  const against = againstSource(design);
  return (
    <div className="readouts" role="group" aria-label="Readouts">
      <NodePicker node={node} order={stages.map(({ index }) => index + 1).join(' ')} />
      <Facts
        facts={[
          { term: 'Z', value: rectangular(z, 'Ω') },
          { term: 'Y', value: rectangular(y, 'S') },
          { term: 'Γ', value: polarText(gamma) },
          { term: 'VSWR', value: vswr === null ? 'none: |Γ| > 1' : significant(vswr) },
          { term: 'Q', value: q === null ? NO_VALUE : significant(q, 3) },
          { term: 'Return loss', value: decibels(returnLossDb) },
          { term: 'Series', value: equivalent(series, ' + ') },
          { term: 'Parallel', value: equivalent(parallel, ' ∥ ') },
        ]}
      />
      {against && (
        <p className="readouts-note">{`VSWR and return loss are judged\n${node === 0 ? against : 'against Z₀ at this node'}`}</p>
      )}
    </div>
  );
}
