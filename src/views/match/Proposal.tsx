import { useEffect, useEffectEvent, useMemo, useRef, useState } from 'react';
import type { Design } from '../../network/circuit/design';
import { tuningOf } from '../../library/questions';
import { canBeApplied, withProposal, type Proposal } from '../../network/matching/proposal';
import { setMatch, useMatch } from '../../state/dialogs';
import { kitsAtHand } from '../../state/kits/kits';
import { applyProposal, isSameJob, startTuning } from '../../state/match/tuning';
import { useStore } from '../../state/store';
import { cautionText, figureChanges, valueChanges, type Change } from '../../text/proposal-text';
import { Segmented } from '../../ui/Segmented';
import { usePreview } from './SolutionCard';

const inLines = (text: string) => text.replace(', ', ',\n');

const rowsOf = (changes: readonly Change[]) => (
  <tbody>
    {changes.map(({ term, before, after, isWorse }, k) => (
      <tr key={k}>
        <th scope="row">{term}</th>
        <td>{inLines(before)}</td>
        <td className={isWorse ? 'worse' : undefined}>
          {inLines(after)}
          {isWorse && <small>worse</small>}
        </td>
      </tr>
    ))}
  </tbody>
);

const CHOICES = [
  [false, 'Without the goal'],
  [true, 'Nearest to it'],
] as const;

const bringIntoView = (card: HTMLElement | null) => card?.scrollIntoView({ block: 'nearest' });

interface CardProps {
  readonly proposal: Proposal;
  readonly series?: string;
  readonly onApplied: () => void;
}

/** Each value and each figure, before and after. The design changes only on Apply. */
function ProposalCard({ proposal: best, series, onApplied }: CardProps) {
  const [isNearest, setNearest] = useState(!best.without);
  const proposal = (isNearest ? best.without?.nearest : best.eased) ?? best;
  const hasChoice = best.without ?? best.eased;
  const design = useStore((state) => state.design);
  const values = valueChanges(design, proposal);
  const caution = cautionText(design, proposal, series);
  usePreview(
    useMemo(
      () => ({ elements: withProposal(design, proposal).elements, node: 0, count: 0 }),
      [design, proposal],
    ),
  );
  if (values.length === 0 && !hasChoice)
    return <p>{caution ?? 'The parts have those values already.'}</p>;
  return (
    <div
      className="card solution selected stack"
      role="group"
      aria-label="Proposed change"
      ref={bringIntoView}
    >
      {hasChoice && (
        <Segmented label="Which values" options={CHOICES} value={isNearest} onChange={setNearest} />
      )}
      <table className="changes">
        <thead>
          <tr>
            <td />
            <th scope="col">now</th>
            <th scope="col">proposed</th>
          </tr>
        </thead>
        {rowsOf(values)}
        {rowsOf(figureChanges(design, proposal))}
      </table>
      {caution && <p className="card-warning">{caution}</p>}
      {canBeApplied(proposal) && values.length > 0 && (
        <button className="primary" onClick={() => (onApplied(), applyProposal(proposal))}>
          Apply
        </button>
      )}
    </div>
  );
}

type Run = { readonly job: Design } & (
  { readonly progress: number } | { readonly outcome: Proposal | string }
);

/** Optimise or Snap, one at a time and off the main thread. */
export function useTuning(isSnap: boolean) {
  const end = useRef<() => void>(undefined);
  const box = useRef<HTMLDivElement>(null);
  const [run, setRun] = useState<Run>();
  const isCurrent = useStore((state) => run !== undefined && isSameJob(state.design, run.job));
  useEffect(() => () => end.current?.(), []);

  const tell = (outcome: string) => setRun({ job: useStore.getState().design, outcome });

  function start() {
    end.current?.();
    const job = useStore.getState().design;
    const tuning = tuningOf(job, isSnap, kitsAtHand());
    if (typeof tuning === 'string') return tell(tuning);
    setRun({ job, progress: 0 });
    const { reply, cancel } = startTuning(tuning, (progress) => setRun({ job, progress }));
    end.current = cancel;
    void reply.then((found) => {
      if (found === 'closed') return;
      if (found === 'failed')
        tell('The search failed, or could not be fetched. Nothing was changed.');
      else if (isSameJob(useStore.getState().design, job)) setRun({ job, outcome: found.value });
      else tell('The design changed during the search, so its result was dropped.');
    });
  }

  const startAsked = useEffectEvent(start);
  const isAsked = useMatch((match) => match?.starts);
  useEffect(() => {
    if (!isAsked) return;
    setMatch({ starts: false });
    queueMicrotask(() => startAsked());
  }, [isAsked]);

  function cancel() {
    end.current?.();
    tell('Cancelled. Nothing was changed.');
  }

  const outcome = run && isCurrent && 'outcome' in run && run.outcome;
  const isDropped =
    run &&
    !isCurrent &&
    'outcome' in run &&
    typeof run.outcome === 'object' &&
    valueChanges(run.job, run.outcome).length > 0;
  const status = (
    <div role="status" ref={box} tabIndex={-1}>
      {run && 'progress' in run && (
        <div className="row">
          <progress aria-label="Searching" value={run.progress} />
          <button className="outlined" onClick={cancel}>
            Cancel
          </button>
        </div>
      )}
      {isDropped && (
        <p className="card-warning">
          The design changed, so the values that were proposed are not applied.{' '}
          <button className="outlined" onClick={start}>
            Propose again
          </button>
        </p>
      )}
      {typeof outcome === 'object' ? (
        <ProposalCard
          proposal={outcome}
          onApplied={() => (setRun(undefined), box.current?.focus())}
          series={
            isSnap && !outcome.variables.some(({ values }) => values) ? run!.job.series : undefined
          }
        />
      ) : (
        outcome
      )}
    </div>
  );
  return { start, status };
}
