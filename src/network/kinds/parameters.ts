import { roundToDigits } from '../../math/rounding';
import {
  angularFrequency,
  NOT_NEGATIVE,
  POSITIVE,
  type ChoiceParameter,
  type ComplexParameter,
  type Context,
  type RealParameter,
  type Unit,
} from './parameter';
import { decadesAbout, linearRange, logRange, signedAbout } from '../../math/slider-range';

export const real = (
  label: string,
  name: string,
  unit: Unit,
  rest: Omit<RealParameter, 'type' | 'label' | 'name' | 'unit'>,
): RealParameter => ({ type: 'real', label, name, unit, ...rest });

export const choice = (
  label: string,
  name: string,
  options: readonly string[],
  fallback?: string,
): ChoiceParameter => ({ type: 'choice', label, name, options, fallback });

export const complexParameter = (
  label: string,
  unit: Unit,
  form: ComplexParameter['form'],
): ComplexParameter => ({ type: 'complex', label, name: label, unit, form });

export const EXTRA = { optional: true, secondary: true } as const;

/** The inductance and capacitance whose reactance is Z₀, to two digits. */
export const typicalInductance = (context: Context) =>
  roundToDigits(context.z0 / angularFrequency(context), 2);
export const typicalCapacitance = (context: Context) =>
  roundToDigits(1 / (context.z0 * angularFrequency(context)), 2);

export const resistance = real('R', 'resistance', 'Ω', {
  domain: { infinite: true },
  slider: ({ z0 }) => signedAbout(z0),
});

export const inductance = real('L', 'inductance', 'H', {
  domain: NOT_NEGATIVE,
  slider: (context) => decadesAbout(typicalInductance(context)),
});

export const capacitance = real('C', 'capacitance', 'F', {
  domain: NOT_NEGATIVE,
  slider: (context) => decadesAbout(typicalCapacitance(context)),
});

export const quality = real('Q', 'Q', '', {
  ...EXTRA,
  domain: POSITIVE,
  slider: () => logRange(1, 1000),
});

export const esr = real('ESR', 'ESR', 'Ω', {
  ...EXTRA,
  domain: NOT_NEGATIVE,
  slider: () => logRange(0.001, 100),
});

export const esl = real('ESL', 'ESL', 'H', {
  ...EXTRA,
  domain: NOT_NEGATIVE,
  slider: (context) => decadesAbout(typicalInductance(context) / 30),
});

export const qualityFrequency = real('Q at', 'frequency of its Q', 'Hz', {
  ...EXTRA,
  domain: POSITIVE,
  slider: ({ frequency }) => decadesAbout(frequency, 1),
});

export const selfCapacitance = real('Cp', 'self-capacitance', 'F', {
  ...EXTRA,
  domain: NOT_NEGATIVE,
  slider: (context) => decadesAbout(typicalCapacitance(context) / 100),
});

export const via = { ...esl, label: 'Via', name: 'via’s inductance' };

export const text = (name: string, label = name) =>
  ({ ...EXTRA, type: 'text', label, name }) as const;

export const packageName = text('package', 'Package');

export const stockedAs = (main: RealParameter) => ({
  stock: text('family or kit'),
  part: text('part number'),
  twin: text('twin’s part number'),
  data: { ...EXTRA, type: 'data', label: 'Data', name: 'checksum of its data' } as const,
  nominal: bound(main, 'nominal value', POSITIVE),
  first: bound(main, 'first of two', POSITIVE),
  second: bound(main, 'second of two', POSITIVE),
});

/** They say which part it is, and are set together. */
export const STOCK_KEYS = ['stock', 'part', 'twin', 'data', 'nominal', 'first', 'second'];

export const ownReference = real('Z₀', 'reference impedance', 'Ω', {
  secondary: true,
  fallback: ({ z0 }) => z0,
  domain: POSITIVE,
  slider: ({ z0 }) => decadesAbout(z0, 1),
});

export const temperature = real('Noise T', 'temperature', 'K', {
  secondary: true,
  fallback: 290,
  domain: NOT_NEGATIVE,
  slider: () => linearRange(0, 600),
});

export const MOST_PERCENT = 90;

export const tolerance = real('Tolerance', 'tolerance', '%', {
  ...EXTRA,
  domain: { min: 0, max: MOST_PERCENT },
  slider: () => linearRange(0, 20),
});

/** A tolerance in the unit of the part's own value. */
export const plusMinus = ({ unit, slider }: RealParameter) =>
  real('±', 'absolute tolerance', unit, { ...EXTRA, domain: NOT_NEGATIVE, slider });

/** The values that a part's main one can take. With `step`, they are `min` and whole steps above it. */
export type Adjustable = { min?: number; max?: number; step?: number };

export const bound = ({ unit, slider }: RealParameter, label: string, domain = NOT_NEGATIVE) =>
  real(label, label, unit, { ...EXTRA, domain, slider });

export const rangeOf = (main: RealParameter) => ({
  min: bound(main, 'min'),
  max: bound(main, 'max', POSITIVE),
  step: bound(main, 'step', POSITIVE),
});

/** A relay can put it on the other side of the adjustable part beside it. */
export const relay = { ...choice('Changes sides', 'relay', ['no', 'yes']), ...EXTRA };

export const NO_RANGE = { min: undefined, max: undefined, step: undefined };

/** The keys of a part's range, and of a line's range of impedances or widths. */
export const RANGE_KEYS = ['min', 'max', 'step', 'zmin', 'zmax', 'wmin', 'wmax'];

export const rangeFault = ({ min = 0, max = Infinity }: Adjustable) =>
  min > max ? 'min above max' : null;

export type Ratings = { vmax?: number; imax?: number; pmax?: number };

const rating = (label: string, name: string, unit: Unit) =>
  real(label, name, unit, { ...EXTRA, domain: POSITIVE, slider: () => logRange(0.1, 1e4) });

/** A part arcs by its peak voltage, and warms by its RMS current. */
export const ratings = {
  vmax: rating('Rated peak volts', 'rated peak voltage', 'V'),
  imax: rating('Rated RMS amps', 'rated RMS current', 'A'),
  pmax: rating('Rated heat', 'rated heat', 'W'),
};

export type PartValues = Ratings & {
  temp: number;
  tol?: number;
  lock: 'auto' | 'no' | 'yes';
};

/**
 * What every part that is bought or cut has. The optimiser and the snapping leave a locked one
 * alone; with `auto`, the kind says whether the optimiser should.
 */
export const partParameters = (lock: 'no' | 'yes' | 'auto' = 'no') => ({
  temp: temperature,
  tol: tolerance,
  lock: {
    ...choice('Locked', 'lock', lock === 'auto' ? ['auto', 'no', 'yes'] : ['no', 'yes'], lock),
    secondary: true,
  },
  ...ratings,
});
