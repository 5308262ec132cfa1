import type { Sheet, SheetRow } from '../columns/sheet';

/** A solver's sources, each with rows of frequency, R and X. */
export const impedanceSheets = (
  sources: ReadonlyMap<string, readonly SheetRow[]>,
  unit: 'Hz' | 'MHz',
): Sheet[] =>
  [...sources].map(([label, rows]) => ({
    label,
    title: '',
    headings: [`Frequency (${unit})`, 'R (ohm)', 'X (ohm)'],
    rows,
  }));
