import { abs2, arg, isZero, toDegrees, type Complex } from '../../math/complex';
import { toDecibels } from '../../math/decibels';
import { fromPlane, type FourVector } from '../../math/point';
import { cleanParts } from '../../math/rounding';
import { stabilityOf, transducerGain } from '../amplifier/gain';
import { excessNoise, noiseOf, noiseParameters } from '../amplifier/noise';
import { sourcePoint } from '../design';
import { returnLossOf, vswrOf } from '../mismatch';
import { portAt, reflectionAt } from './band';
import { groupDelay } from './delay';
import {
  impedanceAt,
  inputReflectionAt,
  reflectedPower,
  transmissionAt,
  type Series,
} from './series';
import { createSweeper, type Circuit, type Swept } from './sweeper';

/** A number that varies over a sweep. NaN stands where there is none. */
export interface Quantity {
  readonly raw: (swept: Swept) => Series;
  /** From the raw number to the value. It is monotonic, so a plot needs it only where it draws. */
  readonly finish?: (raw: number) => number;
}

const degreesOf = (value: Complex) => (isZero(value) ? NaN : toDegrees(arg(cleanParts(value))));

const ofNoise = (factor: (vector: FourVector, circuit: Circuit) => number): Quantity => ({
  raw:
    ({ frequencies, circuit }) =>
    (point) => {
      const noise = noiseOf({ ...circuit, frequency: frequencies[point]! });
      return typeof noise === 'string' ? NaN : factor(noise.vector, circuit);
    },
  finish: toDecibels,
});

/** Each is defined here alone, so the plot, its readout, the markers and the CSV cannot differ. */
export const QUANTITIES = {
  returnLossDb: { raw: ({ match }) => reflectedPower(match), finish: returnLossOf },
  vswr: { raw: ({ match }) => reflectedPower(match), finish: vswrOf },
  resistance: { raw: (swept) => (point) => impedanceAt(swept, point).re },
  reactance: { raw: (swept) => (point) => impedanceAt(swept, point).im },
  s21Db: { raw: (swept) => (point) => abs2(transmissionAt(swept, point)), finish: toDecibels },
  s21Degrees: { raw: (swept) => (point) => degreesOf(transmissionAt(swept, point)) },
  s21Delay: { raw: (swept) => groupDelay(swept, transmissionAt) },
  gammaDegrees: { raw: (swept) => (point) => degreesOf(inputReflectionAt(swept, point)) },
  gammaDelay: { raw: (swept) => groupDelay(swept, inputReflectionAt) },
  gainDb: {
    raw:
      ({ band, load, circuit }) =>
      (point) =>
        transducerGain(
          portAt(band, point),
          sourcePoint(circuit),
          fromPlane('gamma', reflectionAt(load, point)),
        ) ?? NaN,
    finish: toDecibels,
  },
  noiseFigureDb: ofNoise(
    (vector, circuit) => 1 + (excessNoise(vector, sourcePoint(circuit)) ?? NaN),
  ),
  leastNoiseFigureDb: ofNoise((vector) => noiseParameters(vector, 1).leastFactor),
  mu: {
    raw:
      ({ band }) =>
      (point) =>
        stabilityOf(portAt(band, point)).mu ?? NaN,
  },
  muSource: {
    raw:
      ({ band }) =>
      (point) =>
        stabilityOf(portAt(band, point)).muSource ?? NaN,
  },
} satisfies Record<string, Quantity>;

export function seriesOf({ raw, finish = Number }: Quantity, swept: Swept): Series {
  const series = raw(swept);
  return (point) => finish(series(point));
}

const sweepOnce = createSweeper();

/** At exactly one frequency, whether or not the sweep has a point there. */
export const valueAt = (quantity: Quantity, circuit: Circuit, frequency: number) =>
  seriesOf(quantity, sweepOnce(circuit, Float64Array.of(frequency)))(0);
