import { useState } from 'react';
import { labelOf } from '../../link/names';
import { HUNDRED_FEET, type Cable } from '../../network/lines/cable';
import { listedAs } from '../../network/lines/cables';
import { lossesFrom, matchedDbPerMetre } from '../../network/lines/data-sheet';
import { POSITIVE } from '../../network/kinds/parameter';
import { quantity, shortQuantity } from '../../text/display';
import { readTypedReal } from '../../text/typed-quantity';
import { Field } from '../../ui/Field';
import { Select } from '../../ui/Select';
import { checked, RealField } from '../Quantity';
import { VelocityField } from './VelocityField';
import type { CableProps } from './cable-props';

/** Data sheets give megahertz. */
const frequencyIn = (typed: string) =>
  checked(readTypedReal(typed, { unit: 'Hz', shownPower: 6 }), { min: 1000 });

const PER = [
  [100, 'dB per 100 m'],
  [HUNDRED_FEET, 'dB per 100 ft'],
] as const;
const MOST_FIGURES = 12;

interface Sheet {
  readonly name: string;
  readonly z0: number;
  readonly vf: number;
  readonly ohmsPerKm?: number;
  /** Metres. */
  readonly per: number;
  readonly rows: readonly { readonly frequency?: number; readonly db?: number }[];
}

const figuresOf = ({ rows, per }: Sheet) =>
  rows.flatMap(({ frequency, db }) =>
    frequency && db ? [{ frequency, dbPerMetre: db / per }] : [],
  );

function cableOf(sheet: Sheet): Cable | null {
  const { name, z0, vf, ohmsPerKm = 0 } = sheet;
  const figures = figuresOf(sheet);
  return figures.length > 0
    ? {
        medium: 'cable',
        name: name || undefined,
        z0,
        vf,
        ...lossesFrom(figures, sheet, ohmsPerKm / 1000),
      }
    : null;
}

/** A cable of one's own, from the losses that its maker states. */
export function DataSheet({ value: { name = '', z0, vf }, isInFeet, onChange }: CableProps) {
  const [sheet, setSheet] = useState<Sheet>({
    name: listedAs(name) ? '' : name,
    z0,
    vf,
    per: PER[Number(isInFeet)]![0],
    rows: [{}, {}],
  });
  const change = (part: Partial<Sheet>) => {
    setSheet({ ...sheet, ...part });
    onChange(cableOf({ ...sheet, ...part }));
  };
  const setRow = (index: number, part: Sheet['rows'][number]) => {
    const rows = sheet.rows.with(index, { ...sheet.rows[index], ...part });
    change({
      rows: index === rows.length - 1 && rows.length < MOST_FIGURES ? [...rows, {}] : rows,
    });
  };
  const cable = cableOf(sheet);

  return (
    <>
      <Field
        wide
        label="Name"
        name="Cable name"
        text={sheet.name}
        placeholder="none"
        onCommit={(typed) => change({ name: labelOf(typed) })}
      />
      <RealField
        label="Impedance"
        name="Cable impedance"
        unit="Ω"
        domain={POSITIVE}
        value={sheet.z0}
        onChange={(own) => change({ z0: own })}
      />
      <VelocityField value={sheet.vf} onChange={(own) => change({ vf: own })} />
      <RealField
        label="Both conductors at DC, per km"
        name="Resistance of both conductors per km"
        unit="Ω"
        placeholder="unknown"
        domain={{ min: 0, max: 1e4 }}
        value={sheet.ohmsPerKm}
        onChange={(ohmsPerKm) => change({ ohmsPerKm })}
        onClear={() => change({ ohmsPerKm: undefined })}
      />
      <div className="loss-figure muted">
        Frequency
        <Select
          label="Unit of the losses"
          options={PER}
          value={sheet.per}
          onChange={(per) => change({ per })}
        />
        Fitted
      </div>
      {sheet.rows.map(({ frequency, db }, k) => (
        <div key={k} className="loss-figure">
          <Field
            name={`Frequency ${k + 1}`}
            placeholder="MHz"
            text={frequency ? shortQuantity(frequency, 'Hz') : ''}
            reading={(typed) => shortQuantity(frequencyIn(typed), 'Hz')}
            onCommit={(typed) =>
              setRow(k, { frequency: typed.trim() ? frequencyIn(typed) : undefined })
            }
          />
          <RealField
            name={`Loss ${k + 1}`}
            unit="dB"
            also={{ 'dB/m': sheet.per }}
            placeholder="dB"
            domain={{ ...POSITIVE, max: 1000 }}
            value={db}
            onChange={(own) => setRow(k, { db: own })}
            onClear={() => setRow(k, { db: undefined })}
          />
          <span className="muted">
            {cable &&
              frequency &&
              quantity(matchedDbPerMetre(cable, frequency) * sheet.per, 'dB', 3)}
          </span>
        </div>
      ))}
      {cable &&
        figuresOf(sheet).some(
          ({ frequency, dbPerMetre }) =>
            Math.abs(matchedDbPerMetre(cable, frequency) / dbPerMetre - 1) > 0.15,
        ) && (
          <p className="card-warning" role="status">
            No cable has all of these losses. Check them against the fitted ones.
          </p>
        )}
      <p className="muted">
        One figure will do. Two or more, far apart, tell the copper’s loss from the dielectric’s.
      </p>
    </>
  );
}
