import { sum } from 'd3-array';
import { create } from 'zustand';
import type { LadderQuestion } from '../../library/questions';
import { clamp } from '../../math/rounding';
import { sweepMilliseconds } from '../../network/jobs/job';
import type { Findings } from '../../network/matching/ladders/rows';
import { AS_GOOD, searchLadders, shapesFor } from '../../network/matching/ladders/search';
import type { Ladder } from '../../network/matching/ladders/tune';
import type { Reply } from '../background/connect';
import { createPool } from '../background/pool';
import type { methods } from './ladders.worker';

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

const startPool = (size: number) =>
  createPool<typeof methods>(
    size,
    () => new Worker(new URL('./ladders.worker.ts', import.meta.url), { type: 'module' }),
  );

let pool: ReturnType<typeof startPool> | undefined;

/** Ends it, and lists what it has found so far. */
export function stopSearch() {
  const { question, best, isStopped } = useLadderSearch.getState();
  if (!best || isStopped) return abandonSearch({ question, isStopped: true });
  useLadderSearch.setState({ isStopped: true });
  pool?.close();
}

/** Ends it with nothing to show. */
export function abandonSearch(state: SearchState = {}) {
  if (useLadderSearch.getState().progress === undefined) return;
  pool?.close();
  pool = undefined;
  useLadderSearch.setState(state, true);
}

export async function findNetworks(question: LadderQuestion) {
  abandonSearch();
  const { design, aim, bands, problem } = question;
  useLadderSearch.setState({ question, progress: 0 }, true);
  let own = (pool = startPool(clamp(navigator.hardwareConcurrency || 2, 1, MOST_WORKERS)));
  const valueOf = <Value>(reply: Reply<Value>) => {
    if (reply === 'failed' && own === pool) abandonSearch({ question, hasFailed: true });
    return typeof reply === 'string' ? null : reply.value;
  };

  // A shape takes about as long as it has parts.
  const total = sum(shapesFor(problem.constraints).flat(), ({ length }) => length);
  let done = 0;
  let shownAt = 0;
  let best = undefined as Ladder | undefined;
  const ladders = await searchLadders(problem.constraints, async (shape, grown) => {
    const ladder = valueOf(await own.call('tune', [shape, grown, problem]));
    if (ladder && ladder.lossDb < (best?.lossDb ?? Infinity) - AS_GOOD) best = ladder;
    done += shape.length;
    if (ladder && own === pool && performance.now() - shownAt > 100) {
      shownAt = performance.now();
      useLadderSearch.setState({ progress: done / total, best });
    }
    return ladder;
  });
  if (own !== pool) return;
  if (useLadderSearch.getState().isStopped) own = pool = startPool(1);
  const milliseconds = ladders.length * sweepMilliseconds(design);
  const findings = valueOf(
    await own.call('list', [design, aim, bands, problem, ladders], { milliseconds }),
  );
  own.close();
  if (findings) useLadderSearch.setState({ findings, progress: undefined });
}
