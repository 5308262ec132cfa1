import { onOneLine } from './display';

/** Columns that line up. A name from a file cannot start a line of its own. */
export function tableText(rows: readonly (readonly string[])[]) {
  const widths = (rows[0] ?? []).map((_, column) =>
    Math.max(...rows.map((row) => row[column]!.length)),
  );
  const lineOf = (row: readonly string[]) =>
    row.map((cell, k) => onOneLine(cell).padEnd(widths[k]!)).join('  ');
  return rows.map((row) => `${lineOf(row).trimEnd()}\n`).join('');
}
