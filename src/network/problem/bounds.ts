import { range } from 'd3-array';
import { clamp, roundToDigits } from '../../math/rounding';
import type { Design, Element } from '../circuit/design';
import { isLine, kindOf, valuesOf } from '../circuit/element';
import { distinctInUse } from '../circuit/tree';
import { wavelength } from '../lines/line';
import type { ValueRange } from '../circuit/job';
import { judgedOf } from './judged';
import {
  impedanceVariable,
  isLength,
  sizesOf,
  whyNotVaried,
  type Variable,
} from '../circuit/variables';

/** With `step`, it takes only `low` and whole steps above it. */
export interface Bounded extends Variable {
  readonly low: number;
  readonly high: number;
  readonly step?: number;
}

/** A decade each way; for a length, the half wave about it, which holds every angle. */
function usualBounds({ key, value }: Variable, element: Element, frequency: number) {
  if (key === 'z0')
    return { low: roundToDigits(0.4 * value, 2), high: roundToDigits(2.5 * value, 2) };
  if (key === 'w' && isLine(element)) {
    const possible = range(-8, 9)
      .map((step) => roundToDigits(value * 2 ** (step / 4), 3))
      .filter((w) => !kindOf(element).fault?.({ ...element.values, w }));
    return { low: Math.min(value, ...possible), high: Math.max(value, ...possible) };
  }
  if (!isLine(element))
    return { low: roundToDigits(value / 10, 2), high: roundToDigits(value * 10, 2) };
  const halfWave = key === 'deg' ? 180 : wavelength(element.values, frequency) / 2;
  return value > halfWave
    ? { low: roundToDigits(value - halfWave / 2, 6), high: roundToDigits(value + halfWave / 2, 6) }
    : { low: 0, high: roundToDigits(Math.max(halfWave, 1.5 * value), 3) };
}

export const isOfImpedance = ({ key }: Variable) => key === 'z0' || key === 'w';

/** The part's keys for the two ends of a variable's range. */
export const rangeKeys = (variable: Variable) => {
  const stem = isOfImpedance(variable) ? variable.key[0] : '';
  return [`${stem}min`, `${stem}max`] as const;
};

/** The ends that the user has given: the part's own, or else those of all coils or capacitors. */
export function givenRange(variable: Variable, element: Element, all: ValueRange) {
  const values = valuesOf(element) as Record<string, number | undefined>;
  const [min, max] = rangeKeys(variable).map((key) => values[key]);
  const step = isOfImpedance(variable) ? undefined : values['step'];
  const { key } = variable;
  const [least, most] =
    key === 'l' ? [all.lmin, all.lmax] : key === 'c' ? [all.cmin, all.cmax] : [];
  const low = min ?? (step ? 0 : Math.min(least ?? NaN, max ?? Infinity));
  const high = max ?? Math.max(most ?? NaN, min ?? 0);
  return {
    low: Number.isNaN(low) ? undefined : low,
    high: Number.isNaN(high) ? undefined : high,
    step,
  };
}

export function bounded(
  variable: Variable,
  element: Element,
  frequency: number,
  all: ValueRange,
): Bounded {
  if (variable.key === 'turns')
    return {
      ...variable,
      low: Math.ceil(variable.value / 2),
      high: Math.ceil(2 * variable.value),
      step: valuesOf(element)['core'] === 'air' ? 0.25 : 1,
    };
  const { low, high, step } = givenRange(variable, element, all);
  // The usual range lies about the nearest value that is allowed.
  const value = clamp(variable.value, low ?? 0, high ?? Infinity);
  const usual = usualBounds({ ...variable, value }, element, frequency);
  return { ...variable, low: low ?? usual.low, high: high ?? usual.high, step };
}

/** Each value of the network that could be tuned, and why it is left alone if it is. */
export const tunablesOf = (design: Design) =>
  distinctInUse(design.elements)
    .filter(({ top }) => judgedOf(design).elements.includes(design.elements[top]!))
    .flatMap((place) => {
      const { element, index } = place;
      const impedance = impedanceVariable(element, index);
      return [...sizesOf(place), ...(impedance ? [impedance] : [])].map((variable) => ({
        element,
        variable: bounded(variable, element, design.frequency, design),
        isVaried: isOfImpedance(variable)
          ? rangeKeys(variable).some((key) => key in element.values)
          : !whyNotVaried(element),
      }));
    });

export const variedIn = (design: Design) =>
  tunablesOf(design).flatMap(({ variable, isVaried }) => (isVaried ? variable : []));

export const stepsIn = ({ low, high, step }: Bounded) =>
  step ? Math.floor((high - low) / step + 1e-9) : Infinity;

/** The nearest value that it can take. */
export function allowed(variable: Bounded, value: number) {
  const { low, high, step } = variable;
  if (!step) return clamp(value, low, high);
  return roundToDigits(
    low + step * clamp(Math.round((value - low) / step), 0, stepsIn(variable)),
    12,
  );
}

export const isLinear = ({ key, low }: Bounded) => isLength(key) || low === 0;

/** A value's place in its range from 0 to 1, and back. */
export function placeOf(variable: Bounded, value = variable.value) {
  const { low, high } = variable;
  const place = isLinear(variable)
    ? (value - low) / (high - low)
    : Math.log(value / low) / Math.log(high / low);
  return clamp(place || 0, 0, 1);
}

export const valueAt = (variable: Bounded, place: number) =>
  isLinear(variable)
    ? variable.low + place * (variable.high - variable.low)
    : variable.low * (variable.high / variable.low) ** place;
