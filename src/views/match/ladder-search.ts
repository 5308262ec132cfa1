import { sum } from 'd3-array';
import { create } from 'zustand';
import { clamp } from '../../math/rounding';
import type { Design } from '../../network/circuit/design';
import { sweepMilliseconds } from '../../network/jobs/job';
import type { Aim } from '../../network/matching/aim';
import type { Goal } from '../../network/matching/goal';
import type { LadderProblem } from '../../network/matching/ladders/problem';
import type { Findings } from '../../network/matching/ladders/rows';
import { AS_GOOD, searchLadders, shapesFor } from '../../network/matching/ladders/search';
import type { Ladder } from '../../network/matching/ladders/tune';
import { createPool } from './ladder-pool';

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

let pool: ReturnType<typeof createPool> | undefined;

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
  const startPool = (size: number) =>
    (pool = createPool(size, problem, () => abandonSearch({ question, hasFailed: true })));
  let own = startPool(clamp(navigator.hardwareConcurrency || 2, 1, MOST_WORKERS));

  // A shape takes about as long as it has parts.
  const total = sum(shapesFor(problem.constraints).flat(), ({ length }) => length);
  let done = 0;
  let shownAt = 0;
  let best = undefined as Ladder | undefined;
  const ladders = await searchLadders(problem.constraints, async (shape, grown) => {
    const ladder = await own.run<Ladder>({ shape, grown });
    if (ladder && ladder.lossDb < (best?.lossDb ?? Infinity) - AS_GOOD) best = ladder;
    done += shape.length;
    if (ladder && own === pool && performance.now() - shownAt > 100) {
      shownAt = performance.now();
      useLadderSearch.setState({ progress: done / total, best });
    }
    return ladder;
  });
  if (own !== pool) return;
  if (useLadderSearch.getState().isStopped) own = startPool(1);
  const expected = ladders.length * sweepMilliseconds(design);
  const findings = await own.run<Findings>({ design, aim, bands, ladders }, expected);
  own.close();
  if (findings) useLadderSearch.setState({ findings, progress: undefined });
}
