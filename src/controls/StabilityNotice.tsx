import { stabilityQuery } from '../network/queries/sweep-queries';
import { stabilityWarning } from '../text/amplifier-text';
import { ask } from '../state/background/ask';
import { Live } from '../ui/live/Live';

/** `isQuiet` keeps it to warnings. */
export const StabilityNotice = ({ isQuiet }: { isQuiet?: boolean }) => (
  <Live>
    {({ design }) => {
      const { value, isLate } = ask(stabilityQuery, design);
      const found = stabilityWarning(design, value);
      if (!found || (isQuiet && !found.isWarning)) return null;
      return (
        <p className={found.isWarning ? 'card-warning' : 'muted'} role="status" aria-busy={isLate}>
          {found.text}
        </p>
      );
    }}
  </Live>
);
