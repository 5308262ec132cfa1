import { mapFour } from '../../math/lorentz';
import { rememberLast } from '../../math/remember';
import { bySquaring } from '../../math/squaring';
import { STANDARD_KELVIN } from '../noise/element-noise';
import { MOST_NOISE } from '../noise/noise';
import { isUnknown, noiseTable } from '../noise/noise-table';
import type { Element } from '../circuit/design';
import { kindOf, valuesOf } from '../circuit/element';
import { foldElement, sectionsInUse } from '../circuit/fold';
import { THROUGH } from '../two-port/two-port';
import { fillElement } from './filling';
import { cascadeMatrices, createMatrices, fillConstant, STRIDE, type Matrices } from './matrices';
import type { Swept } from './sweeper';

/** The noise four-vector (P₁, P₂, P₃, P₀) at each point of a sweep; NaN where it is unknown. */
type Noises = Float64Array;

/** A two-port over a sweep, with its noise referred to its input. */
interface Noisy {
  readonly matrices: Matrices;
  readonly noise: Noises;
}

const createNoisy = (points: number): Noisy => ({
  matrices: createMatrices(points),
  noise: new Float64Array(4 * points),
});

/** What rounding leaves of a lossless line's noise. */
const ROUNDING = 1e-13;

/**
 * A passive part's noise follows from its matrix (Twiss 1955): |e|² = Re(AB*), |j|² = Re(CD*) and
 * 2ej* = AD* + BC* − 1, times T/T₀. Anything else is left to `noiseTable`.
 */
function fillNoisy(
  { matrices, noise }: Noisy,
  element: Element,
  frequencies: Float64Array,
  z0: number,
) {
  fillElement(matrices, element, frequencies, z0);
  const exact = (frequency: number) => {
    const { noise: own } = foldElement(noiseTable({ frequency, z0 }), element);
    return isUnknown(own) ? mapFour(() => NaN) : own;
  };
  const { branch, reciprocalMap, isFlat } = kindOf(element);
  const flat = isFlat ? exact(1) : null;
  const warmth = Number(valuesOf(element)['temp']) / STANDARD_KELVIN / 2;
  // prettier-ignore
  for (let j = 0, k = 0; j < noise.length; j += 4, k += STRIDE) {
    if (branch ?? reciprocalMap) {
      const ar = matrices[k]!, ai = matrices[k + 1]!, br = matrices[k + 2]!, bi = matrices[k + 3]!;
      const cr = matrices[k + 4]!, ci = matrices[k + 5]!, dr = matrices[k + 6]!, di = matrices[k + 7]!;
      const f = matrices[k + 8]! * matrices[k + 8]! + matrices[k + 9]! * matrices[k + 9]!;
      const volts = (ar * br + ai * bi) / f, amps = (cr * dr + ci * di) / f;
      const x = (ar * dr + ai * di + br * cr + bi * ci) / f - 1, y = (ai * dr - ar * di + bi * cr - br * ci) / f;
      const isLossless = Math.abs(volts) + Math.abs(amps) + Math.abs(x) + Math.abs(y) < ROUNDING;
      if (isLossless || (volts >= 0 && amps >= 0 && x * x + y * y <= 4 * volts * amps + ROUNDING ** 2)) {
        const share = isLossless ? 0 : warmth;
        noise[j] = share * x; noise[j + 1] = share * y;
        noise[j + 2] = share * (volts - amps); noise[j + 3] = share * (volts + amps);
        continue;
      }
    }
    const own = flat ?? exact(frequencies[j / 4]!);
    noise[j] = own[0]; noise[j + 1] = own[1]; noise[j + 2] = own[2]; noise[j + 3] = own[3];
  }
}

/** Puts `second` behind `first`, which becomes the pair: P = P⁽¹⁾ + L⁽¹⁾·P⁽²⁾. They may be the same. */
function append({ matrices, noise }: Noisy, second: Noisy) {
  // prettier-ignore
  for (let j = 0, k = 0; j < noise.length; j += 4, k += STRIDE) {
    const x = second.noise[j]!, y = second.noise[j + 1]!, z = second.noise[j + 2]!, w = second.noise[j + 3]!;
    if (w === 0) continue;
    const ar = matrices[k]!, ai = matrices[k + 1]!, br = matrices[k + 2]!, bi = matrices[k + 3]!;
    const cr = matrices[k + 4]!, ci = matrices[k + 5]!, dr = matrices[k + 6]!, di = matrices[k + 7]!;
    const f = matrices[k + 8]! * matrices[k + 8]! + matrices[k + 9]! * matrices[k + 9]!;
    // The rows of M·C, where C = [[w + z, x + jy], [x − jy, w − z]].
    const pr = ar * (w + z) + br * x + bi * y, pi = ai * (w + z) + bi * x - br * y;
    const qr = br * (w - z) + ar * x - ai * y, qi = bi * (w - z) + ai * x + ar * y;
    const sr = cr * (w + z) + dr * x + di * y, si = ci * (w + z) + di * x - dr * y;
    const tr = dr * (w - z) + cr * x - ci * y, ti = di * (w - z) + ci * x + cr * y;
    const volts = pr * ar + pi * ai + qr * br + qi * bi, amps = sr * cr + si * ci + tr * dr + ti * di;
    noise[j]! += (pr * cr + pi * ci + qr * dr + qi * di) / f;
    noise[j + 1]! += (pi * cr - pr * ci + qi * dr - qr * di) / f;
    noise[j + 2]! += (volts - amps) / (2 * f);
    noise[j + 3]! += (volts + amps) / (2 * f);
  }
  cascadeMatrices(matrices, matrices, second.matrices);
}

/** Kept, since new blocks of memory at every move cost more than filling them. */
const wholeOf = rememberLast(createNoisy);
const sectionOf = rememberLast(createNoisy);
const partOf = rememberLast(createNoisy);

const noisesOnce = rememberLast(
  (frequencies: Float64Array, z0: number, all: readonly Element[], repeat: number) => {
    const { length } = frequencies;
    const whole = wholeOf(length);
    const section = sectionOf(repeat > 1 ? length : 0);
    const part = partOf(length);
    const fill = (out: Noisy, elements: readonly Element[]) => {
      fillConstant(out.matrices, THROUGH);
      out.noise.fill(0);
      for (const element of elements) {
        fillNoisy(part, element, frequencies, z0);
        append(out, part);
      }
    };
    const { first, later, again } = sectionsInUse({ elements: all, repeat });
    fill(whole, first);
    if (again > 0) fill(section, later);
    bySquaring(
      again,
      () => append(whole, section),
      () => append(section, section),
    );
    const { noise } = whole;
    for (let j = 0; j < noise.length; j += 4)
      if (!(noise[j + 3]! < MOST_NOISE)) noise.fill(NaN, j, j + 4);
    return noise;
  },
);

/** `noiseOf` at every point of a sweep. A repeat costs its logarithm. It holds until the next call. */
export const noisesOf = ({
  frequencies,
  circuit: { z0, elements, repeat },
}: Pick<Swept, 'frequencies' | 'circuit'>): Noises => noisesOnce(frequencies, z0, elements, repeat);
