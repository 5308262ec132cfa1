import { abs, complex, type Complex } from '../../math/complex';
import { onePortKinds, fixedImpedance, inParallel, inSeries, resistor } from './one-port';
import {
  capacitance,
  complexParameter,
  esl,
  esr,
  inductance,
  partParameters,
  plusMinus,
  quality,
  rangeFault,
  rangeOf,
  ratings,
  resistance,
  temperature,
  typicalCapacitance,
  typicalInductance,
  type Adjustable,
  type PartValues,
  type Ratings,
} from './parameters';
import { capacitor, inductor, type Losses } from './part-models';
import { fromRational, rationalAt } from './rational';

function partsOfRlc({ r, l, c }: { r?: number; l?: number; c?: number }, frequency: number) {
  const parts = [];
  if (r !== undefined) parts.push(resistor(r));
  if (l !== undefined) parts.push(rationalAt(inductor(l), frequency));
  if (c !== undefined) parts.push(rationalAt(capacitor(c), frequency));
  return parts;
}

export const lumpedKinds = {
  ...onePortKinds<PartValues & Adjustable & { r: number; pm?: number; esl?: number }>()('r', {
    noun: 'resistor',
    parameters: {
      r: resistance,
      esl,
      ...partParameters('auto'),
      pm: plusMinus(resistance),
      ...rangeOf(resistance),
    },
    fault: rangeFault,
    sizes: ['r'],
    whyFixed: () => 'a resistor would match by burning power',
    start: ({ z0 }) => ({ r: z0 }),
    impedance: (values, f) =>
      inSeries(resistor(values.r), rationalAt(inductor(values.esl ?? 0), f)),
  }),
  ...onePortKinds<PartValues & Adjustable & { l: number; pm?: number; q?: number; esr?: number }>()(
    'l',
    {
      noun: 'inductor',
      parameters: {
        l: inductance,
        q: quality,
        esr,
        ...partParameters(),
        pm: plusMinus(inductance),
        ...rangeOf(inductance),
      },
      fault: rangeFault,
      sizes: ['l'],
      start: (context) => ({ l: typicalInductance(context) }),
      ...fromRational((values: Losses & { l: number }) => inductor(values.l, values)),
    },
  ),
  ...onePortKinds<PartValues & Adjustable & Losses & { c: number; pm?: number }>()('c', {
    noun: 'capacitor',
    parameters: {
      c: capacitance,
      q: quality,
      esr,
      esl,
      ...partParameters(),
      pm: plusMinus(capacitance),
      ...rangeOf(capacitance),
    },
    fault: rangeFault,
    sizes: ['c'],
    start: (context) => ({ c: typicalCapacitance(context) }),
    ...fromRational((values: Losses & { c: number }) => capacitor(values.c, values)),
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
      form: { type: 'choice', label: 'Form', name: 'form', options: ['series', 'parallel'] },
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
    fault: ({ r, l, c }) => ((r ?? l ?? c) === undefined ? 'it needs one of r, l and c' : null),
    impedance: (values, f) =>
      partsOfRlc(values, f).reduce(values.form === 'series' ? inSeries : inParallel),
    inner: (values, f) => ({
      form: values.form,
      ohms: partsOfRlc(values, f).map(({ v, i }) => abs(v) / abs(i)),
    }),
  }),
};
