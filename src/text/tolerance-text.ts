import type { Element } from '../network/circuit/design';
import { tolerance } from '../network/kinds/parameters';
import { NOT_NEGATIVE } from '../network/kinds/parameter';
import { absoluteUnit, givenTolerance, type Tolerance } from '../network/circuit/tolerance';
import { plain, shortQuantity, shownPower } from './display';
import { domainFault } from './element-reasons';
import { refuse } from './refusal';
import { readTypedReal } from './typed-quantity';

/** "5%" or "0.1 pF"; empty for a part without one. */
export const toleranceText = (element: Element) => textOf(givenTolerance(element), element);

/** How what is typed for a part would be read. */
export const toleranceReading = (typed: string, element: Element) =>
  textOf(readTolerance(typed, element), element);

function textOf({ tol, pm }: Tolerance, element: Element): string {
  const unit = absoluteUnit(element);
  return [
    ...(tol === undefined ? [] : [`${plain(tol)}%`]),
    ...(pm === undefined || !unit ? [] : [shortQuantity(pm, unit)]),
  ].join(' or ');
}

/** A percentage, or an amount in the part's own unit. A bare number is of the kind that the part has now. */
export function readTolerance(typed: string, element: Element): Tolerance {
  const text = typed.replace(/^\s*(±|\+\/?[-−])/, '');
  if (/^\s*(none)?\s*$/i.test(text)) return { tol: undefined, pm: undefined };
  const { pm } = givenTolerance(element);
  const unit = absoluteUnit(element);
  const isPercent = !unit || text.includes('%') || (pm === undefined && /^[\d\s.,+-]+$/.test(text));
  const value = readTypedReal(
    text,
    isPercent ? { unit: '%' } : { unit, shownPower: shownPower(pm ?? 0, unit) },
  );
  const fault = domainFault(value, isPercent ? tolerance.domain : NOT_NEGATIVE);
  if (fault) refuse(`The tolerance ${fault}.`);
  return isPercent ? { tol: value, pm: undefined } : { tol: undefined, pm: value };
}
