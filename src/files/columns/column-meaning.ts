import type { Base, ColumnUnit } from './units';

/** An entry of a network's matrix. A port is named as in the file; a lone port's name is empty. */
export interface Term {
  readonly letter: 'S' | 'Z' | 'Y';
  readonly to: string;
  readonly from: string;
}

export const term = (letter: Term['letter'], to = '', from = to): Term => ({ letter, to, from });
export const termKey = ({ letter, to, from }: Term) => `${letter}\n${to}\n${from}`;

/** Which real number of a term a column holds. */
export type Part =
  | 're'
  | 'im'
  | 'size'
  | 'db'
  | 'angle'
  /** A return loss, which instruments write with either sign. */
  | 'loss'
  | 'vswr'
  /** The size of a reactance. */
  | 'unsigned'
  /** Series and parallel equivalents, and their quality and dissipation factors. */
  | 'ls'
  | 'cs'
  | 'rp'
  | 'xp'
  | 'lp'
  | 'cp'
  | 'q'
  | 'd';

/** `unknown` might be anything; `unused` is known not to be part of the network. */
export type Role =
  Part | 'frequency' | 'time' | 'reference' | 'reference-im' | 'unknown' | 'unused';

/** What a column is. */
export interface ColumnMeaning {
  readonly role: Role;
  /** Absent for a bare "Real" or "Phase", which does not say of what. */
  readonly term?: Term;
  /** Absent where none is stated. */
  readonly unit?: ColumnUnit;
  /** Names one of several sets of columns side by side. */
  readonly variation?: string;
  /** The column holds the negative, as −Z″ does. */
  readonly isNegated?: boolean;
  /** A stored trace, which comes after the live ones. */
  readonly isMemory?: boolean;
  /** The heading only suggests it, so the user must agree. */
  readonly isGuess?: boolean;
}

/** All that it takes to turn a sheet into a network. */
export interface Columns {
  readonly meanings: readonly ColumnMeaning[];
  /** Ohms, for S without a column of references; null where the file does not say. */
  readonly reference: number | null;
  /** For a V/I whose current was taken the other way. */
  readonly isReversed?: boolean;
}

/** The units that suit a column, the plain one first. */
export function basesFor({ role, term: of }: ColumnMeaning): readonly Base[] {
  if (role === 'frequency') return ['Hz', 'rad/s'];
  if (role === 'angle') return ['°', 'rad'];
  if (role === 'db' || role === 'loss') return ['dB'];
  if (role === 'ls' || role === 'lp') return ['H'];
  if (role === 'cs' || role === 'cp') return ['F'];
  if (role === 'reference' || role === 'reference-im') return ['Ω'];
  if (role === 'd') return ['', '%'];
  if (!of || role === 'q' || role === 'vswr') return [''];
  return of.letter === 'S' ? ['', '%'] : [of.letter === 'Z' ? 'Ω' : 'S', '×Z₀'];
}

export const hasFrequency = (meanings: readonly ColumnMeaning[]) =>
  meanings.some(({ role }) => role === 'frequency');

/** It may hold a value, but does not say of what. */
export const isUnassigned = ({ role, term: of }: ColumnMeaning) =>
  !of && !/frequency|unused|reference|time/.test(role);

export const isSize = ({ role }: ColumnMeaning) =>
  role === 'size' || role === 'db' || role === 'loss' || role === 'vswr';
