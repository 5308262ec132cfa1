import type { Snapshot } from '../link/link';
import type { View } from '../link/view';
import type { Complex } from '../math/complex';
import { MAX_ELEMENTS, type Design } from '../network/circuit/design';
import { presentSource } from '../network/circuit/source';
import { isWithin, type Span } from '../network/data/data-file';
import { filesInUse, sharedSpan } from '../network/data/measured';
import type { Aim } from '../network/matching/aim';
import { bandPoints, type Goal } from '../network/matching/goal';
import { problemOf, type LadderProblem } from '../network/matching/ladders/problem';
import { spanText } from '../text/display';
import { obstacleText, whyImpossible } from '../text/ladder-text';

// What a design and its settings ask of a search, or a sentence on why they cannot.

/** What to judge the design by, or why it cannot be judged. */
export function goalOf(
  design: Design,
  target: Complex | null,
  bands: readonly Span[],
): Goal | string {
  if (target && target.re <= 0) return 'The target needs a positive resistance.';
  const source = presentSource(design);
  if (!target && (typeof source === 'string' || source.re <= 0))
    return 'The source needs a positive resistance.';
  const files = filesInUse(design);
  const span = sharedSpan(files);
  const wanted = bands.length > 0 ? bands : [{ start: design.frequency, stop: design.frequency }];
  const lacking = wanted.find(({ start, stop }) => !isWithin(span, start) || !isWithin(span, stop));
  if (lacking)
    return `There is data only from ${spanText(span)}, which does not cover ${spanText(lacking)}.`;
  return { target, bands: wanted.map((band) => bandPoints(band, files)) };
}

export interface LadderQuestion {
  readonly design: Design;
  readonly aim: Aim;
  readonly bands: Goal['bands'];
  readonly problem: LadderProblem;
}

/** What the user has asked of the parts. */
export const constraintsOf = ({
  most,
  needs,
  coilQ,
  capacitorQ,
  lmin,
  lmax,
  cmin,
  cmax,
}: View) => ({
  most,
  coilQ,
  capacitorQ,
  lmin,
  lmax,
  cmin,
  cmax,
  isLowPass: needs.includes('low-pass'),
  blocksDc: needs.includes('dc-block'),
  drainsDc: needs.includes('dc-ground'),
});

export function ladderQuestion({ design, view }: Snapshot): LadderQuestion | string {
  const { bands, matchNode, target, most } = view;
  if (bands.length === 0) return 'There is no band yet. Add the one that the network has to cover.';
  const aim = { matchNode, aim: view.aim, target };
  const constraints = constraintsOf(view);
  const goal = whyImpossible(constraints) ?? goalOf(design, target, bands);
  if (typeof goal === 'string') return goal;
  if (design.elements.length + most > MAX_ELEMENTS)
    return `A network has at most ${MAX_ELEMENTS} elements. Remove some, or allow fewer parts.`;
  const problem = problemOf(design, aim, goal.bands, constraints);
  return 'cause' in problem ? obstacleText(problem) : { design, aim, bands: goal.bands, problem };
}
