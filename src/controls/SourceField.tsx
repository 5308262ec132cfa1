import { complex } from '../math/complex';
import { setDesign, useDesign } from '../state/store';
import { TerminationField } from './TerminationControl';

export function SourceField() {
  const [source, z0] = [useDesign('source'), useDesign('z0')];
  return (
    <TerminationField
      label="Source"
      name="Source impedance"
      value={source ?? complex(z0)}
      onChange={(value) => setDesign({ source: value })}
    />
  );
}
