import { linePath, pixelBuffer, thinnedLine } from '../figure/polyline';
import type { Row } from './row';

/** The points of a curve that can be told apart, by their place across the plot. */
export interface Thinned {
  readonly xs: readonly number[];
  readonly values: readonly number[];
}

/** What lies on an axis's end is still inside. */
const SLACK = 0.5;

/** The shares of a step between which it is inside a range. */
function within(from: number, to: number, low: number, high: number) {
  const a = (low - SLACK - from) / (to - from);
  const b = (high + SLACK - from) / (to - from);
  return [Math.min(a, b), Math.max(a, b)] as const;
}

/** Cut off at the plot's edges: a line along an edge would read as a value. */
export function curvePathOf(
  { xs, values }: Thinned,
  { left, right, top, bottom }: Row,
  y: (value: number) => number,
) {
  const xy = pixelBuffer(4 * xs.length);
  let count = 0;
  const put = (across: number, down: number) => {
    xy[2 * count] = across;
    xy[2 * count++ + 1] = down;
  };
  // prettier-ignore
  for (let k = 0, x0 = NaN, y0 = NaN, wasInside = false; k < xs.length; k++) {
    const x1 = xs[k]!, y1 = y(values[k]!);
    const isInside = x1 >= left - SLACK && x1 <= right + SLACK && y1 >= top - SLACK && y1 <= bottom + SLACK;
    if (!(isInside && wasInside) && Math.max(y0, y1) >= top - SLACK && Math.min(y0, y1) <= bottom + SLACK) {
      const across = within(x0, x1, left, right), down = within(y0, y1, top, bottom);
      const enters = Math.max(0, across[0], down[0]), leaves = Math.min(1, across[1], down[1]);
      if (enters <= leaves && !wasInside) put(x0 + enters * (x1 - x0), y0 + enters * (y1 - y0));
      if (enters <= leaves && !isInside) put(x0 + leaves * (x1 - x0), y0 + leaves * (y1 - y0));
    }
    if (isInside) put(x1, y1);
    else if (count > 0 && !Number.isNaN(xy[2 * count - 1])) put(NaN, NaN);
    x0 = x1; y0 = y1; wasInside = isInside;
  }
  return linePath(thinnedLine(xy, count));
}
