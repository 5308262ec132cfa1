import { complex, mul, ONE, scale, polarDegrees, ZERO, type Complex } from '../../math/complex';
import { determinant, IDENTITY, mapFrom, matrixSize, type Mobius } from '../../math/mobius';
import { section } from '../lines/section';
import { NEPERS_PER_DB } from '../lines/wave';
import { resistor } from '../two-port/one-port';
import { angularFrequency, NOT_NEGATIVE, type Context } from './parameter';
import { linearRange, logRange } from '../../math/slider-range';
import {
  cascade,
  fromChain,
  fromScattering,
  renormalised,
  twoPort,
  type Scattering,
} from '../two-port/two-port';
import { mounted } from './one-port-kinds';
import { defineKind, type Mount } from './kind';
import {
  complexParameter,
  EXTRA,
  inductance,
  ownReference,
  partParameters,
  quality,
  rangeFault,
  rangeOf,
  type Adjustable,
  ratings,
  real,
  resistance,
  temperature,
  typicalInductance,
  type PartValues,
  type Ratings,
} from './parameters';
import { usage, usedAs, type Usage } from './usage';

export type LSectionValues = {
  r1: number;
  r2: number;
  phi: number;
  temp: number;
};

export type NoiseValues = {
  nfmin?: number;
  gopt?: Complex;
  rn?: number;
};

function lSectionArms({ r1, r2, phi }: LSectionValues, { z0 }: Context) {
  const arm = (mount: Mount, ohms: number) => {
    const { v, i } = resistor(ohms);
    return mounted(mount, { v: mul(v, polarDegrees(1, phi)), i }, z0);
  };
  return [arm('series', r1), arm('shunt', r2)] as const;
}

const allZero = (m: Mobius) => (matrixSize(m) === 0 ? 'all zero' : null);

const turnsRatio = real('n', 'turns ratio', '', {
  domain: { nonZero: true },
  slider: () => logRange(0.1, 10),
});

const attenuation = real('Loss', 'loss', 'dB', {
  domain: NOT_NEGATIVE,
  slider: () => linearRange(0, 30),
});

export const blockKinds = {
  transformer: defineKind<PartValues & Adjustable & { n: number }>({
    name: 'Transformer',
    isFlat: true,
    group: 'Blocks',
    parameters: { n: turnsRatio, ...partParameters(), ...rangeOf(turnsRatio) },
    fault: rangeFault,
    sizes: ['n'],
    start: () => ({ n: 1.5 }),
    twoPort: ({ n }) => twoPort({ a: complex(n), b: ZERO, c: ZERO, d: complex(1 / n) }),
    path: ({ n }) => ({ runs: [[IDENTITY, { ...IDENTITY, a: complex(n * n) }]] }),
  }),

  coupled: defineKind<
    Ratings &
      Record<'l1' | 'l2' | 'k' | 'temp', number> &
      Partial<Record<'q' | 'q1' | 'q2', number>>
  >({
    name: 'Coupled inductors',
    group: 'Blocks',
    parameters: {
      l1: { ...inductance, label: 'L₁', name: 'input inductance' },
      l2: { ...inductance, label: 'L₂', name: 'output inductance' },
      k: real('k', 'coupling', '', {
        domain: { min: -1, max: 1 },
        slider: () => linearRange(-1, 1),
      }),
      q: { ...quality, label: 'Q of both' },
      q1: { ...quality, label: 'Q of L₁', name: 'input Q' },
      q2: { ...quality, label: 'Q of L₂', name: 'output Q' },
      temp: temperature,
      ...ratings,
    },
    start: (context) => {
      const l = typicalInductance(context);
      return { l1: 4 * l, l2: 2 * l, k: 0.9 };
    },
    twoPort: ({ l1, l2, k, q = Infinity, q1 = q, q2 = q }, context) => {
      const perHenry = angularFrequency(context) / context.z0;
      const x1 = l1 * perHenry;
      const x2 = l2 * perHenry;
      // Each winding has X/Q in series.
      const b = scale(complex(k * k - 1 + 1 / (q1 * q2), 1 / q1 + 1 / q2), x1 * x2);
      const m = { a: complex(x1 / q1, x1), b, c: ONE, d: complex(x2 / q2, x2) };
      return twoPort(m, complex(0, k * Math.sqrt(x1 * x2)));
    },
  }),

  attenuator: defineKind<PartValues & Adjustable & { db: number; z0: number }>({
    name: 'Attenuator',
    isFlat: true,
    group: 'Blocks',
    parameters: {
      db: attenuation,
      z0: ownReference,
      // More loss always matches better, so the optimiser must not have it.
      ...partParameters('yes'),
      ...rangeOf(attenuation),
    },
    fault: rangeFault,
    sizes: ['db'],
    start: () => ({ db: 3 }),
    twoPort: ({ db, z0 }, context) =>
      section({ ohms: complex(z0), nepers: db * NEPERS_PER_DB, degrees: 0 }, context.z0),
    path: 'grows',
  }),

  'l-section': defineKind<LSectionValues>({
    name: 'L-section',
    isFlat: true,
    group: 'Blocks',
    parameters: {
      r1: { ...resistance, label: 'R₁', name: 'series arm R₁' },
      r2: { ...resistance, label: 'R₂', name: 'shunt arm R₂' },
      phi: real('φ', 'angle φ', '°', {
        fallback: 0,
        domain: {},
        slider: () => linearRange(-180, 180),
      }),
      temp: temperature,
    },
    start: ({ z0 }) => ({ r1: z0, r2: 2 * z0 }),
    twoPort: (values, context) => cascade(...lSectionArms(values, context)),
    path: (values, context) => {
      const [series, shunt] = lSectionArms(values, context);
      return { runs: [[IDENTITY, shunt.m, cascade(series, shunt).m]] };
    },
  }),

  abcd: defineKind<Record<keyof Mobius, Complex> & { temp: number }>({
    name: 'ABCD block',
    isFlat: true,
    group: 'Blocks',
    parameters: {
      a: complexParameter('A', '', 'rectangular'),
      b: complexParameter('B', 'Ω', 'rectangular'),
      c: complexParameter('C', 'S', 'rectangular'),
      d: complexParameter('D', '', 'rectangular'),
      temp: temperature,
    },
    start: ({ z0 }) => ({ a: complex(0.5), b: complex(0, z0), c: complex(0, 0.5 / z0), d: ONE }),
    fault: allZero,
    twoPort: (m, { z0 }) => renormalised(fromChain(m), 1 / z0),
  }),

  'gamma-map': defineKind<Record<keyof Mobius, Complex> & { z0: number; temp: number }>({
    name: 'Γ map',
    isFlat: true,
    group: 'Blocks',
    parameters: {
      a: complexParameter('a', '', 'polar'),
      b: complexParameter('b', '', 'polar'),
      c: complexParameter('c', '', 'polar'),
      d: complexParameter('d', '', 'polar'),
      z0: ownReference,
      temp: temperature,
    },
    start: () => ({
      a: polarDegrees(Math.SQRT2, 60),
      b: polarDegrees(1, -30),
      c: polarDegrees(1, 30),
      d: polarDegrees(Math.SQRT2, -60),
    }),
    fault: allZero,
    twoPort: (map, { z0 }) =>
      renormalised(fromChain(mapFrom('gamma', map), determinant(map)), map.z0 / z0),
  }),

  s: defineKind<
    Record<keyof Scattering, Complex> & NoiseValues & { as: Usage; z0: number; temp: number }
  >({
    name: 'S-parameter block',
    isFlat: true,
    group: 'Blocks',
    parameters: {
      s11: complexParameter('S₁₁', '', 'polar'),
      s21: complexParameter('S₂₁', '', 'polar'),
      s12: complexParameter('S₁₂', '', 'polar'),
      s22: complexParameter('S₂₂', '', 'polar'),
      as: usage,
      z0: ownReference,
      nfmin: real('NFmin', 'minimum noise figure', 'dB', {
        ...EXTRA,
        domain: { min: 0, max: 300 },
        slider: () => linearRange(0, 10),
      }),
      gopt: { ...complexParameter('Γopt', '', 'polar'), ...EXTRA },
      rn: real('Rₙ', 'noise resistance', 'Ω', {
        ...EXTRA,
        domain: NOT_NEGATIVE,
        slider: () => logRange(0.1, 1000),
      }),
      temp: temperature,
    },
    start: () => ({
      s11: polarDegrees(0.6, -60),
      s21: polarDegrees(1.9, 81),
      s12: polarDegrees(0.05, 26),
      s22: polarDegrees(0.5, -60),
    }),
    twoPort: (values, { z0 }) =>
      usedAs(values.as, renormalised(fromScattering(values), values.z0 / z0)),
  }),
};
