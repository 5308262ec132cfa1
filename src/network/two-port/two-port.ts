import {
  abs,
  add,
  complex,
  conj,
  direction,
  div,
  isFiniteComplex,
  isZero,
  mul,
  neg,
  ONE,
  scale,
  sqrt,
  sub,
  ZERO,
  type Complex,
} from '../../math/complex';
import {
  constantImage,
  determinant,
  IDENTITY,
  mapEntries,
  mapIn,
  matrixSize,
  multiply,
  type Mobius,
} from '../../math/mobius';
import type { Motion } from '../../math/motion';
import { pairSize, type Point } from '../../math/point';
import { cleanSum, isNegligible } from '../../math/rounding';

/** A two-port normalised to Z₀, in a form that survives a break (S₂₁ = 0) and overflow. */
export interface TwoPort {
  /** The chain matrix is `m`·2^`exponent`; the entries of `m` are of size about 1. */
  readonly m: Mobius;
  /** Infinite at a break, where `m` still holds what each port sees. */
  readonly exponent: number;
  /**
   * det M = S₁₂/S₂₁ is `reverse`·2^(`reverseExponent` + `exponent`). It is carried as a product
   * because it cancels when taken from the entries, and in this form S₁₂ survives a break.
   */
  readonly reverse: Complex;
  readonly reverseExponent: number;
}

export interface Scattering {
  readonly s11: Complex;
  readonly s12: Complex;
  readonly s21: Complex;
  readonly s22: Complex;
}

export const THROUGH: TwoPort = { m: IDENTITY, exponent: 0, reverse: ONE, reverseExponent: 0 };

export const isBreak = (port: TwoPort) => port.exponent === Infinity;

const excessBits = (size: number) =>
  size === 0 || (size > 1 / 16 && size < 16) ? 0 : Math.round(Math.log2(size));

export const determinantOf = (port: TwoPort) =>
  scale(port.reverse, 2 ** (port.reverseExponent + port.exponent));

/** Scaling by a power of two changes no digit. */
function rescaled(port: TwoPort): TwoPort {
  const shift = excessBits(matrixSize(port.m));
  const reverseShift = excessBits(abs(port.reverse));
  if (shift === 0 && reverseShift === 0) return port;
  return {
    m: mapEntries(port.m, (entry) => scale(entry, 2 ** -shift)),
    exponent: port.exponent + shift,
    reverse: scale(port.reverse, 2 ** -reverseShift),
    reverseExponent: port.reverseExponent - shift + reverseShift,
  };
}

/** The two-port with chain matrix m/forward and determinant backward/forward. */
export function twoPort(m: Mobius, forward = ONE, backward = forward): TwoPort {
  if (isZero(forward))
    return rescaled({ m, exponent: Infinity, reverse: backward, reverseExponent: 0 });
  const unturn = conj(direction(forward));
  const exponent = -Math.round(Math.log2(abs(forward)));
  const factor = scale(unturn, 2 ** -exponent / abs(forward));
  return rescaled({
    m: mapEntries(m, (entry) => mul(entry, factor)),
    exponent,
    reverse: backward === forward ? ONE : div(backward, forward),
    reverseExponent: -exponent,
  });
}

/** The inverse of `twoPort`, for the port's own `m`. */
export const transmissions = (port: TwoPort) => ({
  forward: complex(2 ** -port.exponent),
  backward: isZero(port.reverse) ? ZERO : scale(port.reverse, 2 ** port.reverseExponent),
});

const isOpen = (z: Point) => isNegligible(abs(z.i), pairSize(z));

/** An impedance v/i in series. */
export function seriesImpedance(z: Point): TwoPort {
  if (isOpen(z)) return twoPort({ a: ZERO, b: z.v, c: ZERO, d: ZERO }, ZERO);
  return twoPort({ a: ONE, b: div(z.v, z.i), c: ZERO, d: ONE });
}

/** An impedance v/i in shunt. */
export function shuntImpedance(z: Point): TwoPort {
  const dual = seriesImpedance({ v: z.i, i: z.v });
  return { ...dual, m: { ...dual.m, b: ZERO, c: dual.m.b } };
}

export const mountedAs = (mount: 'series' | 'shunt', z: Point) =>
  (mount === 'series' ? seriesImpedance : shuntImpedance)(z);

/** The same two-port with its ports exchanged, up to scale: it takes a source to the output. */
export const reversedMap = ({ a, b, c, d }: Mobius): Mobius => ({ a: d, b, c, d: a });

/** M = M₁M₂ (Pozar, section 4.4). `first` is nearer the input. */
export function cascade(first: TwoPort, second: TwoPort): TwoPort {
  const m = multiply(first.m, second.m);
  if (matrixSize(m) > 0) {
    return rescaled({
      m,
      exponent: first.exponent + second.exponent,
      reverseExponent: first.reverseExponent + second.reverseExponent,
      reverse: mul(first.reverse, second.reverse),
    });
  }
  // Two breaks: the input sees as far as the first, the output as far as the last.
  return betweenBreaks(constantImage(first.m), constantImage(reversedMap(second.m)));
}

/** The two-port that lets nothing through, and shows these impedances at its ports. */
export function betweenBreaks(input: Point, output: Point): TwoPort {
  const row = (entry: Complex) => [mul(entry, output.i), mul(entry, output.v)] as const;
  const [a, b] = row(input.v);
  const [c, d] = row(input.i);
  return twoPort({ a, b, c, d }, ZERO);
}

/** A normalised chain matrix with B in ohms and C in siemens. */
export const inOhms = (m: Mobius, z0: number): Mobius => ({
  ...m,
  b: scale(m.b, z0),
  c: scale(m.c, 1 / z0),
});

/** Moves a two-port from one real reference impedance to another; `ratio` is old over new. */
export const renormalised = (port: TwoPort, ratio: number) =>
  rescaled({ ...port, m: inOhms(port.m, ratio) });

/** Entries past this size would overflow in the check of the 4×4 matrix, which takes their fourth power. */
const LARGEST_EXPONENT = 240;

/** The normalised chain matrix; null at a break and where it overflows. */
export const chainMatrix = ({ m, exponent }: TwoPort) =>
  exponent > LARGEST_EXPONENT ? null : mapEntries(m, (entry) => scale(entry, 2 ** exponent));

/** The two-port as a motion of the sphere; null where it takes every load to one point. */
export function motionOf(port: TwoPort): Motion | null {
  if (isBreak(port) || isZero(port.reverse)) return null;
  const root = sqrt(port.reverse);
  const unturn = conj(direction(root));
  return {
    m: mapEntries(port.m, (entry) => mul(entry, unturn)),
    root: abs(root) * 2 ** ((port.reverseExponent - port.exponent) / 2),
  };
}

/** Whether the matrix at determinant 1 stays within the range of numbers. */
export const isRepresentable = (motion: Motion) => motion.root > 2 ** -LARGEST_EXPONENT;

/** Null where the two-port oscillates between two references, which makes S infinite, or where S overflows. */
export function toScattering(port: TwoPort): Scattering | null {
  const { b, c, d } = mapIn('gamma', port.m);
  if (isNegligible(abs(d), matrixSize(port.m))) return null;
  const { forward, backward } = transmissions(port);
  const s21 = div(forward, d);
  const s12 = div(backward, d);
  if (!isFiniteComplex(s12) || !isFiniteComplex(s21)) return null;
  return { s11: div(b, d), s12, s21, s22: neg(div(c, d)) };
}

export function fromScattering({ s11, s12, s21, s22 }: Scattering): TwoPort {
  const both = mul(s12, s21);
  const m = {
    a: cleanSum(mul(add(ONE, s11), sub(ONE, s22)), both),
    b: cleanSum(mul(add(ONE, s11), add(ONE, s22)), neg(both)),
    c: cleanSum(mul(sub(ONE, s11), sub(ONE, s22)), neg(both)),
    d: cleanSum(mul(sub(ONE, s11), add(ONE, s22)), both),
  };
  return twoPort(m, scale(s21, 2), scale(s12, 2));
}

/** A chain matrix used as given. */
export const fromChain = (m: Mobius, det = determinant(m)) => twoPort(m, ONE, det);
