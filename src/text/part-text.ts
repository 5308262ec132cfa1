import type { Element, Load } from '../network/circuit/design';
import { givenName, isLine, kindOf, valuesOf } from '../network/circuit/element';
import { isCircuit } from '../network/circuit/tree';
import { isMeasured } from '../network/circuit/measured';
import { lineAt } from '../network/lines/line';
import { counted, impedanceText, shortQuantity, valueText } from './display';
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
  if ('core' in element.values) {
    const own = element.values;
    const turns = 'turns' in own ? counted(own.turns, 'turn') : `${own.n1}:${own.n2} turns`;
    return `${turns} ${own.core === 'air' ? 'in air' : `on ${own.stack! > 1 ? `${own.stack} × ` : ''}${own.core}`}`;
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

const MOST_LETTERS = 30;

export const shortened = (name: string) => {
  const letters = Array.from(name);
  return letters.length > MOST_LETTERS
    ? `${letters.slice(0, MOST_LETTERS - 9).join('')}…${letters.slice(-8).join('')}`
    : name;
};

export function endText(end: Load): string {
  if (isCircuit(end)) return shortened(givenName(end));
  if (isMeasured(end)) return shortened(end.file.name);
  return typeof end === 'string' ? end : impedanceText(end, 4);
}
