import { complex, isZero, mul, ONE, type Complex } from '../../math/complex';
import { INFINITY, type Point } from '../../math/point';
import { cleanSum } from '../../math/rounding';

export const fixedImpedance = (z: Complex): Point => ({ v: z, i: ONE });

export const resistor = (ohms: number): Point =>
  Number.isFinite(ohms) ? fixedImpedance(complex(ohms)) : INFINITY;

export const dual = (z: Point): Point => ({ v: z.i, i: z.v });

export function inSeries(p: Point, q: Point): Point {
  if (isZero(p.i)) return p;
  return { v: cleanSum(mul(p.v, q.i), mul(q.v, p.i)), i: mul(p.i, q.i) };
}

export const inParallel = (p: Point, q: Point) => dual(inSeries(dual(p), dual(q)));
