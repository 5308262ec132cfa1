import { createElement } from '../network/circuit/element';
import { dataByFile } from '../network/circuit/coverage';
import { coversSpan } from '../network/data/gaps';
import type { LadderQuestion } from '../network/matching/ladders/candidates';
import { constraintsOf, ladderProblemOf } from '../network/matching/ladders/problem';
import { cutAtTarget } from '../network/problem/judged';
import { spansText, whyNotMeasured } from '../text/coverage-text';
import { MAX_ELEMENTS, MAX_PARTS, type Design } from '../network/circuit/design';
import { presentSource } from '../network/circuit/source';
import { allElementsOf } from '../network/circuit/tree';
import type { Span } from '../network/data/data-file';
import { MOST_RUNGS } from '../network/circuit/job';
import { withNetwork, withoutMatched } from '../network/matching/node';
import { stockedIn } from '../network/matching/preferred-values';
import type { Tuning } from '../network/matching/proposal';
import type { Kit } from '../network/parts/kit';
import { bandsOrFrequency } from '../network/sweep/points';
import { inEachState } from '../network/sweep/states';
import { contradictionIn } from '../network/problem/verdicts';
import { spanText } from '../text/display';
import { goalText, stateName } from '../text/goal-text';
import { obstacleText, whyImpossible } from '../text/ladder-text';
import { quoted } from '../text/refusal';
import { alternativesIn, stockOf } from './stock';

// What a design and its settings ask of a search, or a sentence on why they cannot.

/** The first band or goal for which some state has no data. */
export function whyNotCovered(design: Design, bands: readonly Span[]): string | null {
  for (const [state, own] of inEachState(design).entries())
    for (const { file, runs } of dataByFile(own)) {
      const isOutside = (span: Span) => !coversSpan(runs, span);
      const band = bandsOrFrequency(bands, design.frequency).find(isOutside);
      const goal = design.goals.find(isOutside);
      const subject = state > 0 ? `The state ${quoted(stateName(design, state))}` : file.name;
      if (band ?? goal)
        return `${subject} has data only from ${spansText(runs)}, which does not cover ${band ? spanText(band) : `the goal ${goalText(goal!)}`}.`;
    }
  return null;
}

export function contradictionText({ goals }: Design) {
  const pair = contradictionIn(goals);
  return pair
    ? `The goals ${pair.map(goalText).join(' and ')} contradict each other, so no network can meet both.`
    : null;
}

/** Why nothing can be searched for or tuned; null if it can. */
export function whyNotJudged(design: Design): string | null {
  const { target, bands } = design;
  if (target && target.re <= 0) return 'The target needs a positive resistance.';
  const source = presentSource(design);
  if (!target && (typeof source === 'string' || source.re <= 0))
    return 'The source needs a positive resistance.';
  return (
    whyNotCovered(design, bands) ??
    whyNotMeasured(design, ['vswr', 'loss', ...design.goals.map(({ quantity }) => quantity)]) ??
    contradictionText(design)
  );
}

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
  const stock = reason ?? stockOf(whole, kits);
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
    whyNotJudged(design) ?? (isSnap ? alternativesIn(design, stockedIn(design), kits) : undefined);
  return typeof alternatives === 'string' ? alternatives : { design, alternatives };
}
