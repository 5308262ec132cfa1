import type { Complex } from '../../math/complex';
import type { SliderRange } from '../../math/slider-range';

export type Unit =
  | 'Ω'
  | 'S'
  | 'H'
  | 'F'
  | 'Hz'
  | 's'
  | 'm'
  | '°'
  | 'λ'
  | 'dB'
  | 'dB/m'
  | 'K'
  | '%'
  | 'W'
  | 'V'
  | 'A'
  | '';

/** What a part is measured against, and what its defaults are taken from. */
export interface Context {
  /** Hertz. */
  readonly frequency: number;
  /** Ohms. */
  readonly z0: number;
}

/** The values that mean something. */
export interface Domain {
  readonly min?: number;
  readonly max?: number;
  readonly nonZero?: boolean;
  readonly infinite?: boolean;
  readonly whole?: boolean;
}

interface Common<T> {
  /** Shown beside the field. */
  readonly label: string;
  /** Spoken, and used in messages. */
  readonly name: string;
  /** May be left out, and is then absent. */
  readonly optional?: boolean;
  /** May be left out of a link, and then takes this value. */
  readonly fallback?: T | ((context: Context) => T);
  /** Sits behind the element's "more". */
  readonly secondary?: boolean;
  /** It exists only while another key has one of these values. */
  readonly when?: { readonly key: string; readonly options: readonly string[] };
}

export interface RealParameter extends Common<number> {
  readonly type: 'real';
  readonly unit: Unit;
  readonly domain: Domain;
  readonly slider: (context: Context) => SliderRange;
}

export interface ComplexParameter extends Common<Complex> {
  readonly type: 'complex';
  readonly unit: Unit;
  /** Which two sliders it gets: real and imaginary, or size and angle. */
  readonly form: 'rectangular' | 'polar';
}

export interface ChoiceParameter extends Common<string> {
  readonly type: 'choice';
  readonly options: readonly string[];
}

export type Parameter =
  | RealParameter
  | ComplexParameter
  | ChoiceParameter
  | (Common<string> & { readonly type: 'text' })
  | (Common<never> & { readonly type: 'data' })
  | (Common<never> & { readonly type: 'circuit' });

export const POSITIVE: Domain = { min: 0, nonZero: true };
export const NOT_NEGATIVE: Domain = { min: 0 };

/** Within these sizes no element's own arithmetic can overflow. */
const SMALLEST = 1e-30;
const LARGEST = 1e30;

export const isSoundSize = (size: number) => size === 0 || (size >= SMALLEST && size <= LARGEST);

export function fallbackOf(parameter: Parameter, context: Context) {
  const { fallback } = parameter;
  return typeof fallback === 'function' ? fallback(context) : fallback;
}

export const angularFrequency = (context: Context) => 2 * Math.PI * context.frequency;
