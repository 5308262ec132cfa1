import type { Element } from '../network/design';
import { kindOf } from '../network/element';
import { degreesOf, type LineValues } from '../network/kinds/lines';
import { shortQuantity, valueText } from './display';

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
