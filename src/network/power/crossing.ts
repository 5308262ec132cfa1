import { complex } from '../../math/complex';
import { EPSILON } from '../../math/rounding';
import { terminationPoint, type Element } from '../circuit/design';
import { isBlackBox, isLine, kindOf, mountOf } from '../circuit/element';
import { isInUse } from '../circuit/fold';
import type { Mount } from '../kinds/kind';
import { lineAt } from '../lines/line';
import { fillElement } from '../sweep/filling';
import { createMatrices, STRIDE } from '../sweep/matrices';
import { rlcStress } from './rlc-stress';
import { peakOf, squareAt, standingWaves } from './standing-wave';

export type Measure = 'watts' | 'volts' | 'amps';
export const MEASURES = ['volts', 'amps', 'watts'] as const;

/** How its volts and amps are taken: across and through it, at the greater of its two ports, or not at all. */
export function insideOf(element: Element): Mount | 'ports' | 'none' {
  return mountOf(element) ?? (isBlackBox(element) ? 'none' : 'ports');
}

/** Whether it has a value to map. */
export const hasStress = (element: Element, measure: Measure) =>
  isInUse(element) && (measure === 'watts' || insideOf(element) !== 'none');

/** What the meter needs of an element at some frequencies. */
export function prepare(element: Element, frequencies: Float64Array, z0: number) {
  const matrices = createMatrices(frequencies.length);
  fillElement(matrices, element, frequencies, z0);
  const line = isInUse(element) && isLine(element) ? element.values : null;
  return {
    matrices,
    inside: !isInUse(element) ? null : insideOf(element),
    inners:
      kindOf(element).branch?.inner &&
      Array.from(frequencies, (frequency) => rlcStress(element, frequency, z0)),
    stretches: line && Array.from(frequencies, (frequency) => lineAt(line, frequency)),
    end: line && 'end' in element.values ? terminationPoint(element.values.end, z0) : null,
  };
}

export type Prepared = ReturnType<typeof prepare>;

/** For each stage: its heat, volts and amps for a unit pair in front of it, and the size of the pair behind. */
export const NUMBERS = 4;

/** Takes `pair` from behind a stage to in front of it. Its heat is Re(V₁I₁*) − Re(V₂I₂*), or for a one-port Re(Z)|I|² or Re(Y)|V|². */
// prettier-ignore
export function cross(part: Prepared, point: number, z0: number, pair: Float64Array, out: Float64Array, at: number): void {
  const { matrices, inside, inners, stretches, end } = part;
  const k = STRIDE * point, vr = pair[0]!, vi = pair[1]!, ir = pair[2]!, ii = pair[3]!;
  const ar = matrices[k]!, ai = matrices[k + 1]!, br = matrices[k + 2]!, bi = matrices[k + 3]!;
  const cr = matrices[k + 4]!, ci = matrices[k + 5]!, dr = matrices[k + 6]!, di = matrices[k + 7]!;
  const pr = ar * vr - ai * vi + br * ir - bi * ii, pi = ar * vi + ai * vr + br * ii + bi * ir;
  const qr = cr * vr - ci * vi + dr * ir - di * ii, qi = cr * vi + ci * vr + dr * ii + di * ir;
  const size = pr * pr + pi * pi + qr * qr + qi * qi, forward = matrices[k + 8]! ** 2 + matrices[k + 9]! ** 2;
  // A break in front of another of its kind hides it, so any other pair will do.
  if (size === 0 && forward === 0 && vr !== Math.SQRT1_2) {
    pair.set([Math.SQRT1_2, 0, Math.SQRT1_2, 0]);
    return cross(part, point, z0, pair, out, at);
  }

  const across = vr * vr + vi * vi, through = ir * ir + ii * ii, diagonal = ar * ar + ai * ai;
  let heat = 0, volts = 0, amps = 0;
  if (inside === 'series') {
    heat = (br * ar + bi * ai) * through; volts = (br * br + bi * bi) * through; amps = diagonal * through;
  } else if (inside === 'shunt') {
    heat = (cr * ar + ci * ai) * across; volts = diagonal * across; amps = (cr * cr + ci * ci) * across;
  } else if (inside) {
    heat = pr * qr + pi * qi - forward * (vr * ir + vi * ii);
    if (Math.abs(heat) < EPSILON * size) heat = 0;
    volts = inside === 'none' ? NaN : Math.max(pr * pr + pi * pi, forward * across);
    amps = inside === 'none' ? NaN : Math.max(qr * qr + qi * qi, forward * through);
  }
  // Beside a far larger reactive power, rounding alone gives the heat its sign.
  if (heat < 0 && heat * heat < EPSILON * EPSILON * volts * amps) heat = 0;
  const inner = inners?.[point];
  if (inner?.measure === 'volts') volts = amps * inner.factor;
  else if (inner) amps = volts * inner.factor;
  if (stretches) {
    const stretch = stretches[point]!;
    const waves = standingWaves(stretch, end ?? { v: complex(vr, vi), i: complex(ir, ii) }, z0);
    const drive = end ? (volts + amps) / (squareAt(waves.volts, 1) + squareAt(waves.amps, 1)) : 1;
    heat = stretch.nepers > 0 ? Math.max(0, heat) : 0;
    volts = drive * peakOf(waves.volts).square;
    amps = drive * peakOf(waves.amps).square;
  }
  out[at] = heat / size; out[at + 1] = volts / size; out[at + 2] = amps / size; out[at + 3] = forward / size;
  const unit = 1 / Math.sqrt(size);
  pair[0] = pr * unit; pair[1] = pi * unit; pair[2] = qr * unit; pair[3] = qi * unit;
}
