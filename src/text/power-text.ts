import type { Measure } from '../network/power/crossing';
import { quantity, shortQuantity } from './display';

type Amplitude = 'rms' | 'peak';

export const MEASURE_UNITS = { watts: 'W', volts: 'V', amps: 'A' } as const;
export const AMPLITUDE_NAMES = { rms: 'RMS', peak: 'peak' };

/** From watts, or RMS volts or amps, to what is shown. */
export const shownFactor = (measure: Measure, amplitude: Amplitude) =>
  measure !== 'watts' && amplitude === 'peak' ? Math.SQRT2 : 1;

export function measureText(measure: Measure, value: number, amplitude: Amplitude = 'rms') {
  const unit = MEASURE_UNITS[measure];
  if (value === Infinity) return 'no bound';
  return Math.abs(value) < 1e-15
    ? `0 ${unit}`
    : quantity(value * shownFactor(measure, amplitude), unit, 3);
}

/** Each as its rating is stated. */
export const ratedText = (measure: Measure, value: number) =>
  ({
    volts: `${measureText('volts', value, 'peak')} peak`,
    amps: `${measureText('amps', value)} RMS`,
    watts: `${measureText('watts', value)} of heat`,
  })[measure];

/** Rounded down, so that the figure itself is safe. */
export function safeText(watts: number) {
  if (watts === Infinity) return 'any power';
  const step = 10 ** (Math.floor(Math.log10(watts)) - 2);
  return shortQuantity(Math.floor((watts / step) * (1 + 1e-12)) * step, 'W', 3);
}

export const voltsAndAmps = ({ volts, amps }: Record<Measure, number>, amplitude: Amplitude) =>
  `${measureText('volts', volts, amplitude)} · ${measureText('amps', amps, amplitude)}`;

/** What a part has to stand. */
export function stressWords(part: Record<Measure, number>, amplitude: Amplitude) {
  const watts = measureText('watts', Math.abs(part.watts));
  return {
    main: part.watts < 0 ? `adds ${watts}` : `${watts} heat`,
    details: Number.isNaN(part.volts) ? 'inside unknown' : voltsAndAmps(part, amplitude),
  };
}
