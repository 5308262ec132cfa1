import type { NumberFormat } from '../../network/data/data-file';
import { pairHeadings, type Sheet } from './sheet';

const UNSIGNED = String.raw`(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?`;
const NUMBER = `[+-]?${UNSIGNED}`;
const POINTED = String.raw`[+-]?\d*\.\d+(?:e[+-]?\d+)?`;

const SPELLINGS: readonly (readonly [NumberFormat, RegExp])[] = (
  [
    ['RI', `(${NUMBER})(?:([+-])[ij]\\*?(${UNSIGNED})|([+-])(${UNSIGNED})\\*?[ij])(?:Ω|ohms?)?`],
    ['RI', `(${POINTED}),(${POINTED})`],
    // LTspice's degree sign is often lost to a code page.
    ['DB', `(${NUMBER})dB[,/∠<](${NUMBER})[^\\d\\s]{0,3}`],
    ['MA', `(${NUMBER})(?:[/∠<@](${NUMBER})°?|,(${NUMBER})°)`],
  ] as const
).map(([format, pattern]) => [format, new RegExp(`^\\(?${pattern}\\)?$`, 'i')]);

/** The two numbers in a cell such as 0.2-0.1j, 0.2-j0.1, 0.2,-0.1, 0.5 / -30 or (-6dB,-30°). */
export function splitComplex(cell: string): { format: NumberFormat; cells: string[] } | null {
  if (cell.length > 120) return null;
  const bare = cell.replaceAll(' ', '');
  for (const [format, pattern] of SPELLINGS) {
    const [, first, ...rest] = pattern.exec(bare) ?? [];
    if (first !== undefined) return { format, cells: [first, rest.join('')] };
  }
  return null;
}

/** So many rows are looked at, since a complex column writes a real value as a plain number. */
const LOOKED_AT = 50;

/** The sheet with each complex column as two. */
export function withComplexSplit(sheet: Sheet): Sheet {
  const start = sheet.rows.slice(0, LOOKED_AT);
  const formats = sheet.headings.map((_, column) => {
    for (const { cells } of start) {
      const found = splitComplex(cells[column] ?? '');
      if (found) return found.format;
    }
    return null;
  });
  if (formats.every((format) => format === null)) return sheet;
  const halves = (cell: string, format: NumberFormat) => {
    const found = splitComplex(cell);
    return found?.format === format ? found.cells : [cell, cell && '0'];
  };
  return {
    ...sheet,
    headings: sheet.headings.flatMap((heading, k) =>
      formats[k] ? pairHeadings(heading, formats[k]) : heading,
    ),
    rows: sheet.rows.map(({ line, cells }) => ({
      line,
      cells: formats.flatMap((format, k) =>
        format ? halves(cells[k] ?? '', format) : (cells[k] ?? ''),
      ),
    })),
  };
}
