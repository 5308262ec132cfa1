import type { Complex } from '../../math/complex';

export const AIMS = ['input', 'output', 'noise'] as const;

/** Where a matching network goes, and what it is to do there. */
export interface Aim {
  /** So many elements lie between the source and it. */
  readonly matchNode: number;
  /**
   * `input`: its input shows the target, or else the conjugate of what lies ahead. `output`: its
   * output shows the target to what lies behind. `noise`: it shows the source of the least noise.
   */
  readonly aim: (typeof AIMS)[number];
  /** Ohms. */
  readonly target: Complex | null;
}

/** What is made as good as it can be, at its worst over the bands and states. `gain` keeps to a level. */
export const MERITS = ['loss', 'vswr', 'gain', 'noise'] as const;
export type Merit = (typeof MERITS)[number];

export const SERIES_NAMES = ['E12', 'E24', 'E96'] as const;
export type SeriesName = (typeof SERIES_NAMES)[number];

export const MAX_PADS = 8;

/** The most parts of a ladder over a band. */
export const MOST_RUNGS = 6;

/** The henries and farads that can be bought. */
export interface ValueRange {
  readonly lmin: number | null;
  readonly lmax: number | null;
  readonly cmin: number | null;
  readonly cmax: number | null;
}
