import { least } from 'd3-array';
import { isAmplifier } from '../amplifier/unstable-ranges';
import type { Design } from '../circuit/design';
import { isWithin, type Span } from '../data/data-file';
import { againstTarget } from '../spec/aimed';
import { createCost, THOROUGH } from '../spec/cost';
import { createStabilityCheck } from '../spec/stability-limit';
import { sidesOfRelay } from '../tuner/tuner';
import type { Objective } from '../spec/objective';
import { createStandingMeter, harmonicsOf, rejectionOf, type Standing } from '../spec/standing';
import type { ValueRange } from '../circuit/job';
import { allowed, variedIn } from './bounds';
import { optimise } from './optimise';
import { snapToSeries, type Snap } from './preferred-values';
import { withVariables, type Variable } from './variables';

/** Optimise, or else Snap. */
export interface Tuning {
  readonly design: Design;
  readonly objective: Objective;
  readonly range: ValueRange;
  readonly snap?: Snap;
}

/** New values, with all that a user must know before taking them. */
export interface Proposal {
  /** Empty if nothing is better. */
  readonly variables: readonly (Variable & { readonly bound?: 'least' | 'greatest' })[];
  /** Whether a tuner's relay puts its capacitor on the other side. */
  readonly isThrown: boolean;
  readonly before: Standing;
  readonly after: Standing;
  /** The least loss at each harmonic of the bands that either design rejects and no goal covers, in dB. */
  readonly harmonics: readonly {
    readonly order: number;
    readonly before: number;
    readonly after: number;
  }[];
  /** The numbers of the verdicts that were met and would not be. */
  readonly broken: readonly number[];
  /** A frequency at which an amplifier would be less stable. */
  readonly unstableAt?: number;
}

export const canBeApplied = ({ broken, unstableAt }: Proposal) =>
  broken.length === 0 && unstableAt === undefined;

/** A loss that is no more than this above the band's is no rejection that anyone relies on. */
const REJECTION_DB = 3;

/** The design with a proposal in it. */
export function withProposal(
  design: Design,
  { variables, isThrown }: Pick<Proposal, 'variables' | 'isThrown'>,
) {
  return sidesOfRelay(withVariables(design, variables)).at(isThrown ? -1 : 0)!;
}

/** The best values on either side of a tuner's relay. Each variable has its number in the design as it is. */
function optimised({ design, objective }: Tuning, onProgress?: (share: number) => void) {
  const cost = createCost(design, objective, THOROUGH);
  const numberOf = (side: Design, index: number) =>
    side === design || index >= side.elements.length
      ? index
      : design.elements.indexOf(side.elements[index]!);
  const sides = sidesOfRelay(design).map((side) => ({
    isThrown: side !== design,
    variables: optimise(side, variedIn(side), objective, onProgress).map((one) => ({
      ...one,
      index: numberOf(side, one.index),
    })),
  }));
  return least(sides, (side) => cost.of(withProposal(design, side)))!;
}

export function propose(tuning: Tuning, onProgress?: (share: number) => void): Proposal {
  const { design, objective, range, snap } = tuning;
  const best = snap ? undefined : optimised(tuning, onProgress);
  const isThrown = best?.isThrown ?? false;
  const { bands, modelled, target } = objective;
  const variables = snap
    ? snapToSeries(design, snap, range, objective, onProgress)
    : best!.variables.map((variable) => {
        const { index, key, value, low, high } = variable;
        const isAt = (end: number) =>
          low < high && Math.abs(value - allowed(variable, end)) <= 1e-4 * value;
        return {
          index,
          key,
          value,
          ...(isAt(low)
            ? { bound: 'least' as const }
            : isAt(high) && { bound: 'greatest' as const }),
        };
      });
  const changed = withProposal(design, { variables, isThrown });
  const old = againstTarget(design, target);
  const next = againstTarget(changed, target);
  const standingOf = createStandingMeter(objective);
  const before = standingOf(design);
  const after = standingOf(changed);
  const harmonics = (isAmplifier(design) ? [] : [2, 3]).flatMap((order) => {
    const isGoal = (span: Span) =>
      design.goals.some(
        (goal) =>
          goal.quantity === 'loss' &&
          goal.sense === 'min' &&
          isWithin(goal, span.start) &&
          isWithin(goal, span.stop),
      );
    if (harmonicsOf(bands, order).every(isGoal)) return [];
    const was = rejectionOf(old, bands, order, modelled) ?? NaN;
    const is = rejectionOf(next, bands, order, modelled) ?? NaN;
    const inBand = Math.min(before.worst.loss?.value ?? 0, after.worst.loss?.value ?? 0);
    return Math.max(was, is) > inBand + REJECTION_DB ? { order, before: was, after: is } : [];
  });
  const broken = before.verdicts.flatMap(({ status }, k) =>
    status !== 'missed' && after.verdicts[k]!.status === 'missed' ? k : [],
  );
  return {
    variables,
    isThrown,
    before,
    after,
    harmonics,
    broken,
    unstableAt: createStabilityCheck(design)(changed),
  };
}
