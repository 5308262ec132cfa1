import { clamp } from '../../math/rounding';
import { QUANTITIES, type Quantity } from '../../network/sweep/quantities';
import { returnLossOf, shareAtVswr } from '../../network/mismatch';
import { decibels, fixed, plain, quantity, shortQuantity, significant } from '../../text/display';
import type { Plot } from '../../link/view';

export interface Curve {
  readonly name: string;
  readonly colour: string;
  readonly isDashed?: boolean;
  readonly quantity: Quantity;
}

/** How one or two quantities are plotted. */
export interface PlotLook {
  readonly label: string;
  readonly curves: readonly Curve[];
  readonly text: (value: number) => string;
  readonly tick: (value: number) => string;
  /** The axis from bottom to top, given the finite values in rising order. */
  readonly axis: (sorted: Float64Array) => readonly [number, number];
  /** A level to rule, given the VSWR limit. */
  readonly rule?: (vswr: number) => number;
  /** Whether it shows the size of the reflection against the source. */
  readonly isReflection?: boolean;
}

const one = (name: string, quantity: Quantity): Curve[] => [{ name, colour: 'ink', quantity }];
const at = (sorted: Float64Array, share: number) =>
  sorted[Math.round(share * (sorted.length - 1))] ?? 0;

/** All the values, unless a pole would flatten the rest. */
function robustAxis(sorted: Float64Array, leastSize: number): [number, number] {
  const [low, high] = [at(sorted, 0.1), at(sorted, 0.9)];
  const room = Math.max(high - low, leastSize);
  const [bottom, top] = [
    Math.max(at(sorted, 0), low - 3 * room),
    Math.min(at(sorted, 1), high + 3 * room),
  ];
  const padding = Math.max(0, leastSize - (top - bottom)) / 2;
  return [bottom - padding, top + padding];
}

const inDecibels = {
  text: (value: number) => decibels(value),
  tick: (value: number) => `${plain(value)} dB`,
  axis: (sorted: Float64Array) => {
    const top = Math.min(at(sorted, 1), at(sorted, 0.9) + 60);
    return [clamp(at(sorted, 0), top - 100, top - 1), Math.abs(top) < 1e-6 ? 0 : top] as const;
  },
};

const inDegrees = {
  text: (value: number) => `${fixed(value, 1)}°`,
  tick: (value: number) => `${plain(value)}°`,
  axis: () => [-200, 200] as const,
};

const inSeconds = {
  text: (value: number) => quantity(value, 's'),
  tick: (value: number) => shortQuantity(value, 's'),
  axis: (sorted: Float64Array) =>
    robustAxis(sorted, Math.max(1e-15, Math.abs(at(sorted, 0.5)) / 10)),
};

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
  },
  vswr: {
    label: 'VSWR',
    curves: one('VSWR', QUANTITIES.vswr),
    text: (value) => significant(value),
    tick: (value) => plain(value),
    axis: (sorted) => [1, clamp(at(sorted, 1), 1.1, Math.max(5, 3 * at(sorted, 0)))],
    rule: (vswr) => vswr,
    isReflection: true,
  },
  impedance: {
    label: 'R and X',
    curves: [
      { name: 'R', colour: 'ink', quantity: QUANTITIES.resistance },
      { name: 'X', colour: 'inverse', isDashed: true, quantity: QUANTITIES.reactance },
    ],
    text: (value) => (Math.abs(value) < 1 ? `${fixed(value, 3)} Ω` : quantity(value, 'Ω')),
    tick: (value) => shortQuantity(value, 'Ω'),
    axis: (sorted) => robustAxis(sorted, 1),
  },
  s21: { ...inDecibels, label: '|S₂₁|', curves: one('|S₂₁|', QUANTITIES.s21Db) },
  phase: { ...inDegrees, label: 'Phase of S₂₁', curves: one('∠S₂₁', QUANTITIES.s21Degrees) },
  'gamma-phase': { ...inDegrees, label: 'Phase of Γ', curves: one('∠Γ', QUANTITIES.gammaDegrees) },
  delay: {
    ...inSeconds,
    label: 'Group delay of S₂₁',
    curves: one('Group delay', QUANTITIES.s21Delay),
  },
  'gamma-delay': {
    ...inSeconds,
    label: 'Group delay of Γ',
    curves: one('Group delay', QUANTITIES.gammaDelay),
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
  mu: {
    label: 'Stability μ',
    curves: [
      { name: 'μ′', colour: 'source-side', quantity: QUANTITIES.muSource },
      { name: 'μ', colour: 'load-side', isDashed: true, quantity: QUANTITIES.mu },
    ],
    text: (value) => significant(value),
    tick: (value) => plain(value),
    axis: (sorted) => [clamp(at(sorted, 0), -3, 0), clamp(at(sorted, 1), 2, 10)],
    rule: () => 1,
  },
};
