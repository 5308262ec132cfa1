import { skinDepth } from './board';
import { crowding, surfaceWaveRatio, type Coplanar } from './coplanar';
import type { Printed } from './line';
import type { Microstrip } from './microstrip';

/** Metres. */
const FINEST = 0.1e-3;

const isOutside = (value: number, low: number, high: number) => value < low || value > high;

function microstripWarnings({ w, h, er }: Microstrip, frequency: number) {
  const u = w / h;
  const n = (frequency * h) / 1e6;
  if (isOutside(u, 0.01, 100) || er > 128)
    return ['The model holds for widths from 0.01 to 100 times the height, and εᵣ up to 128.'];
  return [
    n > 30 && 'The substrate is too high for this frequency: the model holds up to 30 GHz·mm.',
    // Lower down there is too little dispersion for its range to matter.
    n > 1 &&
      (isOutside(u, 0.1, 10) || er > 18) &&
      'The model’s dispersion holds for widths from 0.1 to 10 times the height, and εᵣ up to 18.',
  ];
}

function coplanarWarnings(line: Coplanar, frequency: number) {
  const { w, gap, h, er } = line;
  const y = surfaceWaveRatio(line, frequency);
  return [
    crowding(line) > Math.max(0.9, w / (w + 2 * gap) + 0.01) &&
      'The gap is narrow for copper so thick: the loss is rough, and etching will shift the impedance.',
    y > 63 && 'The substrate is too high for this frequency, which is past the model’s range.',
    y > 0.005 &&
      (isOutside(w / h, 0.1, 5) || isOutside(w / gap, 0.1, 5) || isOutside(er, 1.5, 50)) &&
      'The model’s dispersion holds for widths from 0.1 to 5 times the height and the gap, and εᵣ from 1.5 to 50.',
  ];
}

/** A sentence on each way in which a printed line is outside its model's range, or cannot be made. */
export const validityWarnings = (line: Printed, frequency: number): string[] =>
  [
    ...(line.medium === 'cpwg'
      ? coplanarWarnings(line, frequency)
      : microstripWarnings(line, frequency)),
    Math.min(line.w, line.medium === 'cpwg' ? line.gap : Infinity) < FINEST &&
      'A track or gap under 0.1 mm is finer than most board makers can etch.',
    line.t < 3 * skinDepth(frequency) &&
      'The copper is under three skin depths thick, so the real loss is higher than the model’s.',
  ].filter((warning) => warning !== false);
