import { abs, complex, div, ONE, scale, sub, type Complex } from '../../math/complex';
import { fromPlane, toPlane, type Point } from '../../math/point';
import { roundToDigits } from '../../math/rounding';
import type { Measurement } from '../../network/data/data-file';
import { mountingsOf } from '../../network/data/mounting';
import { portPair } from '../../network/data/port-pair';
import { TURN } from '../../network/kinds/rational';
import {
  fromStraight,
  mixed,
  straightened,
  type PartKind,
} from '../../network/parts/measured-part';
import { refuse } from '../../text/refusal';

interface Sample {
  readonly frequency: number;
  readonly straight: Complex;
}

/** The part's own ohms at each point: Z = 2R(1 − S₂₁)/S₂₁ in series, and R·S₂₁/2(1 − S₂₁) in shunt. */
function impedancesIn(data: Measurement): Point[] {
  if (data.ports > 2) refuse(`it has ${data.ports} ports`);
  const pair = portPair(data, 0, data.ports === 2 ? 1 : null);
  const mountings = data.ports === 2 ? mountingsOf(pair) : [null];
  if (mountings.length === 0) refuse('it is not one part in series or in shunt');
  const mounting = mountings.length > 1 && /shunt/i.test(data.name) ? 'shunt' : mountings[0];
  return Array.from(data.frequencies, (_, point) => {
    const entry = (k: number) => complex(pair.s[8 * point + k]!, pair.s[8 * point + k + 1]!);
    const lost = scale(sub(ONE, entry(4)), 2);
    const { v, i } = !mounting
      ? fromPlane('gamma', entry(0))
      : mounting === 'series'
        ? { v: lost, i: entry(4) }
        : { v: entry(4), i: lost };
    return { v: scale(v, pair.ohms), i };
  });
}

/** Errors that thinning may cause, as shares of the impedance and of the loss. */
const ERRORS = { size: 3e-4, loss: 0.01 };

/** Noisy data is followed no closer than so many points allow, so that a link can carry six parts. */
const MOST_POINTS = 80;

/** Takes in the point that is missed by most, until all are near enough. */
function thinned(samples: readonly Sample[]): Sample[] {
  function worstBetween(first: number, last: number) {
    const from = samples[first]!;
    const to = samples[last]!;
    const span = { first, last, point: first, miss: 0 };
    for (let k = first + 1; k < last; k++) {
      const { frequency, straight } = samples[k]!;
      const share =
        (frequency ** 2 - from.frequency ** 2) / (to.frequency ** 2 - from.frequency ** 2);
      const error = sub(mixed(from.straight, to.straight, share), straight);
      const size = abs(straight);
      const miss = Math.max(
        Math.abs(error.im) / (ERRORS.size * size),
        Math.abs(error.re) / (ERRORS.loss * straight.re + 1e-5 * size),
      );
      if (miss > span.miss) Object.assign(span, { point: k, miss });
    }
    return span;
  }
  const spans = [worstBetween(0, samples.length - 1)];
  while (spans.length < MOST_POINTS - 1) {
    const worst = spans.reduce((at, { miss }, k) => (miss > spans[at]!.miss ? k : at), 0);
    const { first, last, point, miss } = spans[worst]!;
    if (miss <= 1) break;
    spans.splice(worst, 1, worstBetween(first, point), worstBetween(point, last));
  }
  return [samples[0]!, ...spans.map(({ last }) => samples[last]!)];
}

/** One file of a kit as a coil or a capacitor, with its value at the lowest frequencies. Throws a `Refusal`. */
export function partIn(data: Measurement): {
  kind: PartKind;
  measured: number;
  onePort: Measurement;
} {
  const points = impedancesIn(data)
    .map((pair, k) => ({ pair, ohms: div(pair.v, pair.i), frequency: data.frequencies[k]! }))
    .filter(
      ({ frequency, ohms }, k) =>
        frequency > (data.frequencies[k - 1] ?? 0) && abs(ohms) > 0 && abs(ohms) < Infinity,
    );
  if (points.length < 2) refuse('it has fewer than two points');
  // At the very lowest frequencies, a coil is its wire's resistance.
  const clear = points
    .slice(0, Math.ceil(0.8 * points.length))
    .find(({ ohms }) => Math.abs(ohms.im) > 2 * Math.abs(ohms.re));
  // A ferrite bead is a lossy coil first, and only far up a capacitor.
  const isBead =
    clear &&
    clear.ohms.im < 0 &&
    points.some(
      ({ frequency, ohms }) => frequency < clear.frequency && ohms.im > 0.1 * Math.abs(ohms.re),
    );
  if (!clear || isBead) refuse('it is neither a coil nor a capacitor');
  const kind = clear.ohms.im > 0 ? 'l' : 'c';
  const w = TURN * clear.frequency;
  const samples = thinned(
    points.map(({ pair, frequency }) => {
      const { re, im } = straightened(pair, kind, frequency);
      // A resistance below 0 is the error of a measurement.
      return { frequency, straight: complex(Math.max(0, re), im) };
    }),
  );
  const values = samples.flatMap(({ frequency, straight }) => {
    const { v, i } = fromStraight(straight, kind, frequency);
    const { re, im } = toPlane('gamma', { v, i: scale(i, 50) }) ?? ONE;
    return [re, im].map((x) => roundToDigits(x, 9) + 0);
  });
  return {
    kind,
    measured: kind === 'l' ? clear.ohms.im / w : -1 / (clear.ohms.im * w),
    onePort: {
      name: data.name,
      ports: 1,
      format: 'RI',
      frequencies: Float64Array.from(samples, ({ frequency }) => roundToDigits(frequency, 8)),
      values: Float64Array.from(values),
      references: Float64Array.of(50, 0),
      waves: 'travelling',
      noise: new Float64Array(),
      noiseReference: 50,
      thinnedFrom: 0,
    },
  };
}
