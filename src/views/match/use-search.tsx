import { useEffect, useRef, useState } from 'react';
import { type Snapshot } from '../../link/link';
import type { Design } from '../../network/circuit/design';
import { elementNames, kindOf, valuesOf } from '../../network/circuit/element';
import { sweepMilliseconds } from '../../network/jobs/job';
import type { Goal } from '../../network/matching/goal';
import type { Outcome } from '../../network/matching/optimise';
import { withVariables } from '../../network/matching/variables';
import type { RealParameter } from '../../network/circuit/parameter';
import { createWatchdog } from '../../state/background/watchdog';
import { shortQuantity } from '../../text/display';
import { isSameLoad } from '../../state/analyser/same-load';
import { setElements } from '../../state/elements';
import { useStore } from '../../state/store';
import type { Search, SearchMessage } from './search.worker';

function changesIn({ elements }: Design, { variables }: Outcome): string[] {
  const names = elementNames(elements);
  return variables.flatMap(({ index, key, value }) => {
    const element = elements[index]!;
    const { unit } = kindOf(element).parameters[key] as RealParameter;
    const [before, after] = [Number(valuesOf(element)[key]), value].map((x) =>
      shortQuantity(x, unit, 4),
    );
    return before === after ? [] : `${names[index]}: ${before} → ${after}`;
  });
}

const isSameCircuit = (one: Design, other: Design) =>
  isSameLoad(one.load, other.load) &&
  (['elements', 'source', 'z0', 'repeat'] as const).every((key) => one[key] === other[key]);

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
    const worker = new Worker(new URL('./search.worker.ts', import.meta.url), { type: 'module' });
    const fail = () => finish('The search failed, or could not be fetched. Nothing was changed.');
    const watchdog = createWatchdog(fail);
    end.current = () => {
      watchdog.stop();
      worker.onerror = worker.onmessage = null;
      worker.terminate();
    };
    // It reports at every fiftieth of the way, and a search takes some thousands of sweeps.
    const expectNews = () => watchdog.feed(100 * sweepMilliseconds(search.design));
    expectNews();
    worker.onerror = fail;
    worker.onmessage = ({ data }: MessageEvent<SearchMessage>) => {
      expectNews();
      if ('progress' in data) return setProgress(data.progress);
      const { design } = useStore.getState();
      const isSame = isSameCircuit(design, search.design);
      if (isSame && data.variables.length > 0)
        setElements(withVariables(design, data.variables).elements);
      if (isSame) finish(describe(data, search.goal), changesIn(design, data));
      else finish('The design changed during the search, so its result was dropped.');
    };
    worker.postMessage(search);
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
