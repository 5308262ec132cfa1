import { complex, div, mul, scale, sqrt, TWO_PI } from '../../math/complex';
import { LIGHT_SPEED, NEPERS_PER_DB, type Waves } from './wave';

/** The losses by resistance, skin effect and dielectric are in dB per 100 ft, with the frequency in MHz. */
export type Cable = {
  medium: 'cable';
  name?: string;
  /** Nominal. */
  z0: number;
  vf: number;
  k0?: number;
  k1?: number;
  k2?: number;
};

export const HUNDRED_FEET = 30.48;

/** AC6LA's model. The skin effect has a reactance as large as its resistance, so the impedance is complex. */
export function cableWaves({ z0, vf, k0 = 0, k1 = 0, k2 = 0 }: Cable): Waves {
  const n = (2 * NEPERS_PER_DB) / HUNDRED_FEET;
  return (frequency) => {
    const megahertz = frequency / 1e6;
    const beta = (TWO_PI * frequency) / (vf * LIGHT_SPEED);
    const wire = sqrt(complex(k0 * k0, 2 * k1 * k1 * megahertz));
    // Z and Y, each over jβ. Their roots are then clear of the branch cut, and exactly 1 without loss.
    const series = sqrt(complex(1 + (n * wire.im) / beta, (-n * wire.re) / beta));
    const shunt = sqrt(complex(1, (-n * k2 * megahertz) / beta));
    const both = mul(series, shunt);
    return {
      ohms: scale(div(series, shunt), z0),
      nepers: Math.abs(beta * both.im),
      radians: beta * both.re,
    };
  };
}
