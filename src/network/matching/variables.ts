import type { Design, Element } from '../design';
import { kindOf } from '../element';

/** One number of one element. */
export interface Variable {
  readonly index: number;
  readonly key: string;
  readonly value: number;
}

export const isLocked = ({ values }: Element) => values['lock'] === 'yes';

/** Why the optimiser leaves an element alone; null if it may vary it. */
export function whyNotVaried(element: Element): string | null {
  if (isLocked(element)) return 'it is locked';
  return element.values['lock'] === 'auto'
    ? (kindOf(element).whyFixed?.(element.values) ?? null)
    : null;
}

export const isLength = (key: string) => key === 'deg' || key === 'len';

/** The values that say how large each part in use is. */
export const variablesOf = (elements: readonly Element[]): Variable[] =>
  elements.flatMap(({ kind, values, bypassed }, index) =>
    (bypassed ? [] : (kindOf({ kind }).sizes ?? [])).flatMap((key) => {
      const value = values[key];
      return typeof value === 'number' && (isLength(key) || (value > 0 && value < Infinity))
        ? { index, key, value }
        : [];
    }),
  );

export const unlockedVariables = (elements: readonly Element[]) =>
  variablesOf(elements).filter(({ index }) => !isLocked(elements[index]!));

export function withVariables(design: Design, variables: readonly Variable[]): Design {
  const elements = [...design.elements];
  for (const { index, key, value } of variables) {
    const element = elements[index]!;
    elements[index] = { ...element, values: { ...element.values, [key]: value } };
  }
  return { ...design, elements };
}
