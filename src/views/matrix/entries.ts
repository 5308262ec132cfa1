import type { KeyboardEvent } from 'react';
import { AXES } from '../../math/lorentz';
import { ARROWS } from '../../ui/drag';

/** The entries of the 4×4 in the chain matrix's a, b, c, d; a star is the conjugate. */
export const FORMULAS = [
  ['Re(ad* + bc*)', 'Im(bc* − ad*)', 'Re(ac* − bd*)', 'Re(ac* + bd*)'],
  ['Im(ad* + bc*)', 'Re(ad* − bc*)', 'Im(ac* − bd*)', 'Im(ac* + bd*)'],
  [
    'Re(ab* − cd*)',
    'Im(cd* − ab*)',
    '½(|a|² − |b|² − |c|² + |d|²)',
    '½(|a|² + |b|² − |c|² − |d|²)',
  ],
  [
    'Re(ab* + cd*)',
    'Im(−ab* − cd*)',
    '½(|a|² − |b|² + |c|² − |d|²)',
    '½(|a|² + |b|² + |c|² + |d|²)',
  ],
];

/** An entry has both. */
export interface Pointed {
  readonly row?: number;
  readonly column?: number;
}

export const entryHoverGroup = (row?: number, column?: number) =>
  `entry-${row ?? '*'}${column ?? '*'}`;

export function pointedIn(hoverGroup: string | null): Pointed | null {
  if (!hoverGroup?.startsWith('entry-')) return null;
  const [row, column] = [-2, -1].map((place) =>
    hoverGroup.at(place) === '*' ? undefined : Number(hoverGroup.at(place)),
  );
  return { row, column };
}

export function formulaOf(hoverGroup: string | null): string {
  const { row, column } = pointedIn(hoverGroup) ?? {};
  return row === undefined || column === undefined
    ? ''
    : `${AXES[row]}′ from ${AXES[column]}:  ${FORMULAS[row]?.[column]}`;
}

/** The arrow keys point at entries and headings, as the pointer does. */
export function stepThroughCells(event: KeyboardEvent<HTMLTableElement>) {
  const arrow = ARROWS[event.key];
  const { rows } = event.currentTarget;
  if (!arrow || !event.currentTarget.querySelector('[data-entry]')) return;
  event.preventDefault();
  const cell = (event.target as Element).closest<HTMLTableCellElement>('td, th');
  const row = cell?.closest('tr');
  (cell && row
    ? rows[row.rowIndex + arrow[1]]?.cells[cell.cellIndex + arrow[0]]
    : rows[1]?.cells[1]
  )?.focus();
}
