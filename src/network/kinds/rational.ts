import { complex, TWO_PI } from '../../math/complex';
import type { Point } from '../../math/point';

/** Ohms, as (r0 + r1·ω + j(x0 + x1·ω + x2·ω²))/(g0 + g1·ω). A sweep works it out in a plain loop. */
export type Rational = Readonly<Record<'r0' | 'r1' | 'x0' | 'x1' | 'x2' | 'g0' | 'g1', number>>;

export function rationalAt({ r0, r1, x0, x1, x2, g0, g1 }: Rational, frequency: number): Point {
  const w = TWO_PI * frequency;
  return { v: complex(r0 + r1 * w, x0 + (x1 + x2 * w) * w), i: complex(g0 + g1 * w) };
}
