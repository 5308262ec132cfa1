import { complex, div, ONE, polarDegrees, toRadians, type Complex } from '../../math/complex';
import { pairToComplex, type NumberFormat } from '../../network/data/data-file';
import type { Part, Term } from './column-meaning';

/** A part of the term itself or, beside an impedance's, a part of its admittance. */
type Given = Part | `admittance ${Part}`;

/** Two parts that together give a complex number. */
export interface Form {
  readonly parts: readonly [Given, Given];
  /** Where the two numbers can be kept as they are. */
  readonly format?: NumberFormat;
  readonly value: (first: number, second: number, omega: number) => Complex;
}

const kept = (first: Part, second: Part, format: NumberFormat): Form => ({
  parts: [first, second],
  format,
  value: (a, b) => pairToComplex(format, a, b),
});

export const IN_DECIBELS = kept('db', 'angle', 'DB');
const PLAIN = [kept('re', 'im', 'RI'), IN_DECIBELS, kept('size', 'angle', 'MA')];

/** For each column that gives a number of one kind, the way to that number. */
type Ways = Partial<Record<Given, (column: number, omega: number) => number>>;

const same = (x: number) => x;
const inverse = (x: number) => 1 / x;
const negative = (x: number) => -x;

/** The series equivalent is R + jX, and the parallel one G + jB. */
const SERIES = {
  real: { re: same },
  imaginary: { im: same, ls: (l, omega) => omega * l, cs: (c, omega) => -1 / (omega * c) },
  size: { size: same, 'admittance size': inverse },
  degrees: { angle: same, 'admittance angle': negative },
} satisfies Record<string, Ways>;

const PARALLEL: Record<keyof typeof SERIES, Ways> = {
  real: { rp: inverse, 'admittance re': same },
  imaginary: {
    xp: (x) => -1 / x,
    lp: (l, omega) => -1 / (omega * l),
    cp: (c, omega) => omega * c,
    'admittance im': same,
  },
  size: { size: inverse, 'admittance size': same },
  degrees: { angle: negative, 'admittance angle': same },
};

/** D = 1/Q is the real part over the size of the imaginary one, in either equivalent. */
const DISSIPATION: Ways = { d: Math.abs, q: (q) => Math.abs(1 / q) };

const tan = (degrees: number) => Math.tan(toRadians(degrees));

/** Every pair that fixes one equivalent. A real part with Q or with a size leaves the sign open, so it is none. */
function pairsOf(
  { real, imaginary, size, degrees }: typeof PARALLEL,
  toImpedance: (own: Complex) => Complex,
): Form[] {
  const pairs = (firsts: Ways, seconds: Ways, join: (a: number, b: number) => Complex) =>
    Object.entries(firsts).flatMap(([first, a]) =>
      Object.entries(seconds).map(([second, b]): Form => ({
        parts: [first as Given, second as Given],
        value: (x, y, omega) => toImpedance(join(a(x, omega), b(y, omega))),
      })),
    );
  return [
    ...pairs(real, imaginary, complex),
    ...pairs(size, degrees, polarDegrees),
    ...pairs(imaginary, DISSIPATION, (im, d) => complex(Math.abs(im) * d, im)),
    ...pairs(imaginary, degrees, (im, angle) => complex(im / tan(angle), im)),
    ...pairs(real, degrees, (re, angle) => complex(re, re * tan(angle))),
    ...pairs(imaginary, size, (im, whole) =>
      complex(Math.sqrt(Math.max(0, whole ** 2 - im ** 2)), im),
    ),
  ];
}

const OF_SERIES = pairsOf(SERIES, (z) => z);
const OF_PARALLEL = pairsOf(PARALLEL, (y) => div(ONE, y));

/** A real part from a size, or either part from a phase, is a small difference where Q is high. */
const isExact = ({ parts }: Form) => !parts.some((part) => /size|angle/.test(part));

/** For each letter, the most exact first. */
const FORMS: Record<Term['letter'], readonly Form[]> = {
  S: [
    ...PLAIN,
    kept('loss', 'angle', 'DB'),
    { parts: ['vswr', 'angle'], value: (vswr, angle) => polarDegrees(1 - 2 / (vswr + 1), angle) },
  ],
  Y: PLAIN,
  Z: [
    ...PLAIN,
    ...[...OF_SERIES, ...OF_PARALLEL].sort((a, b) => Number(isExact(b)) - Number(isExact(a))),
    kept('re', 'unsigned', 'RI'),
  ],
};

/** One term's two columns. */
export interface Entry {
  readonly term: Term;
  readonly form: Form;
  readonly columns: readonly [number, number];
}

/** The best pair among a term's columns, which are given by part; null if none is whole. */
export function entryFrom(term: Term, columns: ReadonlyMap<string, number>): Entry | null {
  const form = FORMS[term.letter].find(({ parts }) => parts.every((part) => columns.has(part)));
  return form
    ? { term, form, columns: [columns.get(form.parts[0])!, columns.get(form.parts[1])!] }
    : null;
}
