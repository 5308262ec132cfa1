import { TWO_PI } from '../../math/complex';
import { LIGHT_SPEED } from './wave';

/** The substrate's height and the copper's thickness are in metres. */
export type Board = { h: number; t: number; er: number; tand: number };

/** Ohms. */
export const FREE_SPACE = 376.7303;

export const COPPER_OHM_METRES = 1.72e-8;
export const MU_0 = 4e-7 * Math.PI;

export const surfaceOhms = (frequency: number) =>
  Math.sqrt(Math.PI * frequency * MU_0 * COPPER_OHM_METRES);

export const skinDepth = (frequency: number) => COPPER_OHM_METRES / surfaceOhms(frequency);

export const radiansPerMetre = (effective: number, frequency: number) =>
  (TWO_PI * frequency * Math.sqrt(effective)) / LIGHT_SPEED;

/** Per metre. Only the share of the field that runs in the substrate is absorbed. */
export function dielectricNepers({ er, tand }: Board, effective: number, frequency: number) {
  const filling = er > 1 ? Math.max(0, effective - 1) / (er - 1) : 0;
  return (Math.PI * frequency * tand * er * filling) / (LIGHT_SPEED * Math.sqrt(effective));
}
