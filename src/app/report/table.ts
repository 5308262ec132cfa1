export interface ReportTable {
  readonly name: string;
  readonly headings: readonly string[];
  readonly rows: readonly (readonly string[])[];
}

/** A part of the report that is words and tables. Warnings are set in bold. */
export interface Findings {
  readonly tables: readonly ReportTable[];
  readonly warnings: readonly string[];
  readonly notes: readonly string[];
}

export const sentences = (...all: readonly (string | false | null | undefined)[]) =>
  all.filter((text): text is string => Boolean(text));

/** Without the columns that say nothing. */
export function tableOf(
  name: string,
  headings: ReportTable['headings'],
  rows: ReportTable['rows'],
): ReportTable[] {
  const kept = <T>(cells: readonly T[]) => cells.filter((_, k) => rows.some((row) => row[k]));
  return rows.length > 0 ? [{ name, headings: kept(headings), rows: rows.map(kept) }] : [];
}
