import { sizesOf } from './variables';
import type { Design, Element } from './design';
import { isLine, kindOf, valuesOf } from './element';
import { MOST_PERCENT, type PartValues } from '../kinds/parameters';
import { metresOf } from '../lines/line';
import type { Unit } from '../kinds/parameter';
import { placesOf } from './tree';

/** The size to which an absolute tolerance refers: a line's length in metres, or else the part's main value. */
function sizeOf(element: Element): number {
  if (isLine(element)) return metresOf(element.values);
  return Math.abs(Number(valuesOf(element)[kindOf(element).sizes?.[0] ?? '']));
}

export type Tolerance = Pick<PartValues, 'tol'> & { readonly pm?: number };

/** As it was given: `tol` in percent, and `pm` in the part's own unit. */
export const givenTolerance = ({ values }: Element): Tolerance => ({
  tol: 'tol' in values ? values.tol : undefined,
  pm: 'pm' in values ? values.pm : undefined,
});

/** As a share of the value. With both kinds the wider counts, as on a data sheet. */
export function toleranceShare(element: Element): number {
  const { tol = 0, pm } = givenTolerance(element);
  return Math.min(MOST_PERCENT / 100, Math.max(tol / 100, pm ? pm / sizeOf(element) : 0));
}

export const hasTolerances = ({ elements }: Design) =>
  placesOf(elements).some(({ element, isInUse }) => isInUse && toleranceShare(element) > 0);

/** Each value that strays, with its share. Two uses of one circuit are two sets of parts, and each strays by itself. */
export const straysIn = (elements: readonly Element[]) =>
  placesOf(elements).flatMap((place) => {
    const { element, index, top, isInUse } = place;
    const share = isInUse ? toleranceShare(element) : 0;
    const key = kindOf(element).strays;
    const values = key ? [{ key, value: Number(valuesOf(element)[key]) }] : sizesOf(place);
    return share > 0 ? values.map((one) => ({ ...one, index, top, share })) : [];
  });

/** The unit in which a part's tolerance can be given besides percent, if there is one. */
export function absoluteUnit(element: Element): Unit | undefined {
  const parameter = kindOf(element).parameters['pm'];
  return parameter?.type === 'real' ? parameter.unit : undefined;
}
