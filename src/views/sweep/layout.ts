import { bisectRight } from 'd3-array';
import { scaleLinear, scaleLog } from 'd3-scale';
import { clamp } from '../../math/rounding';
import { spanOf } from '../../network/data/data-file';
import type { Grid } from '../../network/sweep/grid';
import type { Series } from '../../network/sweep/series';
import { pixelBuffer, polylinePath } from '../../ui/figure/polyline';
import type { Size } from '../../ui/use-size';

const MARGIN = { left: 52, right: 14, top: 8, bottom: 33 };
export const BAND_HEIGHT = 14;

/** The plot's box, its frequency axis, and which points fall in each column of pixels. */
export function layoutOf({ frequencies, sweep }: Grid, size: Size) {
  const [left, right] = [MARGIN.left, Math.max(MARGIN.left + 1, size.width - MARGIN.right)];
  const { start, stop } = spanOf(frequencies);
  const x = (sweep.isLog ? scaleLog() : scaleLinear()).domain([start, stop]).range([left, right]);
  const ends = new Int32Array(right - left).map((_, k) =>
    bisectRight(frequencies, x.invert(left + k + 1)),
  );
  ends[ends.length - 1] = frequencies.length;
  const columns = [...new Set(ends)].filter(Boolean);
  const xs = frequencies.map((frequency) => x(frequency));
  return {
    ...size,
    left,
    right,
    top: MARGIN.top,
    bottom: size.height - MARGIN.bottom,
    x,
    xs,
    columns,
    frequencies,
  };
}

export type Layout = ReturnType<typeof layoutOf>;

/** The least and the greatest point of each column, in order: every peak and dip that could show. */
export function extremePoints(columns: readonly number[], series: Series) {
  const points: number[] = [];
  const values: number[] = [];
  const keep = (point: number, value: number) => {
    points.push(point);
    values.push(value);
  };
  let point = 0;
  for (const end of columns) {
    let lowAt = point;
    let highAt = point;
    let low = series(point++);
    let high = low;
    for (; point < end; point++) {
      const value = series(point);
      if (value < low || Number.isNaN(low)) {
        low = value;
        lowAt = point;
      }
      if (value > high || Number.isNaN(high)) {
        high = value;
        highAt = point;
      }
    }
    if (lowAt < highAt) keep(lowAt, low);
    keep(highAt, high);
    if (lowAt > highAt) keep(lowAt, low);
  }
  return { points, values };
}

/** From a value to its height. What is off the axis lies along its end. */
export function heightScale({ top, bottom }: Layout, low: number, high: number) {
  return (value: number) =>
    clamp(bottom + ((top - bottom) * (value - low)) / (high - low), top - 1, bottom + 1);
}

export function curvePathOf(
  { xs }: Layout,
  points: readonly number[],
  values: readonly number[],
  y: (value: number) => number,
) {
  const xy = pixelBuffer(points.length);
  points.forEach((point, k) => {
    xy[2 * k] = xs[point]!;
    xy[2 * k + 1] = y(values[k]!);
  });
  return polylinePath(xy, points.length);
}
