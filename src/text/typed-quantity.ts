import { add, complex, polarDegrees, ZERO, type Complex } from '../math/complex';
import { fromDecibels } from '../math/decibels';
import { roundToDigits } from '../math/rounding';
import type { Unit } from '../network/kinds/parameter';
import { PREFIX_POWERS, shifted } from './prefixes';
import { quoted, refuse } from './refusal';

export interface FieldUnits {
  readonly unit: Unit;
  /** The power of ten of the prefix on show, which a bare number keeps unless it is in ohms. */
  readonly shownPower?: number;
  /** Other units that the field converts, each as its worth in the field's own unit. */
  readonly also?: Partial<Record<Unit, number>>;
}

/** Lower-case spellings, with their worth in the unit. Longer spellings are tried first. */
const SPELLINGS: readonly (readonly [pattern: RegExp, unit: Unit, worth?: number])[] = [
  [/^db\/100ft$/, 'dB/m', 1 / 30.48],
  [/^db\/100m$/, 'dB/m', 0.01],
  [/^db\/ft$/, 'dB/m', 1 / 0.3048],
  [/^db\/km$/, 'dB/m', 0.001],
  [/^db\/m$/, 'dB/m'],
  [/^db$/, 'dB'],
  [/^(°|deg|degs|degrees?)$/, '°'],
  [/^(rad|radians?)$/, '°', 180 / Math.PI],
  [/^(λ|wl|lambda|wavelengths?)$/, 'λ'],
  [/^(ft|feet|foot|')$/, 'm', 0.3048],
  [/^(in|inch|inches|")$/, 'm', 0.0254],
  [/^(mils?|thou)$/, 'm', 0.0000254],
  [/^cm$/, 'm', 0.01],
  // The copper of a circuit board, by its weight on a square foot.
  [/^oz$/, 'm', 35e-6],
  [/(sec|seconds?)$/, 's'],
  [/^%$/, '%'],
  [/^kelvin$/, 'K'],
  [/(ω|ohms?|r)$/, 'Ω'],
  [/(hz|hertz)$/, 'Hz'],
  [/(h|henry|henries)$/, 'H'],
  [/(f|farads?)$/, 'F'],
  [/(metres?|meters?|m)$/, 'm'],
  [/(siemens|s)$/, 'S'],
  [/(watts?|w)$/, 'W'],
  [/(volts?|v)$/, 'V'],
  [/(amps?|amperes?|a)$/, 'A'],
];

const MEANINGS: Record<Unit, string> = {
  Ω: 'a resistance',
  S: 'a conductance',
  H: 'an inductance',
  F: 'a capacitance',
  Hz: 'a frequency',
  s: 'a time',
  m: 'a length',
  '°': 'an angle',
  λ: 'a number of wavelengths',
  dB: 'a level in dB',
  'dB/m': 'a loss per length',
  K: 'a temperature',
  '%': 'a percentage',
  W: 'a power',
  V: 'a voltage',
  A: 'a current',
  '': 'a plain number',
};

const MAX_LENGTH = 200;

function tidy(text: string): string {
  if (text.length > MAX_LENGTH) refuse(`That is longer than ${MAX_LENGTH} characters.`);
  const tidied = text
    .replace(/[º˚]/g, '°')
    .replace(/[×x*] ?10([⁻⁰¹²³⁴⁵⁶⁷⁸⁹]+)/g, 'e$1')
    .normalize('NFKC')
    .replace(/[−–—‐]/g, '-')
    .replace(/μ/g, 'u')
    .replace(/(?<=\d) (?=\d{3}(?!\d))/g, '');
  if (/[\d.,]\s+[\d.,]/.test(tidied)) refuse(`${quoted(text)} holds two numbers; type one.`);
  return tidied.replace(/[\s\u200b]+/g, '') || refuse('Type a value.');
}

/** Digits with commas and points as a plain decimal. */
function decimalOf(digits: string): string {
  if (/^[1-9]\d{0,2},\d{3}$/.test(digits)) {
    const whole = digits.replace(',', '');
    const part = digits.replace(',', '.');
    refuse(`${quoted(digits)} could mean ${whole} or ${Number(part)}. Type ${whole} or ${part}.`);
  }
  if (/^\d{1,3}(,\d{3})+\.\d*$|^\d{1,3}(,\d{3}){2,}$/.test(digits))
    return digits.replaceAll(',', '');
  if (/^\d{1,3}(\.\d{3})+,\d*$/.test(digits)) return digits.replaceAll('.', '').replace(',', '.');
  if (/^(\d+[.,]?\d*|[.,]\d+)$/.test(digits)) return digits.replace(',', '.');
  return refuse(`${quoted(digits)} is not a number.`);
}

/** Case matters only between milli and mega, and not even there for a frequency. */
function prefixPower(prefix: string, unit: Unit): number | undefined {
  if (prefix === '') return 0;
  if (/^meg$/i.test(prefix) || (unit === 'Hz' && prefix === 'm')) return 6;
  if (prefix === 'M' && (unit === 'H' || unit === 'F')) {
    refuse('“M” could mean milli or mega here. Type “m” for milli or “u” for micro.');
  }
  if (prefix === 'M' && unit === 'm') return -3;
  const lower = prefix.toLowerCase();
  const upper = prefix.toUpperCase();
  return PREFIX_POWERS.get(prefix) ?? PREFIX_POWERS.get(lower) ?? PREFIX_POWERS.get(upper);
}

/** What follows the digits, as a power of ten and a factor. */
function readSuffix(suffix: string, field: FieldUnits, whole: string) {
  const lower = suffix.toLowerCase();
  // Where a delay is asked for, 12 m is a cable's length and not milliseconds.
  const meansMetres = field.unit === 'm' || field.unit === 's' || field.also?.m !== undefined;
  if (field.unit === 'K' && lower === 'k') return { power: 0, factor: 1 };
  const isUnit = (lower === 'm' && meansMetres) || suffix === 'F';
  const bare = isUnit ? undefined : prefixPower(suffix, field.unit);
  if (bare !== undefined) return { power: bare, factor: 1 };

  for (const [pattern, unit, worth = 1] of SPELLINGS) {
    const found = pattern.exec(lower);
    const power = found ? prefixPower(suffix.slice(0, found.index), unit) : undefined;
    if (power === undefined) continue;
    const isOwn = unit === field.unit || (unit === 'S' && field.unit === 's');
    const conversion = isOwn ? 1 : field.also?.[unit];
    if (conversion !== undefined) return { power, factor: worth * conversion };
    refuse(`${quoted(whole)} is ${MEANINGS[unit]}; this field takes ${MEANINGS[field.unit]}.`);
  }
  return refuse(`${quoted(suffix)} is not a unit that this field knows.`);
}

/** The number in `text`. `shared` is a suffix that it has in common with another part. */
function readTerm(text: string, field: FieldUnits, whole: string, shared = ''): number {
  // 4n7 and 2k2 put the prefix where the decimal point would be.
  const spelled = text.replace(/^([+-]?\d*)([fpnumkgtr])(\d+)(?=\D*$)/i, '$1.$3$2');
  const [, sign = '', digits, exponent = '', own = ''] =
    /^([+-]?)([\d.,]+)(e[+-]?\d+)?(.*)$/i.exec(spelled) ?? [];
  if (digits === undefined) refuse(`${quoted(whole)} is not a number.`);
  const decimal = sign + decimalOf(digits) + exponent;
  const suffix = own || shared;
  const { power, factor } = suffix
    ? readSuffix(suffix, field, whole)
    : { power: exponent || field.unit === 'Ω' ? 0 : (field.shownPower ?? 0), factor: 1 };
  const value = shifted(decimal, power) * factor;
  if (!Number.isFinite(value)) refuse(`${quoted(whole)} is too large.`);
  return factor === 1 ? value : Number(value.toPrecision(15));
}

export const isTypedInfinity = (text: string) =>
  /^[+-]?(∞|inf|infinity)(Ω|ohms?)?$/i.test(tidy(text));

/** Whether text has the look of a complex number. */
export const isTypedComplex = (text: string) => /[j∠<@]|(?<![a-z])i(?![a-z])/i.test(tidy(text));

/** What an engineer types for a real quantity, in the field's unit. Throws a `Refusal`. */
export function readTypedReal(text: string, field: FieldUnits): number {
  const tidied = tidy(text);
  if (isTypedInfinity(text)) return tidied.startsWith('-') ? -Infinity : Infinity;
  if (isTypedComplex(text)) refuse(`${quoted(text)} is complex; this field takes a real number.`);
  const [, level, reference] = (field.unit === 'W' && /^(.*db)([mw])$/i.exec(tidied)) || [];
  if (level) {
    const db = readTerm(level, { unit: 'dB' }, text) - (/m/i.test(reference!) ? 30 : 0);
    return roundToDigits(fromDecibels(db), 6);
  }
  const [, count, parts] = /^(\d*)(?:λ|lambda)\/([1-9]\d*)$/i.exec(tidied) ?? [];
  // A VSWR or a ratio of turns is often written as 3:1.
  const bare = field.unit === '' ? tidied.replace(/:1$/, '') : tidied;
  return readTerm(parts ? `${Number(count || 1) / Number(parts)}λ` : bare, field, text);
}

/** The same for a complex quantity: 25 − j30 Ω, 25-30i, 1k-2.2kj, (1+j2) kΩ, 0.6∠-60°. */
export function readTypedComplex(text: string, field: FieldUnits): Complex {
  const tidied = tidy(text);
  const [size = '', angle, ...more] = tidied.split(/[∠<@]/);
  if (angle !== undefined && more.length === 0) {
    const magnitude = /db$/i.test(size)
      ? 10 ** (readTerm(size, { unit: 'dB' }, text) / 20)
      : readTerm(size, field, text);
    return polarDegrees(magnitude, readTerm(angle, { unit: '°' }, text));
  }

  const [, inner = tidied, outer] = /^\((.*)\)(.*)$/.exec(tidied) ?? [];
  const terms = inner.split(/(?<=[^eE])(?=[+-])/).map((term) => {
    const imaginary = /j|(?<=^|[\d.+\-kM])i(?![a-z])/i;
    const rest = term.replace(/[*·]/, '').replace(imaginary, '');
    return { isImaginary: imaginary.test(term), text: /^[+-]?$/.test(rest) ? `${rest}1` : rest };
  });
  if (terms.length > 2 || terms[0]?.isImaginary === terms[1]?.isImaginary) {
    refuse(`${quoted(text)} is not a complex number such as 25 − j30 or 0.6∠−60°.`);
  }
  // A spelled-out unit at the end belongs to both parts, with its prefix, as in a readout.
  const shared = outer ?? /[pnumkMG]?(Ω|ohms?|S)$/.exec(inner)?.[0];
  return terms.reduce((sum, term) => {
    const value = readTerm(term.text, field, text, shared);
    return add(sum, term.isImaginary ? complex(0, value) : complex(value));
  }, ZERO);
}

/** A bare number that changes a value by this factor may have been meant with another prefix. */
const ABSURD: Partial<Record<Unit, number>> = {
  Hz: 100,
  H: 100,
  F: 100,
  m: 100,
  W: 1000,
  V: 50,
};

/** For a bare number that lands absurdly far from the old value: the same digits with the nearest prefix. */
export function likelierValue(text: string, unit: Unit, read: number, old: number): number | null {
  const factor = read / old;
  const isBare = /^[\d.,]+$/.test(tidy(text));
  if (
    !isBare ||
    !(factor > 0 && factor < Infinity) ||
    Math.max(factor, 1 / factor) < (ABSURD[unit] ?? Infinity)
  )
    return null;
  return shifted(read, -3 * Math.round(Math.log10(factor) / 3));
}
