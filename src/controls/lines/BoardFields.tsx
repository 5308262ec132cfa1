import { lineParameters, type LengthUnit } from '../../network/kinds/line-parameters';
import type { Board } from '../../network/lines/board';
import { substrateName, SUBSTRATES } from '../../network/lines/substrates';
import { capitalised } from '../../text/display';
import { smallUnit } from '../../text/line-text';
import { Segmented } from '../../ui/Segmented';
import { Select } from '../../ui/Select';
import { DistanceField } from '../Distance';
import { RealField } from '../Quantity';
import './lines.css';

interface Props {
  readonly value: Board & { gap: number };
  readonly hasGap: boolean;
  readonly unit: LengthUnit;
  readonly onChange: (change: Partial<Props['value']>, unit?: LengthUnit) => void;
}

const UNIT_OPTIONS = [
  ['m', 'mm'],
  ['mil', 'mil'],
] as const;
const TYPED = 'Typed';

/** A substrate from the list or typed, with a coplanar line's gap. */
export function BoardFields({ value, hasGap, unit, onChange }: Props) {
  const chosen = substrateName(value) ?? TYPED;
  const names = [...SUBSTRATES.map(([name]) => name), ...(chosen === TYPED ? [TYPED] : [])];
  const common = (key: 'h' | 't' | 'gap' | 'er' | 'tand') => {
    const { label, name, domain } = lineParameters[key];
    return { label, name: capitalised(name), domain, value: value[key] };
  };
  return (
    <div className="material">
      <div className="field">
        <span className="field-label">Substrate</span>
        <Select
          label="Substrate"
          options={names.map((name) => [name, name] as const)}
          value={chosen}
          onChange={(wanted) => onChange(SUBSTRATES.find(([name]) => name === wanted)![1])}
        />
      </div>
      <div className="field">
        <span className="field-label">Sizes in</span>
        <Segmented<LengthUnit>
          label="Unit of sizes"
          options={UNIT_OPTIONS}
          value={unit === 'm' ? 'm' : 'mil'}
          onChange={(chosenUnit) => onChange({}, chosenUnit)}
        />
      </div>
      <RealField {...common('er')} unit="" onChange={(er) => onChange({ er })} />
      <RealField {...common('tand')} unit="" onChange={(tand) => onChange({ tand })} />
      <DistanceField
        {...common('h')}
        unit={smallUnit(unit)}
        onChange={(h, typed) => onChange({ h }, typed)}
      />
      <DistanceField {...common('t')} unit="µm" onChange={(t) => onChange({ t })} />
      {hasGap && (
        <DistanceField
          {...common('gap')}
          unit={smallUnit(unit)}
          onChange={(gap, typed) => onChange({ gap }, typed)}
        />
      )}
    </div>
  );
}
