import { nodePoint } from '../../network/analysis/analysis';
import { mismatchOf } from '../../network/analysis/mismatch';
import { readoutOf, type Readout } from '../../network/analysis/readout';
import { sourcePoint } from '../../network/circuit/source';
import { decibels, NO_VALUE, polarText, quantity, significant } from '../../text/display';
import { againstSource, immittanceFacts } from '../../text/plane-text';
import { analysisOf, useSettled } from '../../state/derived';
import { setView, useView, type State } from '../../state/store';
import { FactList } from '../../ui/Facts';
import { Select } from '../../ui/Select';
import { Live } from '../../ui/live/Live';

const equivalent = ({ ohms, reactive }: Readout['series'], joint: string) =>
  [quantity(ohms, 'Ω'), ...(reactive ? [quantity(reactive.value, reactive.unit)] : [])].join(joint);

/** A long cascade lists only the nodes this near to an end, or to the one that is chosen. */
const NEAR = 150;

export function NodePicker() {
  const { stages } = useSettled(analysisOf, (analysis) => analysis.stages.length);
  const node = Math.min(useView('node'), stages.length);
  const isRepeated = new Set(stages.map(({ index }) => index)).size < stages.length;
  const sections: number[] = [];
  for (const [k, { index }] of stages.entries())
    sections.push((sections.at(-1) ?? 0) + Number(index <= (stages[k - 1]?.index ?? Infinity)));
  const nameOf = (k: number) =>
    k === 0
      ? 'At the input'
      : k === stages.length
        ? 'At the load'
        : `Node ${k}: behind element ${stages[k - 1]!.index + 1}${isRepeated ? `, section ${sections[k - 1]}` : ''}`;
  const options = [...stages.keys(), stages.length]
    .filter((k) => Math.min(k, stages.length - k, Math.abs(k - node)) <= NEAR)
    .map((k) => [k, nameOf(k)] as const);
  if (stages.length === 0) return <strong className="only-node">{nameOf(0)}</strong>;
  return (
    <Select
      label="Node"
      options={options}
      value={node}
      onChange={(chosen) => setView({ node: chosen })}
    />
  );
}

export function readoutsAt(state: State, isBrief = false) {
  const analysis = analysisOf(state);
  const { design, stages } = analysis;
  const node = Math.min(state.view.node, stages.length);
  const point = nodePoint(analysis, node);
  const readout = readoutOf(point, design);
  const { gamma, q, series, parallel } = readout;
  const [z, y] = immittanceFacts(readout, design.z0, state.view.units === 'normalised');
  if (isBrief) return z.term === 'z' ? `z = ${z.value}` : z.value;
  // Further in, it is the standing wave on a line of Z₀ that one asks about.
  const { vswr, returnLossDb } =
    node === 0 ? analysis.match : mismatchOf(sourcePoint({ ...design, source: null }), point);
  const against = againstSource(design);
  return (
    <>
      <FactList
        facts={[
          z,
          y,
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
    </>
  );
}

export const Readouts = () => (
  <div className="readouts" role="group" aria-label="Readouts">
    <NodePicker />
    <Live>{readoutsAt}</Live>
  </div>
);
