import type { Design } from '../circuit/design';
import { isWithin, type Span } from '../data/data-file';
import { againstTarget } from '../spec/aimed';
import type { Objective } from '../spec/objective';
import { createStandingMeter, harmonicsOf, rejectionOf, type Standing } from '../spec/standing';
import type { ValueRange } from './aim';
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
  readonly before: Standing;
  readonly after: Standing;
  /** The least loss at each harmonic of the bands that either design rejects and no goal covers, in dB. */
  readonly harmonics: readonly {
    readonly order: number;
    readonly before: number;
    readonly after: number;
  }[];
  /** The numbers of the goals that were met and would not be. Such a proposal cannot be applied. */
  readonly broken: readonly number[];
}

/** A loss that is no more than this above the band's is no rejection that anyone relies on. */
const REJECTION_DB = 3;

export function propose(
  { design, objective, range, snap }: Tuning,
  onProgress?: (share: number) => void,
): Proposal {
  const { bands, modelled, target } = objective;
  const variables = snap
    ? snapToSeries(design, snap, range, objective, onProgress)
    : optimise(design, variedIn(design, range), objective, onProgress).map((variable) => {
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
  const old = againstTarget(design, target);
  const next = againstTarget(withVariables(design, variables), target);
  const standingOf = createStandingMeter(bands, modelled);
  const before = standingOf(old);
  const after = standingOf(next);
  const harmonics = [2, 3].flatMap((order) => {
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
  return { variables, before, after, harmonics, broken };
}
