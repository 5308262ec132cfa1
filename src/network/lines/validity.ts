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
  if (isOutside(u, 0.01, 100) || er > 128) return ['strip range'] as const;
  return [
    n > 30 && 'strip too high',
    // Lower down there is too little dispersion for its range to matter.
    n > 1 && (isOutside(u, 0.1, 10) || er > 18) && 'strip dispersion',
  ] as const;
}

function coplanarWarnings(line: Coplanar, frequency: number) {
  const { w, gap, h, er } = line;
  const y = surfaceWaveRatio(line, frequency);
  return [
    crowding(line) > Math.max(0.9, w / (w + 2 * gap) + 0.01) && 'crowded gap',
    y > 63 && 'coplanar too high',
    y > 0.005 &&
      (isOutside(w / h, 0.1, 5) || isOutside(w / gap, 0.1, 5) || isOutside(er, 1.5, 50)) &&
      'coplanar dispersion',
  ] as const;
}

/** Each way in which a printed line is outside its model's range, or cannot be made. */
export const cautionsOnLine = (line: Printed, frequency: number) =>
  (
    [
      ...(line.medium === 'cpwg'
        ? coplanarWarnings(line, frequency)
        : microstripWarnings(line, frequency)),
      Math.min(line.w, line.medium === 'cpwg' ? line.gap : Infinity) < FINEST && 'too fine',
      line.t < 3 * skinDepth(frequency) && 'thin copper',
    ] as const
  ).filter((warning) => warning !== false);
