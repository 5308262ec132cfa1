import { add, complex, mul, ONE, scale, ZERO, type Complex } from './complex';

/** Real coefficients, from the constant term up. */
export type Polynomial = readonly number[];

/** Monic. Complex roots must come with their conjugates. */
export const withRoots = (roots: readonly Complex[]): Polynomial =>
  roots
    .reduce<Complex[]>(
      (p, root) => [...p, ZERO].map((own, k) => add(p[k - 1] ?? ZERO, mul(scale(root, -1), own))),
      [ONE],
    )
    .map(({ re }) => re);

export const valueOf = (p: Polynomial, s: Complex) =>
  p.reduceRight((sum, own) => add(mul(sum, s), complex(own)), ZERO);

/** p + factor·s^power·q, as long as p. */
export const plusMultiple = (
  p: Polynomial,
  factor: number,
  power: number,
  q: Polynomial,
): Polynomial => p.map((own, k) => own + factor * (q[k - power] ?? 0));

/** p/(s² + square), for a p that has that factor. It goes from the constant term up, which is stable for a large root. */
export const overResonance = (p: Polynomial, square: number): Polynomial =>
  p.slice(0, -2).reduce<number[]>((q, own, k) => [...q, (own - (q[k - 2] ?? 0)) / square], []);
