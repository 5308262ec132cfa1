import { range } from 'd3-array';
import { complex } from '../../math/complex';
import { rememberEach } from '../../math/remember';
import { NOISE, TOLERANCE } from '../../math/rounding';
import type { Element } from '../circuit/design';
import { isBlackBox, isLine, kindOf, usageOf } from '../circuit/element';
import type { Mount } from '../kinds/kind';
import { lineAt } from '../lines/line';
import { reflectedShare } from '../analysis/mismatch';
import { createMatrices, fillConstant, fillElement, STRIDE } from '../sweep/matrices';
import { reflectedPower } from '../sweep/series';
import { sourceAt } from '../sweep/sources';
import type { Swept } from '../sweep/sweeper';
import { THROUGH } from '../two-port/two-port';
import { innerStress } from './inner-parts';
import { endPoint, peakOf, squareAt, standingWaves } from './standing-wave';

// Where each watt of the source's goes. Everything that shows a power, at one frequency or over
// many, reads it here. Volts and amps are RMS and squared, so that all of it grows as the power does.

/** The places in a reading of what concerns the whole network. */
export const WHOLE = { reflected: 0, heat: 1, delivered: 2, volts: 3, amps: 4 } as const;

/** An element's places. In a repeat, `heat` is that of all its sections, and the others are of the worst one. */
const OWN = { heat: 0, watts: 1, volts: 2, amps: 3 } as const;

export type Measure = 'watts' | 'volts' | 'amps';
export const MEASURES = ['volts', 'amps', 'watts'] as const;

export const placeOf = (index: number, measure: keyof typeof OWN) => 5 + 4 * index + OWN[measure];

/** How its volts and amps are taken: across and through it, at the greater of its two ports, or not at all. */
export function insideOf(element: Element): Mount | 'ports' | 'none' {
  if (usageOf(element) === 'shunt') return 'shunt';
  return kindOf(element).branch?.mount ?? (isBlackBox(element) ? 'none' : 'ports');
}

/** Whether it has a value to map. */
export const hasStress = (element: Element, measure: Measure) =>
  !element.bypassed && (measure === 'watts' || insideOf(element) !== 'none');

/** Four times a source's resistance, for a unit pair, under which it has no available power. */
export const LEAST_OFFER = 4 * TOLERANCE;

/** Points are taken so many at a time, which bounds the memory. */
const CHUNK = 2048;

function prepare(element: Element, frequencies: Float64Array, z0: number) {
  const matrices = createMatrices(frequencies.length);
  if (element.bypassed) fillConstant(matrices, THROUGH);
  else fillElement(matrices, element, frequencies, z0);
  const line = !element.bypassed && isLine(element) ? element.values : null;
  return {
    matrices,
    inside: element.bypassed ? null : insideOf(element),
    inners:
      kindOf(element).branch?.inner &&
      Array.from(frequencies, (frequency) => innerStress(element, frequency, z0)),
    stretches: line && Array.from(frequencies, (frequency) => lineAt(line, frequency)),
    end: line && 'end' in element.values ? endPoint(element.values.end) : null,
  };
}

type Prepared = ReturnType<typeof prepare>;

/** For each stage: its heat, volts and amps for a unit pair in front of it, and the size of the pair behind. */
const NUMBERS = 4;

/** Takes `pair` from behind a stage to in front of it. */
// prettier-ignore
function cross(part: Prepared, point: number, z0: number, pair: Float64Array, out: Float64Array, at: number): void {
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
    if (Math.abs(heat) < NOISE * size) heat = 0;
    volts = inside === 'none' ? NaN : Math.max(pr * pr + pi * pi, forward * across);
    amps = inside === 'none' ? NaN : Math.max(qr * qr + qi * qi, forward * through);
  }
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

/** Gets each point's reading, which holds until the next. `sizes` has |v|² + |i|² at each node, normalised. */
type Visit = (reading: Float64Array, point: number, sizes: Float64Array) => void;

/** A meter keeps what it knows of the elements that have not changed. Where power has no meaning it reads NaN. */
export function createPowerMeter() {
  const prepareOnce = rememberEach(prepare);
  return ({ frequencies, circuit, load, sources, match }: Swept, visit: Visit) => {
    const { elements, repeat, z0 } = circuit;
    const reflected = reflectedPower(match);
    const places = range(elements.length);
    const order = range(repeat).flatMap((section) =>
      places.filter((index) => section === 0 || !elements[index]!.isOnce),
    );
    const pair = new Float64Array(4);
    const stages = new Float64Array(NUMBERS * order.length);
    const reading = new Float64Array(placeOf(elements.length, 'heat'));
    const sizes = new Float64Array(order.length + 1);

    function read(parts: readonly Prepared[], point: number, inChunk: number) {
      const x = load[2 * point]!;
      const y = load[2 * point + 1]!;
      const unit = 1 / (2 + 2 * (x * x + y * y));
      const root = Math.sqrt(unit);
      pair.set([(1 + x) * root, y * root, (1 - x) * root, -y * root]);
      for (let stage = order.length - 1; stage >= 0; stage--)
        cross(parts[order[stage]!]!, inChunk, z0, pair, stages, NUMBERS * stage);

      const { v, i } = sourceAt(sources, point);
      const drive =
        (i.re * pair[0]! + v.re * pair[2]! - v.im * pair[3]!) ** 2 +
        (i.re * pair[1]! + v.re * pair[3]! + v.im * pair[2]!) ** 2;
      const offered = 4 * v.re * i.re;
      let size = offered > LEAST_OFFER && drive > TOLERANCE ** 2 ? offered / drive : NaN;
      reading.fill(0);
      reading[WHOLE.reflected] = Number.isNaN(size) ? NaN : reflected(point);
      for (let stage = 0; stage < order.length; stage++) {
        const own = placeOf(order[stage]!, 'heat');
        const at = NUMBERS * stage;
        const heat = size * stages[at]!;
        reading[WHOLE.heat]! += heat;
        reading[own]! += heat;
        reading[own + OWN.watts] =
          stage < elements.length ? heat : Math.max(heat, reading[own + OWN.watts]!);
        reading[own + OWN.volts] = Math.max(reading[own + OWN.volts]!, size * stages[at + 1]! * z0);
        reading[own + OWN.amps] = Math.max(reading[own + OWN.amps]!, (size * stages[at + 2]!) / z0);
        sizes[stage] = size;
        size *= stages[at + 3]!;
      }
      sizes[order.length] = size;
      reading[WHOLE.delivered] = size * unit * (1 - reflectedShare(x * x + y * y));
      reading[WHOLE.volts] = size * unit * ((1 + x) ** 2 + y * y) * z0;
      reading[WHOLE.amps] = (size * unit * ((1 - x) ** 2 + y * y)) / z0;
      visit(reading, point, sizes);
    }

    for (let first = 0; first < frequencies.length; first += CHUNK) {
      const chunk =
        frequencies.length > CHUNK ? frequencies.subarray(first, first + CHUNK) : frequencies;
      const parts = elements.map((element) => prepareOnce(element, chunk, z0));
      for (let point = 0; point < chunk.length; point++) read(parts, first + point, point);
    }
  };
}
