import { abs, complex, type Complex } from '../../math/complex';
import { fixedImpedance, inParallel, inSeries, resistor } from '../two-port/one-port';
import type { RealParameter } from './parameter';
import { onePortKinds } from './one-port-kinds';
import {
  capacitance,
  choice,
  complexParameter,
  esl,
  esr,
  inductance,
  packageName,
  partParameters,
  plusMinus,
  quality,
  qualityFrequency,
  rangeFault,
  rangeOf,
  ratings,
  relay,
  resistance,
  selfCapacitance,
  stockedAs,
  temperature,
  typicalCapacitance,
  typicalInductance,
  via,
  type Adjustable,
  type PartValues,
  type Ratings,
} from './parameters';
import {
  capacitor,
  capacitorImpedance,
  coilImpedance,
  inductor,
  shunted,
  withLead,
  type CapacitorValues,
  type CoilValues,
} from './part-models';
import { rationalAt } from './rational';

type Bought = PartValues & Adjustable & { pm?: number; package?: string };

const bought = (main: RealParameter, lock?: 'auto') => ({
  ...partParameters(lock),
  pm: plusMinus(main),
  package: packageName,
  ...rangeOf(main),
});

function partsOfRlc({ r, l, c }: { r?: number; l?: number; c?: number }, frequency: number) {
  const parts = [];
  if (r !== undefined) parts.push(resistor(r));
  if (l !== undefined) parts.push(rationalAt(inductor(l), frequency));
  if (c !== undefined) parts.push(rationalAt(capacitor(c), frequency));
  return parts;
}

export const lumpedKinds = {
  ...onePortKinds<Bought & { r: number; esl?: number; cp?: number }>()('r', {
    noun: 'resistor',
    parameters: { r: resistance, esl, cp: selfCapacitance, ...bought(resistance, 'auto') },
    fault: rangeFault,
    sizes: ['r'],
    whyFixed: () => 'resistor',
    start: ({ z0 }) => ({ r: z0 }),
    impedance: ({ r, esl: lead, cp }, f) => shunted(withLead(resistor(r), lead, f), cp, f),
  }),
  ...onePortKinds<Bought & CoilValues>()('l', {
    noun: 'inductor',
    parameters: {
      l: inductance,
      q: quality,
      qat: qualityFrequency,
      esr,
      cp: selfCapacitance,
      via,
      ...bought(inductance),
      ...stockedAs(inductance),
    },
    fault: rangeFault,
    sizes: ['l'],
    start: (context) => ({ l: typicalInductance(context) }),
    impedance: coilImpedance,
    rational: (values) =>
      (values.data ?? values.qat ?? values.cp ?? values.via) ? null : inductor(values.l, values),
  }),
  ...onePortKinds<Bought & CapacitorValues & { relay?: string }>()('c', {
    noun: 'capacitor',
    parameters: {
      c: capacitance,
      q: quality,
      esr,
      esl,
      via,
      ...bought(capacitance),
      relay,
      ...stockedAs(capacitance),
    },
    fault: rangeFault,
    sizes: ['c'],
    start: (context) => ({ c: typicalCapacitance(context) }),
    impedance: capacitorImpedance,
    rational: (values) => ((values.data ?? values.via) ? null : capacitor(values.c, values)),
  }),
  ...onePortKinds<Ratings & { z: Complex; temp: number }>()('z', {
    noun: 'impedance',
    parameters: { z: complexParameter('Z', 'Ω', 'rectangular'), temp: temperature, ...ratings },
    sizes: ['z'],
    start: ({ z0 }) => ({ z: complex(z0 / 2, z0) }),
    impedance: ({ z }) => fixedImpedance(z),
  }),
  ...onePortKinds<
    PartValues & { form: 'series' | 'parallel'; r?: number; l?: number; c?: number }
  >()('rlc', {
    noun: 'RLC',
    parameters: {
      form: choice('Form', 'form', ['series', 'parallel']),
      r: { ...resistance, optional: true },
      l: { ...inductance, optional: true },
      c: { ...capacitance, optional: true },
      // It is usually a model of the load, and no part to choose.
      ...partParameters('yes'),
    },
    sizes: ['l', 'c', 'r'],
    start: (context) => ({
      form: 'series',
      r: context.z0 / 5,
      l: 2 * typicalInductance(context),
      c: typicalCapacitance(context),
    }),
    fault: ({ r, l, c }) => ((r ?? l ?? c) === undefined ? 'no r, l or c' : null),
    impedance: (values, f) =>
      partsOfRlc(values, f).reduce(values.form === 'series' ? inSeries : inParallel),
    rational: ({ form, r: esr = 0, l = 0, c }) => {
      if (form !== 'series' || !Number.isFinite(esr)) return null;
      return c === undefined ? inductor(l, { esr }) : capacitor(c, { esr, esl: l });
    },
    inner: (values, f) => ({
      form: values.form,
      ohms: partsOfRlc(values, f).map(({ v, i }) => abs(v) / abs(i)),
    }),
  }),
};
