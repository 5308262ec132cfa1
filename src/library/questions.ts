import { createElement } from '../network/circuit/element';
import type { LadderQuestion } from '../network/matching/ladders/candidates';
import { constraintsOf, ladderProblemOf } from '../network/matching/ladders/problem';
import { cutAtTarget } from '../network/problem/judged';
import { whyNotMeasured } from '../text/coverage-text';
import { MAX_ELEMENTS, MAX_PARTS, type Design } from '../network/circuit/design';
import { allElementsOf } from '../network/circuit/tree';
import { MOST_RUNGS } from '../network/circuit/job';
import { withNetwork, withoutMatched } from '../network/matching/node';
import { stockedIn } from '../network/matching/preferred-values';
import type { Tuning } from '../network/matching/proposal';
import type { Kit } from '../network/parts/kit';
import { whyNotJudged } from '../text/job-text';
import { obstacleText, whyImpossible } from '../text/ladder-text';
import { orSentence } from '../text/reasons';
import { alternativesIn, stockOf } from './stock';

// What a design and its settings ask of a search, or a sentence on why they cannot.

/** What can be told without sweeping anything. */
export function whyNoSearch(whole: Design): string | null {
  const design = withoutMatched(whole);
  const most = design.pads.length || design.most;
  if (
    design.elements.length + most > MAX_ELEMENTS ||
    allElementsOf(design).length + 2 * MOST_RUNGS > MAX_PARTS
  )
    return `A network has at most ${MAX_ELEMENTS} elements in a chain, and ${MAX_PARTS} in all. Remove some, or allow fewer parts.`;
  // A network behind a two-port reflects into its far port, which may not have been measured.
  const withAnyPart = cutAtTarget(withNetwork(design, [createElement(0, 'series-l', design)]));
  return (
    whyImpossible(constraintsOf(design)) ??
    whyNotJudged(design) ??
    whyNotMeasured(withAnyPart, ['vswr', 'loss'])
  );
}

export function ladderQuestion(whole: Design, kits: readonly Kit[] = []): LadderQuestion | string {
  const reason = whyNoSearch(whole);
  const stock = reason ?? orSentence(stockOf(whole, kits));
  if (typeof stock === 'string') return stock;
  const design = withoutMatched(whole);
  const problem = ladderProblemOf(design, stock ?? undefined);
  return problem.obstacle ? obstacleText(design, problem.obstacle) : { design, problem };
}

/** What Optimise, or Snap, is asked. */
export function tuningOf(
  design: Design,
  isSnap: boolean,
  kits: readonly Kit[] = [],
): Tuning | string {
  const alternatives =
    whyNotJudged(design) ??
    (isSnap ? orSentence(alternativesIn(design, stockedIn(design), kits)) : undefined);
  return typeof alternatives === 'string' ? alternatives : { design, alternatives };
}
