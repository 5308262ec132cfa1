import { sum } from 'd3-array';
import { unstableRanges } from '../amplifier/unstable-ranges';
import { withGaps, withSweep } from '../sweep/axis';
import { classesOf } from '../sweep/classes';
import { bestFrequency, bestValue } from '../sweep/bandwidth';
import { QUANTITIES, type Quantity } from '../sweep/quantities';
import { sweptOf } from '../sweep/sweeper';
import { filesInUse } from '../circuit/measured';
import { axisMilliseconds, reusedNumbers, sweepKey, sweepMilliseconds, type Query } from './query';

function seriesQuery(name: string, { raw, sweeps = 1 }: Quantity): Query<Float64Array> {
  const numbers = reusedNumbers();
  return {
    name,
    key: sweepKey,
    milliseconds: (design) => sweeps * axisMilliseconds(design, 1 / 5000),
    run: (design) =>
      withSweep(design, (swept, grid) => {
        const series = raw(swept);
        const values = numbers(swept.frequencies.length);
        for (let point = 0; point < values.length; point++) values[point] = series(point);
        return withGaps(values, grid);
      }),
  };
}

/** Each quantity's raw numbers at every point. */
export const SERIES_QUERIES = new Map<Quantity, Query<Float64Array>>(
  Object.entries(QUANTITIES).map(([name, quantity]) => [quantity, seriesQuery(name, quantity)]),
);

export const classesQuery: Query<Uint8Array> = {
  name: 'classes',
  key: sweepKey,
  milliseconds: (design) => axisMilliseconds(design),
  run: (design) => withSweep(design, (swept, { gaps }) => classesOf(swept, gaps)),
};

/** The place on the axis with the least reflection. */
export const bestPlaceQuery: Query<number> = {
  name: 'best place',
  key: sweepKey,
  milliseconds: (design) => axisMilliseconds(design) + sweepMilliseconds(design, 401),
  run: (design) => (design.vary ? bestValue(design) : bestFrequency(design, sweptOf(design))),
};

export const stabilityQuery: Query<ReturnType<typeof unstableRanges>> = {
  name: 'stability',
  key: (design) => [null, ...sweepKey({ ...design, vary: null })],
  // It looks beyond the sweep, at every point of the elements' files.
  milliseconds: (design) =>
    2 * sweepMilliseconds(design) +
    sum(filesInUse({ ...design, load: 'open' }), ({ frequencies }) => frequencies.length) / 200,
  run: unstableRanges,
};
