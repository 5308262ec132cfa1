import type { Design, Element } from '../network/design';
import { kindOf, nameOf } from '../network/element';
import { degreesOf, wavelength, type LineValues } from '../network/kinds/lines';
import { onOneLine, shortQuantity, valueText } from './display';

/** The values that one would order or cut a part by. */
export function partText(element: Element, digits = 4): string {
  const { parameters, sizes = [] } = kindOf(element);
  const { values } = element;
  if ('deg' in parameters) {
    const line = values as unknown as LineValues;
    const end = typeof values['end'] === 'string' ? `, ${values['end']}` : '';
    return `${shortQuantity(degreesOf(line) / 360, 'λ', digits - 1)} (${shortQuantity(degreesOf(line), '°', digits)}), ${shortQuantity(line.z0, 'Ω', digits)}${end}`;
  }
  const texts = sizes.flatMap((key) => {
    const [parameter, value] = [parameters[key], values[key]];
    if (!parameter || value === undefined) return [];
    return parameter.type === 'real' && typeof value === 'number'
      ? shortQuantity(value, parameter.unit, digits)
      : valueText(parameter, value);
  });
  return texts.join(', ');
}

/** A spreadsheet would run a name that starts like a formula, and unquote one that starts with a quote. */
const asCell = (text: string) => onOneLine(text).replace(/^(?=\s*[-=+@"])/, "'");

/** With tabs, for a spreadsheet. */
export function partsList({ elements, repeat }: Design): string {
  const rows = elements.flatMap((element, index) => {
    if (element.bypassed) return [];
    const { tol, deg, len } = element.values;
    const line = element.values as unknown as LineValues;
    const cut =
      (deg ?? len) === undefined
        ? ''
        : `, ${shortQuantity((degreesOf(line) / 360) * wavelength(line), 'm', 4)} at VF ${line.vf}`;
    return [
      [
        index + 1,
        asCell(nameOf(element)),
        partText(element, 5) + cut,
        typeof tol === 'number' ? `${tol}%` : '',
        element.isOnce ? 1 : repeat,
      ],
    ];
  });
  return [['No.', 'Part', 'Value', 'Tolerance', 'Quantity'], ...rows]
    .map((row) => `${row.join('\t')}\n`)
    .join('');
}
