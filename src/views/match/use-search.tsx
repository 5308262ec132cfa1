import { useEffect, useRef, useState } from 'react';
import { type Snapshot } from '../../link/link';
import type { Design } from '../../network/circuit/design';
import { kindOf, placeNames, valuesOf } from '../../network/circuit/element';
import { elementAt } from '../../network/circuit/tree';
import type { Goal } from '../../network/matching/goal';
import type { Outcome } from '../../network/matching/optimise';
import type { RealParameter } from '../../network/circuit/parameter';
import { isSameCircuit, startTuning } from '../../state/match/tuning';
import { shortQuantity } from '../../text/display';
import { useStore } from '../../state/store';
import type { Search } from '../../state/match/tuning.worker';

function changesIn(design: Design, { variables }: Outcome): string[] {
  const names = placeNames(design);
  return variables.flatMap(({ index, key, value }) => {
    const element = elementAt(design.elements, index);
    const { unit } = kindOf(element).parameters[key] as RealParameter;
    const [before, after] = [Number(valuesOf(element)[key]), value].map((x) =>
      shortQuantity(x, unit, 4),
    );
    return before === after ? [] : `${names[index]}: ${before} → ${after}`;
  });
}

/** One search at a time, off the main thread. Its result is one undo step. */
export function useSearch(describe: (outcome: Outcome, goal: Goal) => string) {
  const end = useRef<() => void>(undefined);
  const [progress, setProgress] = useState<number | null>(null);
  const [report, setReport] = useState('');
  const [changes, setChanges] = useState<readonly string[]>([]);
  // A report is of the design and the bands that the search left behind.
  const [subject, setSubject] = useState<Snapshot>();
  const isCurrent = useStore(
    ({ design, view }) =>
      subject !== undefined &&
      isSameCircuit(design, subject.design) &&
      view.bands === subject.view.bands &&
      (view.bands.length > 0 || design.frequency === subject.design.frequency),
  );
  useEffect(() => () => end.current?.(), []);

  const finish = (sentence: string, changed: readonly string[] = []) => {
    end.current?.();
    setProgress(null);
    setSubject(useStore.getState());
    setReport(sentence);
    setChanges(changed);
  };
  const start = (search: Search) => {
    finish('');
    setProgress(0);
    const { outcome, cancel } = startTuning(search, setProgress);
    end.current = cancel;
    void outcome.then((found) => {
      if (found === 'failed')
        finish('The search failed, or could not be fetched. Nothing was changed.');
      else if (found === 'overtaken')
        finish('The design changed during the search, so its result was dropped.');
      else if (found !== 'closed')
        finish(describe(found, search.goal), changesIn(search.design, found));
    });
  };
  const cancel = () => finish('Cancelled. Nothing was changed.');

  const status = (
    <div role="status">
      {progress === null ? (
        isCurrent && (
          <>
            {report}
            {changes.map((change, k) => (
              <p key={k}>{change}</p>
            ))}
          </>
        )
      ) : (
        <div className="row">
          <progress aria-label="Searching" value={progress} />
          <button className="outlined" onClick={cancel}>
            Cancel
          </button>
        </div>
      )}
    </div>
  );
  return { start, status };
}
