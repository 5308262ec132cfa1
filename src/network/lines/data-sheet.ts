import { mean, sum } from 'd3-array';
import { clamp, roundToDigits } from '../../math/rounding';
import { HUNDRED_FEET } from './cable';
import { wavesOf, type Medium } from './line';
import { NEPERS_PER_DB } from './wave';

export interface LossFigure {
  readonly frequency: number;
  readonly dbPerMetre: number;
}

/** The losses of a cable, from a data sheet's figures and the resistance of both conductors in ohms per metre. */
export function lossesFrom(figures: readonly LossFigure[], z0: number, ohmsPerMetre = 0) {
  // Loss over √F is a straight line in √F.
  const xs = figures.map(({ frequency }) => Math.sqrt(frequency / 1e6));
  const ys = figures.map(({ dbPerMetre }, k) => (dbPerMetre * HUNDRED_FEET) / xs[k]!);
  const [x, y] = [mean(xs)!, mean(ys)!];
  const spread = sum(xs, (own) => (own - x) ** 2);
  const slope = spread > 1e-12 * x * x ? sum(xs, (own, k) => (own - x) * (ys[k]! - y)) / spread : 0;
  // No loss is negative, and a slope so steep that it would leave one is all the dielectric's.
  const k2 = clamp(slope, 0, y / x);
  return {
    k0: roundToDigits((ohmsPerMetre * HUNDRED_FEET) / (2 * NEPERS_PER_DB * z0), 6),
    k1: roundToDigits(k2 === y / x ? 0 : y - k2 * x, 6),
    k2: roundToDigits(k2, 6),
  };
}

export const matchedDbPerMetre = (medium: Medium, frequency: number) =>
  wavesOf(medium)(frequency).nepers / NEPERS_PER_DB;
