import { roundToDigits } from '../../math/rounding';

/** American Wire Gauge: 36 is 0.127 mm, and 39 gauges thicker is 92 times that. */
export const wireOfGauge = (gauge: number) =>
  roundToDigits(0.127e-3 * 92 ** ((36 - gauge) / 39), 3);

export const gaugeOfWire = (metres: number) =>
  Math.round(36 - (39 * Math.log(metres / 0.127e-3)) / Math.log(92));

/** Those that are commonly sold, the thickest first. */
export const GAUGES = [12, 14, 16, 18, 20, 22, 24, 26, 28, 30, 32, 34, 36];
