import type { Board } from './board';

const OUNCE = 35e-6;

/** Makers' typical figures, at 1 GHz for the glass epoxies and 10 GHz for the rest. Each has a common height. */
export const SUBSTRATES: readonly (readonly [name: string, board: Board])[] = [
  ['FR-4', { er: 4.4, tand: 0.02, h: 1.6e-3, t: OUNCE }],
  ['JLCPCB prepreg 7628', { er: 4.4, tand: 0.017, h: 0.21e-3, t: OUNCE }],
  ['RO4003C', { er: 3.55, tand: 0.0027, h: 0.508e-3, t: OUNCE }],
  ['RO4350B', { er: 3.66, tand: 0.0037, h: 0.508e-3, t: OUNCE }],
  ['RT/duroid 5880', { er: 2.2, tand: 0.0009, h: 0.787e-3, t: OUNCE }],
  ['Alumina, 99.5%', { er: 9.8, tand: 0.0001, h: 0.635e-3, t: 5e-6 }],
];

export const substrateName = ({ er, tand }: Board) =>
  SUBSTRATES.find(([, board]) => board.er === er && board.tand === tand)?.[0];
