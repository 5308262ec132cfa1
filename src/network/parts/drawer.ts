import { sort } from 'd3-array';
import { roundToDigits } from '../../math/rounding';
import type { PartKind } from '../data/measured-part';
import type { StockPart } from './stock';

/** Two parts are offered only for a value that is so far, as a share, from any that there is. */
const GAP = 0.015;

/** Whether two parts that make up a value are in parallel, and not in series. */
export const areInParallel = (kind: PartKind, value: number, first: number) =>
  value > first === (kind === 'c');

/** The values at hand, and with `hasPairs` what two of them make. */
export function drawerParts(
  kind: PartKind,
  atHand: readonly number[],
  q: number,
  hasPairs: boolean,
): StockPart[] {
  const partOf = (value: number, pair?: { first: number; second: number }): StockPart => ({
    kind,
    value,
    values: { [kind]: value, ...(q < Infinity && { q }), stock: 'drawer', ...pair },
  });
  const singles = [...new Set(atHand)];
  const pairs = (hasPairs ? singles : []).flatMap((first) =>
    singles
      .filter((second) => second <= first)
      .flatMap((second) =>
        [first + second, (first * second) / (first + second)].map((value) => ({
          value,
          first,
          second,
        })),
      ),
  );
  const parts = singles.map((value) => partOf(value));
  const taken = new Set(
    singles.flatMap((value) => [-1, 0, 1].map((k) => Math.round(Math.log(value) / GAP) + k)),
  );
  // Of pairs that come to about the same, the one whose parts add, and are most alike.
  for (const { value, ...pair } of sort(
    pairs,
    (one) => Number(one.value < one.first),
    (one) => one.first / one.second,
  )) {
    const slot = Math.round(Math.log(value) / GAP);
    if (!taken.has(slot)) parts.push(partOf(roundToDigits(value, 6), pair));
    taken.add(slot);
  }
  return sort(parts, ({ value }) => value);
}
