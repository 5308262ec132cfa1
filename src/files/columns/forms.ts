import { complex, div, ONE, polarDegrees, type Complex } from '../../math/complex';
import { pairToComplex, type NumberFormat } from '../../network/data/data-file';
import type { Part, Term } from './column-meaning';

/** Two parts that together give a complex number. */
export interface Form {
  readonly parts: readonly [Part, Part];
  /** Where the two numbers can be kept as they are. */
  readonly format?: NumberFormat;
  readonly value: (first: number, second: number, omega: number) => Complex;
}

const kept = (first: Part, second: Part, format: NumberFormat): Form => ({
  parts: [first, second],
  format,
  value: (a, b) => pairToComplex(format, a, b),
});

const ofAdmittance = (g: number, b: number) => div(ONE, complex(g, b));

const PLAIN = [kept('re', 'im', 'RI'), kept('db', 'angle', 'DB'), kept('size', 'angle', 'MA')];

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
    { parts: ['rp', 'xp'], value: (r, x) => ofAdmittance(1 / r, -1 / x) },
    { parts: ['re', 'ls'], value: (r, l, omega) => complex(r, omega * l) },
    { parts: ['re', 'cs'], value: (r, c, omega) => complex(r, -1 / (omega * c)) },
    { parts: ['rp', 'lp'], value: (r, l, omega) => ofAdmittance(1 / r, -1 / (omega * l)) },
    { parts: ['rp', 'cp'], value: (r, c, omega) => ofAdmittance(1 / r, omega * c) },
    { parts: ['ls', 'q'], value: (l, q, omega) => complex(Math.abs((omega * l) / q), omega * l) },
    {
      parts: ['cs', 'd'],
      value: (c, d, omega) => complex(Math.abs(d / (omega * c)), -1 / (omega * c)),
    },
    {
      parts: ['lp', 'q'],
      value: (l, q, omega) => ofAdmittance(Math.abs(1 / (omega * l * q)), -1 / (omega * l)),
    },
    {
      parts: ['cp', 'd'],
      value: (c, d, omega) => ofAdmittance(Math.abs(omega * c * d), omega * c),
    },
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
