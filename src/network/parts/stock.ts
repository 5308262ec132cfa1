import { least, range, sort } from 'd3-array';
import { div, type Complex } from '../../math/complex';
import type { Element, Values } from '../circuit/design';
import { elementWith, kindOf, partOf } from '../circuit/element';
import { UNPLACED } from '../circuit/fold';
import { STOCK_KEYS } from '../kinds/parameters';
import type { PartKind } from '../data/measured-part';

/** A coil or a capacitor that can be had. */
export interface StockPart {
  readonly kind: PartKind;
  /** Henries or farads, as it is sold. */
  readonly value: number;
  /** An element's keys, that value among them. Without `stock`, it can be made in any value near this. */
  readonly values: Values;
}

/** Each list is in the order of its values. */
export type Stock = Readonly<Record<PartKind, readonly StockPart[]>>;

export const partKindOf = (element: Element) =>
  (['l', 'c'] as const).find((key) => partOf(element) === key);

/** In series, and in no design. */
export const asElement = ({ kind, values }: StockPart) =>
  elementWith({ ...UNPLACED, kind: `series-${kind}` }, values);

export function ohmsOfPart({ kind, values }: StockPart, frequency: number): Complex {
  const { v, i } = kindOf({ kind: `series-${kind}` }).branch!.impedance(values, frequency);
  return div(v, i);
}

const cleared = (keys: readonly string[]) =>
  Object.fromEntries(keys.map((key) => [key, undefined]));

/** The change that makes an element this part. Its via and its ratings stay, and its tolerance if the part has none. */
export const changeTo = ({ values }: StockPart): Values => ({
  ...cleared([
    ...STOCK_KEYS,
    'q',
    'qat',
    'cp',
    'esr',
    'esl',
    ...((values['tol'] ?? values['pm']) ? ['tol', 'pm'] : []),
  ]),
  ...values,
});

/** The place of the part whose reactance at a frequency is nearest. One past its resonance has the wrong sign. */
export function nearestIn(parts: readonly StockPart[], reactance: number, frequency: number) {
  const missOf = (k: number) => Math.abs(Math.log(ohmsOfPart(parts[k]!, frequency).im / reactance));
  return least(range(parts.length), (k) => (Number.isNaN(missOf(k)) ? Infinity : missOf(k)))!;
}

/** About so many parts on each side of a reactance, the nearest first. Of those with one value, the one with the least loss. */
export function partsNear(
  parts: readonly StockPart[],
  reactance: number,
  frequency: number,
  eachSide: number,
) {
  const lossOf = (part: StockPart) => ohmsOfPart(part, frequency).re;
  const best = sort(parts, ({ value }) => value, lossOf).filter(
    ({ value }, k, all) => value !== all[k - 1]?.value,
  );
  const middle = nearestIn(best, reactance, frequency);
  const places = range(middle - eachSide, middle + eachSide + 1).filter((k) => k in best);
  const missOf = (k: number) =>
    Math.abs(Math.log(Math.abs(ohmsOfPart(best[k]!, frequency).im / reactance)));
  return sort(places, missOf)
    .slice(0, 2 * eachSide)
    .map((k) => best[k]!);
}
