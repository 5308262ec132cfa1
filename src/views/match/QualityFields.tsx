import { DEFAULT_VIEW } from '../../link/default-view';
import { Q_LIMITS } from '../../link/view';
import { setView, useView } from '../../state/store';
import { Check } from '../../ui/Check';
import { RealField } from '../../controls/Quantity';

const IDEAL = { coilQ: Infinity, capacitorQ: Infinity };
const USUAL = { coilQ: DEFAULT_VIEW.coilQ, capacitorQ: DEFAULT_VIEW.capacitorQ };

/** The Q of the parts that Match proposes. */
export function QualityFields() {
  const coilQ = useView('coilQ');
  const capacitorQ = useView('capacitorQ');
  const common = { unit: '', domain: Q_LIMITS } as const;
  return (
    <>
      <Check
        label="Ideal parts"
        isOn={coilQ === Infinity && capacitorQ === Infinity}
        onChange={(isIdeal) => setView(isIdeal ? IDEAL : USUAL)}
      />
      <RealField
        {...common}
        label="Coil Q"
        name="Q of coils"
        value={coilQ}
        onChange={(q) => setView({ coilQ: q })}
      />
      <RealField
        {...common}
        label="Cap. Q"
        name="Q of capacitors"
        value={capacitorQ}
        onChange={(q) => setView({ capacitorQ: q })}
      />
    </>
  );
}
