import type { DataFile } from '../../network/data/data-file';
import { refuse } from '../refusal';
import { findHeadings, readCsv } from './csv';
import { readDesignFile, type DesignFile } from './design-file';
import { readOptionLine } from './option-line';
import { sealed } from './packing';
import { measurementOf, type Table } from './table';
import { decodeText, type Progress } from './text';
import { readTouchstone } from './touchstone';

export type FileContent =
  | { readonly type: 'data'; readonly file: DataFile; readonly notes: readonly string[] }
  | ({ readonly type: 'design' } & DesignFile);

function readTable(text: string, name: string, onProgress?: Progress): Table {
  // Touchstone's comments often name its columns too, so an option line decides.
  const start = text.slice(0, 200_000);
  const optionLines = [...start.matchAll(/^[ \t"]*#([^!\n]*)/gm)].map(([, rest = '']) => rest);
  const hasOptions = optionLines.some(
    (rest) => /\w/.test(rest) && typeof readOptionLine(rest) !== 'string',
  );
  const headings = hasOptions ? null : findHeadings(text);
  if (headings && !headings.isBangComment) return readCsv(text, headings, onProgress);
  if (
    optionLines.length === 0 &&
    (/\.csv$/i.test(name) || /^[^!\n]*[\d"][,;]"?[-\d][^!\n]*[,;]/m.test(start))
  ) {
    if (headings) return readCsv(text, headings, onProgress);
    refuse(
      'No line of headings was understood, and the option line (#) is missing. Headings such as “Frequency (MHz), R, X” or “Freq (Hz), S11 (dB), S11 (deg)” are read. A magnitude or VSWR alone gives no impedance.',
    );
  }
  return readTouchstone(text, name, onProgress);
}

/** Touchstone, CSV or a design file, told apart by content. Throws a `Refusal`. */
export function readFile(name: string, bytes: Uint8Array, onProgress?: Progress): FileContent {
  const text = decodeText(bytes);
  if (text.trimStart().startsWith('{')) return { type: 'design', ...readDesignFile(text) };
  const { measurement, notes } = measurementOf(name, readTable(text, name, onProgress));
  return { type: 'data', file: sealed(measurement), notes };
}
