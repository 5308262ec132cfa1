import { complex, div, ZERO, type Complex } from '../../math/complex';
import { TOLERANCE } from '../../math/rounding';
import { reflectedShare } from '../analysis/mismatch';
import { STRIDE } from './matrices';
import { reflectionAt, type Reflections } from './reflections';
import type { Swept } from './sweeper';

/** One number for each point of a sweep. */
export type Series = (point: number) => number;

export const reflectedPower =
  (gamma: Reflections): Series =>
  (point) =>
    reflectedShare(gamma[2 * point]! ** 2 + gamma[2 * point + 1]! ** 2);

/** The input's Γ against Z₀, exactly 0 at a match, where its angle would be rounding alone. */
export const inputReflectionAt = ({ input }: Swept, point: number) =>
  reflectedPower(input)(point) === 0 ? ZERO : reflectionAt(input, point);

/** Something of the input's impedance in ohms, or its admittance in siemens, with no part that is only rounding. */
export const immittanceSeries =
  (
    which: 'impedance' | 'admittance',
    pick: (re: number, im: number, frequency: number) => number,
  ) =>
  ({ input, frequencies, circuit: { z0 } }: Swept): Series => {
    const [sign, unit] = which === 'impedance' ? [1, z0] : [-1, 1 / z0];
    // prettier-ignore
    return (point) => {
      const x = sign * input[2 * point]!, y = sign * input[2 * point + 1]!, below = (1 - x) * (1 - x) + y * y;
      if (below <= 4 * TOLERANCE ** 2) return pick(Infinity, 0, frequencies[point]!);
      const re = ((1 - x) * (1 + x) - y * y) / below, im = (2 * y) / below;
      const least = TOLERANCE * Math.max(1, Math.sqrt(re * re + im * im));
      return pick(Math.abs(re) > least ? re * unit : 0, Math.abs(im) > least ? im * unit : 0, frequencies[point]!);
    };
  };

/** |S₁₁|², |S₂₂|² or |S₁₂|² of the network alone, between two Z₀. */
export const scatteredPower =
  (entry: 's11' | 's22' | 's12') =>
  ({ matrices }: Swept): Series =>
  // prettier-ignore
  (point) => {
    const k = STRIDE * point,
      sign = entry === 's11' ? 1 : -1;
    const below =
      (matrices[k]! + matrices[k + 2]! + matrices[k + 4]! + matrices[k + 6]!) ** 2 +
      (matrices[k + 1]! + matrices[k + 3]! + matrices[k + 5]! + matrices[k + 7]!) ** 2;
    if (entry === 's12') return (4 * (matrices[k + 10]! ** 2 + matrices[k + 11]! ** 2)) / below;
    const re = sign * (matrices[k]! - matrices[k + 6]!) + matrices[k + 2]! - matrices[k + 4]!,
      im = sign * (matrices[k + 1]! - matrices[k + 7]!) + matrices[k + 3]! - matrices[k + 5]!;
    return reflectedShare((re * re + im * im) / below);
  };

/** S₂₁ = 2/(A + B + C + D). */
export function transmissionAt({ matrices }: Swept, point: number): Complex {
  const k = STRIDE * point;
  const half = (j: number) =>
    (matrices[j]! + matrices[j + 2]! + matrices[j + 4]! + matrices[j + 6]!) / 2;
  return div(complex(matrices[k + 8]!, matrices[k + 9]!), complex(half(k), half(k + 1)));
}
