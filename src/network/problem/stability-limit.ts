import { greatest } from 'd3-array';
import { isAmplifier } from '../amplifier/active';
import { isStableAt, stabilityPoints } from '../amplifier/unstable-ranges';
import type { Design } from '../circuit/design';
import { QUANTITIES, seriesOf } from '../sweep/quantities';
import { createSweeper } from '../sweep/sweeper';
import { DB_PER_MU } from './limits';
import { someOf } from '../sweep/points';

/** A lossless network has a μ of 1 only to rounding. */
const ROUNDING_DB = 1e-7;

export const MOST_CHECKED = 2001;

/**
 * A change must leave an amplifier unconditionally stable wherever it is so, and elsewhere give no port a
 * reflection above 1 that had none. This gives a function from a changed design to those limits' excesses
 * in dB, at so many frequencies and any `extra` ones; null for a passive design.
 * A limit with less room than `marginDb` is given it.
 */
export function createStabilityLimit(
  design: Design,
  most: number,
  marginDb = 0,
  extra: readonly number[] = [],
) {
  if (!isAmplifier(design)) return null;
  const sweep = createSweeper();
  const frequencies = someOf(stabilityPoints(design), most, extra);
  function excessesOf(own: Design) {
    const swept = sweep({ ...own, source: null, load: 'open' }, frequencies);
    const mu = QUANTITIES.mu.raw(swept);
    return {
      matrices: swept.matrices,
      mu: (point: number) => DB_PER_MU * (1 - mu(point)),
      s11: seriesOf(QUANTITIES.s11Db, swept),
      s22: seriesOf(QUANTITIES.s22Db, swept),
    };
  }
  const before = excessesOf(design);
  const limits = [...frequencies.keys()].flatMap((point) =>
    (isStableAt(before.matrices, point) ? (['mu'] as const) : (['s11', 's22'] as const))
      .filter((name) => before[name](point) < ROUNDING_DB)
      .map((name) => ({
        point,
        name,
        room: Math.max(ROUNDING_DB, before[name](point) + marginDb),
      })),
  );
  return (trial: Design) => {
    const after = excessesOf(trial);
    return limits.map(({ point, name, room }) => ({
      excess: after[name](point) - room || 0,
      frequency: frequencies[point]!,
    }));
  };
}

/** A frequency at which a change has made an amplifier less stable; undefined if there is none. */
export function createStabilityCheck(design: Design) {
  const excessesOf = createStabilityLimit(design, MOST_CHECKED);
  return (trial: Design) => {
    const worst = greatest(excessesOf?.(trial) ?? [], ({ excess }) => excess);
    return worst && worst.excess > 0 ? worst.frequency : undefined;
  };
}
