import { bisectLeft, pairs } from 'd3-array';
import { rememberEach } from '../../math/remember';
import type { Design } from '../circuit/design';
import { spanOf, type Measurement, type Span } from '../data/data-file';
import { overlapOf, sharedRuns } from '../data/gaps';
import { filesInUse } from '../circuit/measured';
import { frequenciesOf, gridOf, mergedPoints, withinRuns, type Grid } from './grid';

/** The points that curves are drawn through. */
export interface PlottedGrid extends Grid {
  /** The parts of the sweep that have data. */
  readonly runs: readonly Span[];
  /** One point stands in each gap of the data. It has no value, so a line ends before it. */
  readonly gaps: readonly number[];
}

/** Straight lines between fewer points than this would miss what the readouts say. */
const FEW_POINTS = 100;
const FILLED_POINTS = 401;

export const plottedGrid = rememberEach((grid: Grid, ...files: Measurement[]): PlottedGrid => {
  const { length } = grid.frequencies;
  const span = spanOf(grid.frequencies);
  const runs = overlapOf([span], sharedRuns(files));
  const isSparse = length > 1 && length < FEW_POINTS;
  if (!isSparse && runs.length < 2) return { ...grid, runs, gaps: [] };
  const middles = pairs(runs, (below, above) => (below.stop + above.start) / 2);
  const frequencies = mergedPoints(
    grid.frequencies,
    Float64Array.from(middles),
    withinRuns(
      runs,
      frequenciesOf({ ...grid.sweep, ...span, points: isSparse ? FILLED_POINTS : 2 }),
    ),
  );
  return { ...grid, frequencies, runs, gaps: middles.map((f) => bisectLeft(frequencies, f)) };
});

export const plottedGridOf = (design: Design) => plottedGrid(gridOf(design), ...filesInUse(design));
