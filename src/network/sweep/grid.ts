import { rememberFew, rememberLast } from '../../math/remember';
import { roundToDigits, TOLERANCE } from '../../math/rounding';
import { isWithin, MAX_POINTS, spanOf, type Measurement, type Span } from '../data/data-file';
import { sharedRuns } from '../data/gaps';
import { filesInUse } from '../circuit/measured';
import type { Design, Sweep } from '../circuit/design';

const DEFAULT_POINTS = 451;

export function frequenciesOf({ start, stop, points, isLog }: Sweep): Float64Array {
  const last = points - 1;
  const frequencies = new Float64Array(points).fill(stop, last);
  for (let k = 0; k < last; k++)
    frequencies[k] = isLog
      ? start * (stop / start) ** (k / last)
      : start + ((stop - start) * k) / last;
  return frequencies;
}

/** About a frequency, which is one of its points. */
export const sweepAbout = (frequency: number): Sweep => ({
  start: roundToDigits(frequency / 5, 12),
  stop: roundToDigits(frequency * 2, 12),
  points: DEFAULT_POINTS,
  isLog: false,
});

/** The points of a sweep. Nothing is computed at 0 Hz, or where a file has no data. */
export interface Grid {
  readonly frequencies: Float64Array;
  /** What was asked for, or else a description of the files' own points. */
  readonly sweep: Sweep;
  /** Whether points were left out because a file has no data there. */
  readonly isCut: boolean;
}

/** In order, above 0 Hz, and without those that differ only by rounding. */
export function mergedPoints(...lists: readonly Float64Array[]): Float64Array {
  const all = new Float64Array(lists.reduce((sum, { length }) => sum + length, 0));
  lists.reduce((at, list) => (all.set(list, at), at + list.length), 0);
  if (lists.length > 1) all.sort();
  let count = 0;
  let last = 0;
  for (const frequency of all) {
    if (frequency > last * (1 + TOLERANCE)) all[count++] = frequency;
    last = frequency;
  }
  return all.subarray(0, count);
}

/** Those of some frequencies, in order, that lie in the runs. */
export function withinRuns(runs: readonly Span[], frequencies: Float64Array): Float64Array {
  if (runs[0] && isWithin(runs[0], frequencies[0]!) && isWithin(runs[0], frequencies.at(-1)!))
    return frequencies;
  let run = 0;
  return frequencies.filter((f) => {
    while (run < runs.length && f > runs[run]!.stop && !isWithin(runs[run]!, f)) run++;
    return run < runs.length && isWithin(runs[run]!, f);
  });
}

/** Without a sweep, every point of every file is used, so that no measured detail is lost. */
export function gridFrom(sweep: Sweep | null, ...files: readonly Measurement[]): Grid {
  const runs = sharedRuns(files);
  const all = mergedPoints(
    ...(sweep ? [frequenciesOf(sweep)] : files.map((file) => file.frequencies)),
  );
  let frequencies = withinRuns(runs, all);
  const isCut = frequencies.length < all.length;
  if (sweep) return { frequencies, sweep, isCut };
  if (frequencies.length > MAX_POINTS)
    frequencies = withinRuns(
      runs,
      frequenciesOf({ ...spanOf(frequencies), points: MAX_POINTS, isLog: false }),
    );
  const { start, stop } = spanOf(frequencies);
  const isLog = stop > 20 * start && frequencies[frequencies.length >> 1]! < stop / 5;
  return { frequencies, sweep: { start, stop, points: frequencies.length, isLog }, isCut };
}

/** Whether the design has a sweep of its own, as against one that follows the frequency. */
export const hasSweep = (design: Design) => design.sweep !== null || filesInUse(design).length > 0;

const sweepAboutOnce = rememberLast(sweepAbout);
/** A proposal and its states ask in between, and must not displace the design's own. */
const gridOnce = rememberFew(4, gridFrom);

/** The same object for as long as the points stay the same. */
export const gridOf = (design: Design) =>
  gridOnce(
    hasSweep(design) ? design.sweep : sweepAboutOnce(design.frequency),
    ...filesInUse(design),
  );

/** Start and stop are typed one at a time, so one may pass the other on the way. */
export function changedSweep(old: Sweep, part: Partial<Sweep>): Sweep {
  const sweep = { ...old, ...part, points: Math.max(2, part.points ?? old.points) };
  const { start, stop } = sweep;
  if (part.start !== undefined && start >= stop) sweep.stop = start + (Math.abs(start) || 1);
  else if (stop <= start) sweep.start = stop - (Math.abs(stop / 2) || 1);
  if (sweep.isLog && sweep.start <= 0) {
    if (part.isLog) sweep.start = sweep.stop / 1000;
    else sweep.isLog = false;
  }
  return sweep;
}
