import { abs, add, isZero, mul, neg, ONE, scale, sub, ZERO, type Complex } from './complex';
import { pairSize, unitPair, type Plane, type Point } from './point';
import { cleanSum } from './rounding';

/** A 2×2 complex matrix, and the map w → (aw + b)/(cw + d) that it stands for. */
export interface Mobius {
  readonly a: Complex;
  readonly b: Complex;
  readonly c: Complex;
  readonly d: Complex;
}

export const IDENTITY: Mobius = { a: ONE, b: ZERO, c: ZERO, d: ONE };

export const mapEntries = (m: Mobius, f: (entry: Complex) => Complex): Mobius => ({
  a: f(m.a),
  b: f(m.b),
  c: f(m.c),
  d: f(m.d),
});

export const matrixSize = (m: Mobius) => Math.max(abs(m.a), abs(m.b), abs(m.c), abs(m.d));
export const trace = (m: Mobius) => add(m.a, m.d);
export const determinant = (m: Mobius) => cleanSum(mul(m.a, m.d), neg(mul(m.b, m.c)));
export const adjugate = (m: Mobius): Mobius => ({ a: m.d, b: neg(m.b), c: neg(m.c), d: m.a });

export const multiply = (m: Mobius, n: Mobius): Mobius => ({
  a: cleanSum(mul(m.a, n.a), mul(m.b, n.c)),
  b: cleanSum(mul(m.a, n.b), mul(m.b, n.d)),
  c: cleanSum(mul(m.c, n.a), mul(m.d, n.c)),
  d: cleanSum(mul(m.c, n.b), mul(m.d, n.d)),
});

/** The matrix times the pair, true to scale. */
export const transform = (m: Mobius, p: Point): Point => ({
  v: cleanSum(mul(m.a, p.v), mul(m.b, p.i)),
  i: cleanSum(mul(m.c, p.v), mul(m.d, p.i)),
});

/** The one point to which a matrix of determinant 0 takes everything. */
export function constantImage(m: Mobius): Point {
  const left = { v: m.a, i: m.c };
  const right = { v: m.b, i: m.d };
  return unitPair(pairSize(left) >= pairSize(right) ? left : right);
}

/** Where the map takes a point. A constant map keeps its value even where it reads 0/0. */
export function apply(m: Mobius, p: Point): Point {
  const image = transform(m, p);
  return isZero(image.v) && isZero(image.i) ? constantImage(m) : unitPair(image);
}

/** The coefficients that a map of the Z-plane has in the given plane; the determinant is kept. */
export function mapIn(plane: Plane, m: Mobius): Mobius {
  if (plane === 'z') return m;
  const sum = add(m.a, m.d);
  const difference = sub(m.a, m.d);
  const even = add(m.b, m.c);
  const odd = sub(m.b, m.c);
  const doubled = {
    a: sub(sum, even),
    b: add(difference, odd),
    c: sub(difference, odd),
    d: add(sum, even),
  };
  return mapEntries(doubled, (entry) => scale(entry, 0.5));
}

/** The inverse of `mapIn`. It is the same sum with b and c, and a and d, changing places. */
export function mapFrom(plane: Plane, m: Mobius): Mobius {
  const swap = ({ a, b, c, d }: Mobius) => ({ a: d, b: c, c: b, d: a });
  return swap(mapIn(plane, swap(m)));
}
