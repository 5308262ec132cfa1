import type { Unsound } from '../reason';
import { crowding } from './coplanar';
import type { Printed } from './line';

/** Past this many times the substrate's height, either way, no model has any meaning. */
export const WIDEST = 1000;

/** Why a cross-section is impossible; null if it is not. */
export function printedFault(line: Printed): Unsound | null {
  const { w, h, t } = line;
  const isAbsurd = (size: number) => size > WIDEST * h || WIDEST * size < h;
  if (isAbsurd(w)) return 'absurd width';
  if (t > 2 * Math.min(w, h)) return 'thick copper';
  if (line.medium === 'microstrip') return null;
  if (isAbsurd(line.gap)) return 'absurd gap';
  return crowding(line) < 1 ? null : 'narrow gap';
}
