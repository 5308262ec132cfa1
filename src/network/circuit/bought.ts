import type { Design, Element } from './design';
import { isLine, usageOf } from './element';
import { isLocked, whyNotVaried } from '../matching/variables';
import { isRated } from '../power/ratings';
import { elementAt } from './tree';

/** Nobody rates a model, or lets the optimiser change it. */
export const isModel = (element: Element) =>
  !isRated(element) &&
  (element.kind.endsWith('-z') || (element.kind.endsWith('-rlc') && isLocked(element)));

/** Why the element of this number is nothing to buy or make; null if it is. */
export function whyNoPart({ elements, repeat }: Design, index: number): string | null {
  if (usageOf(elementAt(elements, index)) === 'inverted') return 'it removes a fixture';
  const isPartOfLoad =
    repeat === 1 &&
    index < elements.length &&
    elements.slice(index).every((one) => one.bypassed || isModel(one));
  return isPartOfLoad ? 'it is a model of the load' : null;
}

/** A line that is there to reach somewhere has the length that it has. */
export const isFeeder = (element: Element) =>
  isLine(element) && !isLocked(element) && whyNotVaried(element) !== null;
