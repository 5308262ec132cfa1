import { isCoilOrCapacitor } from '../../network/parts/resonance';
import { isLocked } from '../../network/circuit/variables';
import { takesNoPower } from '../../network/problem/judged';
import { setElements } from '../../state/elements';
import { useStore } from '../../state/store';
import { keptBehind, placesText } from '../../text/job-text';

/** Coils and capacitors that are left from another job would be matched through, and Match hides their cards. */
export function PartsInTheWay() {
  const design = useStore((state) => state.design);
  const kept = keptBehind(design);
  const parts = kept.map(({ element }) => element);
  // Locked parts, and those before a short or an open, are a model of the load.
  const isNetwork = parts.every((part) => isCoilOrCapacitor(part) && !isLocked(part));
  if (parts.length === 0 || !isNetwork || takesNoPower(design.load)) return null;
  return (
    <p className="muted">
      The new network goes in front of {placesText(kept)}.{' '}
      <button
        className="outlined"
        onClick={() => setElements(design.elements.filter((one) => !parts.includes(one)))}
      >
        Remove {parts.length > 1 ? 'them' : 'it'}
      </button>
    </p>
  );
}
