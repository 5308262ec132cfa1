import { isMeasured } from '../network/circuit/measured';
import { presentSource } from '../network/circuit/source';
import { setDesign, useStore } from '../state/store';
import { TerminationField } from './TerminationControl';

export function SourceField() {
  const name = useStore(
    ({ design: { source } }) => source && isMeasured(source) && source.file.name,
  );
  if (name) return <p className="file-name">Source: {name}</p>;
  return (
    <TerminationField
      label="Source"
      name="Source impedance"
      value={({ design }) => presentSource(design)}
      onChange={(value) => setDesign({ source: value })}
    />
  );
}
