import type { Design } from '../../circuit/design';
import type { ValueRange } from '../../circuit/job';
import type { Span } from '../../data/data-file';
import type { Stock } from '../../parts/stock';
import { compile, type Problem } from '../../problem/compile';
import { objectiveOfSearch } from '../../problem/objective';
import type { PartQualities } from '../lossy';
import { withWire } from '../node';
import type { Demands } from './shapes';

export interface Constraints extends PartQualities, Demands, ValueRange {
  readonly most: number;
  /** Henries from each shunt part to ground. Only a search among a stock's parts counts it. */
  readonly via?: number | null;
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

/** The problem of a ladder at the design's node. */
export interface LadderProblem extends Problem {
  readonly constraints: Constraints;
  /** Where a goal asks for rejection, over the middle frequency. */
  readonly stopBands: readonly Span[];
  /** The parts to choose from. Without it, they have any value and the constraints' Q. */
  readonly stock?: Stock;
  readonly hasTraps: boolean;
  readonly hasStates: boolean;
}

/** The design is without the network that a ladder may replace. */
export function ladderProblemOf(
  design: Design,
  stock?: Stock,
  extra?: readonly number[],
): LadderProblem {
  const { goals, pads, aim, merit, target } = design;
  const { wired, isWire } = withWire(design);
  const toMatch = (match: 'power' | 'noise') =>
    compile(wired, isWire, objectiveOfSearch(design), { extra, match });
  // The least noise figure is near a match to the source of the least noise, where there is one.
  const quiet = (aim === 'noise' || (merit === 'noise' && !target)) && toMatch('noise');
  const problem = quiet && (aim === 'noise' || !quiet.obstacle) ? quiet : toMatch('power');
  const { frequency } = problem;
  return {
    ...problem,
    stock,
    constraints: constraintsOf(design),
    stopBands: goals
      .filter(({ quantity, sense }) => quantity === (sense === 'min' ? 'loss' : 'gain'))
      .map(({ start, stop }) => ({
        start: (start || stop / 2) / frequency,
        stop: stop / frequency,
      })),
    hasTraps: goals.length > 0 && pads.length === 0,
    hasStates: design.states.length > 0,
  };
}
