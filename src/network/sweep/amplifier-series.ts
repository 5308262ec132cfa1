import { fromPlane } from '../../math/point';
import { EPSILON, TOLERANCE } from '../../math/rounding';
import { stabilityOf, transducerGain } from '../analysis/gain';
import { portAt, STRIDE, type Matrices } from './matrices';
import { reflectionAt } from './reflections';
import { noisesOf } from './noise';
import type { Series } from './series';
import { sourceAt, stepOf } from './sources';
import type { Swept } from './sweeper';

// Each of these gives what its namesake in `amplifier/` gives at one frequency, from plain numbers.
// Where rounding could decide, they ask that namesake.

export function transducerGains({ matrices, load, sources }: Swept): Series {
  const step = stepOf(sources);
  // prettier-ignore
  return (point) => {
    const sr = sources[step * point]!, si = sources[step * point + 1]!, g = sources[step * point + 2]!;
    const k = STRIDE * point, x = load[2 * point]!, y = load[2 * point + 1]!;
    const ar = matrices[k]!, ai = matrices[k + 1]!, br = matrices[k + 2]!, bi = matrices[k + 3]!;
    const cr = matrices[k + 4]!, ci = matrices[k + 5]!, dr = matrices[k + 6]!, di = matrices[k + 7]!;
    const pr = ar * (1 + x) + br * (1 - x) + (bi - ai) * y, pi = ai * (1 + x) + bi * (1 - x) + (ar - br) * y;
    const qr = cr * (1 + x) + dr * (1 - x) + (di - ci) * y, qi = ci * (1 + x) + di * (1 - x) + (cr - dr) * y;
    const ur = g * pr + sr * qr - si * qi, ui = g * pi + sr * qi + si * qr;
    const taken = 1 - x * x - y * y, square = ur * ur + ui * ui;
    if (sr * g > 1e-9 && taken > 1e-9 && square > 1e-18 * (pr * pr + pi * pi + qr * qr + qi * qi))
      return (4 * sr * g * taken * (matrices[k + 8]! ** 2 + matrices[k + 9]! ** 2)) / square;
    return transducerGain(portAt(matrices, point), sourceAt(sources, point), fromPlane('gamma', reflectionAt(load, point))) ?? NaN;
  };
}

/** The share of the power that enters which reaches the load. */
export function efficiencies({ matrices, load }: Swept): Series {
  // prettier-ignore
  return (point) => {
    const k = STRIDE * point, x = load[2 * point]!, y = load[2 * point + 1]!;
    const ar = matrices[k]!, ai = matrices[k + 1]!, br = matrices[k + 2]!, bi = matrices[k + 3]!;
    const cr = matrices[k + 4]!, ci = matrices[k + 5]!, dr = matrices[k + 6]!, di = matrices[k + 7]!;
    const pr = ar * (1 + x) + br * (1 - x) + (bi - ai) * y, pi = ai * (1 + x) + bi * (1 - x) + (ar - br) * y;
    const qr = cr * (1 + x) + dr * (1 - x) + (di - ci) * y, qi = ci * (1 + x) + di * (1 - x) + (cr - dr) * y;
    const taken = 1 - x * x - y * y, entering = pr * qr + pi * qi;
    if (taken < -TOLERANCE || entering <= TOLERANCE * (pr * pr + pi * pi + qr * qr + qi * qi)) return NaN;
    return taken > TOLERANCE ? (taken * (matrices[k + 8]! ** 2 + matrices[k + 9]! ** 2)) / entering : 0;
  };
}

/** Of the power that is offered, as in `characterOf`, with room to spare. */
const LOSSLESS = 1e-10;

// prettier-ignore
export function stabilityAt(matrices: Matrices, point: number, figure: 'k' | 'mu' | 'muSource'): number {
  const k = STRIDE * point, a = figure === 'muSource' ? k + 6 : k, d = figure === 'muSource' ? k : k + 6;
  const ar = matrices[a]!, ai = matrices[a + 1]!, br = matrices[k + 2]!, bi = matrices[k + 3]!;
  const cr = matrices[k + 4]!, ci = matrices[k + 5]!, dr = matrices[d]!, di = matrices[d + 1]!;
  const forward = matrices[k + 8]! ** 2 + matrices[k + 9]! ** 2, backward = matrices[k + 10]! ** 2 + matrices[k + 11]! ** 2;
  const k0 = ar * dr + ai * di + br * cr + bi * ci, k1 = bi * cr - br * ci - ai * dr + ar * di;
  const ac = ar * cr + ai * ci, bd = br * dr + bi * di;
  // The same sums for the other side.
  const other = Math.abs(dr * cr + di * ci) + Math.abs(br * ar + bi * ai) + Math.abs(bi * cr - br * ci + ai * dr - ar * di);
  const absorbed = Math.abs(k0 - forward) + Math.abs(k0 - backward) + Math.abs(k1) + Math.abs(ac) + Math.abs(bd) + other;
  const offered = ((ar + br + cr + dr) ** 2 + (ai + bi + ci + di) ** 2) / 4;
  if (forward > 0 && absorbed < LOSSLESS * offered) return 1;
  const both = Math.sqrt(forward) * Math.sqrt(backward);
  if (forward > 0 && absorbed > 100 * LOSSLESS * offered)
    return figure === 'k' ? k0 / both : (k0 + ac + bd) / (Math.sqrt(k1 * k1 + (ac - bd) ** 2) + both);
  return stabilityOf(portAt(matrices, point))[figure] ?? NaN;
}

export function noiseFactors(swept: Swept): Series {
  const p = noisesOf(swept);
  const { sources } = swept;
  const step = stepOf(swept.sources);
  // prettier-ignore
  return (point) => {
    const sr = sources[step * point]!, si = sources[step * point + 1]!, g = sources[step * point + 2]!;
    const j = 4 * point, x = 2 * sr * g, y = 2 * si * g, z = sr * sr + si * si - g * g;
    const excess = (2 * (p[j]! * x + p[j + 1]! * y - p[j + 2]! * z + p[j + 3]!)) / x;
    return x > TOLERANCE ? 1 + Math.max(0, excess) : NaN;
  };
}

export function leastNoiseFactors(swept: Swept): Series {
  const p = noisesOf(swept);
  return (point) => {
    const j = 4 * point;
    const square = p[j + 3]! ** 2 - p[j + 1]! ** 2 - p[j + 2]! ** 2;
    const root = square > EPSILON * p[j + 3]! ** 2 ? Math.sqrt(square) : 0;
    return 1 + Math.max(0, 2 * (p[j]! + root));
  };
}
