import type { Design } from '../../network/circuit/design';
import type { Goal } from '../../network/matching/goal';
import { optimise, type Bounded, type Outcome } from '../../network/matching/optimise';
import { snapToSeries, type SeriesName } from '../../network/matching/preferred-values';

export type Search = { readonly design: Design; readonly goal: Goal } & (
  { readonly bounded: readonly Bounded[] } | { readonly series: SeriesName }
);

export type SearchMessage = { progress: number } | Outcome;

addEventListener('message', ({ data }: MessageEvent<Search>) => {
  let reported = 0;
  const onProgress = (progress: number) => {
    if (progress - reported > 0.02)
      postMessage({ progress: (reported = progress) } satisfies SearchMessage);
  };
  const { design, goal } = data;
  postMessage(
    'series' in data
      ? snapToSeries(design, data.series, goal, onProgress)
      : optimise(design, data.bounded, goal, onProgress),
  );
});
