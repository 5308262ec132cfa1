import { rememberEach, rememberLast } from '../../math/remember';
import type { Design } from '../circuit/design';
import type { Span } from '../data/data-file';
import { filesInUse } from '../data/measured';
import { createSweeper } from '../sweep/sweeper';
import { pointsInBands } from './points';

/** The design with each of its loads in turn, its own first. */
export const inEachState = rememberEach((design: Design): readonly Design[] => [
  design,
  ...design.states.map(({ load }) => ({ ...design, load, states: [] })),
]);

/** Sweeps each state over some spans, at its own measured points. A result holds until the next call. */
export function createStateSweeper() {
  const createOwn = () => ({ sweep: createSweeper(), points: rememberLast(pointsInBands) });
  const owns: ReturnType<typeof createOwn>[] = [];
  return (design: Design, spans: readonly Span[]) =>
    inEachState(design).map((own, state) => {
      const { sweep, points } = (owns[state] ??= createOwn());
      const { lists, frequencies, cuts } = points(spans, ...filesInUse(own));
      return { design: own, swept: sweep(own, frequencies), lists, cuts };
    });
}

export type StateSweep = ReturnType<ReturnType<typeof createStateSweeper>>[number];
