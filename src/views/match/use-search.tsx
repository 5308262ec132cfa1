import { useEffect, useRef, useState } from 'react';
import type { Design } from '../../network/design';
import { elementNames, kindOf, valuesOf } from '../../network/element';
import type { Goal } from '../../network/matching/goal';
import type { Outcome } from '../../network/matching/optimise';
import { withVariables } from '../../network/matching/variables';
import type { RealParameter } from '../../network/parameter';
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

/** One search at a time, off the main thread. Its result is one undo step. */
export function useSearch(describe: (outcome: Outcome, goal: Goal) => string) {
  const worker = useRef<Worker | null>(null);
  const [progress, setProgress] = useState<number | null>(null);
  const [report, setReport] = useState('');
  const [changes, setChanges] = useState<readonly string[]>([]);
  useEffect(() => () => worker.current?.terminate(), []);

  const finish = (sentence: string, changed: readonly string[] = []) => {
    worker.current?.terminate();
    setProgress(null);
    setReport(sentence);
    setChanges(changed);
  };
  const start = (search: Search) => {
    finish('');
    setProgress(0);
    worker.current = new Worker(new URL('./search.worker.ts', import.meta.url), { type: 'module' });
    worker.current.addEventListener('error', () =>
      finish('The search failed, or could not be fetched. Nothing was changed.'),
    );
    worker.current.addEventListener('message', ({ data, target }: MessageEvent<SearchMessage>) => {
      if (target !== worker.current) return;
      if ('progress' in data) return setProgress(data.progress);
      const { design } = useStore.getState();
      const isSame =
        isSameLoad(design.load, search.design.load) &&
        (['elements', 'source', 'z0', 'repeat'] as const).every(
          (key) => design[key] === search.design[key],
        );
      if (isSame && data.variables.length > 0)
        setElements(withVariables(design, data.variables).elements);
      if (isSame) finish(describe(data, search.goal), changesIn(design, data));
      else finish('The design changed during the search, so its result was dropped.');
    });
    worker.current.postMessage(search);
  };
  const cancel = () => {
    finish('Cancelled. Nothing was changed.');
    worker.current = null;
  };

  const status = (
    <div role="status">
      {progress === null ? (
        <>
          {report}
          {changes.map((change, k) => (
            <p key={k}>{change}</p>
          ))}
        </>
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
