import { range } from 'd3-array';
import { useState } from 'react';
import { ComplexField } from '../../controls/Quantity';
import { complex } from '../../math/complex';
import { cleanParts, roundToDigits } from '../../math/rounding';
import { isAmplifier } from '../../network/amplifier/unstable-ranges';
import { ohmsOf } from '../../network/circuit/design';
import { chainNames } from '../../network/circuit/designators';
import { nodeOf, sidesOf, taskOf } from '../../network/matching/node';
import { useAnalysis } from '../../state/derived';
import { setDesign, useStore } from '../../state/store';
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
    'Looking back into the network, the load sees the target, as a transistor sees its best source.',
};

/** Where the network goes. */
export function PlaceField() {
  const design = useStore((state) => state.design);
  const names = chainNames(design.elements);
  const placeName = (k: number) =>
    k === 0
      ? 'At the input'
      : k === names.length
        ? 'At the load'
        : `Behind no. ${k}, ${names[k - 1]}`;
  if (names.length === 0 || design.repeat > 1) return null;
  return (
    <div className="field">
      <span className="field-label">Place</span>
      <Select
        label="Place of the network"
        options={range(names.length + 1).map((k) => [k, placeName(k)] as const)}
        value={nodeOf(design)}
        onChange={(matchNode) => setDesign({ matchNode })}
      />
    </div>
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
  const wanted = typeof task === 'string' ? null : task.to;

  const choose = (next: typeof chosen) => {
    if (next === 'conjugate' || next === 'noise')
      return setDesign({ target: null, aim: next === 'noise' ? next : 'input' });
    const side = ohmsOf(next === 'input' ? ahead : behind, design.z0);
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
        <p className="muted">{MEANINGS[chosen]}</p>
      </div>
    </details>
  );
}
