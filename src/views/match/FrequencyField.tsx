import { RealField } from '../../controls/Quantity';
import { POSITIVE } from '../../network/kinds/parameter';
import { setDesign } from '../../state/store';

export const FrequencyField = () => (
  <RealField
    label="Frequency"
    name="Frequency to match at"
    unit="Hz"
    domain={POSITIVE}
    value={({ design }) => design.frequency}
    onChange={(frequency) => setDesign({ frequency })}
  />
);
