import { complex, direction, ONE, scale, type Complex } from '../../math/complex';
import { lowestPlace } from '../../math/lowest';
import { apply } from '../../math/mobius';
import { toSphere, type Point } from '../../math/point';
import { roundToDigits } from '../../math/rounding';
import { distance, type Vec3 } from '../../math/vector';
import { twoPortOf } from '../circuit/ports';
import type { Stage } from './analysis';
import type { Element, Value, Values } from '../circuit/design';
import { isLine, kindOf, tunedKey, valuesOf, withValues } from '../circuit/element';
import { statedFrequency, wavelength } from '../lines/line';
import type { Context } from '../kinds/parameter';

interface Dial {
  readonly from: number;
  readonly to: number;
  readonly valueAt: (turn: number, digits?: number) => Value;
}

/** A length goes a quarter wave each way, so that a drag can wind it on; a size goes over decades. */
function dialOf(element: Element, key: string, context: Context): Dial {
  const value = valuesOf(element)[key];
  const round = (exact: number, digits?: number) => (digits ? roundToDigits(exact, digits) : exact);
  if (typeof value === 'number' && isLine(element)) {
    const line = element.values;
    const { frequency } = context;
    const quarter =
      ((key === 'deg' ? 90 : wavelength(line, frequency) / 4) * statedFrequency(line, frequency)) /
      frequency;
    return { from: Math.max(0, value - quarter), to: value + quarter, valueAt: round };
  }
  const own = typeof value === 'number' ? complex(value) : (value as Complex);
  const start = kindOf(element).start(context)[key];
  const middle = Math.log(typeof start === 'number' ? start : context.z0);
  const unit = Number.isFinite(own.re) ? direction(own) : ONE;
  return {
    from: middle - 9,
    to: middle + (key === 'db' ? 3 : 9),
    valueAt(turn, digits) {
      const { re, im } = scale(unit, Math.exp(turn));
      return typeof value === 'number'
        ? round(re, digits)
        : complex(round(re, digits), round(im, digits));
    },
  };
}

const CENTRE: Vec3 = [1, 0, 0];

/** How far a point of the sphere is from the centre of the chart, from r = 1 and from g = 1. */
const MAGNETS = [
  (p: Vec3) => distance(p, CENTRE),
  ([x, , z]: Vec3) => Math.abs(x + z - 1),
  ([x, , z]: Vec3) => Math.abs(x - z - 1),
];

/** The change that brings the end of an element's path nearest to `aim`, or onto a magnet within `reach`. */
export function tunedValues(
  { element, behind }: Stage,
  context: Context,
  aim: Point,
  reach: number,
): Values {
  const key = tunedKey(element);
  if (!key) return {};
  const { from, to, valueAt } = dialOf(element, key, context);
  const endAt = (turn: number) =>
    toSphere(apply(twoPortOf(withValues(element, { [key]: valueAt(turn) }), context).m, behind));
  const target = toSphere(aim);
  const free = lowestPlace((turn) => distance(endAt(turn), target), from, to);
  const nudge = 1e-6 * (to - from);
  const speed = distance(endAt(free), endAt(free + nudge)) / nudge;
  const window = Math.min(reach / speed, (to - from) / 20);
  const low = Math.max(from, free - window);
  const high = Math.min(to, free + window);
  for (const [k, miss] of MAGNETS.entries()) {
    const turn = lowestPlace((at) => miss(endAt(at)), low, high, 8);
    // A path that runs along a circle does not cross it.
    const isDip = Math.min(miss(endAt(low)), miss(endAt(high))) > miss(endAt(turn)) + 1e-9;
    if (isDip && miss(endAt(turn)) < (k === 0 ? reach : 1e-7)) return { [key]: valueAt(turn, 7) };
  }
  return { [key]: valueAt(free, reach < 0.004 ? 6 : 4) };
}
