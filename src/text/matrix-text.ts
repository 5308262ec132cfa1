import type { Complex } from '../math/complex';

export type Entries = readonly (readonly (number | Complex)[])[];
export type MatrixNotation = 'text' | 'latex' | 'numpy';

function entryText(entry: number | Complex, number: (value: number) => string): string {
  if (typeof entry === 'number') return number(entry + 0);
  return `${number(entry.re + 0)}${entry.im < 0 ? '-' : '+'}${number(Math.abs(entry.im))}j`;
}

const latexNumber = (value: number) =>
  String(Number(value.toPrecision(6))).replace(/e\+?(-?\d+)/, '\\times 10^{$1}');

/** Text and NumPy keep every digit; LaTeX is for reading, and keeps six. */
export function matrixText(entries: Entries, notation: MatrixNotation): string {
  const number = notation === 'latex' ? latexNumber : String;
  const rows = (separator: string) =>
    entries.map((row) => row.map((entry) => entryText(entry, number)).join(separator));
  if (notation === 'text') return rows('\t').join('\n');
  if (notation === 'latex')
    return `\\begin{pmatrix}\n${rows(' & ').join(' \\\\\n')}\n\\end{pmatrix}`;
  return `np.array([\n${rows(', ')
    .map((row) => `    [${row}],\n`)
    .join('')}])`;
}
