import { abs, abs2, TWO_PI, ZERO, type Complex } from '../../math/complex';
import { toPlane, type Point } from '../../math/point';
import { cleanParts } from '../../math/rounding';
import { cleanOhms } from '../circuit/source';
import { reflectedShare } from './mismatch';
import type { Context } from '../kinds/parameter';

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

/** The coil, or the capacitor, that has a reactance; NaN where it would take the other. */
export const henriesOf = (ohms: number, frequency: number) =>
  ohms > 0 && ohms < Infinity ? ohms / (TWO_PI * frequency) : NaN;
export const faradsOf = (ohms: number, frequency: number) =>
  ohms < 0 && ohms > -Infinity ? -1 / (TWO_PI * frequency * ohms) : NaN;

/** |X|/|R|; NaN for an open or a short. */
export const qualityOf = (r: number, x: number) => (r === Infinity ? NaN : Math.abs(x / r));

export function partWithReactance(ohms: number, { frequency }: Context): Reactive | null {
  if (ohms === 0 || !Number.isFinite(ohms)) return null;
  return ohms > 0
    ? { unit: 'H', value: henriesOf(ohms, frequency) }
    : { unit: 'F', value: faradsOf(ohms, frequency) };
}

export function readoutOf(point: Point, context: Context): Readout {
  const z = cleanOhms(point, context.z0);
  const y = cleanOhms({ v: point.i, i: point.v }, 1 / context.z0);
  const rawGamma = toPlane('gamma', point);
  const gamma = rawGamma && (reflectedShare(abs2(rawGamma)) === 0 ? ZERO : cleanParts(rawGamma, 1));
  return {
    z,
    y,
    gamma,
    q: z && abs(z) > 0 ? qualityOf(z.re, z.im) : null,
    series: { ohms: z?.re ?? Infinity, reactive: z && partWithReactance(z.im, context) },
    parallel: { ohms: y ? 1 / y.re : 0, reactive: y && partWithReactance(-1 / y.im, context) },
  };
}
