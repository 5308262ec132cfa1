import { range } from 'd3-array';
import { roundToDigits } from '../../math/rounding';
import { div, TWO_PI, type Complex } from '../../math/complex';
import type { Element } from '../circuit/design';
import { isPart, kindOf, valuesOf, withValues } from '../circuit/element';
import { NOT_STOCKED } from '../circuit/variation';
import { spanOf } from '../data/data-file';
import { dataOf } from '../circuit/measured';
import { partKindOf } from './stock';
import { windingFarads, type Winding } from '../windings/windings';

/** Of the part alone, without its via. */
export function ownOhms(element: Element, frequency: number): Complex {
  const { v, i } = kindOf(element).branch!.impedance(
    withValues(element, { via: undefined }).values,
    frequency,
  );
  return div(v, i);
}

export const isCoilOrCapacitor = (element: Element) => isPart(element, 'l', 'c', 'coil');

export function qualityAt(element: Element, frequency: number) {
  const { re, im } = ownOhms(element, frequency);
  return Math.abs(im) / Math.max(0, re);
}

/** The capacitance that resonates with an inductance, or the other way round. */
export const resonantWith = (value: number, frequency: number) =>
  1 / (value * (TWO_PI * frequency) ** 2);

/** Where its reactance first changes sign, in hertz; null if it never does, or not within its data. One that lies below its data counts as at their start. */
export function selfResonance(element: Element): number | null {
  const { l, c, cp, esl } = valuesOf(element) as Record<string, number | undefined>;
  const data = dataOf(element);
  if (!data && partKindOf(element)) {
    const product = (l ?? c!) * (cp ?? esl ?? 0);
    return product > 0 ? 1 / (TWO_PI * Math.sqrt(product)) : null;
  }
  if (!data && !('turns' in element.values && windingFarads(element.values as Winding)))
    return null;
  const { start, stop } = data ? spanOf(data.frequencies) : { start: 1e4, stop: 1e10 };
  const sign = partKindOf(element) === 'c' ? -1 : 1;
  const isPast = (frequency: number) => sign * ownOhms(element, frequency).im < 0;
  const points = data
    ? [...data.frequencies]
    : range(121).map((k) => start * (stop / start) ** (k / 120));
  const past = points.findIndex(isPast);
  if (past < 1) return points[past] ?? null;
  let low = points[past - 1]!;
  let high = points[past]!;
  while (high > 1.0001 * low) {
    const middle = Math.sqrt(low * high);
    if (isPast(middle)) high = middle;
    else low = middle;
  }
  return high;
}

/** From this share of its resonance on, a part is a third off its value, and changes quickly. */
export const NEAR_RESONANCE = 0.5;

/** A stock's part as one that can take any value. Measured data gives way to its resonance, and its Q at a frequency. */
export function freed(element: Element, frequency: number): Element {
  const kind = partKindOf(element)!;
  const loose = withValues(element, NOT_STOCKED);
  if (!dataOf(element)) return loose;
  const resonance = selfResonance(element);
  const q = roundToDigits(qualityAt(element, Math.min(frequency, (resonance ?? Infinity) / 3)), 3);
  return withValues(loose, {
    q: q < Infinity ? q : undefined,
    [kind === 'l' ? 'cp' : 'esl']: resonance
      ? roundToDigits(resonantWith(Number(valuesOf(element)[kind]), resonance), 3)
      : undefined,
  });
}
