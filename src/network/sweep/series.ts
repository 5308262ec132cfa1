import { complex, div, ZERO, type Complex } from '../../math/complex';
import { fromPlane } from '../../math/point';
import { reflectedShare } from '../mismatch';
import { cleanOhms } from '../readout';
import { reflectionAt, STRIDE, type Reflections } from './band';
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

export const impedanceAt = ({ input, circuit }: Swept, point: number): Complex =>
  cleanOhms(fromPlane('gamma', reflectionAt(input, point)), circuit.z0) ?? complex(Infinity);

/** S₂₁ = 2/(A + B + C + D). */
export function transmissionAt({ band }: Swept, point: number): Complex {
  const k = STRIDE * point;
  const half = (j: number) => (band[j]! + band[j + 2]! + band[j + 4]! + band[j + 6]!) / 2;
  return div(complex(band[k + 8]!, band[k + 9]!), complex(half(k), half(k + 1)));
}
