import { minIndex, range } from 'd3-array';
import type { Constraints } from './problem';
import { meets, shapesOf, without, type Shape } from './shapes';
import { grownStarts } from './starts';
import type { Ladder } from './tune';

/** Tunes one shape, here or in a worker. Null once the search has been stopped. */
export type Tuner = (shape: Shape, grown: number[][]) => Promise<Ladder | null>;

export const shapesFor = (constraints: Constraints) =>
  range(constraints.most + 1).map((size) =>
    shapesOf(size).filter((shape) => meets(shape, constraints)),
  );

/**
 * Every shape, one size after another, since each starts from the smaller ones. The order in which
 * a size's shapes are finished makes no difference.
 */
export async function searchLadders(constraints: Constraints, tune: Tuner): Promise<Ladder[]> {
  const known = new Map<string, Ladder>();
  for (const shapes of shapesFor(constraints)) {
    const found = await Promise.all(shapes.map((shape) => tune(shape, grownStarts(shape, known))));
    for (const ladder of found) if (ladder) known.set(ladder.shape.join(), ladder);
  }
  return [...known.values()];
}

/** Decibels within which two networks are as good as each other. */
export const AS_GOOD = 0.005;

/** Decibels within which a part does nothing. */
const NOTHING = 0.001;

/** Those in which every part earns its place. */
function worthwhile(all: readonly Ladder[]): Ladder[] {
  // For each shape, its own loss and the least of it or anything kept that it contains.
  const known = new Map<string, { own: number; kept: number }>();
  return all
    .toSorted((a, b) => a.shape.length - b.shape.length)
    .filter(({ shape, lossDb }) => {
      const smaller = shape.flatMap(
        (_, gone) => known.get(without(shape, gone).shape.join()) ?? [],
      );
      const kept = Math.min(...smaller.map((one) => one.kept));
      const isKept = lossDb < kept - AS_GOOD && smaller.every(({ own }) => lossDb < own - NOTHING);
      known.set(shape.join(), { own: lossDb, kept: isKept ? lossDb : kept });
      return isKept;
    });
}

/** By loss; but of those that are as good as the best that is left, the smallest. The empty ladder may be among them. */
export function ranked(all: readonly Ladder[]): Ladder[] {
  const left = worthwhile(all).sort((a, b) => a.lossDb - b.lossDb);
  return range(left.length).map(() => {
    const near = left.filter(({ lossDb }) => lossDb <= left[0]!.lossDb + AS_GOOD);
    return left.splice(
      minIndex(near, ({ shape }) => shape.length),
      1,
    )[0]!;
  });
}
