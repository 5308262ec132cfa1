import type { Element } from '../circuit/design';
import { kindOf } from '../circuit/element';
import { isInUse } from '../circuit/fold';

/** One stress of the part that has most of it, as a multiple of the stress that all the parts share. */
export interface RlcStress {
  readonly measure: 'volts' | 'amps';
  /** Between their squares, normalised to Z₀. */
  readonly factor: number;
}

/**
 * An RLC's stresses are those of the parts inside it: near resonance a trap carries far more than
 * its terminals do. Null for one part, and where an open or a short takes all that the terminals have.
 */
export function rlcStress(element: Element, frequency: number, z0: number): RlcStress | null {
  const inner = isInUse(element) && kindOf(element).branch?.inner?.(element.values, frequency);
  if (!inner) return null;
  const isSeries = inner.form === 'series';
  const factor = (isSeries ? Math.max(...inner.ohms) / z0 : z0 / Math.min(...inner.ohms)) ** 2;
  return factor < Infinity ? { measure: isSeries ? 'volts' : 'amps', factor } : null;
}
