import { sort } from 'd3-array';
import type { Design, Element } from '../circuit/design';
import { isLine } from '../circuit/element';
import { COARSE, createCost } from '../spec/cost';
import { bandsOrFrequency } from '../spec/points';
import { limitedPlaces } from '../spec/rating-verdicts';
import { createStandingMeter } from '../spec/standing';
import { countBehind } from './ladders/problem';
import { createBandwidthMeter, outcomeOf } from './merits';
import { judgedDesign, nodeOf, withSolution, type Task } from './node';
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
  const { bands, duty, aim, vswrLimit } = design;
  const bandwidthOf = createBandwidthMeter(design, vswrLimit);
  const spans = bandsOrFrequency(bands, design.frequency);
  const modelled = countBehind(design);
  const merit = aim === 'noise' ? 'noise' : 'loss';
  const objective = { bands: spans, merit, levelDb: 0, target: null, modelled, duty } as const;
  const cost = createCost(judgedDesign(design, []), objective, COARSE);
  const standingOf = createStandingMeter(objective);
  const asked = [bands, design.states, design.goals, limitedPlaces(design)];
  const all = families.flatMap(({ topology, name, solutions }) =>
    solutions.map((own, k) => {
      const parts = task.isReversed ? own.toReversed() : own;
      const judged = judgedDesign(design, parts);
      return {
        key: `${topology} ${k}`,
        topology,
        name,
        parts,
        outcome: outcomeOf(own, task.from, task.to!, design),
        bandwidth: bandwidthOf(parts),
        cost: cost.of(judged),
        standing: asked.some(({ length }) => length > 0)
          ? standingOf(judged, {
              ...design,
              elements: withSolution(design, parts, nodeOf(design)),
            })
          : null,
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
