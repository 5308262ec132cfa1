import { roundToDigits } from '../../math/rounding';
import type { Values } from '../circuit/design';
import { valuesBetween } from './e-series';
import type { PartKind } from './measured-part';
import type { StockPart } from './stock';

// Typical parts, for an answer without a maker's files. docs/models.md says where the figures are from.

interface Family {
  readonly kind: PartKind;
  readonly name: string;
  readonly low: number;
  readonly high: number;
  /** Without a series, it is wound to any value. */
  readonly series?: 'E12' | 'E24';
  readonly model: (value: number) => Values;
}

const chipCoil = (
  name: string,
  low: number,
  high: number,
  q: number,
  qat: number,
  cp: number,
): Family => ({
  kind: 'l',
  name,
  low,
  high,
  series: 'E24',
  model: (l) => ({ q, qat, cp, ...(l < 3e-9 ? { pm: 0.1e-9 } : { tol: 3 }) }),
});

const capacitors = (
  name: string,
  series: 'E12' | 'E24',
  low: number,
  high: number,
  esr: number,
  esl: number,
  step: number,
): Family => ({
  kind: 'c',
  name,
  low,
  high,
  series,
  model: (c) => ({ q: 2000, esr, esl, ...(c < 10e-12 ? { pm: step } : { tol: 5 }) }),
});

export const FAMILIES: Readonly<Record<string, Family>> = {
  film0201: chipCoil('0201 chip, film', 0.6e-9, 100e-9, 14, 500e6, 0.06e-12),
  film0402: chipCoil('0402 chip, film', 1e-9, 33e-9, 18, 500e6, 0.08e-12),
  wire0402: chipCoil('0402 chip, wire-wound', 1e-9, 220e-9, 60, 900e6, 0.08e-12),
  wire0603: chipCoil('0603 chip, wire-wound', 1.8e-9, 390e-9, 50, 250e6, 0.1e-12),
  wire0805: chipCoil('0805 chip, wire-wound', 3e-9, 820e-9, 50, 250e6, 0.16e-12),
  // A larger coil is wider, and Medhurst's self-capacitance goes with the diameter.
  air: {
    kind: 'l',
    name: 'Wound in air',
    low: 10e-9,
    high: 40e-6,
    model: (l) => ({ q: 200, cp: roundToDigits(1.2e-12 * Math.cbrt(l / 2e-6), 1) }),
  },
  toroid: {
    kind: 'l',
    name: 'Wound on iron powder',
    low: 50e-9,
    high: 30e-6,
    model: () => ({ q: 160, cp: 0.7e-12 }),
  },
  c0201: capacitors('0201 chip, C0G', 'E24', 0.2e-12, 100e-12, 0.3, 0.3e-9, 0.1e-12),
  c0402: capacitors('0402 chip, C0G', 'E24', 0.2e-12, 1e-9, 0.2, 0.45e-9, 0.1e-12),
  c0603: capacitors('0603 chip, C0G', 'E24', 0.5e-12, 4.7e-9, 0.15, 0.6e-9, 0.1e-12),
  c0805: capacitors('0805 chip, C0G', 'E24', 0.5e-12, 10e-9, 0.1, 0.75e-9, 0.25e-12),
  mica: capacitors('Silver mica', 'E24', 1e-12, 10e-9, 0.03, 6e-9, 0.5e-12),
  disc: capacitors('Ceramic disc, C0G', 'E12', 1e-12, 1e-9, 0.08, 5e-9, 0.25e-12),
};

/** The finest step in which small parts are sold. */
const GRAIN = { l: 0.1e-9, c: 0.1e-12 };

export function familyParts(id: string): StockPart[] {
  const { kind, low, high, series, model } = FAMILIES[id]!;
  const sold = valuesBetween(series ?? 'E96', low, high).map((value) =>
    roundToDigits(Math.round(value / GRAIN[kind]) * GRAIN[kind], 3),
  );
  return [...new Set(sold)].map((value) => ({
    kind,
    value,
    values: { [kind]: value, ...model(value), ...(series && { stock: id }) },
  }));
}

/** The least frequency in hertz for each pair of families. */
const SUITED = [
  [3e9, 'film0201', 'c0201'],
  [600e6, 'wire0402', 'c0402'],
  [200e6, 'wire0603', 'c0603'],
  [40e6, 'air', 'c0805'],
  [0, 'toroid', 'mica'],
] as const;

export function suitedFamilies(frequency: number) {
  const [, coils, capacitors] = SUITED.find(([least]) => frequency >= least)!;
  return { coils, capacitors };
}
