import { range, sum } from 'd3-array';
import { create } from 'zustand';
import { clamp } from '../../math/rounding';
import type { Design } from '../../network/design';
import type { Aim } from '../../network/matching/aim';
import type { Goal } from '../../network/matching/goal';
import type { LadderProblem } from '../../network/matching/ladders/problem';
import type { Findings } from '../../network/matching/ladders/rows';
import { AS_GOOD, searchLadders, shapesFor } from '../../network/matching/ladders/search';
import type { Ladder } from '../../network/matching/ladders/tune';
import type { LadderSetup, LadderTask } from './ladders.worker';

export interface LadderQuestion {
  readonly design: Design;
  readonly aim: Aim;
  readonly bands: Goal['bands'];
  readonly problem: LadderProblem;
}

interface SearchState {
  /** What the rest is the answer to. */
  readonly question?: LadderQuestion;
  /** From 0 to 1, while it runs. */
  readonly progress?: number;
  readonly best?: Ladder;
  readonly findings?: Findings;
  readonly isStopped?: boolean;
  readonly hasFailed?: boolean;
}

export const useLadderSearch = create<SearchState>(() => ({}));

const MOST_WORKERS = 6;

/** Workers that take tasks in the order in which they were given. */
function createPool(problem: LadderProblem, onFailure: () => void) {
  const workers = range(clamp(navigator.hardwareConcurrency || 2, 1, MOST_WORKERS)).map(() => {
    const worker = new Worker(new URL('./ladders.worker.ts', import.meta.url), { type: 'module' });
    worker.addEventListener('error', onFailure);
    worker.postMessage({ problem } satisfies LadderSetup);
    return worker;
  });
  const [idle, waiting] = [[...workers], [] as ((worker: Worker | null) => void)[]];
  return {
    /** Null for a task that was dropped. */
    async run<Result>(task: LadderTask) {
      const worker = idle.pop() ?? (await new Promise<Worker | null>((take) => waiting.push(take)));
      if (!worker) return null;
      worker.postMessage(task);
      const { data } = await new Promise<MessageEvent<Result>>((done) =>
        worker.addEventListener('message', done, { once: true }),
      );
      if (waiting.length > 0) waiting.shift()!(worker);
      else idle.push(worker);
      return data;
    },
    dropWaiting: () => waiting.splice(0).forEach((take) => take(null)),
    close: () => workers.forEach((worker) => worker.terminate()),
  };
}

let pool: ReturnType<typeof createPool> | undefined;

/** Ends it, and lists what it has found so far. */
export function stopSearch() {
  useLadderSearch.setState({ isStopped: true });
  pool?.dropWaiting();
}

/** Ends it with nothing to show. Its promises are left unsettled, and go with the workers. */
export function abandonSearch(state: SearchState = {}) {
  if (useLadderSearch.getState().progress === undefined) return;
  pool?.close();
  useLadderSearch.setState(state, true);
}

export async function findNetworks(question: LadderQuestion) {
  abandonSearch();
  const { design, aim, bands, problem } = question;
  useLadderSearch.setState({ question, progress: 0 }, true);
  const own = (pool = createPool(problem, () => abandonSearch({ question, hasFailed: true })));

  // A shape takes about as long as it has parts.
  const total = sum(shapesFor(problem.wishes).flat(), ({ length }) => length);
  let [done, shownAt, best] = [0, 0, undefined as Ladder | undefined];
  const ladders = await searchLadders(problem.wishes, async (shape, grown) => {
    const ladder = useLadderSearch.getState().isStopped
      ? null
      : await own.run<Ladder>({ shape, grown });
    if (ladder && ladder.lossDb < (best?.lossDb ?? Infinity) - AS_GOOD) best = ladder;
    done += shape.length;
    if (ladder && performance.now() - shownAt > 100) {
      shownAt = performance.now();
      useLadderSearch.setState({ progress: done / total, best });
    }
    return ladder;
  });
  const findings = (await own.run<Findings>({ design, aim, bands, ladders }))!;
  own.close();
  useLadderSearch.setState({ findings, progress: undefined });
}
