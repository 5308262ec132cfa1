import { sum } from 'd3-array';
import { conj, type Complex } from '../../math/complex';
import { toDecibels } from '../../math/decibels';
import { clamp, roundToDigits } from '../../math/rounding';
import { coverageWithin } from '../data/coverage';
import { isWithin, type DataFile, type Measurement, type Span } from '../data/data-file';
import { filesInUse, sharedSpan } from '../data/measured';
import type { Design } from '../circuit/design';
import { frequenciesOf, mergedPoints } from '../sweep/grid';
import { QUANTITIES, seriesOf } from '../sweep/quantities';
import { reflectedPower, type Series } from '../sweep/series';
import { createSweeper } from '../sweep/sweeper';
import { createGainMeter } from './gains';

export type Merit = 'vswr' | 'loss' | 'gain' | 'noise';

/** What a design is judged by: its worst case over some frequencies. */
export interface Goal {
  /** Ohms; null for the source's conjugate, which a measured source has at each frequency. */
  readonly target: Complex | null;
  /** The points of each band. */
  readonly bands: readonly Float64Array[];
  /** Without it, the worst reflection counts. */
  readonly merit?: Merit;
  /** The level that a flat gain keeps to, in dB. */
  readonly gainDb?: number;
  /** How many elements stand for the load, if that takes no power itself. */
  readonly modelled?: number;
}

export const pointCount = ({ bands }: Pick<Goal, 'bands'>) => sum(bands, ({ length }) => length);

/** One band after another. */
export function joined(bands: Goal['bands']): Float64Array {
  const all = new Float64Array(pointCount({ bands }));
  bands.reduce((at, band) => (all.set(band, at), at + band.length), 0);
  return all;
}

/** The greatest of a series, and where it is. Where a point has no value, that is the worst. */
export function worstOf(series: Series, points: number) {
  let value = -Infinity;
  let point = 0;
  for (let k = 0; k < points && !Number.isNaN(value); k++) {
    const here = series(k);
    if (here <= value) continue;
    value = here;
    point = k;
  }
  return { value, point };
}

/** A function from a design to its worst |Γ|²; or, in dB, to its worst loss, departure from the gain, or noise figure. */
export function createJudge({ target, bands, merit = 'vswr', gainDb = 0, modelled = 0 }: Goal) {
  const sweep = createSweeper();
  const source = target && conj(target);
  const frequencies = joined(bands);
  const gainsOf = createGainMeter();
  function seriesFor(design: Design): Series {
    if (merit === 'vswr') return reflectedPower(sweep(design, frequencies).match);
    if (merit === 'noise') return seriesOf(QUANTITIES.noiseFigureDb, sweep(design, frequencies));
    const gains = gainsOf(design, frequencies, modelled);
    return (point) =>
      merit === 'loss' ? -toDecibels(gains(point)) : Math.abs(toDecibels(gains(point)) - gainDb);
  }
  return (design: Design) => {
    const { value } = worstOf(
      seriesFor(source ? { ...design, source } : design),
      frequencies.length,
    );
    return Number.isNaN(value) ? Infinity : value;
  };
}

export const EVEN_POINTS = 101;

/** Evenly over a band, with every measured point in it. */
export function bandPoints(band: Span, files: readonly Measurement[]): Float64Array {
  return mergedPoints(
    frequenciesOf({ ...band, points: EVEN_POINTS, isLog: band.stop > 10 * band.start }),
    ...files.map(({ frequencies }) => frequencies.filter((f) => isWithin(band, f))),
  );
}

/** Of each band, as far as the data reaches. */
export function pointsInBands(bands: readonly Span[], ...files: DataFile[]) {
  const { judged, isCut } = coverageWithin(sharedSpan(files), bands);
  const lists = judged.map((band) => bandPoints(band, files));
  return { lists, frequencies: joined(lists), isCut };
}

/** At most so many of them, with both ends. */
export function atMost<T>(count: number, all: ArrayLike<T>): T[] {
  const length = Math.min(count, all.length);
  return Array.from(
    { length },
    (_, k) => all[Math.round((k * (all.length - 1)) / (length - 1 || 1))]!,
  );
}

/** The same goal at few enough points to try thousands of designs. Each band keeps its ends. */
export const coarse = ({ bands, ...rest }: Goal, count = 101): Goal => ({
  ...rest,
  bands: bands.map((band) =>
    Float64Array.from(atMost(Math.max(11, Math.floor(count / bands.length)), band)),
  ),
});

/** 2% on each side of the frequency, as far as the data reaches. */
export function suggestedBand(design: Design): Span {
  const { start, stop } = sharedSpan(filesInUse(design));
  const edge = (factor: number) => clamp(roundToDigits(design.frequency * factor, 4), start, stop);
  return { start: edge(0.98), stop: edge(1.02) };
}
