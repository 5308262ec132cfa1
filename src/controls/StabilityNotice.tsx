import { stabilityWarning } from '../text/amplifier-text';
import { useStore } from '../state/store';

/** `isQuiet` keeps it to warnings. */
export function StabilityNotice({ isQuiet }: { isQuiet?: boolean }) {
  const found = stabilityWarning(useStore(({ design }) => design));
  if (!found || (isQuiet && !found.isWarning)) return null;
  return (
    <p className={found.isWarning ? 'card-warning' : 'muted'} role="status">
      {found.text}
    </p>
  );
}
