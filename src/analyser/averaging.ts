import { add, scale, ZERO, type Complex } from '../math/complex';
import { isSameList } from '../math/remember';
import type { RawSweep } from './device';

export const isSameGrid = (a: RawSweep, b: RawSweep) => isSameList(a.frequencies, b.frequencies);

/** Of sweeps at the same frequencies, as complex numbers, so that noise cancels. */
export function meanOf(sweeps: readonly RawSweep[]): RawSweep {
  const [{ frequencies }] = sweeps as [RawSweep];
  const mean = (traces: readonly (readonly Complex[])[]) =>
    frequencies.map((_, k) =>
      scale(
        traces.reduce((sum, trace) => add(sum, trace[k]!), ZERO),
        1 / traces.length,
      ),
    );
  const through = sweeps.flatMap(({ s21 }) => (s21 ? [s21] : []));
  return {
    frequencies,
    s11: mean(sweeps.map(({ s11 }) => s11)),
    s21: through.length > 0 ? mean(through) : undefined,
  };
}
