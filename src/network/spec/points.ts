import { sum } from 'd3-array';
import { clamp, roundToDigits } from '../../math/rounding';
import type { Design } from '../circuit/design';
import { coverageWithin } from '../data/coverage';
import { isWithin, type DataFile, type Measurement, type Span } from '../data/data-file';
import { filesInUse, sharedSpan } from '../data/measured';
import { frequenciesOf, mergedPoints } from '../sweep/grid';
import type { Series } from '../sweep/series';

// The frequencies at which a band or a goal is judged.

/** One list after another. */
export function joined(lists: readonly ArrayLike<number>[]): Float64Array {
  const all = new Float64Array(sum(lists, ({ length }) => length));
  lists.reduce((at, list) => (all.set(list, at), at + list.length), 0);
  return all;
}

/** The greatest of a series, and where it is. Where a point has no value, that is the worst. */
export function worstOf(series: Series, end: number, first = 0) {
  let value = -Infinity;
  let point = first;
  for (let k = first; k < end && !Number.isNaN(value); k++) {
    const here = series(k);
    if (here <= value) continue;
    value = here;
    point = k;
  }
  return { value, point };
}

export const EVEN_POINTS = 101;

/** Evenly over a band, with every measured point in it. */
export function bandPoints({ start, stop }: Span, files: readonly Measurement[]): Float64Array {
  const isLog = start > 0 && stop > 10 * start;
  return mergedPoints(
    frequenciesOf({ start, stop, points: EVEN_POINTS, isLog }),
    ...files.map(({ frequencies }) => frequencies.filter((f) => isWithin({ start, stop }, f))),
  );
}

/** Of each band, as far as the data reaches. One that it misses has an empty list. */
export function pointsInBands(bands: readonly Span[], ...files: DataFile[]) {
  const covered = bands.map((band) => coverageWithin(sharedSpan(files), [band]));
  const lists = covered.map(({ judged: [band] }) =>
    band ? bandPoints(band, files) : new Float64Array(),
  );
  return { lists, frequencies: joined(lists), cuts: covered.map(({ isCut }) => isCut) };
}

/** At most so many of them, with both ends. */
export function atMost<T>(count: number, all: ArrayLike<T>): T[] {
  const length = Math.min(count, all.length);
  return Array.from(
    { length },
    (_, k) => all[Math.round((k * (all.length - 1)) / (length - 1 || 1))]!,
  );
}

/** Without a band, a design is judged at its frequency. */
export const bandsOrFrequency = (bands: readonly Span[], frequency: number) =>
  bands.length > 0 ? bands : [{ start: frequency, stop: frequency }];

/** 2% on each side of the frequency, as far as the data reaches. */
export function suggestedBand(design: Design): Span {
  const { start, stop } = sharedSpan(filesInUse(design));
  const edge = (factor: number) => clamp(roundToDigits(design.frequency * factor, 4), start, stop);
  return { start: edge(0.98), stop: edge(1.02) };
}
