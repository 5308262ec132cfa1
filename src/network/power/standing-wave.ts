import { abs2, add, arg, complex, mul, mulConj, sub, toRadians } from '../../math/complex';
import type { Point } from '../../math/point';
import type { LineAtFrequency } from '../lines/line';

/**
 * The square of a line's voltage, or of its current, at the share t of the way from its far end:
 * ahead·e^(−2a(1 − t)) + back·e^(−2a(1 + t)) + ripple·cos(2θt + phase). No exponent is positive.
 */
export interface StandingWave {
  readonly ahead: number;
  readonly back: number;
  readonly ripple: number;
  readonly phase: number;
  readonly nepers: number;
  readonly radians: number;
}

/** For a normalised pair at the far end, on the scale of `sectionMap`'s image of that pair. */
export function standingWaves(
  { ohms, nepers, degrees }: LineAtFrequency,
  { v, i }: Point,
  z0: number,
) {
  const z = complex(ohms.re / z0, ohms.im / z0);
  const drop = mul(z, i);
  const perOhm = 1 / abs2(z);
  const towards = add(v, drop);
  const from = sub(v, drop);
  const ahead = abs2(towards) / 4;
  const back = abs2(from) / 4;
  const radians = toRadians(degrees);
  const ripple = 2 * Math.sqrt(ahead * back) * Math.exp(-2 * nepers);
  const phase = arg(mulConj(towards, from));
  const volts: StandingWave = { ahead, back, ripple, phase, nepers, radians };
  const amps: StandingWave = {
    ahead: ahead * perOhm,
    back: back * perOhm,
    ripple: ripple * perOhm,
    phase: phase + Math.PI,
    nepers,
    radians,
  };
  return { volts, amps };
}

export const squareAt = (
  { ahead, back, ripple, phase, nepers, radians }: StandingWave,
  t: number,
) =>
  Math.max(
    0,
    ahead * Math.exp(-2 * nepers * (1 - t)) +
      back * Math.exp(-2 * nepers * (1 + t)) +
      ripple * Math.cos(2 * radians * t + phase),
  );

/** The share of the way at which the wave has a crest, for an even `half`, or a trough. NaN where loss has smoothed it away. */
export function turningShare(
  { ahead, back, ripple, phase, nepers, radians }: StandingWave,
  half: number,
) {
  const even = (half * Math.PI - phase) / (2 * radians);
  if (nepers === 0) return even;
  // Loss tilts the wave, which moves each crest uphill and each trough down.
  let t = even;
  for (let step = 0; step < 20; step++) {
    const slope = ahead * Math.exp(-2 * nepers * (1 - t)) - back * Math.exp(-2 * nepers * (1 + t));
    const next =
      even +
      Math.asin((nepers * slope) / (radians * ripple)) / (half % 2 ? -2 * radians : 2 * radians);
    if (!(Math.abs(next - t) * radians > 1e-6)) return next;
    t = next;
  }
  return t;
}

/** The numbers of the first and the last half wave whose turning point may lie on the line. */
export const halvesOf = ({ phase, radians }: StandingWave) =>
  [Math.ceil(phase / Math.PI - 0.5), Math.floor((phase + 2 * radians) / Math.PI + 0.5)] as const;

/** Where it is greatest. Its envelope sags, so that is at an end or at a crest near one. */
export function peakOf(wave: StandingWave) {
  const [first, last] = halvesOf(wave);
  const peak = { share: 1, square: squareAt(wave, 1) };
  const tryAt = (share: number) => {
    const square = share >= 0 && share <= 1 ? squareAt(wave, share) : 0;
    if (square > peak.square) Object.assign(peak, { share, square });
  };
  tryAt(0);
  for (let half = first + Math.abs(first % 2), count = 0; half <= last; half += 2) {
    tryAt(turningShare(wave, half));
    if (++count === 2) half = Math.max(half, last - Math.abs(last % 2) - 4);
    if (count > 4) break;
  }
  return peak;
}
