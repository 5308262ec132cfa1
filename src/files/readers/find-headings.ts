import { readHeading } from '../columns/heading';
import { readUnit } from '../columns/units';
import { headingSplits, isValue } from './splitting';

const isUnitsRow = (cells: readonly string[]) =>
  cells.every((cell) => /^\W*$/.test(cell) || readUnit(cell.replace(/^[([](.*)[)\]]$/, '$1')));

export const namesFrequency = (cells: readonly string[]) =>
  cells.slice(0, 100).some((cell) => readHeading(cell).role === 'frequency');

/** The line's cells, if it can be the headings of so many columns. A row may lack its last values. */
function asHeadings(line: string, width: number): string[] | undefined {
  const areWords = (cells: string[]) =>
    cells.length > 1 && 2 * cells.filter(isValue).length < cells.length;
  const splits = headingSplits(line);
  // The last way is by single spaces, which parts any sentence into many cells.
  return (
    splits.find((cells) => cells.length === width && areWords(cells)) ??
    splits
      .slice(0, -1)
      .find((cells) => cells.length > width && areWords(cells) && namesFrequency(cells))
  );
}

/** A second line, of units or of "Re" and "Im" under a name that spans both. */
function joined(names: readonly string[], under: readonly string[]): string[] {
  let spanning = '';
  return Array.from({ length: Math.max(names.length, under.length) }, (_, k) => {
    const cell = under[k] ?? '';
    spanning = names[k] || (cell ? spanning : '');
    return `${spanning} ${readUnit(cell) ? `(${cell})` : cell}`.trim();
  });
}

/** The headings among the lines above a row of so many cells, and the place of their first line. */
export function findHeadings(
  above: readonly string[],
  width: number,
): { headings: string[]; at: number } | null {
  const found = above.map((line) => asHeadings(line, width));
  const named = found.findLastIndex((cells) => cells && namesFrequency(cells));
  const at = named >= 0 ? named : above.length - 1;
  const cells = found[at];
  if (!cells) return null;
  const other = (k: number, suits: (own: string[]) => boolean) =>
    // In a row of units, # may be the unit of a column that counts, and no mark of a comment.
    [
      ...headingSplits((above[k] ?? '').replace(/^#(?=[\t,;])/, '-')).filter(
        (own) => own.length === cells.length,
      ),
      ...headingSplits(above[k] ?? ''),
    ].find(
      (own) => own.length > 1 && own.length <= cells.length && !own.some(isValue) && suits(own),
    );
  const over = other(
    at - 1,
    (own) => (isUnitsRow(cells) && own.length === width) || (!cells[0] && namesFrequency(own)),
  );
  if (over) return { headings: joined(over, cells), at: at - 1 };
  const under = other(
    at + 1,
    (own) => own.some((cell) => /\p{L}|°/u.test(cell)) && (isUnitsRow(own) || own.length === width),
  );
  return { headings: under ? joined(cells, under) : cells, at };
}

/** How many cells the last line has, if it names a frequency: for headings that do not fit their rows. */
export const misfitWidth = (line = '') =>
  headingSplits(line).find((cells) => cells.length > 2 && namesFrequency(cells))?.length;
