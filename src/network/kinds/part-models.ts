import { complex, TWO_PI } from '../../math/complex';
import type { Point } from '../../math/point';
import type { DataFile } from '../data/data-file';
import { measuredPartAt } from '../data/measured-part';
import { fixedImpedance, inParallel, inSeries } from '../two-port/one-port';
import { rationalAt, type Rational } from './rational';

// The one model of a real coil and capacitor, for the analysis, the search and the netlist.

export type Losses = {
  q?: number;
  esr?: number;
  esl?: number;
};

/** A part that comes from a family, a kit or the drawer. */
export type Stocked = {
  stock?: string;
  /** Its part number, and that of one which differs only in tolerance. */
  part?: string;
  twin?: string;
  /** Its own measurement, which takes the place of any model, and the value that it is sold as. */
  data?: DataFile;
  nominal?: number;
  /** The two values that make it up. */
  first?: number;
  second?: number;
};

/** With `qat`, the Q holds at that frequency. `via` is the inductance from a pad to ground. */
export type CoilValues = Stocked &
  Omit<Losses, 'esl'> & { l: number; qat?: number; cp?: number; via?: number };
export type CapacitorValues = Stocked & Losses & { c: number; via?: number };

/** Z = ESR + ωL/Q + jωL. */
export const inductor = (henries: number, { q = Infinity, esr = 0 }: Losses = {}): Rational => ({
  r0: esr,
  r1: henries / q,
  x0: 0,
  x1: henries,
  x2: 0,
  g0: 1,
  g1: 0,
});

/** Z = ESR + 1/(ωCQ) + j(ω·ESL − 1/(ωC)), over ωC, so that 0 F is an open circuit and not a division by zero. */
export const capacitor = (
  farads: number,
  { q = Infinity, esr = 0, esl = 0 }: Losses = {},
): Rational => ({
  r0: 1 / q,
  r1: farads * esr,
  x0: -1,
  x1: 0,
  x2: farads * esl,
  g0: 0,
  g1: farads,
});

/** With a capacitance across it. */
export const shunted = (part: Point, farads: number | undefined, frequency: number) =>
  farads ? inParallel(part, rationalAt(capacitor(farads), frequency)) : part;

export const withLead = (part: Point, henries: number | undefined, frequency: number) =>
  henries ? inSeries(part, fixedImpedance(complex(0, TWO_PI * frequency * henries))) : part;

/** The skin effect: the resistance grows as √f, and so does the Q. */
export const coilAt = ({ l, q, qat, esr }: CoilValues, frequency: number) =>
  inductor(l, { esr, q: q && qat ? q * Math.sqrt(frequency / qat) : q });

export function coilImpedance(values: CoilValues, frequency: number): Point {
  const { l, data, nominal = l, cp, via } = values;
  const own = data
    ? measuredPartAt(data, 'l', frequency, nominal ? l / nominal : 1)
    : shunted(rationalAt(coilAt(values, frequency), frequency), cp, frequency);
  return withLead(own, via, frequency);
}

export function capacitorImpedance(values: CapacitorValues, frequency: number): Point {
  const { c, data, nominal = c, via } = values;
  const own = data
    ? measuredPartAt(data, 'c', frequency, nominal ? c / nominal : 1)
    : rationalAt(capacitor(c, values), frequency);
  return withLead(own, via, frequency);
}
