import { least, range, rollups, sort } from 'd3-array';
import type { Mount } from '../../kinds/kind';
import { ohmsOfPart, type Stock, type StockPart } from '../../parts/stock';
import { combinationsOf } from '../combinations';
import type { Ladder } from './ladder';
import type { Shape } from './shapes';
import type { Column, StockCost } from './stock-cost';

/** The cheapest of every way to take one part from each list, if any is under `bound`. */
export function cheapestOf(
  cost: StockCost,
  shape: Shape,
  lists: readonly (readonly StockPart[])[],
  bound: number,
): Ladder | null {
  const costOf = cost.costOn(shape);
  const columns = lists.map((list, k) => list.map((part) => cost.columnOf(shape[k]!, part)));
  const trial: Column[] = columns.map(([first]) => first!);
  const places = lists.map(() => 0);
  let best = null as number[] | null;
  let lowest = bound;
  function vary(k: number) {
    if (k === shape.length) {
      const found = costOf(trial, lowest);
      if (found < lowest) [best, lowest] = [[...places], found];
      return;
    }
    const own = columns[k]!;
    for (let place = 0; place < own.length; place++) {
      trial[k] = own[place]!;
      places[k] = place;
      vary(k + 1);
    }
  }
  vary(0);
  return (
    best && {
      shape,
      optima: [],
      cost: lowest,
      isFinished: true,
      picks: best.map((place, k) => lists[k]![place]!),
    }
  );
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
  let best = cheapestOf(
    cost,
    shape,
    picks!.map((part) => [part]),
    Infinity,
  ) ?? { shape, optima: [], picks, cost: Infinity };
  const strides = STRIDES.map((share) =>
    shape.map(({ kind }) => Math.max(1, Math.round(share * stock[kind].length))),
  );
  for (const stride of strides.filter((own, k) => String(own) !== String(strides[k - 1])))
    for (let next: Ladder | null = best; next;) {
      best = next;
      const lists = best.picks!.map((part, k) => {
        const list = stock[part.kind];
        const middle = list.indexOf(part);
        return range(-reach, reach + 1).flatMap((step) => list[middle + step * stride[k]!] ?? []);
      });
      next = cheapestOf(cost, shape, lists, best.cost - 1e-7);
    }
  return best;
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
