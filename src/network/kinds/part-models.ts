import type { Rational } from './rational';

// The one model of a real coil and capacitor, for the analysis, the search and the netlist.

export type Losses = {
  q?: number;
  esr?: number;
  esl?: number;
};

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
