import { lineParameters } from '../../network/kinds/line-parameters';
import { RealField } from '../Quantity';

/** Data sheets give it in percent as often as not. */
export const VelocityField = ({
  value,
  onChange,
}: {
  value: number;
  onChange: (vf: number) => void;
}) => (
  <RealField
    label="Velocity factor"
    name="Velocity factor"
    unit=""
    also={{ '%': 0.01 }}
    domain={lineParameters.vf.domain}
    value={value}
    onChange={onChange}
  />
);
