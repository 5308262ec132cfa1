import { clamp } from '../../math/rounding';
import type { Unit } from '../../network/kinds/parameter';
import type { Measure } from '../../network/power/crossing';
import { QUANTITIES, type Quantity } from '../../network/sweep/quantities';
import { returnLossOf, shareAtVswr } from '../../network/analysis/mismatch';
import { decibels, fixed, plain, quantity, shortQuantity, significant } from '../../text/display';
import type { Plot } from '../../link/view';
import { MEASURE_UNITS, measureText } from '../../text/power-text';

export interface PlotCurve {
  readonly name: string;
  readonly colour: string;
  readonly isDashed?: boolean;
  /** Its own pattern, where a plot has more curves than solid and dashed can tell apart in black and white. */
  readonly dash?: readonly [on: number, off: number];
  readonly quantity: Quantity;
  /** Its place in the power meter's reading, if it comes from there. */
  readonly place?: number;
  /** The element that it is of. */
  readonly part?: number;
}

/** How one or two quantities are plotted. */
export interface PlotLook {
  readonly label: string;
  readonly unit: Unit;
  readonly curves: readonly PlotCurve[];
  readonly text: (value: number) => string;
  readonly tick: (value: number) => string;
  /** The axis from bottom to top, given the finite values in rising order. */
  readonly axis: (sorted: Float64Array) => readonly [number, number];
  /** A level to rule, given the VSWR limit. */
  readonly rule?: (vswr: number) => number;
  /** Whether it shows the size of the reflection against the source. */
  readonly isReflection?: boolean;
  /** What its values must be read with: RMS, or the power that they are for. */
  readonly aside?: string;
  /** What to say where it has no value. */
  readonly missing?: string;
}

const one = (name: string, quantity: Quantity): PlotCurve[] => [{ name, colour: 'ink', quantity }];
const at = (sorted: Float64Array, share: number) =>
  sorted[Math.round(share * (sorted.length - 1))] ?? 0;

/** All the values, unless a pole would flatten the rest. */
function robustAxis(sorted: Float64Array, leastSize: number): [number, number] {
  const low = at(sorted, 0.1);
  const high = at(sorted, 0.9);
  const room = Math.max(high - low, leastSize);
  const bottom = Math.max(at(sorted, 0), low - 3 * room);
  const top = Math.min(at(sorted, 1), high + 3 * room);
  const padding = Math.max(0, leastSize - (top - bottom)) / 2;
  return [bottom - padding, top + padding];
}

const inDecibels = {
  unit: 'dB' as const,
  text: (value: number) => decibels(value),
  tick: (value: number) => `${plain(value)} dB`,
  axis: (sorted: Float64Array) => {
    const top = Math.min(at(sorted, 1), at(sorted, 0.9) + 60);
    return [clamp(at(sorted, 0), top - 100, top - 1), Math.abs(top) < 1e-6 ? 0 : top] as const;
  },
};

const inDegrees = {
  unit: '°' as const,
  text: (value: number) => `${fixed(value, 1)}°`,
  tick: (value: number) => `${plain(value)}°`,
  axis: () => [-200, 200] as const,
};

const inSeconds = {
  unit: 's' as const,
  text: (value: number) => quantity(value, 's'),
  tick: (value: number) => shortQuantity(value, 's'),
  axis: (sorted: Float64Array) =>
    robustAxis(sorted, Math.max(1e-15, Math.abs(at(sorted, 0.5)) / 10)),
};

const inOhms = {
  unit: 'Ω' as const,
  text: (value: number) => (Math.abs(value) < 1 ? `${fixed(value, 3)} Ω` : quantity(value, 'Ω')),
  tick: (value: number) => shortQuantity(value, 'Ω'),
};
const asNumber = {
  unit: '' as const,
  text: (value: number) => significant(value),
  tick: (value: number) => plain(value),
};

/** From 0 up, unless a pole would flatten the rest. */
const fromZero = (sorted: Float64Array, least: number) =>
  [0, Math.max(least, Math.min(at(sorted, 1), 4 * at(sorted, 0.6)))] as const;

const asPart = (label: string, unit: 'H' | 'F', own: Quantity): PlotLook => ({
  label,
  unit,
  curves: one(label, own),
  text: (value) => quantity(value, unit),
  tick: (value) => shortQuantity(value, unit),
  axis: (sorted) => fromZero(sorted, sorted.length > 0 ? 0 : unit === 'H' ? 1e-9 : 1e-12),
  missing: unit === 'H' ? 'none: not inductive' : 'none: not capacitive',
});

const S_CURVES = {
  s11: { name: '|S₁₁|', colour: 'source-side', dash: [14, 3] as const, quantity: QUANTITIES.s11Db },
  s21: { name: '|S₂₁|', colour: 'ink', quantity: QUANTITIES.s21Db },
  s12: {
    name: '|S₁₂|',
    colour: 'noise',
    isDashed: true,
    dash: [1.5, 3] as const,
    quantity: QUANTITIES.s12Db,
  },
  s22: { name: '|S₂₂|', colour: 'load-side', isDashed: true, quantity: QUANTITIES.s22Db },
};

const scattering = (entry: keyof typeof S_CURVES, label = S_CURVES[entry].name): PlotLook => ({
  ...inDecibels,
  label,
  curves: one(S_CURVES[entry].name, S_CURVES[entry].quantity),
});

const aboutOne = {
  axis: (sorted: Float64Array) =>
    [clamp(at(sorted, 0), -3, 0), clamp(at(sorted, 1), 2, 10)] as const,
  rule: () => 1,
};

/** Its curves depend on the design: see `lookIn`. */
const ofPower = (label: string, measure: Measure): PlotLook => ({
  label,
  unit: MEASURE_UNITS[measure],
  curves: [],
  text: (value) => measureText(measure, value),
  tick: (value) => shortQuantity(value, MEASURE_UNITS[measure]),
  axis: (sorted) => [Math.min(0, at(sorted, 0)), at(sorted, 1) > 0 ? at(sorted, 1) : 1],
  missing: 'none here',
});

const ACTIVE = 'none: |Γ| > 1';

/** In the order of the menus. */
export const PLOT_LOOKS: Record<Plot, PlotLook> = {
  'return-loss': {
    ...inDecibels,
    label: 'Return loss',
    curves: one('Return loss', QUANTITIES.returnLossDb),
    axis: (sorted) => [
      clamp(at(sorted, 1), 20, clamp(at(sorted, 0.5) + 15, 40, 120)),
      at(sorted, 0) < -0.5 ? Math.max(at(sorted, 0), -40) : 0,
    ],
    rule: (vswr) => returnLossOf(shareAtVswr(vswr)),
    isReflection: true,
    missing: ACTIVE,
  },
  vswr: {
    ...asNumber,
    label: 'VSWR',
    curves: one('VSWR', QUANTITIES.vswr),
    axis: (sorted) => [1, clamp(at(sorted, 1), 1.1, Math.max(5, 3 * at(sorted, 0)))],
    rule: (vswr) => vswr,
    isReflection: true,
    missing: ACTIVE,
  },
  loss: {
    ...inDecibels,
    label: 'Total loss',
    curves: one('Total loss', QUANTITIES.lossDb),
    axis: (sorted) => [
      at(sorted, 0) < -0.01 ? Math.max(at(sorted, 0), -100) : 0,
      clamp(at(sorted, 1), 0.5, Math.max(at(sorted, 0) + 4, 2 * at(sorted, 0), 1)),
    ],
    missing: 'none: an end is active',
  },
  efficiency: {
    label: 'Efficiency',
    unit: '%',
    curves: one('Efficiency', QUANTITIES.efficiencyPercent),
    text: (value) => `${significant(value)}%`,
    tick: (value) => `${plain(value)}%`,
    axis: (sorted) => [0, at(sorted, 1) > 101 ? fromZero(sorted, 100)[1] : 100],
    missing: 'none: no power enters',
  },
  power: ofPower('Power', 'watts'),
  heat: ofPower('Heat in parts', 'watts'),
  volts: ofPower('Volts on parts', 'volts'),
  amps: ofPower('Amps in parts', 'amps'),
  'gamma-phase': { ...inDegrees, label: 'Phase of Γ', curves: one('∠Γ', QUANTITIES.gammaDegrees) },
  'gamma-delay': {
    ...inSeconds,
    label: 'Group delay of Γ',
    curves: one('Group delay', QUANTITIES.gammaDelay),
  },
  impedance: {
    ...inOhms,
    label: 'R and X',
    curves: [
      { name: 'R', colour: 'ink', quantity: QUANTITIES.resistance },
      { name: 'X', colour: 'inverse', isDashed: true, quantity: QUANTITIES.reactance },
    ],
    axis: (sorted) => robustAxis(sorted, 1),
  },
  magnitude: {
    ...inOhms,
    label: '|Z|',
    curves: one('|Z|', QUANTITIES.impedanceSize),
    axis: (sorted) => fromZero(sorted, 1),
  },
  angle: {
    ...inDegrees,
    label: 'Angle of Z',
    curves: one('∠Z', QUANTITIES.impedanceDegrees),
    axis: (sorted) => (Math.max(-at(sorted, 0), at(sorted, 1)) > 91 ? [-200, 200] : [-100, 100]),
  },
  q: {
    ...asNumber,
    label: 'Q',
    curves: one('Q', QUANTITIES.q),
    axis: (sorted) => fromZero(sorted, 1),
  },
  'series-l': asPart('Series L', 'H', QUANTITIES.seriesHenries),
  'series-c': asPart('Series C', 'F', QUANTITIES.seriesFarads),
  'parallel-l': asPart('Parallel L', 'H', QUANTITIES.parallelHenries),
  'parallel-c': asPart('Parallel C', 'F', QUANTITIES.parallelFarads),
  s: { ...inDecibels, label: 'All four S', curves: Object.values(S_CURVES) },
  s11: scattering('s11', '|S₁₁| without the load'),
  s21: scattering('s21'),
  s12: scattering('s12'),
  s22: scattering('s22'),
  phase: { ...inDegrees, label: 'Phase of S₂₁', curves: one('∠S₂₁', QUANTITIES.s21Degrees) },
  delay: {
    ...inSeconds,
    label: 'Group delay of S₂₁',
    curves: one('Group delay', QUANTITIES.s21Delay),
  },
  gain: { ...inDecibels, label: 'Transducer gain', curves: one('Gain', QUANTITIES.gainDb) },
  'noise-figure': {
    ...inDecibels,
    label: 'Noise figure',
    curves: [
      ...one('Noise figure', QUANTITIES.noiseFigureDb),
      { name: 'minimum', colour: 'noise', isDashed: true, quantity: QUANTITIES.leastNoiseFigureDb },
    ],
    axis: (sorted) => [0, clamp(at(sorted, 1), 1, at(sorted, 0.5) + 10)],
  },
  k: { ...asNumber, ...aboutOne, label: 'Stability K', curves: one('K', QUANTITIES.k) },
  mu: {
    ...asNumber,
    ...aboutOne,
    label: 'Stability μ',
    curves: [
      { name: 'μ′', colour: 'source-side', quantity: QUANTITIES.muSource },
      { name: 'μ', colour: 'load-side', isDashed: true, quantity: QUANTITIES.mu },
    ],
  },
};

export const PLOT_ORDER = Object.keys(PLOT_LOOKS) as Plot[];

/** A curve's value in words, where it has one and where it has none. */
export const curveText = ({ text, missing = 'unknown' }: PlotLook, value: number) =>
  Number.isNaN(value) ? missing : text(value);

export const titleOf = ({ label, aside }: PlotLook) => (aside ? `${label}, ${aside}` : label);
