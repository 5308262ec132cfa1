import { complex } from '../math/complex';
import { setDesign } from '../state/store';
import { TerminationField } from './TerminationControl';

export function SourceField() {
  return (
    <TerminationField
      label="Source"
      name="Source impedance"
      value={({ design: { source, z0 } }) => source ?? complex(z0)}
      onChange={(value) => setDesign({ source: value })}
    />
  );
}
