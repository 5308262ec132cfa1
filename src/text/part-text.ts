import type { Element } from '../network/circuit/design';
import { isLine, kindOf, valuesOf } from '../network/circuit/element';
import { lineAt } from '../network/lines/line';
import { shortQuantity, valueText } from './display';
import { cutText } from './line-text';

/** The values that one would order or cut a part by. A line's angle is at `frequency`, or else at its own. */
export function partText(element: Element, digits = 4, frequency?: number): string {
  const { parameters, sizes = [] } = kindOf(element);
  const values = valuesOf(element);
  if (isLine(element)) {
    const line = element.values;
    const end = 'end' in line ? `, ${line.end}` : '';
    if (line.medium !== 'ideal') return cutText(line, digits) + end;
    const { degrees } = lineAt(line, frequency ?? line.at);
    return `${shortQuantity(degrees / 360, 'λ', digits - 1)} (${shortQuantity(degrees, '°', digits)}), ${shortQuantity(line.z0, 'Ω', digits)}${end}`;
  }
  const texts = sizes.flatMap((key) => {
    const parameter = parameters[key];
    const value = values[key];
    if (!parameter || value === undefined) return [];
    return parameter.type === 'real' && typeof value === 'number'
      ? shortQuantity(value, parameter.unit, digits)
      : valueText(parameter, value);
  });
  return texts.join(', ');
}
