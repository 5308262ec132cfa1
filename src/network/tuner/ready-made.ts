import type { Values } from '../circuit/design';
import type { KindName } from '../kinds/kinds';

type Parts = readonly (readonly [KindName, Values])[];

const VARIABLE = { c: 150e-12, q: 1000, min: 20e-12, max: 250e-12 };
const LARGE = { c: 300e-12, q: 1000, min: 30e-12, max: 1e-9 };
const ROLLER = { l: 5e-6, q: 200, min: 0.1e-6, max: 28e-6 };

/** Antenna tuners for HF, with usual ranges, from the input to the load. */
export const TUNERS: Readonly<Record<string, Parts>> = {
  'T tuner': [
    ['series-c', VARIABLE],
    ['shunt-l', ROLLER],
    ['series-c', VARIABLE],
  ],
  'Π tuner': [
    ['shunt-c', LARGE],
    ['series-l', ROLLER],
    ['shunt-c', LARGE],
  ],
  'Relay L tuner': [
    ['series-l', { l: 1e-6, q: 120, min: 0, max: 6.35e-6, step: 0.05e-6 }],
    ['shunt-c', { c: 100e-12, q: 800, min: 10e-12, max: 1270e-12, step: 10e-12, relay: 'yes' }],
  ],
};
