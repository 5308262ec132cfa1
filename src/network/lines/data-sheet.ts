import { mean, sum } from 'd3-array';
import { clamp, roundToDigits } from '../../math/rounding';
import { HUNDRED_FEET, type Cable } from './cable';
import { wavesOf, type Medium } from './line';
import { NEPERS_PER_DB } from './wave';

export interface LossFigure {
  readonly frequency: number;
  readonly dbPerMetre: number;
}

function straightFit(figures: readonly LossFigure[], z0: number, ohmsPerMetre = 0) {
  // Loss over √F is a straight line in √F.
  const xs = figures.map(({ frequency }) => Math.sqrt(frequency / 1e6));
  const ys = figures.map(({ dbPerMetre }, k) => (dbPerMetre * HUNDRED_FEET) / xs[k]!);
  const x = mean(xs)!;
  const y = mean(ys)!;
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

/** The losses of a cable, from a data sheet's figures and the resistance of both conductors in ohms per metre. */
export function lossesFrom(
  figures: readonly LossFigure[],
  { z0, vf }: Pick<Cable, 'z0' | 'vf'>,
  ohmsPerMetre = 0,
) {
  let losses = straightFit(figures, z0, ohmsPerMetre);
  // At low frequencies the model's loss is not k1·√F + k2·F, so each figure is corrected by what it misses.
  for (let pass = 0; pass < 20; pass++) {
    const { k1, k2 } = losses;
    const cable = { medium: 'cable', z0, vf, ...losses } as const;
    const corrected = figures.map(({ frequency, dbPerMetre }) => {
      const simple = (k1 * Math.sqrt(frequency / 1e6) + (k2 * frequency) / 1e6) / HUNDRED_FEET;
      return {
        frequency,
        dbPerMetre: Math.max(0, dbPerMetre + simple - matchedDbPerMetre(cable, frequency)),
      };
    });
    losses = straightFit(corrected, z0, ohmsPerMetre);
  }
  return losses;
}

export const matchedDbPerMetre = (medium: Medium, frequency: number) =>
  wavesOf(medium)(frequency).nepers / NEPERS_PER_DB;
