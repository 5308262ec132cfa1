import { abs2, arg, isZero, toDegrees, type Complex } from '../../math/complex';
import { toDecibels } from '../../math/decibels';
import { cleanParts } from '../../math/rounding';
import { returnLossOf, vswrOf } from '../analysis/mismatch';
import { faradsOf, henriesOf, qualityOf } from '../analysis/readout';
import {
  efficiencies,
  leastNoiseFactors,
  noiseFactors,
  stabilityAt,
  transducerGains,
} from './amplifier-series';
import { groupDelay } from './delay';
import {
  immittanceSeries,
  inputReflectionAt,
  reflectedPower,
  scatteredPower,
  transmissionAt,
  type Series,
} from './series';
import { sweptAt, type Circuit, type Swept } from './sweeper';

/** A number that varies over a sweep. NaN stands where there is none. */
export interface Quantity {
  readonly raw: (swept: Swept) => Series;
  /** From the raw number to the value. It is monotonic, so a plot needs it only where it draws. */
  readonly finish?: (raw: number) => number;
  /** About how many sweeps' worth of work it is, where that is more than one. */
  readonly sweeps?: number;
}

const degreesOf = (value: Complex) => (isZero(value) ? NaN : toDegrees(arg(cleanParts(value))));

/** One that needs the circuit itself, and not only its matrices. */
const ofCircuit = (raw: Quantity['raw']): Quantity => ({
  raw: (swept) => (swept.varied ? (point) => raw(swept.varied!.sweptAt(point))(0) : raw(swept)),
  sweeps: 3,
});

const INPUT_QUANTITIES = {
  returnLossDb: { raw: ({ match }) => reflectedPower(match), finish: returnLossOf },
  vswr: { raw: ({ match }) => reflectedPower(match), finish: vswrOf },
  resistance: { raw: immittanceSeries('impedance', (r) => r) },
  reactance: { raw: immittanceSeries('impedance', (_, x) => x) },
  impedanceSize: { raw: immittanceSeries('impedance', (r, x) => r * r + x * x), finish: Math.sqrt },
  impedanceDegrees: {
    raw: immittanceSeries('impedance', (r, x) =>
      r === Infinity || (r === 0 && x === 0) ? NaN : toDegrees(Math.atan2(x, r)),
    ),
  },
  q: { raw: immittanceSeries('impedance', qualityOf) },
  seriesHenries: { raw: immittanceSeries('impedance', (_, x, f) => henriesOf(x, f)) },
  seriesFarads: { raw: immittanceSeries('impedance', (_, x, f) => faradsOf(x, f)) },
  parallelHenries: { raw: immittanceSeries('admittance', (_, b, f) => henriesOf(-1 / b, f)) },
  parallelFarads: { raw: immittanceSeries('admittance', (_, b, f) => faradsOf(-1 / b, f)) },
  gammaDegrees: { raw: (swept) => (point) => degreesOf(inputReflectionAt(swept, point)) },
  gammaDelay: ofCircuit((swept) => groupDelay(swept, inputReflectionAt)),
} satisfies Record<string, Quantity>;

/** Each is defined here alone, so the plot, its readout, the markers and the CSV cannot differ. */
export const QUANTITIES = {
  ...INPUT_QUANTITIES,
  s11Db: { raw: scatteredPower('s11'), finish: toDecibels },
  s12Db: { raw: scatteredPower('s12'), finish: toDecibels },
  s22Db: { raw: scatteredPower('s22'), finish: toDecibels },
  s21Db: { raw: (swept) => (point) => abs2(transmissionAt(swept, point)), finish: toDecibels },
  s21Degrees: { raw: (swept) => (point) => degreesOf(transmissionAt(swept, point)) },
  s21Delay: ofCircuit((swept) => groupDelay(swept, transmissionAt)),
  gainDb: { raw: transducerGains, finish: toDecibels },
  lossDb: { raw: transducerGains, finish: (gain) => 0 - toDecibels(gain) },
  efficiencyPercent: { raw: efficiencies, finish: (share) => 100 * share },
  noiseFigureDb: { ...ofCircuit(noiseFactors), finish: toDecibels },
  leastNoiseFigureDb: { ...ofCircuit(leastNoiseFactors), finish: toDecibels },
  k: { raw: (swept) => (point) => stabilityAt(swept.matrices, point, 'k') },
  mu: { raw: (swept) => (point) => stabilityAt(swept.matrices, point, 'mu') },
  muSource: { raw: (swept) => (point) => stabilityAt(swept.matrices, point, 'muSource') },
} satisfies Record<string, Quantity>;

const OF_THE_INPUT = new Set<Quantity>(Object.values(INPUT_QUANTITIES));

/** Whether a measurement of the input alone tells it. The others need what lies behind. */
export const isOfTheInput = (quantity: Quantity) => OF_THE_INPUT.has(quantity);

export const dependsOnLoad = (quantity: Quantity) =>
  isOfTheInput(quantity) || quantity.raw === transducerGains || quantity.raw === efficiencies;

export function seriesOf({ raw, finish = Number }: Quantity, swept: Swept): Series {
  const series = raw(swept);
  return (point) => finish(series(point));
}

/** At exactly one frequency, whether or not the sweep has a point there. */
export const valueAt = (quantity: Quantity, circuit: Circuit, frequency: number) =>
  seriesOf(quantity, sweptAt(circuit, frequency))(0);
