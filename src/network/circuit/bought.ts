import type { LeftAlone } from '../reason';
import type { Design, Element } from './design';
import { isLine, isPart, usageOf } from './element';
import { hasRepeat, isInUse } from './fold';
import { isLocked, whyNotVaried } from './variables';
import { isRated } from './ratings';
import { elementAt } from './tree';

/** Nobody rates a model, or lets the optimiser change it. */
export const isModel = (element: Element) =>
  !isRated(element) && (isPart(element, 'z') || (isPart(element, 'rlc') && isLocked(element)));

export const isSoldered = (element: Element) => isPart(element, 'r', 'l', 'c', 'coil');

/** Why the element of this number is nothing to buy or make; null if it is. */
export function whyNoPart(design: Design, index: number): LeftAlone | null {
  const { elements } = design;
  if (usageOf(elementAt(elements, index)) === 'inverted') return 'fixture';
  const isPartOfLoad =
    !hasRepeat(design) &&
    index < elements.length &&
    elements.slice(index).every((one) => !isInUse(one) || isModel(one));
  return isPartOfLoad ? 'model' : null;
}

/** A line that is there to reach somewhere has the length that it has. */
export const isFeeder = (element: Element) =>
  isLine(element) && !isLocked(element) && whyNotVaried(element) !== null;
