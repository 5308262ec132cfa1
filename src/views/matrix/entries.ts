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

export const entryHoverGroup = (row: number, column: number) => `entry-${row}${column}`;

export function formulaOf(hoverGroup: string | null): string {
  if (!hoverGroup?.startsWith('entry-')) return '';
  const row = Number(hoverGroup.at(-2));
  const column = Number(hoverGroup.at(-1));
  return `${AXES[row]}′ from ${AXES[column]}:  ${FORMULAS[row]?.[column]}`;
}

/** The arrow keys point at entries, as the pointer does. */
export function stepThroughCells(event: KeyboardEvent<HTMLElement>) {
  const arrow = ARROWS[event.key];
  const cells = [...event.currentTarget.querySelectorAll<HTMLElement>('td[tabindex]')];
  if (!arrow || cells.length === 0) return;
  event.preventDefault();
  const at = cells.indexOf(event.target as HTMLElement);
  cells[at < 0 ? 0 : at + arrow[0] + AXES.length * arrow[1]]?.focus();
}
