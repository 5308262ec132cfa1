import { abs2, arg, isZero, toDegrees, type Complex } from '../../math/complex';
import { toDecibels } from '../../math/decibels';
import { cleanParts } from '../../math/rounding';
import { returnLossOf, vswrOf } from '../mismatch';
import { leastNoiseFactors, muAt, noiseFactors, transducerGains } from './amplifier-series';
import { groupDelay } from './delay';
import {
  impedanceAt,
  inputReflectionAt,
  reflectedPower,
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

/** Each is defined here alone, so the plot, its readout, the markers and the CSV cannot differ. */
export const QUANTITIES = {
  returnLossDb: { raw: ({ match }) => reflectedPower(match), finish: returnLossOf },
  vswr: { raw: ({ match }) => reflectedPower(match), finish: vswrOf },
  resistance: { raw: (swept) => (point) => impedanceAt(swept, point).re },
  reactance: { raw: (swept) => (point) => impedanceAt(swept, point).im },
  s21Db: { raw: (swept) => (point) => abs2(transmissionAt(swept, point)), finish: toDecibels },
  s21Degrees: { raw: (swept) => (point) => degreesOf(transmissionAt(swept, point)) },
  s21Delay: { raw: (swept) => groupDelay(swept, transmissionAt), sweeps: 3 },
  gammaDegrees: { raw: (swept) => (point) => degreesOf(inputReflectionAt(swept, point)) },
  gammaDelay: { raw: (swept) => groupDelay(swept, inputReflectionAt), sweeps: 3 },
  gainDb: { raw: transducerGains, finish: toDecibels },
  noiseFigureDb: { raw: noiseFactors, finish: toDecibels, sweeps: 3 },
  leastNoiseFigureDb: { raw: leastNoiseFactors, finish: toDecibels, sweeps: 3 },
  mu: { raw: (swept) => (point) => muAt(swept.band, point, 'load') },
  muSource: { raw: (swept) => (point) => muAt(swept.band, point, 'source') },
} satisfies Record<string, Quantity>;

export function seriesOf({ raw, finish = Number }: Quantity, swept: Swept): Series {
  const series = raw(swept);
  return (point) => finish(series(point));
}

/** At exactly one frequency, whether or not the sweep has a point there. */
export const valueAt = (quantity: Quantity, circuit: Circuit, frequency: number) =>
  seriesOf(quantity, sweptAt(circuit, frequency))(0);
