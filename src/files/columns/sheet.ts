import { counted } from '../../text/display';
import { refuseAt } from '../text';

export interface SheetRow {
  readonly line: number;
  readonly cells: readonly string[];
}

/** A table as a file has it: text under headings, with nothing yet understood. */
export interface Sheet {
  /** What tells it from the file's other sheets, such as "R=1K"; it may be empty. */
  readonly label: string;
  /** The text above the headings, which may state the reference or the frequency's unit. */
  readonly title: string;
  /** One for each column; empty where there is none. */
  readonly headings: readonly string[];
  readonly rows: readonly SheetRow[];
  /** What its reader has to tell of it, as sentences. */
  readonly notes?: readonly string[];
}

/** How a complex column's two numbers are written. */
const PAIR_SUFFIXES = {
  RI: ['[re]', '[im]'],
  MA: ['[lin]', '[deg]'],
  DB: ['[dB]', '[deg]'],
} as const;

/** The headings of the two columns that one complex quantity becomes. */
export const pairHeadings = (heading: string, format: keyof typeof PAIR_SUFFIXES) =>
  PAIR_SUFFIXES[format].map((suffix) => `${heading} ${suffix}`.trim());

/** Enough for the real and imaginary parts of the largest matrix. */
const MAX_COLUMNS = 20_000;
const MAX_CELLS = 10e6;

export function checkSize(columns: number, cells: number, line: number) {
  if (columns > MAX_COLUMNS)
    refuseAt(line, `a table may have at most ${counted(MAX_COLUMNS, 'column')}`);
  if (cells > MAX_CELLS) refuseAt(line, `a table may have at most ${counted(MAX_CELLS, 'cell')}`);
}

/** At most so many rows, from the first to the last. */
export function sampled(sheet: Sheet, count: number): Sheet {
  const step = Math.ceil(sheet.rows.length / count);
  return { ...sheet, rows: sheet.rows.filter((_, k) => k % step === 0) };
}

/** For a program that always writes hertz, and does not say so. */
export const inHertz = (sheet: Sheet): Sheet => ({
  ...sheet,
  headings: sheet.headings.map((heading) =>
    /^(ac)?freq(uency|\.)?$/i.test(heading) ? `${heading} (Hz)` : heading,
  ),
});
