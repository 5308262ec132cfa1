import { useState } from 'react';
import type { Mount } from '../../network/kinds/kind';
import { MAX_PADS } from '../../network/circuit/job';
import { quoted, refuse } from '../../text/refusal';
import { setDesign, useDesign } from '../../state/store';
import { Field } from '../../ui/Field';
import { Select } from '../../ui/Select';

const FOOTPRINTS = [
  ['', 'None: any ladder'],
  ['shunt,series,shunt', 'Π: shunt, series, shunt'],
  ['series,shunt,series', 'T: series, shunt, series'],
  ['shunt,series', 'L: shunt, series'],
  ['series,shunt', 'L: series, shunt'],
  ['other', 'Another'],
] as const;

function padsIn(typed: string): Mount[] {
  const words = typed
    .toLowerCase()
    .split(/[\s,;]+/)
    .filter(Boolean);
  if (words.length > MAX_PADS) refuse(`There can be ${MAX_PADS} pads at most.`);
  return words.map((word) =>
    word === 'series' || word === 'shunt'
      ? word
      : refuse(`A pad is series or shunt, not ${quoted(word)}.`),
  );
}

/** A footprint that is on the board already, from the input. */
export function PadFields() {
  const pads = useDesign('pads');
  const [isTyped, setTyped] = useState(false);
  const listed = FOOTPRINTS.find(([key]) => key === pads.join());
  const value = listed && !isTyped ? listed[0] : 'other';
  return (
    <div className="stack footprint">
      <div className="field">
        <span className="field-label">Pads</span>
        <Select
          label="Pads on the board"
          options={FOOTPRINTS}
          value={value}
          onChange={(key) => {
            setTyped(key === 'other');
            if (key !== 'other') setDesign({ pads: padsIn(key) });
          }}
        />
      </div>
      {value === 'other' && (
        <Field
          wide
          label="From the input"
          name="Pads, from the input"
          placeholder="series, shunt, …"
          text={pads.join(', ')}
          onCommit={(typed) => setDesign({ pads: padsIn(typed) })}
        />
      )}
    </div>
  );
}
