import { abs, abs2, scale, ZERO, type Complex } from '../math/complex';
import { quotient, toPlane, type Point } from '../math/point';
import { cleanParts } from '../math/rounding';
import { reflectedShare } from './mismatch';
import { angularFrequency, type Context } from './parameter';

export interface Reactive {
  readonly unit: 'H' | 'F';
  readonly value: number;
}

/** What engineers read at a node. A null complex number is infinite. */
export interface Readout {
  readonly z: Complex | null;
  readonly y: Complex | null;
  readonly gamma: Complex | null;
  /** |X|/|R|; null for an open or a short. */
  readonly q: number | null;
  readonly series: { readonly ohms: number; readonly reactive: Reactive | null };
  readonly parallel: { readonly ohms: number; readonly reactive: Reactive | null };
}

export function partWithReactance(ohms: number, context: Context): Reactive | null {
  if (ohms === 0 || !Number.isFinite(ohms)) return null;
  const omega = angularFrequency(context);
  return ohms > 0 ? { unit: 'H', value: ohms / omega } : { unit: 'F', value: -1 / (omega * ohms) };
}

function cleanQuotient(point: Point, factor: number) {
  const value = quotient(point);
  return value && scale(cleanParts(value, Math.max(1, abs(value))), factor);
}

/** With no part that is only rounding; null for an open circuit. */
export const cleanOhms = (point: Point, z0: number) => cleanQuotient(point, z0);

export function readoutOf(point: Point, context: Context): Readout {
  const z = cleanOhms(point, context.z0);
  const y = cleanQuotient({ v: point.i, i: point.v }, 1 / context.z0);
  const rawGamma = toPlane('gamma', point);
  const gamma = rawGamma && (reflectedShare(abs2(rawGamma)) === 0 ? ZERO : cleanParts(rawGamma, 1));
  return {
    z,
    y,
    gamma,
    q: z && abs(z) > 0 ? Math.abs(z.im / z.re) : null,
    series: { ohms: z?.re ?? Infinity, reactive: z && partWithReactance(z.im, context) },
    parallel: { ohms: y ? 1 / y.re : 0, reactive: y && partWithReactance(-1 / y.im, context) },
  };
}
