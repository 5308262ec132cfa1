import { decadesAbout, linearRange, logRange } from '../../math/slider-range';
import type { Line } from '../lines/line';
import { LIGHT_SPEED } from '../lines/wave';
import { NOT_NEGATIVE, POSITIVE } from './parameter';
import {
  bound,
  choice,
  EXTRA,
  ownReference,
  partParameters,
  plusMinus,
  rangeOf,
  real,
  text,
} from './parameters';

export const LENGTH_UNITS = ['m', 'ft', 'in', 'mil'] as const;
export type LengthUnit = (typeof LENGTH_UNITS)[number];

/** The keys that only these media have. */
const onlyIn = (...media: Line['medium'][]) => ({
  when: { key: 'medium', options: media },
});

const PRINTED = onlyIn('microstrip', 'cpwg');

const length = real('Length', 'length', 'm', {
  optional: true,
  domain: NOT_NEGATIVE,
  slider: ({ frequency }) => linearRange(0, LIGHT_SPEED / frequency / 2),
});

const cableLoss = (label: string, name: string, most: number) =>
  real(label, name, '', {
    ...onlyIn('cable'),
    ...EXTRA,
    domain: { min: 0, max: 1e4 },
    slider: () => linearRange(0, most),
  });

const dimension = (label: string, name: string, low: number, high: number) =>
  real(label, name, 'm', { ...PRINTED, domain: POSITIVE, slider: () => logRange(low, high) });

export const lineParameters = {
  deg: real('θ', 'electrical length', '°', {
    ...onlyIn('ideal'),
    optional: true,
    domain: NOT_NEGATIVE,
    slider: () => linearRange(0, 180),
  }),
  len: length,
  medium: choice('Medium', 'medium', ['ideal', 'cable', 'microstrip', 'cpwg'], 'ideal'),
  z0: {
    ...ownReference,
    ...onlyIn('ideal', 'cable'),
    name: 'characteristic impedance',
    secondary: false,
  },
  vf: real('VF', 'velocity factor', '', {
    ...onlyIn('ideal', 'cable'),
    secondary: true,
    fallback: 1,
    domain: { ...POSITIVE, max: 1 },
    slider: () => linearRange(0.1, 1),
  }),
  loss: real('Loss', 'loss', 'dB/m', {
    ...onlyIn('ideal'),
    secondary: true,
    fallback: 0,
    domain: NOT_NEGATIVE,
    slider: () => decadesAbout(1, 3),
  }),
  at: real('At', 'stated frequency', 'Hz', {
    ...onlyIn('ideal'),
    secondary: true,
    fallback: ({ frequency }) => frequency,
    domain: POSITIVE,
    slider: ({ frequency }) => decadesAbout(frequency, 1),
  }),
  k0: cableLoss('k₀, resistance', 'loss by resistance', 3),
  k1: cableLoss('k₁, skin effect', 'loss by the skin effect', 1),
  k2: cableLoss('k₂, dielectric', 'loss in the dielectric', 0.01),
  name: { ...text('name', 'Name'), ...onlyIn('cable') },
  w: dimension('Width', 'width', 1e-4, 1e-2),
  gap: { ...dimension('Gap', 'gap', 1e-4, 3e-3), ...onlyIn('cpwg') },
  h: dimension('Height', 'substrate height', 1e-4, 3e-3),
  t: { ...dimension('Copper', 'copper thickness', 5e-6, 1e-4), domain: NOT_NEGATIVE, fallback: 0 },
  er: real('εᵣ', 'permittivity', '', {
    ...PRINTED,
    domain: { min: 1, max: 1000 },
    slider: () => linearRange(1, 12),
  }),
  tand: real('tan δ', 'loss tangent', '', {
    ...PRINTED,
    fallback: 0,
    domain: { min: 0, max: 1 },
    slider: () => linearRange(0, 0.03),
  }),
  unit: choice('Unit', 'unit of the lengths on show', LENGTH_UNITS, 'm'),
  ...partParameters(),
  pm: plusMinus(length),
  // In degrees where the line is given by `deg`.
  ...rangeOf(length),
  zmin: { ...bound(ownReference, 'least impedance', POSITIVE), ...onlyIn('ideal') },
  zmax: { ...bound(ownReference, 'greatest impedance', POSITIVE), ...onlyIn('ideal') },
  wmin: { ...bound(length, 'least width', POSITIVE), ...PRINTED },
  wmax: { ...bound(length, 'greatest width', POSITIVE), ...PRINTED },
};
