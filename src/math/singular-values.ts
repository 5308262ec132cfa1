import { abs, abs2, add, complex, conj, mulConj, scale } from './complex';
import { determinant, mapEntries, multiply, type Mobius } from './mobius';

/** The most and the least by which a matrix stretches a vector. */
export type SingularValues = readonly [greatest: number, least: number];

/** MᴴM as its mean diagonal, half the difference of its diagonal, and its upper corner. */
export function gram({ a, b, c, d }: Mobius) {
  const first = abs2(a) + abs2(c);
  const second = abs2(b) + abs2(d);
  const corner = add(mulConj(b, a), mulConj(d, c));
  const half = (first - second) / 2;
  return { mean: (first + second) / 2, half, corner, spread: Math.hypot(half, abs(corner)) };
}

export function singularValues(m: Mobius): SingularValues {
  const { mean, spread } = gram(m);
  const greatest = Math.sqrt(mean + spread);
  return [greatest, greatest > 0 ? abs(determinant(m)) / greatest : 0];
}

/** The matrix with its singular values multiplied by two factors, and its singular vectors kept. */
export function stretched(m: Mobius, greatest: number, least: number): Mobius {
  const { half, corner, spread } = gram(m);
  if (greatest === least || spread === 0) return mapEntries(m, (entry) => scale(entry, greatest));
  const mean = (greatest + least) / 2;
  const slope = (greatest - least) / 2 / spread;
  return multiply(m, {
    a: complex(mean + slope * half),
    b: scale(corner, slope),
    c: scale(conj(corner), slope),
    d: complex(mean - slope * half),
  });
}
