import { abs, add, complex, ZERO, type Complex } from './complex';

/** Below this fraction of its neighbours' size, a value is what rounding left of a zero. */
export const TOLERANCE = 1e-12;

/** The relative error that a few dozen operations leave in a double. */
export const EPSILON = 1e-14;

export const isNegligible = (value: number, size: number) => Math.abs(value) <= TOLERANCE * size;

/** A sum that is exactly 0 where its terms cancel, as at a resonance. */
export function cleanSum(a: Complex, b: Complex): Complex {
  const sum = add(a, b);
  const terms = Math.abs(a.re) + Math.abs(a.im) + Math.abs(b.re) + Math.abs(b.im);
  return Math.abs(sum.re) + Math.abs(sum.im) <= EPSILON * terms ? ZERO : sum;
}

/** Drops a real or imaginary part that is negligible beside `size`. */
export const cleanParts = (value: Complex, size = abs(value)) =>
  complex(isNegligible(value.re, size) ? 0 : value.re, isNegligible(value.im, size) ? 0 : value.im);

export const clamp = (value: number, low: number, high: number) =>
  Math.min(high, Math.max(low, value));

export const roundToDigits = (value: number, digits: number) => Number(value.toPrecision(digits));

/** Rounds to the largest power of ten that is no larger than `step`. */
export function roundToStep(value: number, step: number): number {
  if (!(step > 0 && step < Infinity)) return value;
  const power = Math.floor(Math.log10(step));
  return roundToDigits(Math.round(value / 10 ** power) * 10 ** power, 14) + 0;
}
