import { bisectLeft, bisectRight, extent, median, nice } from 'd3-array';
import type { AxisRange } from '../../link/view';
import type { Span } from '../../network/data/data-file';
import type { Thinned } from '../../ui/plot/curve-path';
import type { PlotLook } from './plots';

/** From bottom to top: the ends that were typed, and otherwise those that suit the values and hold `needed`. */
export function valueAxis(
  { axis }: Pick<PlotLook, 'axis'>,
  values: readonly number[],
  { min, max }: AxisRange = {},
  needed: readonly number[] = [],
) {
  const [first, last] = axis(Float64Array.from(values.filter(Number.isFinite)).sort());
  const [lowest, highest] = extent([first, last, ...needed.filter(Number.isFinite)]) as [
    number,
    number,
  ];
  const [bottom, top] = first > last ? nice(highest, lowest, 8) : nice(lowest, highest, 8);
  const size = Math.abs(top - bottom);
  let least = min ?? Math.min(bottom, top);
  let most = max ?? Math.max(bottom, top);
  if (least >= most)
    [least, most] =
      max === undefined ? [least, least + Math.max(size, Math.abs(least))] : [most - size, most];
  return bottom > top ? ([most, least] as const) : ([least, most] as const);
}

/** The bands are what a plot is for, so each must show a curve: all of it up to its worst, or else its middle. The bands are in pixels. */
export function valuesInBands(
  { xs, values }: Thinned,
  bands: readonly Span[],
  isWorstHigh: boolean,
) {
  return bands.flatMap(({ start, stop }) => {
    // A band between two points is drawn by them.
    const inside = values
      .slice(Math.max(0, bisectRight(xs, start) - 1), bisectLeft(xs, stop) + 1)
      .filter(Number.isFinite);
    const isShown = stop >= xs[0]! && start <= xs.at(-1)!;
    return isShown && inside.length > 0
      ? isWorstHigh
        ? Math.max(...inside)
        : median(inside)!
      : [];
  });
}
