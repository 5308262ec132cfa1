import { abs, isZero, ONE, sub } from '../../math/complex';
import { gram } from '../../math/singular-values';
import { determinantOf, isBreak, toScattering, type Scattering, type TwoPort } from './two-port';

export interface Character {
  readonly lossless: boolean;
  readonly passive: boolean;
  readonly reciprocal: boolean;
}

/** Power ratios this close to 1 count as 1: thousands of lossless sections stay within it. */
const POWER_TOLERANCE = 1e-9;

/** The eigenvalues of I − SᴴS: the least and greatest fraction of incident power that is absorbed. */
export function absorption({ s11, s12, s21, s22 }: Scattering) {
  const { mean, spread } = gram({ a: s11, b: s12, c: s21, d: s22 });
  return { least: 1 - mean - spread, most: 1 - mean + spread };
}

/** Judged from S, whose entries keep their digits where the 4×4 matrix's do not. */
export function characterOf(port: TwoPort): Character {
  const reciprocal = isBreak(port)
    ? isZero(port.reverse)
    : abs(sub(determinantOf(port), ONE)) <= POWER_TOLERANCE;
  const s = toScattering(port);
  if (!s) return { lossless: false, passive: false, reciprocal };
  const { least, most } = absorption(s);
  const passive = least >= -POWER_TOLERANCE;
  return { lossless: passive && most <= POWER_TOLERANCE, passive, reciprocal };
}
