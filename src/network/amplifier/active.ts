import { circuitsOf, isInUse, isNested } from '../circuit/fold';
import { twoPortOf } from '../circuit/ports';
import { endsOf } from '../circuit/tree';
import { characterOf } from '../two-port/character';
import type { Design, Element } from '../circuit/design';
import { usageOf } from '../circuit/element';
import type { Context } from '../kinds/parameter';
import { toScattering } from '../two-port/two-port';
import { isNearlyPassive } from '../noise/element-noise';

const known = new WeakMap<Element, boolean>();

/** Only a file can be passive at one frequency and active at another, so an element is judged once. */
export function canBeActive(element: Element, context: Context): boolean {
  // An inverse only undoes a measurement: its gain is not on the bench.
  if (!isInUse(element) || usageOf(element) === 'inverted') return false;
  if (isNested(element))
    return (
      endsOf(element).some((end) => typeof end === 'object' && 're' in end && end.re < 0) ||
      circuitsOf(element).some(({ elements }) =>
        elements.some((inner) => canBeActive(inner, context)),
      )
    );
  const isActive =
    known.get(element) ??
    (element.kind === 'file'
      ? element.values.data.frequencies.some(
          (frequency) =>
            !isNearlyPassive(toScattering(twoPortOf(element, { ...context, frequency }))),
        )
      : !characterOf(twoPortOf(element, context)).passive);
  known.set(element, isActive);
  return isActive;
}

/** Whether gain, noise and stability are what one would ask about. */
export const isAmplifier = (design: Design) =>
  design.elements.some((element) => canBeActive(element, design));
