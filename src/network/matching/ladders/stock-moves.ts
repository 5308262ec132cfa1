import { least, range, rollups, sort } from 'd3-array';
import { cheapest, combinationsOf, improved, type Costed } from '../../../math/discrete-search';
import type { Mount } from '../../kinds/kind';
import { ohmsOfPart, type Stock, type StockPart } from '../../parts/stock';
import type { Ladder } from './ladder';
import type { Shape } from './shapes';
import type { Column, StockCost } from './stock-cost';

const ladderOf = (shape: Shape, { choice, cost }: Costed<Column>): Ladder => ({
  shape,
  optima: [],
  cost,
  isFinished: true,
  picks: choice.map(({ part }) => part),
});

/** The cheapest of every way to take one part from each list, if any is under `bound`. */
export function cheapestOf(
  cost: StockCost,
  shape: Shape,
  lists: readonly (readonly StockPart[])[],
  bound: number,
): Ladder | null {
  const columns = lists.map((list, k) => list.map((part) => cost.columnOf(shape[k]!, part)));
  const found = cheapest(columns, cost.costOn(shape), bound);
  return found && ladderOf(shape, found);
}

/** By the number of parts: so many neighbours on each side are tried in every combination. */
const REACH = [0, 12, 8, 4, 2, 2, 1];

/** A long list is crossed in strides, so that a step is a change of value and not only of maker. */
const STRIDES = [1 / 60, 1 / 200, 0];

/** Moves to the best combination of neighbouring parts, for as long as one is better. */
export function descended(
  cost: StockCost,
  stock: Stock,
  { shape, picks }: Ladder,
  reach = REACH[shape.length]!,
): Ladder {
  const costOf = cost.costOn(shape);
  const strides = STRIDES.map((share) =>
    shape.map(({ kind }) => Math.max(1, Math.round(share * stock[kind].length))),
  );
  let best = {
    choice: picks!.map((part, k) => cost.columnOf(shape[k]!, part)),
    cost: Infinity,
  } as Costed<Column>;
  for (const stride of strides.filter((own, k) => String(own) !== String(strides[k - 1]))) {
    function near({ part }: Column, k: number) {
      const list = stock[part.kind];
      const middle = list.indexOf(part);
      const parts = range(-reach, reach + 1).flatMap(
        (step) => list[middle + step * stride[k]!] ?? [],
      );
      return parts.map((one) => cost.columnOf(shape[k]!, one));
    }
    best = improved(best.choice, [{ near }], costOf);
  }
  return ladderOf(shape, best);
}

/** At most so many, spread over the reactances that matter. Of those that are alike, the one with the least loss. */
export function spreadOf(
  parts: readonly StockPart[],
  count: number,
  frequency: number,
  z0: number,
): readonly StockPart[] {
  if (parts.length <= count) return parts;
  const rated = parts.map((part) => {
    const { re, im } = ohmsOfPart(part, frequency);
    // Far from Z₀, one value is as good as the next.
    return {
      part,
      place: Math.sign(im) * (2 + Math.atan(Math.log(Math.abs(im) / z0) / 2.5)),
      loss: re / Math.abs(im),
    };
  });
  for (let width = 1 / count; ; width *= 1.1) {
    const groups = rollups(
      rated,
      (group) => least(group, ({ loss }) => loss)!.part,
      ({ place }) => Math.floor(place / width),
    );
    if (groups.length <= count)
      return sort(
        groups.map(([, part]) => part),
        ({ value }) => value,
      );
  }
}

/** Each circuit that some pads can carry, with one part or none on each. In an arm, coils come first. */
export function shapesOn(pads: readonly Mount[]): Shape[] {
  return combinationsOf(
    pads.map((mount) => [
      null,
      ...(['l', 'c'] as const).map((kind) => ({ mount, kind, isTrap: false })),
    ]),
  )
    .map((own) => own.filter((rung) => rung !== null))
    .filter((shape) =>
      shape.every(
        (rung, k) =>
          !(rung.kind === 'l' && shape[k - 1]?.kind === 'c' && shape[k - 1]!.mount === rung.mount),
      ),
    );
}
