import { createElement } from '../network/circuit/element';
import { dataByFile } from '../network/data/coverage';
import { coversSpan } from '../network/data/gaps';
import type { LadderQuestion } from '../network/matching/ladders/candidates';
import { spansText, whyNotMeasured } from '../text/coverage-text';
import { MAX_ELEMENTS, MAX_PARTS, type Design } from '../network/circuit/design';
import { presentSource } from '../network/circuit/source';
import { allElementsOf } from '../network/circuit/tree';
import type { Span } from '../network/data/data-file';
import { MOST_RUNGS } from '../network/circuit/job';
import { countModelled, variedIn } from '../network/matching/bounds';
import { countBehind, problemOf, type Constraints } from '../network/matching/ladders/problem';
import { judgedDesign, withoutMatched } from '../network/matching/node';
import { stockedIn } from '../network/matching/preferred-values';
import type { Tuning } from '../network/matching/proposal';
import type { Kit } from '../network/parts/kit';
import { objectiveOf } from '../network/spec/objective';
import { bandsOrFrequency } from '../network/spec/points';
import { inEachState } from '../network/spec/states';
import { contradictionIn } from '../network/spec/verdicts';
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

/** What the user has asked of the parts. */
export const constraintsOf = ({
  most,
  pads,
  needs,
  coilQ,
  capacitorQ,
  lmin,
  lmax,
  cmin,
  cmax,
  via,
}: Design): Constraints => ({
  most,
  pads,
  coilQ,
  capacitorQ,
  lmin,
  lmax,
  cmin,
  cmax,
  via,
  isLowPass: needs.includes('low-pass'),
  blocksDc: needs.includes('dc-block'),
  drainsDc: needs.includes('dc-ground'),
});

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
  const withAnyPart = judgedDesign(design, [createElement(0, 'series-l', design)]);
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
  const { aim, target, levelDb } = whole;
  const design = withoutMatched(whole);
  const bands = bandsOrFrequency(design.bands, design.frequency);
  const constraints = constraintsOf(design);
  // The least noise figure is near a match to the source of the least noise, where there is one.
  const quiet =
    design.merit === 'noise' &&
    !target &&
    problemOf({ ...design, aim: 'noise' }, bands, constraints);
  const problem = quiet && !('cause' in quiet) ? quiet : problemOf(design, bands, constraints);
  if ('cause' in problem) return obstacleText(design, problem);
  // A network that is not there yet has no gain of its own to keep flat.
  const usual = aim === 'noise' ? 'noise' : 'loss';
  const merit = design.merit === 'gain' && levelDb === null ? usual : (design.merit ?? usual);
  const objective = {
    bands,
    merit,
    levelDb: levelDb ?? 0,
    target: null,
    modelled: countBehind(design),
    duty: design.duty,
  };
  return { design, objective, problem: stock ? { ...problem, stock } : problem };
}

/** What Snap and the yield judge by. */
export const snapObjective = (design: Design) =>
  objectiveOf(design, countModelled(design, stockedIn(design)));

/** What Optimise, or Snap, is asked. */
export function tuningOf(
  design: Design,
  isSnap: boolean,
  kits: readonly Kit[] = [],
): Tuning | string {
  const { lmin, lmax, cmin, cmax, series } = design;
  const range = { lmin, lmax, cmin, cmax };
  const reason = whyNotJudged(design);
  if (reason) return reason;
  if (!isSnap) {
    const modelled = countModelled(design, variedIn(design));
    return { design, objective: objectiveOf(design, modelled), range };
  }
  const objective = snapObjective(design);
  const alternatives = alternativesIn(design, stockedIn(design), kits);
  return typeof alternatives === 'string'
    ? alternatives
    : { design, objective, range, snap: { series, alternatives } };
}
