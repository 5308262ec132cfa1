import { arg, complex, div, isZero, mulConj, type Complex } from '../../math/complex';
import { TOLERANCE } from '../../math/rounding';
import { reflectionAt, STRIDE, type Reflections } from './band';
import type { Swept } from './sweeper';

/** One number for each point of a sweep. */
export type Series = (point: number) => number;

export const reflectedPower =
  (gamma: Reflections): Series =>
  (point) =>
    gamma[2 * point]! ** 2 + gamma[2 * point + 1]! ** 2;

/** From |Γ|². Infinite from the rim outwards. */
export const vswrOf = (power: number) =>
  power < 1 - TOLERANCE ? (1 + Math.sqrt(power)) ** 2 / (1 - power) : Infinity;
export const powerAtVswr = (vswr: number) => ((vswr - 1) / (vswr + 1)) ** 2;

export function impedanceAt({ input, z0 }: Swept, point: number): Complex {
  const { re, im } = reflectionAt(input, point);
  const square = (1 - re) ** 2 + im * im;
  return square > 0
    ? complex((z0 * (1 - re * re - im * im)) / square, (2 * z0 * im) / square)
    : complex(Infinity);
}

/** S₂₁ = 2/(A + B + C + D). */
export function transmissionAt({ band }: Swept, point: number): Complex {
  const k = STRIDE * point;
  const half = (j: number) => (band[j]! + band[j + 2]! + band[j + 4]! + band[j + 6]!) / 2;
  return div(complex(band[k + 8]!, band[k + 9]!), complex(half(k), half(k + 1)));
}

/** −dφ/dω in seconds, from the neighbouring points. It needs less than half a turn between them. */
export const groupDelay =
  (frequencies: Float64Array, valueAt: (point: number) => Complex): Series =>
  (point) => {
    const [below, above] = [Math.max(0, point - 1), Math.min(frequencies.length - 1, point + 1)];
    const here = valueAt(point);
    const turn = arg(mulConj(valueAt(above), here)) + arg(mulConj(here, valueAt(below)));
    return isZero(here) ? NaN : -turn / (2 * Math.PI * (frequencies[above]! - frequencies[below]!));
  };
