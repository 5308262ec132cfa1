import { VSWR_LIMITS } from '../network/circuit/job';
import { setDesign, useDesign } from '../state/store';
import { RealField } from './Quantity';

export function VswrLimitField() {
  return (
    <RealField
      label="VSWR limit"
      name="VSWR limit"
      unit=""
      domain={VSWR_LIMITS}
      value={useDesign('vswrLimit')}
      onChange={(vswrLimit) => setDesign({ vswrLimit })}
    />
  );
}
