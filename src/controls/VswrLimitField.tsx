import { VSWR_LIMITS } from '../link/view';
import { setView, useView } from '../state/store';
import { RealField } from './Quantity';

export function VswrLimitField() {
  return (
    <RealField
      label="VSWR limit"
      name="VSWR limit"
      unit=""
      domain={VSWR_LIMITS}
      value={useView('vswrLimit')}
      onChange={(vswrLimit) => setView({ vswrLimit })}
    />
  );
}
