import { sum } from 'd3-array';
import { TWO_PI } from '../../math/complex';
import { roundToDigits } from '../../math/rounding';
import type { Design, Element } from '../circuit/design';
import { createElement, kindOf, valuesOf } from '../circuit/element';
import { allElementsOf, allPlacesOf, type Place } from '../circuit/tree';
import { selfResonance } from '../parts/resonance';
import { partKindOf } from '../parts/stock';
import type { Fit } from './fit';
import { withFree } from './free';
import { createMisses, thinnedTo, type Target } from './target';

// What is read off a fitted circuit, beyond its values.

/**
 * A Q belongs to a frequency. It is given where the measurement shows the loss best, since there it is
 * the same whichever way the loss is taken to grow.
 */
export function withQualityPlaced(fit: Fit, target: Target): Fit {
  const q = fit.values.find(({ key }) => key === 'q');
  if (!q) return fit;
  const few = thinnedTo(201, target);
  const residualsOf = createMisses(few);
  const [exact, lossier] = [1, 0.99].map((share) =>
    residualsOf(withFree(fit.design, [q], [share * q.value])),
  );
  const weights = exact!.map((miss, k) => (miss - lossier![k]!) ** 2);
  const logarithm =
    sum(weights, (weight, k) => weight * Math.log(few.frequencies[k >> 1]!)) / sum(weights);
  const frequency = roundToDigits(Math.exp(logarithm) || fit.design.frequency, 3);
  const { qat } = valuesOf(allElementsOf(fit.design).find(({ id }) => id === q.id)!);
  if (!qat) return { ...fit, qualityFrequency: frequency };
  const value = roundToDigits(q.value * Math.sqrt(frequency / Number(qat)), 5);
  return {
    ...fit,
    design: withFree(fit.design, [q, { ...q, key: 'qat' }], [value, frequency]),
    values: fit.values.map((one) => (one === q ? { ...q, value } : one)),
    qualityFrequency: frequency,
  };
}

export interface Resonator {
  readonly place: Place;
  readonly frequency: number;
  /** Of an RLC. A part's loss at its self-resonance is seldom measured well, so it gets none. */
  readonly q: number | null;
}

/** Each RLC, and each part that resonates with its own stray. */
export const resonatorsIn = (design: Design) =>
  allPlacesOf(design).flatMap((place): Resonator[] => {
    const { element } = place;
    if (!('form' in element.values)) {
      const frequency = partKindOf(element) && selfResonance(element);
      return frequency ? [{ place, frequency, q: null }] : [];
    }
    const { r, l, c, form } = element.values;
    if (!l || !c) return [];
    const ohms = Math.sqrt(l / c);
    const q = r ? (form === 'series' ? ohms / r : r / ohms) : null;
    return [{ place, frequency: 1 / (TWO_PI * Math.sqrt(l * c)), q }];
  });

/** A model's parts with their names, for a drawing. A part that stands alone is drawn with its strays. */
export function partsOfModel(design: Design): { element: Element; label: string }[] {
  const places = allPlacesOf(design);
  const { element } = places[0]!;
  if (places.length > 1 || 'form' in element.values) return [...places];
  const kinds = {
    cp: 'shunt-c',
    c: 'series-c',
    l: 'series-l',
    esl: 'series-l',
    r: 'series-r',
    esr: 'series-r',
    q: 'series-r',
  } as const;
  return Object.entries(kinds)
    .filter(([key]) => key in element.values)
    .map(([key, kind], id) => ({
      element: createElement(id, kind, design),
      label: key === 'q' ? 'X/Q' : kindOf(element).parameters[key]!.label,
    }));
}
