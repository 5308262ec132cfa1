import { crowding } from './coplanar';
import type { Printed } from './line';

/** Past this many times the substrate's height, either way, no model has any meaning. */
export const WIDEST = 1000;

/** Why a cross-section is impossible; null if it is not. */
export function printedFault(line: Printed): string | null {
  const { w, h, t } = line;
  const isAbsurd = (size: number) => size > WIDEST * h || WIDEST * size < h;
  if (isAbsurd(w))
    return `its width must be within a factor of ${WIDEST} of the substrate’s height`;
  if (t > 2 * Math.min(w, h))
    return 'its copper is over twice as thick as the strip is wide, or the substrate high';
  if (line.medium === 'microstrip') return null;
  if (isAbsurd(line.gap))
    return `its gap must be within a factor of ${WIDEST} of the substrate’s height`;
  return crowding(line) < 1
    ? null
    : 'its gap is too narrow for copper so thick; it needs about three times the thickness';
}
