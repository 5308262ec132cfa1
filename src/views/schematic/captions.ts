import { rememberEach } from '../../math/remember';
import { isMeasured } from '../../network/data/measured';
import type { Element, Load } from '../../network/circuit/design';
import { isLine, kindOf, usageOf, valuesOf } from '../../network/circuit/element';
import { degreesOf } from '../../network/lines/line';
import { RATING_KEYS } from '../../network/power/ratings';
import { shortQuantity, shortRectangular, valueText } from '../../text/display';
import { cutText, distanceText, mediumName } from '../../text/line-text';
import { partText } from '../../text/part-text';
import { toleranceText } from '../../text/tolerance-text';

/** What is written over a part: its size, and under that whatever else has been set. A matrix goes in its box. */
export type Caption = readonly [main: string, details: string, rows?: readonly [string, string]];

const MOST_LETTERS = 30;

const shortened = (name: string) => {
  const letters = Array.from(name);
  return letters.length > MOST_LETTERS
    ? `${letters.slice(0, MOST_LETTERS - 9).join('')}…${letters.slice(-8).join('')}`
    : name;
};

/** These say how a part is treated, or are drawn, and are no values of it. */
const UNWRITTEN = new Set([
  'tol',
  'pm',
  'lock',
  'form',
  'end',
  'at',
  'data',
  'in',
  'out',
  'reverse',
  'medium',
  'unit',
  ...RATING_KEYS,
]);

function sizeText(element: Element): string {
  if (element.kind === 'file') return shortened(element.values.data.name);
  if (!isLine(element)) return partText(element);
  const line = element.values;
  if (line.medium === 'cable') return distanceText(line.len, line.unit, 4);
  if (line.medium !== 'ideal') return cutText(line, 3);
  const { len, z0 } = line;
  const length =
    len === undefined
      ? shortQuantity(degreesOf(line, line.at), '°', 4)
      : distanceText(len, line.unit, 4);
  return `${length}, ${shortQuantity(z0, 'Ω', 4)}`;
}

export const captionOf = rememberEach((element: Element, z0: number): Caption => {
  const { parameters, sizes = [] } = kindOf(element);
  const values = valuesOf(element);
  const isReal = isLine(element) && element.values.medium !== 'ideal';
  const isSaid = (key: string) =>
    UNWRITTEN.has(key) ||
    (isReal && parameters[key]!.when !== undefined) ||
    sizes.includes(key) ||
    (key === 'z0' && (isLine(element) || values[key] === z0));
  const others = Object.entries(parameters)
    .filter(
      ([key, { fallback }]) =>
        !isSaid(key) && values[key] !== undefined && values[key] !== fallback,
    )
    .map(([key, parameter]) =>
      key === 'as' ? usageOf(element) : valueText(parameter, values[key]),
    );
  const isMatrix = element.kind === 's' || element.kind === 'abcd' || element.kind === 'gamma-map';
  const [a, b, c, d] = isMatrix ? others.splice(0, 4) : [];
  const main = isMatrix
    ? kindOf(element).name
    : sizeText(element) || others.splice(0, 2).join(', ');
  const tolerance = toleranceText(element);
  const details = [
    ...(isReal ? [shortened(mediumName(element.values))] : []),
    // The same line is another angle at another frequency.
    ...(isLine(element) && element.values.medium === 'ideal' && element.values.len === undefined
      ? [`at ${shortQuantity(element.values.at, 'Hz', 4)}`]
      : []),
    ...others,
    ...(tolerance ? [`±${tolerance}`] : []),
    ...(element.bypassed ? ['bypassed'] : []),
  ].join(', ');
  return isMatrix ? [main, details, [`${a}, ${b}`, `${c}, ${d}`]] : [main, details];
});

export function endText(end: Load): string {
  if (isMeasured(end)) return shortened(end.file.name);
  return typeof end === 'string'
    ? end
    : end.im === 0
      ? shortQuantity(end.re, 'Ω', 4)
      : shortRectangular(end, 'Ω', 4);
}
