import type { Complex } from '../../math/complex';

export const LIGHT_SPEED = 299_792_458;
export const NEPERS_PER_DB = Math.LN10 / 20;

/** What a medium does at one frequency: its impedance, and the loss and the phase of one metre. */
export interface Wave {
  readonly ohms: Complex;
  readonly nepers: number;
  readonly radians: number;
}

export type Waves = (frequency: number) => Wave;
