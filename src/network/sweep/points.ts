import { sum } from 'd3-array';
import { rememberEach, rememberFew } from '../../math/remember';
import { clamp, roundToDigits } from '../../math/rounding';
import { atMost } from '../../math/thinning';
import { MAX_PINS, type Design } from '../circuit/design';
import { MAX_STATES } from '../circuit/job';
import { isWithin, spanOf, type DataFile, type Measurement, type Span } from '../data/data-file';
import { coversSpan, overlapOf, sharedRuns } from '../data/gaps';
import { filesInUse, kitDataInUse, sharedSpan } from '../circuit/measured';
import { frequenciesOf, mergedPoints } from './grid';

// The frequencies at which a band or a goal is judged.

/** One list after another. */
export function joined(lists: readonly ArrayLike<number>[]): Float64Array {
  const all = new Float64Array(sum(lists, ({ length }) => length));
  lists.reduce((at, list) => (all.set(list, at), at + list.length), 0);
  return all;
}

export const EVEN_POINTS = 101;

/** Nothing is computed at 0 Hz, so a range from there starts at this share of its end. */
const NEAR_DC = 1e-6;

/** An unbroken part of a band or of a goal's range, with data all along it. */
export interface Piece {
  /** The number of its band or goal. */
  readonly span: number;
  readonly points: Float64Array;
  readonly isLog: boolean;
}

export interface Points {
  readonly pieces: readonly Piece[];
  /** Those of one piece after another. */
  readonly frequencies: Float64Array;
  /** For each band, whether some of it has no data. */
  readonly cuts: readonly boolean[];
}

export const withPieces = ({ cuts }: Pick<Points, 'cuts'>, pieces: readonly Piece[]): Points => ({
  pieces,
  frequencies: joined(pieces.map(({ points }) => points)),
  cuts,
});

/** Evenly over each band, as far as there is data, and at every measured point. */
export function pointsAmong(
  bands: readonly Span[],
  files: readonly Measurement[],
  data = sharedRuns(files),
): Points {
  const pieces = bands.flatMap((band, span) =>
    overlapOf([band], data).map(({ start, stop }) => {
      const isLog = start > 0 && stop > 10 * start;
      const points = mergedPoints(
        frequenciesOf({ start, stop, points: EVEN_POINTS, isLog }),
        Float64Array.of(start || NEAR_DC * stop),
        ...files.map(({ frequencies }) => frequencies.filter((f) => isWithin({ start, stop }, f))),
      );
      return { span, points, isLog };
    }),
  );
  return withPieces(
    { cuts: bands.map((band) => !coversSpan(data, band)) },
    pieces.filter(({ points }) => points.length > 0),
  );
}

/** The states and the pins ask in turn. */
const pointsOnce = rememberEach((bands: readonly Span[]) =>
  rememberFew(MAX_STATES + MAX_PINS + 2, (start: number, stop: number, ...files: DataFile[]) =>
    pointsAmong(bands, files, overlapOf([{ start, stop }], sharedRuns(files))),
  ),
);

/** The same object for as long as the bands and the data stay. */
export function pointsInBands(design: Design, bands: readonly Span[]) {
  const { start, stop } = sharedSpan(kitDataInUse(design));
  return pointsOnce(bands)(start, stop, ...filesInUse(design));
}

/** At most so many of a piece's points, and those of `extra` that lie in it. */
export const someOf = (points: Float64Array, most: number, extra: readonly number[] = []) =>
  mergedPoints(
    Float64Array.from(atMost(most, points)),
    Float64Array.from(extra.filter((f) => isWithin(spanOf(points), f))),
  );

/** Without a band, a design is judged at its frequency. */
export const bandsOrFrequency = (bands: readonly Span[], frequency: number) =>
  bands.length > 0 ? bands : [{ start: frequency, stop: frequency }];

/** 2% on each side of the frequency, as far as the data reaches. */
export function suggestedBand(design: Design): Span {
  const { start = 0, stop = Infinity } =
    sharedRuns(filesInUse(design)).find((run) => isWithin(run, design.frequency)) ?? {};
  const edge = (factor: number) => clamp(roundToDigits(design.frequency * factor, 4), start, stop);
  return { start: edge(0.98), stop: edge(1.02) };
}
