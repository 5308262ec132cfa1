import { rememberEach } from '../../math/remember';
import { RANGE_KEYS, STOCK_KEYS } from '../../network/kinds/parameters';
import { isInUse, isNested } from '../../network/circuit/fold';
import type { Design, Element } from '../../network/circuit/design';
import { givenName, isLine, kindOf, usageOf, valuesOf } from '../../network/circuit/element';
import { allPlacesOf, endsOf, isCircuit } from '../../network/circuit/tree';
import { degreesOf } from '../../network/lines/line';
import { RATING_KEYS } from '../../network/circuit/ratings';
import { shortQuantity, valueText } from '../../text/display';
import { cutText, distanceText, mediumName } from '../../text/line-text';
import { endText, partText, shortened } from '../../text/part-text';
import { whichPart } from '../../text/stock-text';
import { designatorOf } from '../../network/circuit/designators';
import { toleranceText } from '../../text/tolerance-text';

/** What is written over a part: its size, and under that whatever else has been set. A matrix goes in its box. */
export type Caption = readonly [main: string, details: string, rows?: readonly [string, string]];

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
  'core',
  'n1',
  'n2',
  'stack',
  'wire',
  'qat',
  'relay',
  ...RATING_KEYS,
  ...STOCK_KEYS,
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
  if (isNested(element))
    return [shortened(givenName(element.values.of)), !isInUse(element) ? 'bypassed' : ''];
  const { parameters, sizes = [] } = kindOf(element);
  const values = valuesOf(element);
  const isReal = isLine(element) && element.values.medium !== 'ideal';
  const isSaid = (key: string) =>
    UNWRITTEN.has(key) ||
    RANGE_KEYS.includes(key) ||
    (isReal && parameters[key]!.when !== undefined) ||
    sizes.includes(key) ||
    // A family's parasitics are on the card.
    ('stock' in values && key !== 'via') ||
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
    ...[shortened(whichPart(element))].filter(Boolean),
    ...others,
    ...(tolerance ? [`±${tolerance}`] : []),
    ...(!isInUse(element) ? ['bypassed'] : []),
  ].join(', ');
  return isMatrix ? [main, details, [`${a}, ${b}`, `${c}, ${d}`]] : [main, details];
});

/** What is written beside a part inside a circuit, or beside the end of one. The load's own end has the number −1. */
export function innerCaption(
  design: Design,
  index: number,
  isEnd = false,
  isCompact = false,
): Caption {
  const place = allPlacesOf(design)[index];
  if (isEnd) {
    const [end] = place ? endsOf(place.element) : isCircuit(design.load) ? [design.load.end] : [];
    return [end ? endText(end) : '', ''];
  }
  if (!place) return ['', ''];
  const [size, details, rows] = captionOf(place.element, design.z0);
  // A matrix has its numbers on its card.
  return rows
    ? [designatorOf(place), '']
    : isCompact
      ? [designatorOf(place), size]
      : [`${designatorOf(place)} · ${size}`, shortened(details)];
}
