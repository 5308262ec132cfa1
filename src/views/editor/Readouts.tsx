import { memo } from 'react';
import {
  decibels,
  NO_VALUE,
  polarText,
  quantity,
  rectangular,
  significant,
} from '../../formats/display';
import { nodePoint } from '../../network/analysis';
import { readoutOf, type Readout } from '../../network/readout';
import { useAnalysis } from '../../state/derived';
import { setView, useView } from '../../state/store';
import { Facts } from '../../ui/Facts';

const equivalent = ({ ohms, reactive }: Readout['series'], joint: string) =>
  [quantity(ohms, 'Ω'), ...(reactive ? [quantity(reactive.value, reactive.unit)] : [])].join(joint);

function nodeName(node: number, nodes: number, elements: number): string {
  if (node === 0) return 'At the input';
  if (node === nodes) return 'At the load';
  const section = nodes > elements ? `, section ${Math.ceil(node / elements)}` : '';
  return `Node ${node}: behind element ${((node - 1) % elements) + 1}${section}`;
}

const NodePicker = memo(function NodePicker(props: {
  node: number;
  nodes: number;
  elements: number;
}) {
  const { node, nodes, elements } = props;
  return (
    <select
      aria-label="Node"
      value={node}
      onChange={({ target }) => setView({ node: Number(target.value) })}
    >
      {Array.from({ length: nodes + 1 }, (_, k) => (
        <option key={k} value={k}>
          {nodeName(k, nodes, elements)}
        </option>
      ))}
    </select>
  );
});

export function Readouts() {
  const analysis = useAnalysis();
  const { design, stages } = analysis;
  const node = Math.min(useView('node'), stages.length);
  const { z, y, gamma, vswr, returnLossDb, q, series, parallel } = readoutOf(
    nodePoint(analysis, node),
    design,
  );
  return (
    <div className="readouts" role="group" aria-label="Readouts">
      <NodePicker node={node} nodes={stages.length} elements={design.elements.length} />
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
    </div>
  );
}
