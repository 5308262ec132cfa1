import { abs2, arg, isZero, toDegrees, type Complex } from '../../math/complex';
import { toDecibels } from '../../math/decibels';
import { fromPlane, type FourVector } from '../../math/point';
import { clamp } from '../../math/rounding';
import { stabilityOf, transducerGain } from '../../network/amplifier/gain';
import { excessNoise, noiseOf, noiseParameters } from '../../network/amplifier/noise';
import { filesInUse, sharedSpan } from '../../network/data/measured';
import { sourcePoint, type Design } from '../../network/design';
import { portAt, reflectionAt } from '../../network/sweep/band';
import {
  groupDelay,
  impedanceAt,
  powerAtVswr,
  reflectedPower,
  transmissionAt,
  vswrOf,
  type Series,
} from '../../network/sweep/series';
import { createSweeper, type Swept } from '../../network/sweep/sweeper';
import {
  decibels,
  fixed,
  plain,
  quantity,
  shortQuantity,
  significant,
} from '../../formats/display';
import type { Plot } from '../../formats/view';

export interface Curve {
  readonly name: string;
  readonly colour: string;
  readonly isDashed?: boolean;
  readonly series: Series;
}

export interface Quantity {
  readonly label: string;
  readonly curves: (swept: Swept, design: Design) => readonly Curve[];
  /** From a series' number to the one on the axis. It is monotonic, so only drawn points need it. */
  readonly shown?: (raw: number) => number;
  readonly text: (value: number) => string;
  readonly tick: (value: number) => string;
  /** The axis from bottom to top, given the finite values in rising order. */
  readonly axis: (sorted: Float64Array) => readonly [number, number];
  /** A level to rule, as a series' number. */
  readonly rule?: (vswr: number) => number;
  /** Whether it shows the size of the input's reflection, as |Γ|². */
  readonly isReflection?: boolean;
}

const one = (name: string, series: Series): Curve[] => [{ name, colour: 'ink', series }];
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
  shown: toDecibels,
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

const phase = (value: Complex) => (isZero(value) ? NaN : toDegrees(arg(value)));

export const QUANTITIES: Record<Plot, Quantity> = {
  'return-loss': {
    ...inDecibels,
    label: 'Return loss',
    curves: ({ input }) => one('Return loss', reflectedPower(input)),
    shown: (power) => -toDecibels(power),
    axis: (sorted) => [
      clamp(at(sorted, 1), 20, clamp(at(sorted, 0.5) + 15, 40, 120)),
      at(sorted, 0) < -0.5 ? Math.max(at(sorted, 0), -40) : 0,
    ],
    rule: powerAtVswr,
    isReflection: true,
  },
  vswr: {
    label: 'VSWR',
    curves: ({ input }) => one('VSWR', reflectedPower(input)),
    shown: vswrOf,
    text: (value) => significant(value),
    tick: (value) => plain(value),
    axis: (sorted) => [1, clamp(at(sorted, 1), 1.1, Math.max(5, 3 * at(sorted, 0)))],
    rule: powerAtVswr,
    isReflection: true,
  },
  impedance: {
    label: 'R and X',
    curves: (swept) => [
      { name: 'R', colour: 'ink', series: (point) => impedanceAt(swept, point).re },
      {
        name: 'X',
        colour: 'inverse',
        isDashed: true,
        series: (point) => impedanceAt(swept, point).im,
      },
    ],
    text: (value) => (Math.abs(value) < 1 ? `${fixed(value, 3)} Ω` : quantity(value, 'Ω')),
    tick: (value) => shortQuantity(value, 'Ω'),
    axis: (sorted) => robustAxis(sorted, 1),
  },
  s21: {
    ...inDecibels,
    label: '|S₂₁|',
    curves: (swept) => one('|S₂₁|', (point) => abs2(transmissionAt(swept, point))),
  },
  phase: {
    ...inDegrees,
    label: 'Phase of S₂₁',
    curves: (swept) => one('∠S₂₁', (point) => phase(transmissionAt(swept, point))),
  },
  'gamma-phase': {
    ...inDegrees,
    label: 'Phase of Γ',
    curves: ({ input }) => one('∠Γ', (point) => phase(reflectionAt(input, point))),
  },
  delay: {
    ...inSeconds,
    label: 'Group delay of S₂₁',
    curves: (swept) =>
      one(
        'Group delay',
        groupDelay(swept.frequencies, (point) => transmissionAt(swept, point)),
      ),
  },
  'gamma-delay': {
    ...inSeconds,
    label: 'Group delay of Γ',
    curves: ({ frequencies, input }) =>
      one(
        'Group delay',
        groupDelay(frequencies, (point) => reflectionAt(input, point)),
      ),
  },
  gain: {
    ...inDecibels,
    label: 'Transducer gain',
    curves: ({ band, load }, design) =>
      one(
        'Gain',
        (point) =>
          transducerGain(
            portAt(band, point),
            sourcePoint(design),
            fromPlane('gamma', reflectionAt(load, point)),
          ) ?? NaN,
      ),
  },
  'noise-figure': {
    ...inDecibels,
    label: 'Noise figure',
    curves({ frequencies }, design) {
      const of =
        (factor: (vector: FourVector) => number): Series =>
        (point) => {
          const noise = noiseOf({ ...design, frequency: frequencies[point]! });
          return typeof noise === 'string' ? NaN : factor(noise.vector);
        };
      return [
        ...one(
          'Noise figure',
          of((vector) => 1 + (excessNoise(vector, sourcePoint(design)) ?? NaN)),
        ),
        {
          name: 'minimum',
          colour: 'noise',
          isDashed: true,
          series: of((vector) => noiseParameters(vector, 1).leastFactor),
        },
      ];
    },
    axis: (sorted) => [0, clamp(at(sorted, 1), 1, at(sorted, 0.5) + 10)],
  },
  mu: {
    label: 'Stability μ',
    curves: ({ band }) => [
      {
        name: 'μ′',
        colour: 'source-side',
        series: (point) => stabilityOf(portAt(band, point)).muSource ?? NaN,
      },
      {
        name: 'μ',
        colour: 'load-side',
        isDashed: true,
        series: (point) => stabilityOf(portAt(band, point)).mu ?? NaN,
      },
    ],
    text: (value) => significant(value),
    tick: (value) => plain(value),
    axis: (sorted) => [clamp(at(sorted, 0), -3, 0), clamp(at(sorted, 1), 2, 10)],
    rule: () => 1,
  },
};

const sweepNearby = createSweeper();

/** Each curve's value at exactly one frequency, with close neighbours for the group delay. */
export function valuesAt({ curves, shown = Number }: Quantity, design: Design, frequency: number) {
  const { start, stop } = sharedSpan(filesInUse(design));
  const beside = (factor: number) =>
    clamp(frequency * factor, Math.min(start, frequency), Math.max(stop, frequency));
  const swept = sweepNearby(design, Float64Array.of(beside(1 - 1e-7), frequency, beside(1 + 1e-7)));
  return curves(swept, design).map(({ name, series }) => ({ name, value: shown(series(1)) }));
}
