export interface Complex {
  readonly re: number;
  readonly im: number;
}

export const complex = (re: number, im = 0): Complex => ({ re, im });

export const ZERO = complex(0);
export const ONE = complex(1);
export const J = complex(0, 1);

export const add = (a: Complex, b: Complex) => complex(a.re + b.re, a.im + b.im);
export const sub = (a: Complex, b: Complex) => complex(a.re - b.re, a.im - b.im);
export const neg = (a: Complex) => complex(-a.re, -a.im);
export const conj = (a: Complex) => complex(a.re, -a.im);
export const scale = (a: Complex, k: number) => complex(a.re * k, a.im * k);
export const mul = (a: Complex, b: Complex) =>
  complex(a.re * b.re - a.im * b.im, a.re * b.im + a.im * b.re);
/** a times the conjugate of b. */
export const mulConj = (a: Complex, b: Complex) =>
  complex(a.re * b.re + a.im * b.im, a.im * b.re - a.re * b.im);

export const abs2 = (a: Complex) => a.re * a.re + a.im * a.im;
export const arg = (a: Complex) => Math.atan2(a.im, a.re);
export const isZero = (a: Complex) => a.re === 0 && a.im === 0;
export const isFiniteComplex = (a: Complex) => Number.isFinite(a.re) && Number.isFinite(a.im);

export function abs(a: Complex): number {
  // Math.hypot is several times slower, and needed only where the square leaves the range.
  const square = abs2(a);
  return square > 1e-290 && square < 1e290 ? Math.sqrt(square) : Math.hypot(a.re, a.im);
}

/** Smith's division, which does not overflow on the way. */
export function div(a: Complex, b: Complex): Complex {
  if (Math.abs(b.re) >= Math.abs(b.im)) {
    const ratio = b.im / b.re;
    const size = b.re + b.im * ratio;
    return complex((a.re + a.im * ratio) / size, (a.im - a.re * ratio) / size);
  }
  const ratio = b.re / b.im;
  const size = b.re * ratio + b.im;
  return complex((a.re * ratio + a.im) / size, (a.im * ratio - a.re) / size);
}

/** The number of size 1 with the same angle; 1 for 0. */
export function direction(a: Complex): Complex {
  const size = abs(a);
  return size === 0 ? ONE : complex(a.re / size, a.im / size);
}

export function sqrt(a: Complex): Complex {
  if (isZero(a)) return ZERO;
  const larger = Math.sqrt((abs(a) + Math.abs(a.re)) / 2);
  const smaller = Math.abs(a.im) / (2 * larger);
  const sign = a.im < 0 ? -1 : 1;
  return a.re >= 0 ? complex(larger, sign * smaller) : complex(smaller, sign * larger);
}

export const polar = (size: number, radians: number) =>
  complex(size * Math.cos(radians), size * Math.sin(radians));

export const toDegrees = (radians: number) => (radians * 180) / Math.PI;
export const toRadians = (degrees: number) => (degrees * Math.PI) / 180;

/** Exact at multiples of 90°, so that a quarter-wave line has a true zero on its diagonal. */
export function polarDegrees(size: number, degrees: number): Complex {
  const quarters = Math.round(degrees / 90);
  const { re, im } = polar(size, toRadians(degrees - 90 * quarters));
  switch (((quarters % 4) + 4) % 4) {
    case 1:
      return complex(0 - im, re);
    case 2:
      return complex(0 - re, 0 - im);
    case 3:
      return complex(im, 0 - re);
    default:
      return complex(re, im);
  }
}

export const log = (a: Complex) => complex(Math.log(abs(a)), arg(a));
export const sinh = (a: Complex) =>
  complex(Math.sinh(a.re) * Math.cos(a.im), Math.cosh(a.re) * Math.sin(a.im));

export const TWO_PI = 2 * Math.PI;
