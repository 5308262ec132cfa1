import type { Ladder } from './ladder';
import type { LadderProblem } from './problem';
import { retunedFreely, searchLadders, type Effort } from './search';
import { retunedFromStock, searchStock } from './stock-search';

// The search that suits a problem: among a stock's parts, or among all values.

export const startSearch = (problem: LadderProblem, effort?: Effort) =>
  problem.stock ? searchStock(problem, problem.stock) : searchLadders(problem, effort);

/** Runs it to its end. */
export function laddersOf(problem: LadderProblem, effort?: Effort): Ladder[] {
  const search = startSearch(problem, effort);
  for (let step = search.next(); ; step = search.next()) if (step.done) return step.value;
}

export const retuned = (ladders: readonly Ladder[], old: LadderProblem, problem: LadderProblem) =>
  problem.stock
    ? retunedFromStock(ladders, problem, problem.stock)
    : retunedFreely(ladders, old, problem);
