import { isZero, mul, neg, ZERO, type Complex } from '../../math/complex';
import { constantImage, matrixSize } from '../../math/mobius';
import type { Point } from '../../math/point';
import { cleanSum } from '../../math/rounding';
import { inParallel } from './one-port';
import { betweenBreaks, reversedMap, transmissions, twoPort, type TwoPort } from './two-port';

// Each two-port is m/f, with determinant g/f. The formulas are multiplied through by f and by the
// pair of an impedance, so they need no Y or Z matrix to exist, and hold at a break.

/** pq + rs, and exactly 0 where that cancels. */
export const products = (p: Complex, q: Complex, r: Complex, s: Complex) =>
  cleanSum(mul(p, q), mul(r, s));

export function entriesOf(port: TwoPort) {
  const { forward, backward } = transmissions(port);
  return { ...port.m, f: forward, g: backward };
}

/**
 * Two two-ports between the same nodes: their admittance matrices add (Pozar, section 4.4).
 * With b = B₁ + B₂: A = (A₁B₂ + A₂B₁)/b, B = B₁B₂/b, D = (D₁B₂ + D₂B₁)/b,
 * C = C₁ + C₂ + (A₁ − A₂)(D₂ − D₁)/b and Δ = (Δ₁B₂ + Δ₂B₁)/b.
 */
export function beside(first: TwoPort, second: TwoPort): TwoPort {
  const p = entriesOf(first);
  const q = entriesOf(second);
  const across = (key: keyof typeof p) => products(p[key], q.b, q[key], p.b);
  const unlike = cleanSum(products(p.a, q.d, neg(p.g), q.f), products(q.a, p.d, neg(q.g), p.f));
  const m = { a: across('a'), b: mul(p.b, q.b), c: cleanSum(across('c'), unlike), d: across('d') };
  if (matrixSize(m) > 0) return twoPort(m, across('f'), across('g'));
  // Both B are 0 and the two agree on the voltage, so only their shunt admittances add.
  const c = products(p.c, q.f, q.c, p.f);
  if (!isZero(p.f) || !isZero(q.f))
    return twoPort(
      { a: mul(p.a, q.f), b: ZERO, c, d: mul(p.d, q.f) },
      mul(p.f, q.f),
      mul(p.g, q.f),
    );
  return betweenBreaks(
    inParallel(constantImage(first.m), constantImage(second.m)),
    inParallel(constantImage(reversedMap(first.m)), constantImage(reversedMap(second.m))),
  );
}

/**
 * An impedance z = v/i in the ground lead adds to every entry of the impedance matrix.
 * With k = 1 + zC: A′ = (A + zC)/k, B′ = (B + z(A + D − 1 − Δ))/k, C′ = C/k, D′ = (D + zC)/k
 * and Δ′ = (Δ + zC)/k.
 */
export function withCommonLead(device: TwoPort, { v, i }: Point): TwoPort {
  const { a, b, c, d, f, g } = entriesOf(device);
  const lifted = (entry: Complex) => products(entry, i, v, c);
  const leak = cleanSum(cleanSum(a, neg(f)), cleanSum(d, neg(g)));
  const m = { a: lifted(a), b: products(b, i, v, leak), c: mul(c, i), d: lifted(d) };
  // A part in series sends nothing down its ground lead, so even an open one changes nothing.
  return matrixSize(m) > 0 ? twoPort(m, lifted(f), lifted(g)) : device;
}
