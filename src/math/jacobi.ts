import { add, complex, div, mul, ONE, scale, type Complex } from './complex';

// Jacobi's elliptic functions by Landen's transformation, with arguments in quarter periods
// (Orfanidis, Lecture Notes on Elliptic Filter Design, 2006).

function landen(modulus: number): number[] {
  const next = (modulus / (1 + Math.sqrt(1 - modulus ** 2))) ** 2;
  return modulus < 1e-15 ? [] : [next, ...landen(next)];
}

/** sn(u·K, k). */
export function sn({ re, im }: Complex, modulus: number): Complex {
  const x = (Math.PI / 2) * re;
  const y = (Math.PI / 2) * im;
  return landen(modulus).reduceRight(
    (w, k) => div(scale(w, 1 + k), add(ONE, scale(mul(w, w), k))),
    complex(Math.sin(x) * Math.cosh(y), Math.cos(x) * Math.sinh(y)),
  );
}

/** The v for which sn(j·v·K, k) = j·y. */
export function imaginaryArcsn(y: number, modulus: number): number {
  const moduli = [modulus, ...landen(modulus)];
  const last = moduli
    .slice(1)
    .reduce((w, k, n) => (2 * w) / ((1 + k) * (1 + Math.hypot(1, w * moduli[n]!))), y);
  return Math.asinh(last) / (Math.PI / 2);
}
