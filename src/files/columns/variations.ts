import { group, max, rollup } from 'd3-array';
import type { ColumnMeaning } from './column-meaning';
import { frequencyFor } from './networks';
import type { Sheet, SheetRow } from './sheet';

export interface RowGroup {
  readonly label: string;
  readonly rows: readonly SheetRow[];
  /** The columns that tell it from the other groups. */
  readonly keys: readonly number[];
}

const hasNoRepeats = (rows: readonly SheetRow[], column: number) =>
  new Set(rows.map(({ cells }) => cells[column])).size === rows.length;

/** By the columns that hold a parameter's value or a source's number. */
function byKeyColumns(
  { headings, rows }: Sheet,
  meanings: readonly ColumnMeaning[],
  used: ReadonlySet<number>,
  frequency: number,
  repeats: number,
) {
  const keys = [...meanings.keys()].filter((column) => {
    if (used.has(column) || meanings[column]!.role === 'frequency') return false;
    const { size } = new Set(rows.map(({ cells }) => cells[column]));
    return size > 1 && size <= repeats;
  });
  const unnamed = keys.filter((column) => !meanings[column]!.term);
  for (const tried of [unnamed, keys]) {
    const groups = [
      ...group(rows, ({ cells }) => tried.map((column) => cells[column]).join('\n')).values(),
    ];
    if (groups.length > repeats || !groups.every((own) => hasNoRepeats(own, frequency))) continue;
    const labelOf = ({ cells }: SheetRow) =>
      tried
        .map((column) => `${headings[column] || `column ${column + 1}`} = ${cells[column]}`)
        .join(', ');
    return groups.map((own) => ({ label: labelOf(own[0]!), rows: own, keys: tried }));
  }
  return null;
}

/** By each return to the first frequency. */
function bySweeps(rows: readonly SheetRow[], frequency: number): RowGroup[] | null {
  const sweeps: SheetRow[][] = [];
  for (const row of rows) {
    if (row.cells[frequency] === rows[0]!.cells[frequency]) sweeps.push([]);
    sweeps.at(-1)!.push(row);
  }
  const isWhole = sweeps.length > 1 && sweeps.every(({ length }) => length > 1);
  return isWhole
    ? sweeps.map((own, k) => ({ label: `sweep ${k + 1}`, rows: own, keys: [] }))
    : null;
}

/** A sheet's rows, parted where it holds several sweeps, one under the other or in turn. */
export function rowGroups(
  sheet: Sheet,
  meanings: readonly ColumnMeaning[],
  used: readonly number[],
): RowGroup[] {
  const frequency = frequencyFor(meanings, used[0]!);
  const { rows } = sheet;
  const whole = [{ label: '', rows, keys: [] }];
  if (hasNoRepeats(rows, frequency)) return whole;
  const counts = rollup(
    rows,
    ({ length }) => length,
    ({ cells }) => cells[frequency],
  );
  const repeats = max(counts.values()) ?? 1;
  // A point or two that comes twice is where the segments of one sweep meet.
  if (rows.length < 1.3 * counts.size) return whole;
  return (
    byKeyColumns(sheet, meanings, new Set(used), frequency, repeats) ??
    bySweeps(rows, frequency) ??
    whole
  );
}
