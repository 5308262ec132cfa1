import { scaleLinear, scaleLog } from 'd3-scale';
import { clamp, roundToStep } from '../../math/rounding';
import type { Sweep } from '../../network/circuit/design';
import { spanOf, type Span } from '../../network/data/data-file';
import type { SweepAxis } from '../../network/sweep/axis';

/** The zoom that the view asks for, as far as it lies in the sweep; otherwise the whole sweep. */
export function spanOnShow({ points }: SweepAxis, shown: Span | null): Span {
  const whole = spanOf(points);
  const start = Math.max(whole.start, shown?.start ?? -Infinity);
  const stop = Math.min(whole.stop, shown?.stop ?? Infinity);
  return start < stop ? { start, stop } : whole;
}

export const axisScale = ({ isLog }: Sweep, { start, stop }: Span) =>
  (isLog ? scaleLog() : scaleLinear()).domain([start, stop]);

/** Of the whole sweep. */
const NARROWEST = 1e-6;

/** The span between two places of the present one, 0 and 1 being its ends, kept inside the sweep. Null is all of it. */
export function movedSpan(
  axis: SweepAxis,
  shown: Span | null,
  from: number,
  to: number,
): Span | null {
  const whole = spanOf(axis.points);
  const x = axisScale(axis.sweep, spanOnShow(axis, shown));
  const low = x(whole.start);
  const high = x(whole.stop);
  const width = Math.max(to - from, NARROWEST * (high - low));
  if (width >= 0.999 * (high - low)) return null;
  const first = clamp((from + to - width) / 2, low, high - width);
  const at = (place: number) =>
    roundToStep(x.invert(place), x.invert(place + width / 2000) - x.invert(place));
  return { start: at(first), stop: at(first + width) };
}
