import { useState } from 'react';
import { RealField } from '../../controls/Quantity';
import { NEEDS, MOST_RUNGS, NO_JOB, Q_LIMITS } from '../../network/circuit/job';
import { POSITIVE } from '../../network/kinds/parameter';
import { setDesign, useStore, useDesign } from '../../state/store';
import { Check } from '../../ui/Check';
import { PadFields } from './PadFields';
import { StockFields } from './StockFields';

const NEED_LABELS = {
  'low-pass': 'Low-pass only',
  'dc-block': 'A DC block',
  'dc-ground': 'A DC path from the load to ground',
};

const RANGES = [
  ['Coils', 'inductance', 'H', 'lmin', 'lmax'],
  ['Caps.', 'capacitance', 'F', 'cmin', 'cmax'],
] as const;

const IDEAL = { coilQ: Infinity, capacitorQ: Infinity };
const USUAL = { coilQ: NO_JOB.coilQ, capacitorQ: NO_JOB.capacitorQ };

/** The Q of the parts that Match proposes. */
function QualityFields() {
  const coilQ = useDesign('coilQ');
  const capacitorQ = useDesign('capacitorQ');
  const common = { unit: '', domain: Q_LIMITS } as const;
  return (
    <>
      <Check
        label="Ideal parts"
        isOn={coilQ === Infinity && capacitorQ === Infinity}
        onChange={(isIdeal) => setDesign(isIdeal ? IDEAL : USUAL)}
      />
      <RealField
        {...common}
        label="Coil Q"
        name="Q of coils"
        value={coilQ}
        onChange={(q) => setDesign({ coilQ: q })}
      />
      <RealField
        {...common}
        label="Cap. Q"
        name="Q of capacitors"
        value={capacitorQ}
        onChange={(q) => setDesign({ capacitorQ: q })}
      />
    </>
  );
}

/** How many parts a search may use, how good they are, and what else they must do. */
export function ConstraintFields() {
  const design = useStore((state) => state.design);
  const { most, needs, pads } = design;
  const hasPlainQ = [design.coils, design.capacitors].some(
    (ids) => ids.length === 0 || ids.includes('drawer'),
  );
  const [isOpen] = useState(
    needs.length > 0 || [design.lmin, design.lmax, design.cmin, design.cmax].some(Boolean),
  );
  return (
    <div>
      <PadFields />
      <StockFields />
      <div className="field-pair">
        {pads.length > 0 ? (
          <span />
        ) : (
          <RealField
            label="Most parts"
            name="Most parts"
            unit=""
            domain={{ min: 1, max: MOST_RUNGS, whole: true }}
            value={most}
            onChange={(count) => setDesign({ most: count })}
          />
        )}
        {hasPlainQ && <QualityFields />}
      </div>
      <details open={isOpen}>
        <summary>Range of values, low-pass, DC</summary>
        {RANGES.map(([label, name, unit, ...keys]) => (
          <div key={label} className="field-pair">
            {keys.map((key, end) => (
              <RealField
                key={key}
                label={end ? 'to' : label}
                name={`${end ? 'Greatest' : 'Least'} ${name}`}
                unit={unit}
                placeholder="any"
                domain={POSITIVE}
                value={design[key] ?? undefined}
                onChange={(value) => setDesign({ [key]: value })}
                onClear={() => setDesign({ [key]: null })}
              />
            ))}
          </div>
        ))}
        {NEEDS.map((need) => (
          <Check
            key={need}
            label={NEED_LABELS[need]}
            isOn={needs.includes(need)}
            onChange={(isOn) =>
              setDesign({
                needs: NEEDS.filter((one) => (one === need ? isOn : needs.includes(one))),
              })
            }
          />
        ))}
      </details>
    </div>
  );
}
