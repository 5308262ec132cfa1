import { max } from 'd3-array';
import { roundToDigits } from '../../math/rounding';
import type { Design, Element, Values } from '../circuit/design';
import { isPart, valuesOf } from '../circuit/element';
import { placesOf } from '../circuit/tree';
import { bracket } from '../data/data-file';
import { valuesBetween } from './e-series';
import type { PartKind } from '../data/measured-part';
import type { StockPart } from './stock';

// Typical parts, for an answer without a maker's files. docs/models.md says where the figures are from.

interface Family {
  readonly kind: PartKind;
  readonly name: string;
  /** Its package. */
  readonly size?: string;
  /** No maker's figures stand behind it, so only a link that names it has it. */
  readonly isEstimate?: true;
  readonly low: number;
  readonly high: number;
  /** Without a series, it is wound to any value. */
  readonly series?: 'E12' | 'E24';
  readonly model: (value: number) => Values;
}

/** Rows of a value in nH or pF and two figures, from a family's least value to its greatest. */
type Anchors = readonly (readonly [number, number, number])[];

/** The two figures at a value, straight between the rows on logarithmic scales. */
function figuresAt(table: Anchors, value: number) {
  const { below, above, share } = bracket(
    table.map(([own]) => Math.log(own)),
    Math.log(value),
  );
  const at = (column: 1 | 2) =>
    roundToDigits(table[below]![column] ** (1 - share) * table[above]![column] ** share, 2);
  return [at(1), at(2)] as const;
}

const chips = (size: string, type: string, table: Anchors, unit: number) => ({
  name: `${size} chip, ${type}`,
  size,
  low: unit * table[0]![0],
  high: unit * table.at(-1)![0],
  series: 'E24' as const,
});

/** The figures are the Q at 900 MHz, before the resonance lowers it, and the picofarads across the coil. */
const chipCoils = (size: string, type: string, table: Anchors): Family => ({
  kind: 'l',
  ...chips(size, type, table, 1e-9),
  model(l) {
    const [q, picofarads] = figuresAt(table, l / 1e-9);
    const cp = roundToDigits(picofarads * 1e-12, 2);
    return { q, qat: 900e6, cp, ...(l < 3e-9 ? { pm: 0.1e-9 } : { tol: 3 }) };
  },
});

const capacitor = (c: number, esr: number, esl: number, pm: number) => ({
  q: 2000,
  esr,
  esl,
  ...(c < 10e-12 ? { pm } : { tol: 5 }),
});

/** The figures are the ESR in ohms and the ESL in nanohenries. */
const chipCapacitors = (size: string, step: number, table: Anchors): Family => ({
  kind: 'c',
  ...chips(size, 'C0G', table, 1e-12),
  model(c) {
    const [esr, nanohenries] = figuresAt(table, c / 1e-12);
    return capacitor(c, esr, roundToDigits(nanohenries * 1e-9, 2), step);
  },
});

// prettier-ignore
const CHIP_COILS = {
  film0201: chipCoils('0201', 'film', [[0.6, 23, 0.044], [1.5, 23, 0.044], [2.2, 23, 0.068], [15, 19, 0.12]]),
  film0402: chipCoils('0402', 'film', [[1, 61, 0.02], [1.5, 29, 0.02], [2.2, 29, 0.042], [3.3, 23, 0.056], [10, 23, 0.08], [33, 24, 0.085]]),
  wire0402: chipCoils('0402', 'wire-wound', [[1, 74, 0.17], [2.2, 55, 0.044], [4.7, 37, 0.032], [10, 48, 0.046], [22, 53, 0.034], [47, 62, 0.035], [68, 46, 0.034], [100, 62, 0.03]]),
  wire0603: chipCoils('0603', 'wire-wound', [[1.8, 49, 0.055], [3.9, 50, 0.055], [10, 68, 0.055], [22, 80, 0.055], [100, 80, 0.07], [270, 75, 0.085]]),
  wire0805: chipCoils('0805', 'wire-wound', [[3.3, 50, 0.05], [10, 78, 0.06], [22, 80, 0.09], [100, 87, 0.09], [390, 91, 0.1]]),
};

// prettier-ignore
const CHIP_CAPACITORS = {
  c0201: chipCapacitors('0201', 0.1e-12, [[0.2, 0.9, 0.22], [1.2, 0.42, 0.22], [2.7, 0.33, 0.22], [10, 0.33, 0.25], [33, 0.27, 0.25], [100, 0.18, 0.25]]),
  c0402: chipCapacitors('0402', 0.1e-12, [[0.3, 0.9, 0.4], [1, 0.4, 0.4], [10, 0.35, 0.4], [22, 0.19, 0.4], [100, 0.07, 0.4], [220, 0.04, 0.4]]),
  c0603: chipCapacitors('0603', 0.1e-12, [[0.5, 0.45, 0.55], [22, 0.36, 0.55], [100, 0.16, 0.6], [470, 0.07, 0.6], [1000, 0.045, 0.6]]),
  c0805: chipCapacitors('0805', 0.25e-12, [[1.5, 0.5, 0.45], [10, 0.46, 0.52], [47, 0.21, 0.52], [220, 0.085, 0.43], [4700, 0.032, 0.4]]),
};

export const FAMILIES: Readonly<Record<string, Family>> = {
  ...CHIP_COILS,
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
  ...CHIP_CAPACITORS,
  mica: {
    kind: 'c',
    name: 'Silver mica',
    size: 'radial',
    low: 1e-12,
    high: 10e-9,
    series: 'E24',
    model: (c) => capacitor(c, 0.03, 6e-9, 0.5e-12),
  },
  disc: {
    kind: 'c',
    name: 'Ceramic disc, C0G',
    size: 'radial',
    isEstimate: true,
    low: 1e-12,
    high: 1e-9,
    series: 'E12',
    model: (c) => capacitor(c, 0.08, 5e-9, 0.25e-12),
  },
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

/** From the smallest. */
const BY_SIZE = {
  l: ['film0201', 'wire0402', 'wire0603', 'wire0805', 'air', 'toroid'],
  c: ['c0201', 'c0402', 'c0603', 'c0805', 'mica'],
};

/** Watts above which only the two largest are offered. */
const CHIP_WATTS = 2;

/** The values of a network are only near those that real parts will have. */
const SLACK = 1.5;

/** The families nearest to those for the frequency that have a network's values, stand the power, and fit on its pads. */
export function suitedFamilies(
  { bands, frequency, pads, power }: Design,
  network: readonly Element[] = [],
) {
  const highest = max(bands, ({ stop }) => stop) ?? frequency;
  const [, coils, capacitors] = SUITED.find(([least]) => highest >= least)!;
  function nearest(key: PartKind, usual: string) {
    const all = BY_SIZE[key].slice((power ?? 0) > CHIP_WATTS ? -2 : 0);
    const at = Math.max(0, all.indexOf(usual));
    const values = placesOf(network).flatMap(({ element }) =>
      isPart(element, key) ? Number(valuesOf(element)[key]) : [],
    );
    const fit = [...all.slice(at), ...all.slice(0, at).reverse()].filter((id) =>
      values.every(
        (value) => value * SLACK >= FAMILIES[id]!.low && value / SLACK <= FAMILIES[id]!.high,
      ),
    );
    return (
      fit.find((id) => pads.length === 0 || id in CHIP_COILS || id in CHIP_CAPACITORS) ??
      fit[0] ??
      all[at]!
    );
  }
  return { coils: nearest('l', coils), capacitors: nearest('c', capacitors) };
}
