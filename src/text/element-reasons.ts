import { abs, type Complex } from '../math/complex';
import type { Values } from '../network/circuit/design';
import type { DataFile } from '../network/data/data-file';
import { isSoundSize, type Domain } from '../network/kinds/parameter';
import { WIDEST } from '../network/lines/faults';
import type { Unsound } from '../network/reason';

const UNSOUND: Record<Unsound, string> = {
  'absurd width': `its width must be within a factor of ${WIDEST} of the substrate’s height`,
  'thick copper': 'its copper is over twice as thick as the strip is wide, or the substrate high',
  'absurd gap': `its gap must be within a factor of ${WIDEST} of the substrate’s height`,
  'narrow gap':
    'its gap is too narrow for copper so thick; it needs about three times the thickness',
  'no r, l or c': 'it needs one of r, l and c',
  'no deg or len': 'it needs deg or len',
  'no len': 'it needs len',
  'cable without numbers':
    'a cable’s name is only a label, and it needs its numbers: z0, vf, k0, k1 and k2',
  'part of a turn': 'turns are whole on a toroid',
  'min above max': 'min cannot be above max',
  'all zero': 'an all-zero matrix is no network',
  'wrong ports': 'it needs two different ports',
};

export const unsoundText = (fault: Unsound, { data }: Values = {}) =>
  UNSOUND[fault] +
  (fault === 'wrong ports' ? ` of the ${(data as DataFile).ports} that its data has` : '');

/** Why a value is refused, as the end of a sentence; null if it is sound. */
export function domainFault(value: number | Complex, domain: Domain = {}): string | null {
  const size = typeof value === 'number' ? Math.abs(value) : abs(value);
  if (typeof value === 'number') {
    const { min = -Infinity, max = Infinity, nonZero, whole } = domain;
    if (min === 0 && nonZero && value <= 0) return 'must be greater than 0';
    if (value < min) return min === 0 ? 'cannot be negative' : `cannot be less than ${min}`;
    if (value > max) return `cannot be more than ${max}`;
    if (nonZero && value === 0) return 'cannot be 0';
    if (whole && !Number.isInteger(value)) return 'must be a whole number';
  }
  if (!Number.isFinite(size)) return domain.infinite ? null : 'must be finite';
  return isSoundSize(size) ? null : 'is past the limit: sizes other than 0 run from 1e-30 to 1e30';
}
