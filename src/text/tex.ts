import { abs, arg, toDegrees, type Complex } from '../math/complex';
import type { Mobius } from '../math/mobius';
import { cleanParts } from '../math/rounding';
import type { Unit } from '../network/kinds/parameter';
import { fixed, plain, shortQuantity } from './display';

// Formulas that are written once, and read both in symbols and with their numbers.

export const { raw: tex } = String;

/** A symbol with its value, both in TeX. */
export interface Term {
  readonly symbol: string;
  readonly value: string;
}

/** symbol = general = numbers = value. One that is only read off has no middle. */
export interface Formula extends Term {
  readonly general?: string;
  readonly numbers?: string;
}

const numberTex = (text: string) =>
  text
    .replace('−', '-')
    .replace('∞', tex`\infty`)
    .replace(/e\+?(-?\d+)/, tex`\times10^{$1}`);

const digitsOf = (value: number) => numberTex(plain(Math.abs(value) < 1e-13 ? 0 : value, 4));

export const real = (symbol: string, value: number): Term => ({ symbol, value: digitsOf(value) });

function complexTex(value: Complex | null) {
  if (!value) return tex`\infty`;
  // A part that would be rounded away beside the other is left out.
  const [re, im] = [value.re, value.im].map((x) => (Math.abs(x) < 5e-5 * abs(value) ? 0 : x));
  if (digitsOf(im!) === '0') return digitsOf(re!);
  const imaginary = `j${digitsOf(Math.abs(im!))}`;
  if (digitsOf(re!) === '0') return im! < 0 ? `-${imaginary}` : imaginary;
  return `${digitsOf(re!)} ${im! < 0 ? '-' : '+'} ${imaginary}`;
}

/** Null is infinite. */
export const rectangularTerm = (symbol: string, value: Complex | null): Term => ({
  symbol,
  value: complexTex(value),
});

export const angle = (symbol: string, degrees: number): Term => ({
  symbol,
  value: tex`${numberTex(plain(Number(degrees.toFixed(2)), 7))}^\circ`,
});

export const polarTerm = (symbol: string, value: Complex | null): Term => ({
  symbol,
  value:
    value && abs(value) > 1e-9
      ? tex`${digitsOf(abs(value))}\angle{${angle('', toDegrees(arg(cleanParts(value)))).value}}`
      : complexTex(value && { re: 0, im: 0 }),
});

export const wavelengths = (symbol: string, value: number): Term => ({
  symbol,
  value: tex`${numberTex(fixed(value, 4))}\,\lambda`,
});

export const inDecibels = (symbol: string, value: number): Term => ({
  symbol,
  value: tex`${numberTex(fixed(value, 2))}\,\mathrm{dB}`,
});

export function measured(symbol: string, value: number, unit: Unit, digits = 4): Term {
  const [number = '', name = ''] = shortQuantity(value, unit, digits).split(' ');
  const upright = name.replace('µ', tex`\mu `).replace('Ω', tex`\Omega`);
  return { symbol, value: tex`${numberTex(number)}\,\mathrm{${upright}}` };
}

const isSum = (value: string) => / [-+] /.test(value);

export function ohms(symbol: string, z: Complex | null): Term {
  const value = complexTex(z);
  return { symbol, value: tex`${isSum(value) ? `(${value})` : value}\,\mathrm{\Omega}` };
}

const rowsTex = (cells: readonly string[]) =>
  tex`\begin{pmatrix} ${cells[0]} & ${cells[1]} \\ ${cells[2]} & ${cells[3]} \end{pmatrix}`;

export const fixedMatrix = (...entries: number[]) => rowsTex(entries.map(String));

export const matrixTerm = (symbol: string, { a, b, c, d }: Mobius): Term => ({
  symbol,
  value: rowsTex([a, b, c, d].map(complexTex)),
});

/** A real matrix, or with one number in each row a column. What is rounding beside its greatest entry is 0. */
export function realMatrixTerm(symbol: string, rows: readonly (readonly number[])[]): Term {
  const least = 1e-12 * Math.max(...rows.flat().map(Math.abs));
  const text = rows.map((row) => row.map((x) => digitsOf(Math.abs(x) < least ? 0 : x)).join(' & '));
  return { symbol, value: tex`\begin{pmatrix} ${text.join(tex` \\ `)} \end{pmatrix}` };
}

/** Inside a formula, a value has brackets unless it is a plain number or stands alone in a group. */
function inserted({ value }: Term, before: string, after: string) {
  const isAlone = /[{(|]$/.test(before) && /^[})|]/.test(after);
  const isPlain = !/^-|\\angle/.test(value) && (!isSum(value) || /^[(\\]/.test(value));
  return isAlone || (isPlain && !(after.startsWith('^') && /[j\\]/.test(value)))
    ? value
    : `(${value})`;
}

/** A tag for the right-hand side of `result`. Strings in it are put in as they are. */
export const formula =
  (result: Term) =>
  ({ raw }: TemplateStringsArray, ...terms: readonly (Term | string)[]): Formula => {
    const written = (write: (term: Term, before: string, after: string) => string) =>
      terms.reduce<string>(
        (text, term, k) =>
          text + (typeof term === 'string' ? term : write(term, text, raw[k + 1]!)) + raw[k + 1],
        raw[0]!,
      );
    return {
      ...result,
      // Symbols are multiplied by standing side by side, and numbers need the dot.
      general: written(({ symbol }) => `{${symbol}}`).replaceAll(tex`\cdot`, ''),
      numbers: written(inserted),
    };
  };

/** The sides of its equation. Without the answers, the numbers are left to the reader. */
export const sidesOf = ({ symbol, general, numbers, value }: Formula, hasAnswers: boolean) =>
  [
    symbol,
    general,
    ...(hasAnswers
      ? [numbers === value ? undefined : numbers, value]
      : [tex`\underline{\hspace{6em}}`]),
  ].filter((side) => side !== undefined);
