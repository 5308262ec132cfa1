import { roundToDigits } from '../../math/rounding';
import { degreesOf, type IdealLine } from './line';

/** The frequency at which a delay's angle is stated, so that round picoseconds give round degrees. */
const DELAY_AT = 1e9;

/** A port extension: a matched line without loss. The delay is one way. */
export const delayLine = (seconds: number, z0: number): IdealLine => ({
  medium: 'ideal',
  deg: roundToDigits(360 * DELAY_AT * seconds, 12),
  z0,
  vf: 1,
  loss: 0,
  at: DELAY_AT,
});

export const delayOf = (line: IdealLine) =>
  roundToDigits(degreesOf(line, line.at) / 360 / line.at, 12);

/** A |Γ| past this is more than rounding in a file. */
const ACTIVE = 1.001;

/** Where reflections are greater than 1: from the first such point to the last, and the greatest. */
export function activeStretch(frequencies: Float64Array, gamma: Float64Array) {
  let start = Infinity;
  let stop = 0;
  let count = 0;
  let most = 0;
  frequencies.forEach((frequency, point) => {
    const size = Math.hypot(gamma[2 * point]!, gamma[2 * point + 1]!);
    if (size <= ACTIVE) return;
    [start, stop, most] = [Math.min(start, frequency), frequency, Math.max(most, size)];
    count++;
  });
  return count > 0 ? { start, stop, count, most } : null;
}
