import { abs, arg, toDegrees, type Complex } from '../math/complex';
import { clamp, roundToDigits } from '../math/rounding';
import type { Span } from '../network/data/data-file';
import type { Value } from '../network/circuit/design';
import type { Parameter, Unit } from '../network/kinds/parameter';
import type { Bandwidth } from '../network/sweep/bandwidth';
import { prefixOf, shifted } from './prefixes';

const SUPERSCRIPTS = '⁰¹²³⁴⁵⁶⁷⁸⁹';
export const NO_VALUE = '—';

const withSign = (value: number, text: string) =>
  value < 0 && /[1-9∞]/.test(text) ? `−${text}` : text;

export function scientific(value: number, digits = 4): string {
  if (value === 0) return '0';
  const [mantissa, exponent = ''] = Math.abs(value)
    .toExponential(digits - 1)
    .split('e');
  const raised = exponent.replace(/./g, (c) =>
    c === '-' ? '⁻' : c === '+' ? '' : (SUPERSCRIPTS[+c] ?? ''),
  );
  return withSign(value, `${mantissa}×10${raised}`);
}

/** A fixed count of decimals, with a true minus and never a minus on zero. */
export function fixed(value: number, decimals: number): string {
  if (Number.isNaN(value)) return NO_VALUE;
  if (!Number.isFinite(value)) return withSign(value, '∞');
  if (Math.abs(value) >= 1e7) return scientific(value);
  return withSign(value, Math.abs(value).toFixed(decimals));
}

/** The power of ten of a size once it is rounded. That is slow, and matters only beside a power of ten. */
function decadeOf(size: number, digits: number): number {
  const exact = Math.log10(size);
  const isClear = digits > 2 && Math.abs(exact - Math.round(exact)) > 0.003;
  return isClear ? Math.floor(exact) : Number(size.toExponential(digits - 1).split('e')[1]);
}

function decimalsFor(size: number, digits: number): number {
  if (size === 0) return digits - 1;
  return Math.max(0, digits - 1 - decadeOf(size, digits));
}

const isExtreme = (size: number) => size > 0 && (size < 1e-4 || size >= 1e6) && size < Infinity;

/** A fixed count of digits, trailing zeros included, so that a changing number keeps its width. */
export function significant(value: number, digits = 4): string {
  const size = Math.abs(value);
  if (isExtreme(size)) return scientific(value, digits);
  return fixed(value, Number.isFinite(size) ? decimalsFor(size, digits) : 0);
}

const PREFIXED = new Set<Unit>(['Ω', 'S', 'H', 'F', 'Hz', 'm', 's', 'W', 'V', 'A']);

/** Parts are sold as 0.5 pF, 0.3 nH and 0.2 Ω, and tracks drawn 0.1 mm long. */
const LOWEST_USUAL: Partial<Record<Unit, number>> = { F: -12, H: -9, Ω: 0, m: -3 };

/** The power of ten of the prefix with which a value is shown. */
export function shownPower(size: number, unit: Unit, digits = 6): number {
  if (!PREFIXED.has(unit)) return 0;
  if (size === 0 || !Number.isFinite(size)) return unit === 'H' ? -9 : unit === 'F' ? -12 : 0;
  const power = 3 * Math.floor(decadeOf(size, digits) / 3);
  // Amateurs speak of 1500 W and 0.25 W.
  if ((unit === 'W' || unit === 'A') && size >= 0.1 && size < 9995) return 0;
  const lowest = LOWEST_USUAL[unit];
  if (lowest !== undefined && power === lowest - 3 && size >= 10 ** (lowest - 2)) return lowest;
  return clamp(power, unit === 'Hz' ? 0 : -15, 12);
}

function withUnit(text: string, unit: Unit, power: number): string {
  if (unit === '' || text === NO_VALUE) return text;
  if (unit === '°') return `${text}°`;
  return `${text} ${prefixOf(power)?.replace('u', 'µ')}${unit}`;
}

const inPrefix = (value: number, power: number) =>
  Number.isFinite(value) ? shifted(value, -power) : value;

/** For a readout: "55.70 nH". */
export function quantity(value: number, unit: Unit, digits = 4): string {
  const power = shownPower(Math.abs(value), unit, digits);
  return withUnit(significant(inPrefix(value, power), digits), unit, power);
}

/** A number as one would type it, with no trailing zeros. */
export const plain = (value: number, digits = 6) =>
  Number.isFinite(value)
    ? String(roundToDigits(value, digits)).replace(/^-/, '−')
    : fixed(value, 0);

/** For a field or a label: "55.7 nH". */
export function shortQuantity(value: number, unit: Unit, digits = 6): string {
  const power = shownPower(Math.abs(value), unit, digits);
  return withUnit(plain(inPrefix(value, power), digits), unit, power);
}

export const decibels = (value: number, decimals = 2) => withUnit(fixed(value, decimals), 'dB', 0);

function joinParts(re: string, im: string): string {
  return im.startsWith('−') ? `${re} − j${im.slice(1)}` : `${re} + j${im}`;
}

/** Both parts to the same decimal place: "49.99 − j0.05 Ω". Null is infinite. */
export function rectangular(value: Complex | null, unit: Unit = '', digits = 4): string {
  if (!value) return withUnit('∞', unit, 0);
  const size = Math.max(Math.abs(value.re), Math.abs(value.im));
  // "2.831 − j5.752 kΩ" would be read as 2.8 Ω.
  const power = unit === 'Ω' && size >= 1 && size < 1e5 ? 0 : shownPower(size, unit, digits);
  const scaled = inPrefix(size, power);
  const part = (x: number) =>
    isExtreme(scaled)
      ? scientific(Math.abs(x) < size * 10 ** -digits ? 0 : inPrefix(x, power), digits)
      : fixed(inPrefix(x, power), decimalsFor(scaled, digits));
  const both = joinParts(part(value.re), part(value.im));
  return withUnit(power === 0 ? both : `(${both})`, unit, power);
}

/** "0.8165∠60.0°". Null is infinite. */
export function polarText(value: Complex | null, decimals = 4): string {
  if (!value) return '∞';
  const size = abs(value);
  const sizeText = size > 0 && size < 1e-4 ? scientific(size, 3) : fixed(size, decimals);
  const angle = fixed(toDegrees(arg(value)), 1).replace('−180.0', '180.0');
  return size === 0 ? sizeText : `${sizeText}∠${angle}°`;
}

/** For a field: "10 − j15 Ω". */
export const shortRectangular = (value: Complex, unit: Unit, digits = 6) =>
  withUnit(joinParts(plain(value.re, digits), plain(value.im, digits)), unit, 0);

/** A resistance has no imaginary part: "50 Ω". */
export const impedanceText = (z: Complex, digits: number) =>
  z.im === 0 ? shortQuantity(z.re, 'Ω', digits) : shortRectangular(z, 'Ω', digits);

/** For a field: "0.6∠−60°". */
export const shortPolar = (value: Complex) =>
  `${plain(abs(value))}∠${plain(toDegrees(arg(value)))}°`;

/** A parameter with its value: "ESR 0.2 Ω". */
export function valueText(parameter: Parameter, value: Value | undefined): string {
  const unit = 'unit' in parameter ? parameter.unit : '';
  if (typeof value === 'number') return `${parameter.label} ${shortQuantity(value, unit)}`;
  if (typeof value !== 'object') return `${parameter.label} ${value ?? 'none'}`;
  if ('name' in value) return value.name;
  return `${parameter.label} ${unit ? shortRectangular(value, unit) : shortPolar(value)}`;
}

export const capitalised = (text: string) => text.charAt(0).toUpperCase() + text.slice(1);

/** Someone's text, unable to start a line or a cell of its own. */
export const onOneLine = (text: string) => text.replace(/[\p{Cc}\u2028\u2029]/gu, ' ');

/** Someone's text, for a place where `_x` would make a subscript: an unseen joiner keeps it plain. */
export const withoutSubscripts = (text: string) => text.replaceAll('_', '_\u2060');

/** With commas. `toLocaleString` would take milliseconds to start. */
export const grouped = (count: number) => String(count).replace(/\B(?=(\d{3})+$)/g, ',');

export const counted = (count: number, noun: string) =>
  `${grouped(count)} ${noun}${count === 1 ? '' : 's'}`;

/** Both ends of a band, with a unit that they share written once. */
export function edgesText({ start, stop }: Span, joint: string, digits?: number): string {
  const from = shortQuantity(start, 'Hz', digits);
  const to = shortQuantity(stop, 'Hz', digits);
  const [number, unit] = from.split(' ');
  return start === stop ? to : `${to.endsWith(` ${unit}`) ? number : from}${joint}${to}`;
}

export const spanText = ({ start, stop }: Span, digits = 6, unit: Unit = 'Hz') =>
  (start === stop ? [start] : [start, stop])
    .map((f) => shortQuantity(f, unit, digits))
    .join(' to ');

export const widthText = (band: Bandwidth | null) =>
  band
    ? `${band.isOpen ? 'at least ' : ''}${quantity(band.stop - band.start, 'Hz', 3)}`
    : 'nowhere in the sweep';

export function bandwidthText(band: Bandwidth | null, unit: Unit = 'Hz'): string {
  if (!band) return widthText(band);
  if (unit !== 'Hz') return `${band.isOpen ? 'at least ' : ''}from ${spanText(band, 4, unit)}`;
  const digits = clamp(Math.ceil(Math.log10(band.stop / (band.stop - band.start))) + 2, 4, 10);
  return `${widthText(band)} (${edgesText(band, ' to ', digits)})`;
}

/** "a, b and c". */
export const listed = (words: readonly string[]) =>
  [words.slice(0, -1).join(', '), words.at(-1)].filter(Boolean).join(' and ');
