import type { LineValues } from '../network/kinds/lines';
import { activeStretch, delayOf } from '../network/lines/removal';
import { counted, shortQuantity, significant, spanText } from './display';
import { cutText } from './line-text';

export const removedText = (line: LineValues) =>
  line.medium === 'ideal' ? `a delay of ${shortQuantity(delayOf(line), 's', 5)}` : cutText(line, 5);

/** A warning where the load has come out active; empty where it has not. */
export function activeWarning(frequencies: Float64Array, gamma: Float64Array): string {
  const active = activeStretch(frequencies, gamma);
  if (!active) return '';
  const where = active.count > 1 ? `at ${counted(active.count, 'point')} from` : 'at';
  return `The load comes out active ${where} ${spanText(active, 4)}, with a reflection of up to ${significant(active.most)}. Unless it is active, the line is wrong: too long, too lossy, or of another impedance.`;
}
