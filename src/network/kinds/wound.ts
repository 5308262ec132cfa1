import { add, complex, div, mul, ONE, scale, TWO_PI } from '../../math/complex';
import { roundToDigits } from '../../math/rounding';
import { linearRange, logRange } from '../../math/slider-range';
import { fixedImpedance } from '../two-port/one-port';
import { POSITIVE } from './parameter';
import { CORES } from '../windings/cores';
import {
  airHenries,
  turnOhms,
  windingFarads,
  windingOhms,
  wireOhms,
  type Toroid,
  type Winding,
} from '../windings/windings';
import { twoPort } from '../two-port/two-port';
import { defineKind } from './kind';
import { onePortKinds } from './one-port-kinds';
import {
  choice,
  esl,
  EXTRA,
  partParameters,
  quality,
  real,
  selfCapacitance,
  typicalInductance,
  type PartValues,
} from './parameters';
import { shunted } from './part-models';

export type TransformerValues = Toroid & { n1: number; n2: number; leak?: number };

const TOROIDS = [...CORES.keys()];
const IN_AIR = { when: { key: 'core', options: ['air'] } };
const ON_TOROID = { when: { key: 'core', options: TOROIDS } };

const turnsOf = (label: string, name: string, whole: boolean) =>
  real(label, name, '', {
    domain: { ...POSITIVE, max: 1e4, whole },
    slider: () => ({ ...linearRange(1, 40), step: 1 }),
  });

const size = (label: string, name: string) =>
  real(label, name, 'm', {
    ...IN_AIR,
    domain: { min: 1e-5, max: 100 },
    slider: () => logRange(1e-3, 0.2),
  });

const toroid = {
  stack: real('Cores', 'number of stacked cores', '', {
    secondary: true,
    fallback: 1,
    domain: { min: 1, max: 20, whole: true },
    slider: () => ({ ...linearRange(1, 4), step: 1 }),
  }),
  wire: real('Wire', 'wire’s diameter', 'm', {
    ...EXTRA,
    domain: { min: 1e-6, max: 1 },
    slider: () => logRange(1e-4, 3e-3),
  }),
  scale: real('μ factor', 'permeability over the nominal', '', {
    secondary: true,
    fallback: 1,
    domain: { min: 0.1, max: 10 },
    slider: () => linearRange(0.8, 1.2),
  }),
};

export const windingImpedance = (winding: Winding, frequency: number) =>
  shunted(fixedImpedance(windingOhms(winding, frequency)), windingFarads(winding), frequency);

export const woundKinds = {
  ...onePortKinds<PartValues & Winding>()('coil', {
    noun: 'wound coil',
    parameters: {
      core: choice('Core', 'core', [...TOROIDS, 'air']),
      turns: turnsOf('Turns', 'turns', false),
      dia: size('Diameter', 'diameter'),
      len: size('Length', 'length'),
      lead: real('Leads', 'length of each lead', 'm', {
        ...EXTRA,
        ...IN_AIR,
        domain: { min: 0, max: 1 },
        slider: () => linearRange(0, 0.02),
      }),
      q: { ...quality, ...IN_AIR },
      ...toroid,
      stack: { ...toroid.stack, ...ON_TOROID },
      cp: selfCapacitance,
      // It is wound once, and the rest is tuned round it.
      ...partParameters('yes'),
    },
    sizes: ['turns'],
    strays: 'scale',
    start(context) {
      const henries = typicalInductance(context);
      const dia = roundToDigits(
        Math.max(1e-5, henries / airHenries({ turns: 4, dia: 1, len: 1 })),
        2,
      );
      return henries < 2e-7
        ? { core: 'air', turns: 4, dia, len: dia }
        : { core: 'T50-6', turns: Math.min(40, Math.round(Math.sqrt(henries / 4e-9))), wire: 4e-4 };
    },
    fault: ({ core, turns }) =>
      core === 'air' || Number.isInteger(turns) ? null : 'part of a turn',
    impedance: windingImpedance,
  }),

  wound: defineKind<PartValues & TransformerValues>({
    name: 'Wound transformer',
    group: 'Blocks',
    parameters: {
      core: choice('Core', 'core', TOROIDS),
      n1: turnsOf('N₁', 'turns at the input', true),
      n2: turnsOf('N₂', 'turns at the output', true),
      leak: { ...esl, label: 'Leakage', name: 'leakage inductance' },
      ...toroid,
      ...partParameters('yes'),
    },
    strays: 'scale',
    start: () => ({ core: 'FT140-43', n1: 4, n2: 8, wire: 1e-3 }),
    /** From the input: the leakage and the first winding's wire in series, n₁²·z in shunt, an ideal n₁ : n₂, and the second wire. */
    twoPort(values, { frequency, z0 }) {
      const { n1, n2, leak = 0 } = values;
      const wire = (turns: number) => wireOhms({ ...values, turns }, frequency) / z0;
      const first = complex(wire(n1), (TWO_PI * frequency * leak) / z0);
      const y = div(complex(z0 / n1 ** 2), turnOhms(values, frequency));
      const a = scale(add(ONE, mul(first, y)), n1 / n2);
      const c = scale(y, n1 / n2);
      return twoPort({
        a,
        b: add(scale(a, wire(n2)), scale(first, n2 / n1)),
        c,
        d: add(scale(c, wire(n2)), complex(n2 / n1)),
      });
    },
  }),
};
