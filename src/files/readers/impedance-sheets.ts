import { groups } from 'd3-array';
import type { Sheet, SheetRow } from '../columns/sheet';

/** Its cells are the frequency, R and X. */
export type SourceRow = SheetRow & { readonly source: string };

/** One for each of a solver's sources. */
export const impedanceSheets = (all: readonly SourceRow[], unit: 'Hz' | 'MHz'): Sheet[] =>
  groups(all, ({ source }) => source).map(([label, rows]) => ({
    label,
    title: '',
    headings: [`Frequency (${unit})`, 'R (ohm)', 'X (ohm)'],
    rows,
  }));
