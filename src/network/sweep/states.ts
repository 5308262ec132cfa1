import { isSameList, rememberEach } from '../../math/remember';
import type { Design } from '../circuit/design';
import type { Span } from '../data/data-file';
import { mergedPoints } from './grid';
import { createSweeper } from './sweeper';
import { joined, pointsInBands, someOf, withPieces, type Points } from './points';
import { resonantPoints } from './resonances';

/** The design with each of its loads in turn, its own first. */
export const inEachState = rememberEach((design: Design): readonly Design[] => [
  design,
  ...design.states.map(({ load }) => ({ ...design, load, states: [] })),
]);

const thinned = rememberEach((all: Points, most: number) =>
  withPieces(
    all,
    all.pieces.map((piece) => ({
      ...piece,
      points: someOf(piece.points, most),
    })),
  ),
);

/** The same object for the same numbers, so that a sweeper can keep what it has. */
function createMerger() {
  let last: { base: Points; extra: Float64Array; merged: Points } | undefined;
  return (base: Points, extras: readonly Float64Array[]) => {
    const extra = joined(extras);
    if (extra.length === 0) return base;
    if (last?.base !== base || !isSameList(last.extra, extra)) {
      const pieces = base.pieces.map((piece, k) => ({
        ...piece,
        points: mergedPoints(piece.points, extras[k]!),
      }));
      last = { base, extra, merged: withPieces(base, pieces) };
    }
    return last.merged;
  };
}

/**
 * Sweeps each state over some spans: at its own measured points, or at most so many in each span,
 * and at enough others to show every resonance. A result holds until the next call.
 */
export function createStateSweeper(most = Infinity) {
  const createOwn = () => ({ sweep: createSweeper(), merge: createMerger() });
  const owns: ReturnType<typeof createOwn>[] = [];
  return (design: Design, spans: readonly Span[]) =>
    inEachState(design).map((own, state) => {
      const { sweep, merge } = (owns[state] ??= createOwn());
      const all = pointsInBands(own, spans);
      const extras = all.pieces.map((piece) => resonantPoints(own, piece));
      const { pieces, frequencies, cuts } = merge(
        most < Infinity ? thinned(all, most) : all,
        extras.map((extra) => extra ?? new Float64Array()),
      );
      /** The numbers of the spans that have too many resonances to look into. */
      const unresolved = pieces.flatMap(({ span }, k) => (extras[k] ? [] : span));
      return { design: own, swept: sweep(own, frequencies), pieces, cuts, unresolved };
    });
}

export type StateSweep = ReturnType<ReturnType<typeof createStateSweeper>>[number];

const closer = createSweeper();

/** One state's design at a frequency between its points. It holds until the next call. */
export const sweptBetween = ({ design }: StateSweep, frequency: number) =>
  closer(design, Float64Array.of(frequency));
