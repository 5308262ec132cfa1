import type { LeftAlone } from '../reason';
import type { Design, Element, Values } from './design';
import { isLine, kindOf, valuesOf, withValues } from './element';
import { isInUse } from './fold';
import { distinctInUse, elementAt, mapChains, type Place } from './tree';

/** One number of one element. */
export interface Variable {
  /** Its number in the tree. */
  readonly index: number;
  readonly key: string;
  readonly value: number;
  /** For another part from a stock: all that changes with the value. */
  readonly values?: Values;
}

const lockOf = ({ values }: Element) => ('lock' in values ? values.lock : 'no');

export const isLocked = (element: Element) => lockOf(element) === 'yes';

/** Why the optimiser leaves an element alone; null if it may vary it. */
export function whyNotVaried(element: Element): LeftAlone | null {
  if (isLocked(element)) return 'locked';
  if ('stock' in element.values) return 'stocked';
  const hasRange = 'min' in element.values || 'max' in element.values;
  return lockOf(element) === 'auto' && !hasRange
    ? (kindOf(element).whyFixed?.(element.values) ?? null)
    : null;
}

export const isLength = (key: string) => key === 'deg' || key === 'len';

/** The values that say how large one element is. */
export const sizesOf = ({ element, index }: Pick<Place, 'element' | 'index'>): Variable[] =>
  (kindOf(element).sizes ?? []).flatMap((key) => {
    const value = valuesOf(element)[key];
    return typeof value === 'number' &&
      (isLength(key) || ((value > 0 || 'max' in element.values) && value < Infinity))
      ? { index, key, value }
      : [];
  });

/** Of each part in use. A circuit that is used twice has one set of values. */
export const variablesOf = (elements: readonly Element[]) =>
  distinctInUse(elements).flatMap(sizesOf);

export const unlockedVariables = (elements: readonly Element[]) =>
  variablesOf(elements).filter(({ index }) => !isLocked(elementAt(elements, index)));

export function withVariables(design: Design, variables: readonly Variable[]): Design {
  const changed = new Map<number, Element>();
  for (const { index, key, value, values } of variables) {
    const element = elementAt(design.elements, index);
    changed.set(
      element.id,
      withValues(changed.get(element.id) ?? element, { ...values, [key]: value }),
    );
  }
  return mapChains(design, (chain) => chain.map((element) => changed.get(element.id) ?? element));
}

/** What sets a line's impedance: its width, or the impedance itself. A cable has neither to choose. */
export function impedanceVariable(element: Element, index: number): Variable | null {
  if (!isLine(element) || !isInUse(element) || element.values.medium === 'cable') return null;
  const line = element.values;
  return line.medium === 'ideal'
    ? { index, key: 'z0', value: line.z0 }
    : { index, key: 'w', value: line.w };
}
