import type { Design } from '../circuit/design';
import { withGaps, withSweep } from '../sweep/axis';
import type { Reflections } from '../sweep/reflections';
import { fixedPointTracks } from '../sweep/classes';
import { axisMilliseconds, reusedNumbers, sweepKey, type Query } from './query';

/** A copy, since the sweeper uses its arrays again. */
function reflectionsQuery(
  name: string,
  which: 'load' | 'input',
  key: Query<unknown>['key'] = sweepKey,
): Query<Reflections> {
  const numbers = reusedNumbers();
  return {
    name,
    key,
    milliseconds: (design) => axisMilliseconds(design),
    run: (design) =>
      withSweep(design, ({ [which]: gamma }, grid) => {
        const copy = numbers(gamma.length);
        copy.set(gamma);
        return withGaps(copy, grid);
      }),
  };
}

const loadKey = (design: Design) => [...sweepKey(design).slice(0, 3), design.load];

export const LOCUS_QUERIES = {
  load: reflectionsQuery('load', 'load', loadKey),
  input: reflectionsQuery('input', 'input'),
  /** For a check of the load over frequency, whatever the chart is over. */
  measured: reflectionsQuery('measured load', 'load', loadKey),
};

export const fixedTracksQuery: Query<Reflections[]> = {
  name: 'fixed points',
  key: sweepKey,
  milliseconds: (design) => axisMilliseconds(design, 1 / 400),
  run: (design) =>
    withSweep(design, (swept, grid) =>
      fixedPointTracks(swept).map((track) => withGaps(track, grid)),
    ),
};
