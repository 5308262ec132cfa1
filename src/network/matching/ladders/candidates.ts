import { rememberEach, rememberLast } from '../../../math/remember';
import type { Design, Element } from '../../circuit/design';
import { placesOf } from '../../circuit/tree';
import { hasRows, withMargins } from '../../problem/compile';
import type { Margins } from '../../problem/cost';
import { createReferee, marginsWithout, type Trial } from '../../problem/margins';
import { objectiveOfSearch } from '../../problem/objective';
import { nodeOf } from '../../problem/plane';
import { variedIn } from '../../problem/bounds';
import { withNetwork, withWire } from '../node';
import { createOptimiser } from '../optimise';
import { withVariables, type Variable } from '../../circuit/variables';
import { retuned } from './find';
import type { Ladder } from './ladder';
import { elementsOf } from './parts';
import { ladderProblemOf, type LadderProblem } from './problem';
import { AS_GOOD, ranked } from './search';
import { penaltyOf } from './stock-cost';

/** All that a search is asked. The design is without the network that it may replace. */
export interface LadderQuestion {
  readonly design: Design;
  readonly problem: LadderProblem;
}

export interface Candidate extends Ladder {
  readonly parts: readonly Element[];
}

/** So many ladders, and the best of each size, are held against the whole analysis. */
const MOST_CHECKED = 9;
const MOST_ROUNDS = 3;

/** Whether a variable of the design with some new parts is one of theirs. */
export const isAmong =
  (whole: Design, parts: readonly Element[]) =>
  ({ index }: Variable) => {
    const place = placesOf(whole.elements)[index]!.top - nodeOf(whole);
    return place >= 0 && place < parts.length;
  };

/** A goal that is met with no network has no precedence here, or none would often be the best. */
export const refereeOf = rememberEach((design: Design) =>
  createReferee(withWire(design).wired, objectiveOfSearch(design), false),
);

/** For an aim or a limit that the fast path lacks, the general one tunes the parts. */
export function refined(
  design: Design,
  parts: readonly Element[],
  dropped: readonly number[] = [],
): Trial<readonly Element[]> {
  const whole = withNetwork(design, parts);
  const own = variedIn(whole).filter(isAmong(whole, parts));
  const referee = refereeOf(design);
  if (own.length === 0) return referee.judge(parts, whole, dropped);
  const trial = createOptimiser(whole, own, objectiveOfSearch(design), referee)(dropped, false);
  const { elements } = withVariables(whole, trial.found);
  return { ...trial, found: elements.slice(nodeOf(design), nodeOf(design) + parts.length) };
}

const foremost = <T extends Ladder>(all: readonly T[]) =>
  ranked(all).filter(
    ({ shape }, k, list) =>
      k < MOST_CHECKED || list.findIndex((one) => one.shape.length === shape.length) === k,
  );

/** The ladders with their parts, best first. `dropped` are the numbers of goals that they were found without. */
export function candidatesOf(
  { design, problem }: LadderQuestion,
  ladders: readonly Ladder[],
  dropped: readonly number[] = [],
) {
  const objective = objectiveOfSearch(design);
  const withParts = (ladder: Ladder): Candidate => ({
    ...ladder,
    parts: elementsOf(ladder, problem),
  });
  const all = ladders.map(withParts);
  // Parts that can be made in any value were chosen from a grid.
  const isOnGrid =
    problem.stock && Object.values(problem.stock).some(([part]) => !('stock' in part!.values));
  const isFastEnough = !isOnGrid && objective.merit === 'loss' && design.goals.every(hasRows);
  if (isFastEnough && design.goals.length === 0) return { all, best: ranked(all) };

  const referee = refereeOf(design);
  const extra: number[] = [];
  const closer = rememberLast((count: number) =>
    count > 0 ? ladderProblemOf(design, problem.stock, extra) : problem,
  );

  /** A ladder that meets its goals at the search's points may miss one between them. It is tuned again, with those peaks. */
  function tuned(from: Ladder, margins: Margins, isAtBest = false): Trial<Candidate> {
    let ladder = from;
    for (let round = 0; ; round++) {
      if (round > 0 || !isAtBest)
        ladder =
          retuned([ladder], problem, withMargins(closer(extra.length), margins))[0] ?? ladder;
      const found = withParts(ladder);
      const judged =
        isFastEnough || dropped.length > 0
          ? referee.judge(found.parts, withNetwork(design, found.parts), dropped)
          : refined(design, found.parts);
      const trial = { ...judged, found: { ...found, parts: judged.found } };
      const { objective: own, excesses, frequencies } = trial.worst;
      const seemedMet = ladder.cost < own + penaltyOf(ladder.picks ?? []) + AS_GOOD;
      const isMissed = design.goals.some((_, k) => excesses[k]! + (margins[k] ?? 0) > 0);
      if (!isFastEnough || !seemedMet || !isMissed || round === MOST_ROUNDS) return trial;
      extra.push(...frequencies);
    }
  }

  const margins = marginsWithout(design, dropped);
  const best = foremost(ladders).map((ladder) => {
    const first = tuned(ladder, margins, true);
    const { found, cost } = referee.withMargin(first, (needed, last) => tuned(last.found, needed));
    return { ...found, cost: cost + penaltyOf(found.picks ?? []) };
  });
  return { all: [...best, ...all], best: ranked(best) };
}
