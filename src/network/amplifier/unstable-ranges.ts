import { rememberLast } from '../../math/remember';
import { spanOf, type DataFile, type Span } from '../data/data-file';
import { filesInUse } from '../circuit/measured';
import type { Design } from '../circuit/design';
import { stabilityAt } from '../sweep/amplifier-series';
import type { Matrices } from '../sweep/matrices';
import { frequenciesOf, gridFrom, gridOf, mergedPoints } from '../sweep/grid';
import { createSweeper } from '../sweep/sweeper';
import { isStable } from '../analysis/gain';
import { isAmplifier } from './active';

const DECADES = 2;
const sweep = createSweeper();
const pointsOfFiles = rememberLast((...files: DataFile[]) => gridFrom(null, ...files).frequencies);
const pointsAbout = rememberLast((start: number, stop: number) =>
  frequenciesOf({ start, stop, points: 401, isLog: true }),
);
const merged = rememberLast(mergedPoints);

/** The sweep and beyond it: as far as the files reach, or else two decades each way. */
export function stabilityPoints(design: Design): Float64Array {
  const files = filesInUse({ elements: design.elements, load: 'open' });
  const own = gridOf(design);
  const { start, stop } = spanOf(own.frequencies);
  const wide =
    files.length > 0
      ? pointsOfFiles(...files)
      : pointsAbout(
          (start || design.frequency) / 10 ** DECADES,
          (stop || design.frequency) * 10 ** DECADES,
        );
  return merged(wide, own.frequencies);
}

export const isStableAt = (matrices: Matrices, point: number) =>
  isStable({
    mu: stabilityAt(matrices, point, 'mu'),
    muSource: stabilityAt(matrices, point, 'muSource'),
  });

/** The unbroken stretches of some frequencies at which something holds. */
export function stretchesWhere(
  frequencies: Float64Array,
  holds: (point: number) => boolean,
): Span[] {
  const ranges: Span[] = [];
  let from: number | undefined;
  frequencies.forEach((frequency, point) => {
    if (!holds(point)) return void (from = undefined);
    if (from !== undefined) ranges.pop();
    ranges.push({ start: (from ??= frequency), stop: frequency });
  });
  return ranges;
}

/** Where the cascade is potentially unstable. Null for a passive network. */
export function unstableRanges(design: Design): { checked: Span; ranges: Span[] } | null {
  if (!isAmplifier(design)) return null;
  const frequencies = stabilityPoints(design);
  const { matrices } = sweep({ ...design, source: null, load: 'open' }, frequencies);
  return {
    checked: spanOf(frequencies),
    ranges: stretchesWhere(frequencies, (point) => !isStableAt(matrices, point)),
  };
}
