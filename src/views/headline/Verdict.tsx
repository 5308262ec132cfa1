import { showQuestion } from '../../state/dialogs';
import { goalSummaryOf } from '../../state/verdicts';
import { useStore } from '../../state/store';
import { Live } from '../../ui/live/Live';
import { Check, CircleHelp, X } from '../../ui/icons';

const ICONS = { met: <Check />, missed: <X />, unjudged: <CircleHelp /> };

/** The one verdict on the goals, for the worst state. */
export function Verdict() {
  const status = useStore((state) => goalSummaryOf(state).summary?.status);
  return (
    status && (
      <button
        className="verdict"
        data-status={status}
        aria-haspopup="dialog"
        onClick={() => showQuestion('goals')}
      >
        {ICONS[status]}
        <Live as="span">
          {(state) => {
            const { summary, isLate } = goalSummaryOf(state);
            return (
              <>
                <strong aria-busy={isLate}>{summary?.title}</strong>
                <small>{summary?.detail}</small>
              </>
            );
          }}
        </Live>
      </button>
    )
  );
}
