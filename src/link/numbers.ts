import { abs, arg, complex, polarDegrees, toDegrees, type Complex } from '../math/complex';
import { roundToDigits } from '../math/rounding';
import type { Unit } from '../network/kinds/parameter';
import { engineeringPower, PREFIX_POWERS, prefixOf, shifted } from '../text/prefixes';
import { quoted, refuse } from '../text/refusal';

const UNSIGNED = String.raw`(?:\d+(?:\.\d*)?|\.\d+)(?:[eE][+-]?\d+|[fpnumkMGT])?`;
const REAL = new RegExp(`^[+-]?${UNSIGNED}$`);
const RECTANGULAR = new RegExp(`^(?:([+-]?${UNSIGNED})(?=[+-]))?([+-]?${UNSIGNED})j$`);
const MAX_LENGTH = 400;

/** `m` could be metres or a mistyped mega there. */
const isMilliAmbiguous = (unit: Unit) => unit === 'm' || unit === 'Hz';

export function readReal(text: string, unit: Unit = ''): number {
  if (/^[+-]?inf$/.test(text)) return text.startsWith('-') ? -Infinity : Infinity;
  if (text.length > MAX_LENGTH || !REAL.test(text)) refuse(`${quoted(text)} is not a number`);
  if (text.endsWith('m') && isMilliAmbiguous(unit)) {
    const digits = text.slice(0, -1);
    const other = unit === 'm' ? `${digits} for metres` : `${digits}M for megahertz`;
    refuse(`“m” is ambiguous here; write ${other} or ${digits}e-3 for milli`);
  }
  const power = PREFIX_POWERS.get(text.slice(-1));
  const value = power === undefined ? Number(text) : shifted(text.slice(0, -1), power);
  if (!Number.isFinite(value)) refuse(`${quoted(text)} is too large`);
  return value + 0;
}

/** The fewest digits that read back to the same value, with a prefix where that is shorter. */
export function writeReal(value: number, unit: Unit = ''): string {
  if (!Number.isFinite(value)) return String(value).replace('Infinity', 'inf');
  const bare = String(value).replace('e+', 'e');
  const [mantissa = '', exponent] = value.toExponential().split('e');
  const power = engineeringPower(value);
  const prefix = prefixOf(power);
  if (!prefix || (prefix === 'm' && isMilliAmbiguous(unit))) return bare;
  // Moving the point in the text cannot change a digit, as dividing could.
  const whole = Number(exponent) - power + (value < 0 ? 2 : 1);
  const digits = mantissa.replace('.', '').padEnd(whole, '0');
  const prefixed = `${digits.slice(0, whole)}.${digits.slice(whole)}`.replace(/\.$/, '') + prefix;
  return prefixed.length < bare.length + (power > 0 ? 1 : 0) ? prefixed : bare;
}

export function readComplex(text: string): Complex {
  const [size = '', angle, ...more] = text.split('@');
  if (more.length === 0 && text.length <= MAX_LENGTH) {
    if (angle !== undefined && REAL.test(size) && REAL.test(angle)) {
      const { re, im } = polarDegrees(readReal(size), readReal(angle));
      return complex(re + 0, im + 0);
    }
    if (REAL.test(text)) return complex(readReal(text));
    const [, re = '0', im] = RECTANGULAR.exec(text) ?? [];
    if (im !== undefined) return complex(readReal(re), readReal(im));
  }
  return refuse(`${quoted(text)} is not a number such as 25-30j or 0.6@-60`);
}

export function writeComplex(value: Complex): string {
  if (value.im === 0) return writeReal(value.re);
  const imaginary = `${writeReal(value.im)}j`;
  if (value.re === 0) return imaginary;
  const rectangular = `${writeReal(value.re)}${value.im > 0 ? '+' : ''}${imaginary}`;
  const angle = roundToDigits(toDegrees(arg(value)), 12);
  const isExact = (size: number) => {
    const back = polarDegrees(size, angle);
    return back.re === value.re && back.im === value.im;
  };
  const size = [roundToDigits(abs(value), 12), abs(value)].find(isExact);
  const polar = size === undefined ? rectangular : `${writeReal(size)}@${writeReal(angle)}`;
  return polar.length < rectangular.length ? polar : rectangular;
}
