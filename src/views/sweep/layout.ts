import { bisectLeft, bisectRight, range } from 'd3-array';
import { rememberEach } from '../../math/remember';
import type { Span } from '../../network/data/data-file';
import type { SweepAxis } from '../../network/sweep/axis';
import type { Row } from '../../ui/plot/row';
import type { Size } from '../../ui/use-size';
import { axisScale, spanOnShow } from './shown-span';

const MARGIN = { left: 52, right: 14, top: 8, bottom: 16 };
export const CLASS_BAND_HEIGHT = 14;

/** The room above a stack for the bands' ruler, and above each of its plots for a header. */
export interface Headroom {
  readonly ruler: number;
  readonly header: number;
}

/** Plots on one axis. Without headroom it is a single one, over the band of classes. */
export function layoutOf(
  axis: SweepAxis,
  size: Size,
  shown: Span | null = null,
  count = 1,
  headroom?: Headroom,
) {
  const left = MARGIN.left;
  const right = Math.max(MARGIN.left + 1, size.width - MARGIN.right);
  const span = spanOnShow(axis, shown);
  const { ruler, header } = headroom ?? { ruler: 0, header: MARGIN.top };
  const end = size.height - MARGIN.bottom - (headroom ? 2 : CLASS_BAND_HEIGHT + 3);
  const edge = (k: number) => Math.round(ruler + ((end - ruler) * k) / count);
  const gap = headroom ? 5 : 0;
  const rows = range(count).map((k): Row => ({
    left,
    right,
    top: edge(k) + header + gap,
    bottom: edge(k + 1) - gap,
  }));
  const x = axisScale(axis.sweep, span).range([left, right]);
  return { ...size, left, right, span, x, rows, ...axis };
}

export type Layout = ReturnType<typeof layoutOf>;

/** Where a sweep's points lie across the plot. Only those on show count, and one on either side. */
export interface Samples {
  readonly first: number;
  readonly xs: Float64Array;
  /** The point at which each column of pixels ends. */
  readonly columns: readonly number[];
}

export const samplesOf = rememberEach(
  (points: Float64Array, { left, right, x, span }: Layout): Samples => {
    const inside = bisectLeft(points, span.start);
    const beyond = bisectRight(points, span.stop);
    const first = Math.max(0, inside - 1);
    const end = Math.min(points.length, beyond + 1);
    const inner = range(left + 1, right).map((pixel) => bisectRight(points, x.invert(pixel)));
    const xs = new Float64Array(points.length);
    for (let point = first; point < end; point++) xs[point] = x(points[point]!);
    return {
      first,
      xs,
      columns: [...new Set([inside, ...inner, beyond, end])].filter((point) => point > first),
    };
  },
);
