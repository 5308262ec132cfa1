import { greatest, maxIndex, range, sum } from 'd3-array';
import FFT from 'fft.js';
import { abs, arg, mul, mulConj, polar, TWO_PI, ZERO, type Complex } from '../../math/complex';
import { toPlane } from '../../math/point';
import { clamp } from '../../math/rounding';

import { loadPoint } from '../circuit/ports';
import { spanOf } from '../data/data-file';
import type { MeasuredLoad } from '../circuit/design';
import { measuredRuns } from '../data/gaps';
import { LIGHT_SPEED } from '../lines/wave';
import { mergedPoints, withinRuns } from '../sweep/grid';

/** Kaiser's β, and how wide a low-pass peak is at half height, times the top frequency. */
const WINDOWS = { none: [0, 0.6], normal: [6, 0.98], strong: [13, 1.39] } as const;
export type WindowName = keyof typeof WINDOWS;

/** More points would only lengthen the range. */
const MOST_POINTS = 8192;

/** Of the top frequency. A sweep that starts higher leaves too much to guess for a step. */
const LOW_ENOUGH = 0.06;

export interface TimeDomain {
  /** Low-pass gives the sign and the step. Band-pass gives only the size. */
  readonly isLowPass: boolean;
  /** Seconds there and back: of the first sample, between two, before the picture repeats, and of a peak at half height. */
  readonly first: number;
  readonly step: number;
  readonly period: number;
  readonly width: number;
  /** A reflection of 1 peaks at 1. */
  readonly impulse: Float64Array;
  readonly stepped: Float64Array | null;
}

/** The modified Bessel function I₀, by its series. */
function bessel(x: number) {
  let total = 1;
  let term = 1;
  for (let k = 1; k < 40; k++) total += term *= (x / (2 * k)) ** 2;
  return total;
}

const kaiser = (beta: number, x: number) =>
  bessel(beta * Math.sqrt(Math.max(0, 1 - x * x))) / bessel(beta);

/** Σ cₖ·e^(2πjkn/size) for each n, real and imaginary. */
function summed(terms: readonly Complex[], size: number): number[] {
  const fft = new FFT(size);
  const input = fft.createComplexArray() as number[];
  const out = fft.createComplexArray() as number[];
  terms.forEach(({ re, im }, k) => ([input[2 * k], input[2 * k + 1]] = [size * re, size * im]));
  fft.inverseTransform(out, input);
  return out;
}

/** What a measurement's reflections look like in time, with no line removed. Null with too few points. */
export function timeDomainOf(
  { file, port }: MeasuredLoad,
  z0: number,
  window: WindowName,
): TimeDomain | null {
  // A transform across a gap would show echoes that are not there.
  const widest = greatest(measuredRuns(file), ({ start, stop }) => stop - start)!;
  const own = withinRuns([widest], mergedPoints(file.frequencies));
  if (own.length < 8) return null;
  const { start, stop } = spanOf(own);
  const [beta, breadth] = WINDOWS[window];
  const spacing = Math.max((stop - start) / (own.length - 1), (stop - start) / MOST_POINTS);
  const isLowPass = start <= Math.max(LOW_ENOUGH * stop, 1.5 * spacing);
  const measured = (frequency: number) =>
    toPlane('gamma', loadPoint({ file, port }, { frequency, z0 })) ?? ZERO;

  /** Under the sweep, the size and the phase go on in a straight line. */
  const lowest = measured(start);
  const next = measured(start + spacing);
  const gammaAt = (frequency: number) => {
    const steps = (frequency - start) / spacing;
    if (steps > -1e-6) return measured(frequency);
    return polar(
      clamp(abs(lowest) + steps * (abs(next) - abs(lowest)), 0, Math.max(1, abs(lowest))),
      arg(lowest) + steps * arg(mulConj(next, lowest)),
    );
  };

  const from = isLowPass ? 0 : start;
  const count = Math.round((stop - from) / spacing);
  const apart = (stop - from) / count;
  const size = 2 ** Math.ceil(Math.log2(Math.max(4096, 8 * count)));
  // Each frequency above 0 Hz stands for its mirror image too.
  const weights = range(count + 1).map((k) =>
    isLowPass ? kaiser(beta, k / count) * (k > 0 ? 2 : 1) : kaiser(beta, (2 * k) / count - 1),
  );
  const period = 1 / apart;
  const width = ((isLowPass ? 1 : 2) * breadth) / (stop - from);
  const first = -Math.min(3 * width, period / 8);
  const terms = weights.map((weight, k) =>
    mul(gammaAt(from + k * apart), polar(weight, TWO_PI * k * apart * first)),
  );

  const sums = summed(terms, size);
  const total = sum(weights);
  const impulse = new Float64Array(size).map(
    (_, n) => (isLowPass ? sums[2 * n]! : Math.hypot(sums[2 * n]!, sums[2 * n + 1]!)) / total,
  );
  let running = 0;
  const stepped = isLowPass
    ? impulse.map((value) => (running += (value * total) / size) - (value * total) / size / 2)
    : null;
  return { isLowPass, first, step: period / size, period, width, impulse, stepped };
}

/** The time of the peak nearest to a sample, between the samples. */
export function peakTime({ impulse, first, step }: TimeDomain, near: number) {
  const size = (n: number) => Math.abs(impulse[n] ?? 0);
  let n = near;
  while (size(n + 1) > size(n) || size(n - 1) > size(n)) n += size(n + 1) > size(n - 1) ? 1 : -1;
  const shift = (size(n - 1) - size(n + 1)) / (2 * (size(n - 1) - 2 * size(n) + size(n + 1)));
  return first + (n + (shift || 0)) * step;
}

export const strongestTime = (found: TimeDomain) =>
  peakTime(found, Math.max(0, maxIndex(found.impulse.map(Math.abs))));

export const sampleAt = ({ first, step, impulse }: TimeDomain, seconds: number) =>
  clamp(Math.round((seconds - first) / step), 0, impulse.length - 1);

/** Of a line whose step reflection is ρ. */
export const ohmsOfStep = (rho: number, z0: number) =>
  rho >= 1 ? Infinity : Math.max(0, (z0 * (1 + rho)) / (1 - rho));

export const metresOfEcho = (seconds: number, vf: number) => (seconds * vf * LIGHT_SPEED) / 2;
