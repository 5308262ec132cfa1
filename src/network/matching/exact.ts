import { sort } from 'd3-array';
import type { Design, Element } from '../circuit/design';
import { isLine } from '../circuit/element';
import { COARSE, costOf, createTerms } from '../problem/cost';
import { objectiveOfSearch } from '../problem/objective';
import { limitedPlaces } from '../problem/rating-verdicts';
import { createStandingMeter } from '../problem/standing';
import { createBandwidthMeter, outcomeOf } from './merits';
import { withNetwork, withWire, type Task } from './node';
import type { Family } from './solutions';

export const isIdealLine = (element: Element) =>
  isLine(element) && element.values.medium === 'ideal';

/** Costs that differ by less, in dB, count as equal. */
const GRAIN_DB = 0.01;

/**
 * The exact solutions with their figures, best first by the one cost, and then by their count of
 * parts and their bandwidth. Ideal lines lose nothing only on paper, so they follow what is real.
 */
export function rankedSolutions(design: Design, task: Task, families: readonly Family[]) {
  const { bands, vswrLimit } = design;
  const bandwidthOf = createBandwidthMeter(design, vswrLimit);
  const { worstOf } = createTerms(
    withWire(design).wired,
    objectiveOfSearch({ ...design, merit: null }),
    COARSE,
  );
  const standingOf = createStandingMeter();
  const asked = [bands, design.states, design.goals, limitedPlaces(design)];
  const all = families.flatMap(({ topology, name, solutions }) =>
    solutions.map((own, k) => {
      const parts = task.isReversed ? own.toReversed() : own;
      const whole = withNetwork(design, parts);
      return {
        key: `${topology} ${k}`,
        topology,
        name,
        parts,
        outcome: outcomeOf(own, task.from, task.to!, design),
        bandwidth: bandwidthOf(parts),
        cost: costOf(worstOf(whole)),
        standing: asked.some(({ length }) => length > 0) ? standingOf(whole) : null,
      };
    }),
  );
  return sort(
    all,
    ({ parts }) => Number(parts.some(isIdealLine)),
    (one) => Math.round(one.cost / GRAIN_DB),
    ({ parts }) => parts.length,
    ({ bandwidth }) => (bandwidth ? bandwidth.start - bandwidth.stop : 0),
  );
}

export type RankedSolution = ReturnType<typeof rankedSolutions>[number];
