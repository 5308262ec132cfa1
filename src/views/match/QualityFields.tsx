import { NO_JOB, Q_LIMITS } from '../../network/circuit/job';
import { setDesign, useDesign } from '../../state/store';
import { Check } from '../../ui/Check';
import { RealField } from '../../controls/Quantity';

const IDEAL = { coilQ: Infinity, capacitorQ: Infinity };
const USUAL = { coilQ: NO_JOB.coilQ, capacitorQ: NO_JOB.capacitorQ };

/** The Q of the parts that Match proposes. */
export function QualityFields() {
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
