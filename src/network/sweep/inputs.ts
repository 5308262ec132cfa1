import { TWO_PI } from '../../math/complex';
import { MAX_ELEMENTS, type Design } from '../circuit/design';
import { kindOf, mountOf } from '../circuit/element';
import { inTurn } from '../circuit/fold';
import type { Rational } from '../kinds/rational';
import { fillElement } from './filling';
import { fillLoad } from './load';
import { createMatrices, STRIDE, type Matrices } from './matrices';
import type { Reflections } from './reflections';
import { createSweeper } from './sweeper';

/** So many points stay in the processor's cache. */
const BLOCK = 512;

/** Adds a coil's or a capacitor's volts to each pair (v, i), or its amps. */
// prettier-ignore
function passRational(pairs: Float64Array, isSeries: boolean, { r0, r1, x0, x1, x2, g0, g1 }: Rational, frequencies: Float64Array, z0: number) {
  const from = isSeries ? 2 : 0, to = 2 - from, turn = TWO_PI;
  for (let point = 0, k = 0; point < frequencies.length; point++, k += 4) {
    const w = turn * frequencies[point]!, r = r0 + r1 * w, x = x0 + (x1 + x2 * w) * w, g = (g0 + g1 * w) * z0;
    const over = isSeries ? 1 / g : g / (r * r + x * x), p = r * over, q = isSeries ? x * over : -x * over;
    const re = pairs[k + from]!, im = pairs[k + from + 1]!;
    pairs[k + to]! += p * re - q * im; pairs[k + to + 1]! += p * im + q * re;
  }
}

// prettier-ignore
function passMatrices(pairs: Float64Array, m: Matrices, points: number) {
  for (let j = 0, k = 0, stride = STRIDE; j < 4 * points; j += 4, k += stride) {
    const vr = pairs[j]!, vi = pairs[j + 1]!, ir = pairs[j + 2]!, ii = pairs[j + 3]!;
    pairs[j] = m[k]! * vr - m[k + 1]! * vi + m[k + 2]! * ir - m[k + 3]! * ii; pairs[j + 1] = m[k]! * vi + m[k + 1]! * vr + m[k + 2]! * ii + m[k + 3]! * ir;
    pairs[j + 2] = m[k + 4]! * vr - m[k + 5]! * vi + m[k + 6]! * ir - m[k + 7]! * ii; pairs[j + 3] = m[k + 4]! * vi + m[k + 5]! * vr + m[k + 6]! * ii + m[k + 7]! * ir;
  }
}

/** The input's Γ alone takes only the load's pair through the chain, which is half the work of its matrix. */
export function inputsOver(design: Design, frequencies: Float64Array): Reflections {
  const { load, z0 } = design;
  const chain = inTurn(design)
    .toReversed()
    .map((element) => ({ element, rational: kindOf(element).branch?.rational?.(element.values) }));
  const gamma = new Float64Array(2 * frequencies.length);
  const pairs = new Float64Array(4 * BLOCK);
  const matrices = createMatrices(BLOCK);
  const sweep = createSweeper();

  /** It fails at a break, or where the numbers grow past their range. */
  // prettier-ignore
  function passBlock(some: Float64Array, out: Reflections) {
    for (let j = 0; j < out.length; j += 2) { pairs[2 * j] = 1 + out[j]!; pairs[2 * j + 1] = out[j + 1]!; pairs[2 * j + 2] = 1 - out[j]!; pairs[2 * j + 3] = -out[j + 1]!; }
    for (const { element, rational } of chain) {
      if (rational) { passRational(pairs, mountOf(element) === 'series', rational, some, z0); continue; }
      fillElement(matrices.subarray(0, STRIDE * some.length), element, some, z0);
      passMatrices(pairs, matrices, some.length);
    }
    for (let j = 0; j < out.length; j += 2) {
      const vr = pairs[2 * j]!, vi = pairs[2 * j + 1]!, ir = pairs[2 * j + 2]!, ii = pairs[2 * j + 3]!;
      const square = (vr + ir) * (vr + ir) + (vi + ii) * (vi + ii), volts = vr * vr + vi * vi, amps = ir * ir + ii * ii;
      if (!(square > 1e-12 * (volts + amps) && square > 1e-200 && square < 1e200)) return false;
      out[j] = (volts - amps) / square; out[j + 1] = (2 * (vi * ir - vr * ii)) / square;
    }
    return true;
  }

  fillLoad(gamma, load, frequencies, z0);
  for (let first = 0; first < frequencies.length; first += BLOCK) {
    const some = frequencies.subarray(first, first + BLOCK);
    const out = gamma.subarray(2 * first, 2 * (first + some.length));
    // A sweep takes a long repeat by squaring.
    if (chain.length > MAX_ELEMENTS || !passBlock(some, out)) out.set(sweep(design, some).input);
  }
  return gamma;
}
