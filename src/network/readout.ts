import { abs, scale, type Complex } from '../math/complex';
import { quotient, toPlane, toSphere, type Point } from '../math/point';
import { cleanParts, isNegligible } from '../math/rounding';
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
  /** Null where |Γ| > 1. */
  readonly vswr: number | null;
  readonly returnLossDb: number;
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

export function readoutOf(point: Point, context: Context): Readout {
  const z = cleanQuotient(point, context.z0);
  const y = cleanQuotient({ v: point.i, i: point.v }, 1 / context.z0);
  const rawGamma = toPlane('gamma', point);
  const gamma = rawGamma && cleanParts(rawGamma, 1);
  const [activePower] = toSphere(point);
  const onRim = isNegligible(activePower, 1);
  const size = onRim ? 1 : gamma ? abs(gamma) : Infinity;
  return {
    z,
    y,
    gamma,
    vswr: size > 1 ? null : (1 + size) / (1 - size),
    returnLossDb: -20 * Math.log10(size),
    q: z && abs(z) > 0 ? Math.abs(z.im / z.re) : null,
    series: { ohms: z?.re ?? Infinity, reactive: z && partWithReactance(z.im, context) },
    parallel: { ohms: y ? 1 / y.re : 0, reactive: y && partWithReactance(-1 / y.im, context) },
  };
}
