import { sum } from 'd3-array';
import type { Design, Element } from '../../circuit/design';
import { placesOf } from '../../circuit/tree';
import { createCost, THOROUGH, WEIGHTS } from '../../spec/cost';
import type { Objective } from '../../spec/objective';
import { variedIn } from '../bounds';
import { judgedDesign, judgedNode } from '../node';
import { refine } from '../optimise';
import { withVariables, type Variable } from '../variables';
import { retuned } from './find';
import type { Ladder } from './ladder';
import { elementsOf } from './parts';
import { hasRows, problemOf, type LadderProblem } from './problem';
import { AS_GOOD, ranked } from './search';
import { tollOf } from './stock-cost';

/** All that a search is asked. The design is without the network that it may replace. */
export interface LadderQuestion {
  readonly design: Design;
  readonly objective: Objective;
  readonly problem: LadderProblem;
}

/** So many ladders, and the best of each size, are held against the whole analysis. */
const MOST_CHECKED = 12;

const MOST_ROUNDS = 3;

/** Whether a variable of a judged design is one of the new parts'. */
export const isAmong =
  ({ design }: LadderQuestion, judged: Design, parts: readonly Element[]) =>
  ({ index }: Variable) => {
    const place = placesOf(judged.elements)[index]!.top - judgedNode(design);
    return place >= 0 && place < parts.length;
  };

/** For an aim or a limit that the search's own arithmetic lacks, the whole analysis tunes the parts. */
export function refined(question: LadderQuestion, parts: readonly Element[]) {
  const { design, objective } = question;
  const judged = judgedDesign(design, parts);
  const first = judgedNode(design);
  const own = variedIn(judged).filter(isAmong(question, judged, parts));
  return withVariables(judged, refine(judged, own, objective)).elements.slice(
    first,
    first + parts.length,
  );
}

const foremost = <T extends Ladder>(all: readonly T[]) =>
  ranked(all).filter(
    ({ shape }, k, list) =>
      k < MOST_CHECKED || list.findIndex((one) => one.shape.length === shape.length) === k,
  );

/** A ladder that meets its goals at the search's points may miss one between them. It is tuned again, with those peaks. */
function withPeaksKept({ design, objective, problem }: LadderQuestion, given: readonly Ladder[]) {
  const cost = createCost(judgedDesign(design, []), objective, THOROUGH);
  const extra: number[] = [];
  let ladders = given;
  let open = foremost(given);
  for (let round = 0; round < MOST_ROUNDS; round++) {
    open = open.filter((ladder) => {
      const { terms, frequencies } = cost.worstTerms(
        judgedDesign(design, elementsOf(ladder, problem)),
      );
      const [lossDb = 0, ...excesses] = terms;
      const wasMet = ladder.cost < lossDb + tollOf(ladder.picks ?? []) + AS_GOOD;
      return wasMet && excesses.some((excess) => excess > 0) && extra.push(...frequencies);
    });
    const closer =
      open.length > 0 && problemOf(design, objective.bands, problem.constraints, extra);
    if (!closer || 'cause' in closer) break;
    const others = ladders.filter((ladder) => !open.includes(ladder));
    open = retuned(open, problem, { ...closer, stock: problem.stock });
    ladders = [...others, ...open];
  }
  return ladders;
}

/** The ladders with their parts, best first. */
export function candidatesOf(question: LadderQuestion, ladders: readonly Ladder[]) {
  const { design, objective, problem } = question;
  // Parts that can be made in any value were chosen from a grid.
  const isOnGrid =
    problem.stock && Object.values(problem.stock).some(([part]) => !('stock' in part!.values));
  const isExact = !isOnGrid && objective.merit === 'loss' && design.goals.every(hasRows);
  const all = (isExact && design.goals.length > 0 ? withPeaksKept(question, ladders) : ladders).map(
    (ladder) => ({ ...ladder, parts: elementsOf(ladder, problem) }),
  );
  if (isExact) return { all, best: ranked(all) };
  const cost = createCost(judgedDesign(design, []), objective, THOROUGH);
  const tuned = foremost(all).map((ladder) => {
    const parts = refined(question, ladder.parts);
    // A goal that is met with no network has no precedence here, or none would often be the best.
    const [own = 0, ...excesses] = cost.worstTerms(judgedDesign(design, parts)).terms;
    const misses = WEIGHTS.missed * sum(excesses, (excess) => Math.max(0, excess));
    return { ...ladder, parts, cost: own + misses + tollOf(ladder.picks ?? []) };
  });
  return { all: [...tuned, ...all], best: ranked(tuned) };
}
