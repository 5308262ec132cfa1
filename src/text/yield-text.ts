import type { Design } from '../network/circuit/design';
import { designatorOf } from '../network/circuit/designators';
import { hasTolerances, toleranceShare } from '../network/circuit/tolerance';
import { distinctInUse } from '../network/circuit/tree';
import { whyNoPart } from '../network/circuit/bought';
import { withYieldGoals } from '../network/matching/monte-carlo';
import { isCoilOrCapacitor } from '../network/parts/resonance';
import { isRating } from '../network/problem/limits';
import { verdictsOn } from '../network/problem/verdicts';
import { listed } from './display';

/** What would make a yield misleading, in sentences. */
export function yieldCaveats(design: Design): string[] {
  if (!hasTolerances(design)) return [];
  const exact = distinctInUse(design.elements)
    .filter(
      ({ element, index }) =>
        isCoilOrCapacitor(element) && toleranceShare(element) === 0 && !whyNoPart(design, index),
    )
    .map(designatorOf);
  const missed = verdictsOn(withYieldGoals(design)).find(({ status }) => status !== 'met');
  return [
    exact.length > 0 &&
      `${listed(exact)} ${exact.length > 1 ? 'have no tolerance, and count' : 'has no tolerance, and counts'} as exact.`,
    missed !== undefined &&
      `Even with exact parts ${isRating(missed.goal) ? `${missed.goal.part} is overloaded` : design.goals.length > 0 ? 'a goal is missed' : 'its VSWR is over this limit'}.`,
  ].filter((text) => text !== false);
}
