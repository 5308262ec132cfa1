import { withGaps } from '../sweep/plotted-grid';
import type { Reflections } from '../sweep/reflections';
import { fixedPointTracks } from '../sweep/classes';
import { gridOf } from '../sweep/grid';
import { withSweep } from '../sweep/sweeper';
import { reusedNumbers, sweepKey, sweepMilliseconds, type Query } from './query';

/** A copy, since the sweeper uses its arrays again. */
function reflectionsQuery(
  name: 'load' | 'input',
  key: Query<unknown>['key'] = sweepKey,
): Query<Reflections> {
  const numbers = reusedNumbers();
  return {
    name,
    key,
    milliseconds: (design) => sweepMilliseconds(design),
    run: (design) =>
      withSweep(design, ({ [name]: gamma }, grid) => {
        const copy = numbers(gamma.length);
        copy.set(gamma);
        return withGaps(copy, grid);
      }),
  };
}

export const LOCUS_QUERIES = {
  load: reflectionsQuery('load', (design) => [gridOf(design).frequencies, design.z0, design.load]),
  input: reflectionsQuery('input'),
};

export const fixedTracksQuery: Query<Reflections[]> = {
  name: 'fixed points',
  key: sweepKey,
  milliseconds: (design) => sweepMilliseconds(design) + gridOf(design).frequencies.length / 400,
  run: (design) =>
    withSweep(design, (swept, grid) =>
      fixedPointTracks(swept).map((track) => withGaps(track, grid)),
    ),
};
