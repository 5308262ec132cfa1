import { complex, toRadians, TWO_PI, type Complex } from '../../math/complex';
import { apply, type Mobius } from '../../math/mobius';
import { fromPlane, type Point } from '../../math/point';
import { TOLERANCE } from '../../math/rounding';
import type { Leaf } from '../circuit/design';
import { kindOf } from '../circuit/element';
import { leafPort } from '../circuit/ports';
import type { Mount } from '../kinds/kind';
import type { Rational } from '../kinds/rational';
import { lineAt, type IdealLine } from '../lines/line';
import { cascade, transmissions, twoPort, type TwoPort } from '../two-port/two-port';
import { putReflection, reflectionAt, type Reflections } from './reflections';

/**
 * A two-port at every point of a sweep, as plain numbers because objects are several times slower.
 * Each point holds a, b, c, d, forward and backward, real and imaginary, as `twoPort` takes them.
 */
export type Matrices = Float64Array;
export const STRIDE = 12;

export const createMatrices = (points: number): Matrices => new Float64Array(STRIDE * points);

export function portAt(matrices: Matrices, point: number): TwoPort {
  const entry = (k: number) =>
    complex(matrices[STRIDE * point + k]!, matrices[STRIDE * point + k + 1]!);
  return twoPort({ a: entry(0), b: entry(2), c: entry(4), d: entry(6) }, entry(8), entry(10));
}

function put(matrices: Matrices, at: number, { re, im }: Complex) {
  matrices[at] = re;
  matrices[at + 1] = im;
}

function putAll(
  matrices: Matrices,
  at: number,
  { a, b, c, d }: Mobius,
  forward: Complex,
  backward: Complex,
) {
  put(matrices, at, a);
  put(matrices, at + 2, b);
  put(matrices, at + 4, c);
  put(matrices, at + 6, d);
  put(matrices, at + 8, forward);
  put(matrices, at + 10, backward);
}

export function putPort(matrices: Matrices, point: number, port: TwoPort) {
  const { forward, backward } = transmissions(port);
  putAll(matrices, STRIDE * point, port.m, forward, backward);
}

export function fillConstant(matrices: Matrices, port: TwoPort) {
  if (matrices.length > 0) putPort(matrices, 0, port);
  for (let done = STRIDE; done < matrices.length; done *= 2) matrices.copyWithin(done, 0, done);
}

/** As at one frequency, what rounding leaves of a break lets nothing through. */
const LEAST_DIAGONAL = TOLERANCE ** 2;

/** A one-port in series, [[i, v], [0, i]]/i, or in shunt, [[v, 0], [i, v]]/v. Its impedance is v/i, in the unit of `z0`. */
export function fillOnePort(
  matrices: Matrices,
  mount: Mount,
  impedanceAt: (point: number) => Point,
  z0: number,
) {
  const isSeries = mount === 'series';
  // prettier-ignore
  for (let point = 0, k = 0; k < matrices.length; point++, k += STRIDE) {
    const { v, i } = impedanceAt(point);
    const ir = i.re * z0, ii = i.im * z0;
    const volts = v.re * v.re + v.im * v.im, amps = ir * ir + ii * ii;
    const isWhole = isSeries ? amps > LEAST_DIAGONAL * volts : volts > LEAST_DIAGONAL * amps;
    matrices[k] = matrices[k + 6] = matrices[k + 8] = matrices[k + 10] = isWhole ? (isSeries ? ir : v.re) : 0;
    matrices[k + 1] = matrices[k + 7] = matrices[k + 9] = matrices[k + 11] = isWhole ? (isSeries ? ii : v.im) : 0;
    matrices[k + 2] = isSeries ? v.re : 0; matrices[k + 3] = isSeries ? v.im : 0;
    matrices[k + 4] = isSeries ? 0 : ir; matrices[k + 5] = isSeries ? 0 : ii;
  }
}

// prettier-ignore
function fillRational(matrices: Matrices, isSeries: boolean, { r0, r1, x0, x1, x2, g0, g1 }: Rational, frequencies: Float64Array, z0: number) {
  for (let point = 0, k = 0; point < frequencies.length; point++, k += STRIDE) {
    const w = TWO_PI * frequencies[point]!;
    const r = r0 + r1 * w, x = x0 + (x1 + x2 * w) * w, g = (g0 + g1 * w) * z0;
    const volts = r * r + x * x;
    const isWhole = isSeries ? g * g > LEAST_DIAGONAL * volts : volts > LEAST_DIAGONAL * g * g;
    matrices[k] = matrices[k + 6] = matrices[k + 8] = matrices[k + 10] = isWhole ? (isSeries ? g : r) : 0;
    matrices[k + 1] = matrices[k + 7] = matrices[k + 9] = matrices[k + 11] = isWhole && !isSeries ? x : 0;
    matrices[k + 2] = isSeries ? r : 0; matrices[k + 3] = isSeries ? x : 0;
    matrices[k + 4] = isSeries ? 0 : g; matrices[k + 5] = 0;
  }
}

/** [[cosh, Z·sinh], [sinh/Z, cosh]] over e^nepers, where the angle grows as f and the loss as √f. */
// prettier-ignore
function fillIdealLine(matrices: Matrices, line: IdealLine, frequencies: Float64Array, z0: number) {
  const { nepers, degrees } = lineAt(line, 1), radians = toRadians(degrees), z = line.z0 / z0;
  for (let point = 0, k = 0, cos = 1, sin = 0, last = 0; point < frequencies.length; point++, k += STRIDE) {
    const f = frequencies[point]!, step = radians * (f - last), square = step * step;
    last = f;
    // Between close points it is turned on by a short series, which is several times as fast, and as exact.
    if (point % 32 === 0 || !(square < 1e-6)) { cos = Math.cos(radians * f); sin = Math.sin(radians * f); }
    else { const x = 1 - square * (1 / 2 - square / 24), y = step * (1 - square / 6), next = cos * x - sin * y; sin = sin * x + cos * y; cos = next; }
    const forward = nepers === 0 ? 1 : Math.exp(-nepers * Math.sqrt(f));
    const odd = nepers === 0 ? 0 : -Math.expm1(-2 * nepers * Math.sqrt(f)) / 2, even = 1 - odd;
    matrices[k] = matrices[k + 6] = even * cos; matrices[k + 1] = matrices[k + 7] = odd * sin;
    matrices[k + 2] = odd * cos * z; matrices[k + 3] = even * sin * z;
    matrices[k + 4] = (odd * cos) / z; matrices[k + 5] = (even * sin) / z;
    matrices[k + 8] = matrices[k + 10] = forward; matrices[k + 9] = matrices[k + 11] = 0;
  }
}

export function fillLeaf(matrices: Matrices, element: Leaf, frequencies: Float64Array, z0: number) {
  const { branch, reciprocalMap, isFlat } = kindOf(element);
  const { values } = element;
  const rational = branch?.rational?.(values);
  if (rational)
    return fillRational(matrices, branch!.mount === 'series', rational, frequencies, z0);
  if (branch)
    return fillOnePort(
      matrices,
      branch.mount,
      (point) => branch.impedance(values, frequencies[point]!),
      z0,
    );
  if (element.kind === 'line' && element.values.medium === 'ideal')
    return fillIdealLine(matrices, element.values, frequencies, z0);
  if (isFlat) return fillConstant(matrices, leafPort(element, { frequency: 1, z0 }));
  for (let point = 0; point < frequencies.length; point++) {
    const frequency = frequencies[point]!;
    if (reciprocalMap) {
      const { m, forward } = reciprocalMap(values, frequency, z0);
      putAll(matrices, STRIDE * point, m, forward, forward);
    } else putPort(matrices, point, leafPort(element, { frequency, z0 }));
  }
}

const SMALL = 2 ** -60;
const LARGE = 2 ** 60;

/** M = M₁M₂ at every point (Pozar, section 4.4). `first` is nearer the input. `out` may be either of them. */
export function cascadeMatrices(out: Matrices, first: Matrices, second: Matrices) {
  // prettier-ignore
  for (let k = 0; k < out.length; k += STRIDE) {
    const ar = first[k]!, ai = first[k + 1]!, br = first[k + 2]!, bi = first[k + 3]!;
    const cr = first[k + 4]!, ci = first[k + 5]!, dr = first[k + 6]!, di = first[k + 7]!;
    const er = second[k]!, ei = second[k + 1]!, fr = second[k + 2]!, fi = second[k + 3]!;
    const gr = second[k + 4]!, gi = second[k + 5]!, hr = second[k + 6]!, hi = second[k + 7]!;
    const m0 = ar * er - ai * ei + br * gr - bi * gi, m1 = ar * ei + ai * er + br * gi + bi * gr;
    const m2 = ar * fr - ai * fi + br * hr - bi * hi, m3 = ar * fi + ai * fr + br * hi + bi * hr;
    const m4 = cr * er - ci * ei + dr * gr - di * gi, m5 = cr * ei + ci * er + dr * gi + di * gr;
    const m6 = cr * fr - ci * fi + dr * hr - di * hi, m7 = cr * fi + ci * fr + dr * hi + di * hr;
    const square = m0 * m0 + m1 * m1 + m2 * m2 + m3 * m3 + m4 * m4 + m5 * m5 + m6 * m6 + m7 * m7;
    if (!(square > 0 && square < Infinity)) {
      putPort(out, k / STRIDE, cascade(portAt(first, k / STRIDE), portAt(second, k / STRIDE)));
      continue;
    }
    const s = square > SMALL && square < LARGE ? 1 : 1 / Math.sqrt(square);
    out[k] = m0 * s; out[k + 1] = m1 * s; out[k + 2] = m2 * s; out[k + 3] = m3 * s;
    out[k + 4] = m4 * s; out[k + 5] = m5 * s; out[k + 6] = m6 * s; out[k + 7] = m7 * s;
    for (let j = k + 8; j < k + STRIDE; j += 2) {
      const pr = first[j]!, pi = first[j + 1]!, qr = second[j]!, qi = second[j + 1]!;
      out[j] = (pr * qr - pi * qi) * s;
      out[j + 1] = (pr * qi + pi * qr) * s;
    }
  }
}

/** z′ = (az + b)/(cz + d) with z = (1 + Γ)/(1 − Γ), and back to Γ′ = (z′ − 1)/(z′ + 1) (Pozar, sections 2.3 and 4.4). */
export function applyMatrices(out: Reflections, matrices: Matrices, load: Reflections) {
  // prettier-ignore
  for (let j = 0, k = 0; k < matrices.length; j += 2, k += STRIDE) {
    const vr = 1 + load[j]!, ir = 1 - load[j]!, y = load[j + 1]!;
    const ar = matrices[k]!, ai = matrices[k + 1]!, br = matrices[k + 2]!, bi = matrices[k + 3]!;
    const cr = matrices[k + 4]!, ci = matrices[k + 5]!, dr = matrices[k + 6]!, di = matrices[k + 7]!;
    const pr = ar * vr + br * ir + (bi - ai) * y, pi = ai * vr + bi * ir + (ar - br) * y;
    const qr = cr * vr + dr * ir + (di - ci) * y, qi = ci * vr + di * ir + (cr - dr) * y;
    const square = (pr + qr) * (pr + qr) + (pi + qi) * (pi + qi);
    const above = pr * pr + pi * pi, below = qr * qr + qi * qi;
    if (square > 1e-24 * (above + below)) {
      out[j] = (above - below) / square;
      out[j + 1] = (2 * (pi * qr - pr * qi)) / square;
    } else {
      const point = j / 2;
      putReflection(out, point, apply(portAt(matrices, point).m, fromPlane('gamma', reflectionAt(load, point))));
    }
  }
}
