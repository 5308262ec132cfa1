import { maxIndex, median } from 'd3-array';
import { mixed } from '../../network/data/turning';
import { plainData } from '../../link/data-record';
import { abs, complex, ONE, scale, sub } from '../../math/complex';
import { toPlane } from '../../math/point';
import { roundToDigits } from '../../math/rounding';
import type { Measurement } from '../../network/data/data-file';
import type { KitPart } from '../../network/parts/kit';
import { fromStraight } from '../../network/data/measured-part';
import { withoutFixture } from './fixture';
import { identifyPart } from './identify';
import { denoised, type PartSample } from './smoothing';

/** Errors that thinning may cause, as shares of the impedance and of the loss. */
const ERRORS = { size: 3e-4, loss: 0.01 };

/** Noisy data is followed no closer than so many points allow, so that a link can carry six parts. */
const MOST_POINTS = 80;

/** Takes in the point that is missed by most, until all are near enough. */
function thinned(samples: readonly PartSample[]): PartSample[] {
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
    const worst = maxIndex(spans, ({ miss }) => miss);
    const { first, last, point, miss } = spans[worst]!;
    if (miss <= 1) break;
    spans.splice(worst, 1, worstBetween(first, point), worstBetween(point, last));
  }
  return [samples[0]!, ...spans.map(({ last }) => samples[last]!)];
}

/** One file of a kit as a coil or a capacitor, with the error of its measurement. Throws a `Refusal`. */
export function partIn(
  data: Measurement,
  name: string,
): Pick<KitPart, 'kind' | 'value' | 'tolerance'> & { error: number; onePort: Measurement } {
  const own = withoutFixture(data);
  const { kind, value, tolerance, simpleUpTo } = identifyPart(own, name);
  const samples = thinned(
    // A resistance below 0 is the error of a measurement.
    denoised(own, kind, simpleUpTo).map(({ frequency, straight: { re, im } }) => ({
      frequency,
      straight: complex(Math.max(0, re), im),
    })),
  );
  const values = samples.flatMap(({ frequency, straight }) => {
    const { v, i } = fromStraight(straight, kind, frequency);
    const { re, im } = toPlane('gamma', { v, i: scale(i, 50) }) ?? ONE;
    return [re, im].map((x) => roundToDigits(x, 9) + 0);
  });
  return {
    kind,
    value,
    tolerance,
    // A shunt fixture leaves more of its own loss and capacitance with the part.
    error: (median(own.readings, ({ error }) => error)! + 1e-4) * (own.isShunt ? 3 : 1),
    onePort: plainData({
      name: data.name,
      ports: 1,
      frequencies: Float64Array.from(samples, ({ frequency }) => roundToDigits(frequency, 8)),
      values: Float64Array.from(values),
    }),
  };
}
