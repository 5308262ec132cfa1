import { range } from 'd3-array';
import { useState } from 'react';
import { hasRepeat } from '../../network/circuit/fold';
import { nodeOf, targetNode, withPlaneStated } from '../../network/problem/plane';
import { isReason } from '../../network/reason';
import { ComplexField } from '../../controls/Quantity';
import { complex, ONE } from '../../math/complex';
import { cleanParts, roundToDigits } from '../../math/rounding';
import { isAmplifier } from '../../network/amplifier/active';
import { ohmsOf } from '../../network/circuit/design';
import { chainNames } from '../../network/circuit/designators';
import { sidesOf, taskOf } from '../../network/matching/node';
import { useAnalysis } from '../../state/derived';
import { setDesign, useDesign, useStore } from '../../state/store';
import { ohmsText } from '../../text/plane-text';
import { Facts } from '../../ui/Facts';
import { Select } from '../../ui/Select';

const AIM_OPTIONS = [
  ['conjugate', 'The conjugate'],
  ['noise', 'The least noise'],
  ['input', 'Typed, shown to the source'],
  ['output', 'Typed, shown to the load'],
] as const;

const MEANINGS = {
  conjugate:
    'The network presents the source’s conjugate, which takes the most power. Type a target to present something else.',
  noise: 'The network presents the source of least noise to what lies behind it.',
  input:
    'Looking into the network, the source sees the target, as a power transistor sees its load-pull impedance.',
  output:
    'Looking back into the network, the load sees the target, as a transistor sees its best source. What lies behind that plane plays no part, states included.',
};

interface NodeProps {
  readonly label: string;
  readonly name: string;
  readonly from?: number;
  readonly value: number;
  readonly onChange: (node: number) => void;
}

function NodeField({ label, name, from = 0, value, onChange }: NodeProps) {
  const names = chainNames(useDesign('elements'));
  const placeName = (k: number) =>
    k === 0
      ? 'At the input'
      : k === names.length
        ? 'At the load'
        : `Behind no. ${k}, ${names[k - 1]}`;
  return (
    names.length > from && (
      <div className="field">
        <span className="field-label">{label}</span>
        <Select
          label={name}
          options={range(from, names.length + 1).map((k) => [k, placeName(k)] as const)}
          {...{ value, onChange }}
        />
      </div>
    )
  );
}

/** Where the network goes. */
export function PlaceField() {
  const design = useStore((state) => state.design);
  return (
    !hasRepeat(design) && (
      <NodeField
        label="Place"
        name="Place of the network"
        value={nodeOf(design)}
        onChange={(matchNode) => setDesign({ matchNode })}
      />
    )
  );
}

/** The impedance that it is to show. */
export function AimFields() {
  const analysis = useAnalysis();
  const { design } = analysis;
  const node = nodeOf(design);
  const task = taskOf(analysis);
  const { ahead, behind } = sidesOf(analysis, node);
  const chosen = design.aim === 'noise' ? 'noise' : design.target ? design.aim : 'conjugate';
  const [isOpen, setOpen] = useState(chosen !== 'conjugate');
  const wanted = design.target ?? (isReason(task) ? null : task.to);

  const choose = (next: typeof chosen) => {
    if (next === 'conjugate' || next === 'noise')
      return setDesign({ target: null, aim: next === 'noise' ? next : 'input' });
    const plane = targetNode(withPlaneStated({ ...design, aim: next, target: ONE }));
    const side = ohmsOf(next === 'input' ? ahead : sidesOf(analysis, plane).behind, design.z0);
    setDesign({
      aim: next,
      target:
        design.target ??
        (side && side.re > 0
          ? complex(roundToDigits(side.re, 4), 0 - roundToDigits(side.im, 4))
          : complex(design.z0)),
    });
  };

  return (
    <details open={isOpen} onToggle={({ currentTarget }) => setOpen(currentTarget.open)}>
      <summary>Match to another impedance</summary>
      <div className="stack">
        <div className="field">
          <span className="field-label">Match to</span>
          <Select
            label="Aim"
            options={AIM_OPTIONS.filter(
              ([name]) => name !== 'noise' || chosen === name || isAmplifier(design),
            )}
            value={chosen}
            onChange={choose}
          />
        </div>
        {node > 0 && (
          <Facts
            facts={[
              { term: 'Towards the source', value: ohmsText(ahead, design) },
              { term: 'Towards the load', value: ohmsText(behind, design) },
            ]}
          />
        )}
        <ComplexField
          label="Target"
          name="Target impedance"
          unit="Ω"
          form="rectangular"
          value={wanted ? cleanParts(wanted) : undefined}
          onChange={(target) =>
            setDesign({
              target,
              aim:
                design.aim === 'noise' ? 'output' : chosen === 'conjugate' ? 'input' : design.aim,
            })
          }
          onClear={() => choose('conjugate')}
        />
        {design.behind !== null && (
          <NodeField
            label="Holds"
            name="Plane of the target"
            from={node}
            value={targetNode(design)}
            onChange={(plane) => setDesign({ behind: design.elements.length - plane })}
          />
        )}
        <p className="muted">{MEANINGS[chosen]}</p>
      </div>
    </details>
  );
}
