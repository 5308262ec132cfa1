import { mismatchOf } from '../../network/analysis/mismatch';
import { readoutOf } from '../../network/analysis/readout';
import { ownSource, sourcePoint } from '../../network/circuit/source';
import { usePointed } from '../../state/pointer';
import { useStore } from '../../state/store';
import { polarText, significant } from '../../text/display';
import { immittanceFacts } from '../../text/plane-text';

export default function PointerReadout() {
  const { point } = usePointed();
  if (!point) return null;
  const { design, view } = useStore.getState();
  const readout = readoutOf(point, design);
  const [z, y] = immittanceFacts(readout, design.z0, view.units === 'normalised');
  const { vswr } = mismatchOf(sourcePoint(design), point);
  return (
    <p className="pointer-readout">
      <span>
        {z.term} {z.value}
      </span>
      <span>Γ {polarText(readout.gamma, 3)}</span>
      <span>
        {y.term} {y.value}
      </span>
      {vswr !== null && (
        <span>
          VSWR {significant(vswr, 3)}
          {ownSource(design) && ' to source'}
        </span>
      )}
    </p>
  );
}
