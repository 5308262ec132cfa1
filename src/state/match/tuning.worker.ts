import type { Design } from '../../network/circuit/design';
import type { Goal } from '../../network/matching/goal';
import { optimise, type Bounded, type Outcome } from '../../network/matching/optimise';
import { snapToSeries, type SeriesName } from '../../network/matching/preferred-values';
import { serve } from '../background/serve';

export type Search = { readonly design: Design; readonly goal: Goal } & (
  { readonly bounded: readonly Bounded[] } | { readonly series: SeriesName }
);

export const methods = serve({
  search: (search: Search, report): Outcome =>
    'series' in search
      ? snapToSeries(search.design, search.series, search.goal, report)
      : optimise(search.design, search.bounded, search.goal, report),
});
