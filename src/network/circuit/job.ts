import type { Complex } from '../../math/complex';
import type { Span } from '../data/data-file';
import type { Mount } from '../kinds/kind';
import type { Load } from './design';

// What a circuit must do, and from what it may be built. It is part of the design, so the link has it and Undo covers it.

/** One more load that the same network must serve, such as an antenna in the hand. */
export interface LoadState {
  readonly name: string;
  readonly load: Load;
}

export const GOAL_QUANTITIES = ['loss', 'vswr', 'gain', 'nf', 'mu', 's22'] as const;
export type GoalQuantity = (typeof GOAL_QUANTITIES)[number];

/** A limit over a range of frequencies, for every state. Loss, gain, noise figure and |S₂₂| are in dB. */
export interface Goal extends Span {
  readonly quantity: GoalQuantity;
  /** `max` is a limit from above. */
  readonly sense: 'max' | 'min';
  readonly limit: number;
}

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
  /** So many elements lie behind the plane at which an output's target holds. Null without such a target. */
  readonly behind: number | null;
}

/** What is made as good as it can be, at its worst over the bands and states. `gain` keeps to a level. */
export const MERITS = ['loss', 'vswr', 'gain', 'noise'] as const;
export type Merit = (typeof MERITS)[number];

export const SERIES_NAMES = ['E12', 'E24', 'E96'] as const;
export type SeriesName = (typeof SERIES_NAMES)[number];

export const NEEDS = ['low-pass', 'dc-block', 'dc-ground'] as const;

/** The henries and farads that can be bought. */
export interface ValueRange {
  readonly lmin: number | null;
  readonly lmax: number | null;
  readonly cmin: number | null;
  readonly cmax: number | null;
}

/** "Any load within a VSWR", of Z₀ or of the present load. */
export interface LoadRange {
  readonly within: number | null;
  readonly about: 'z0' | 'load';
}

export interface Job extends Aim, ValueRange, LoadRange {
  readonly states: readonly LoadState[];
  readonly goals: readonly Goal[];
  /** With none, the design is judged at its frequency alone. */
  readonly bands: readonly Span[];
  /** The VSWR at which bandwidth and yield are judged. */
  readonly vswrLimit: number;
  /** The percentage of the time for which the power is on, by which a core's temperature goes. */
  readonly duty: number;
  /** Null is the least loss. `levelDb` is what a flat gain keeps to; null for the middle of the present one. */
  readonly merit: Merit | null;
  readonly levelDb: number | null;
  /** The most parts of a network over a band, and what else it must do. */
  readonly most: number;
  readonly needs: readonly (typeof NEEDS)[number][];
  /** A footprint that is on the board already, from the input. Where there is one, `most` does not count. */
  readonly pads: readonly Mount[];
  /** Henries from a shunt pad to ground. */
  readonly via: number | null;
  /** The families, the kits or the `drawer` that parts come from. With none, they have any value and the Q below. */
  readonly coils: readonly string[];
  readonly capacitors: readonly string[];
  /** Infinite is ideal. */
  readonly coilQ: number;
  readonly capacitorQ: number;
  /** The henries and farads at hand. */
  readonly coilDrawer: readonly number[];
  readonly capacitorDrawer: readonly number[];
  /** The toroids at hand. With none, a coil may be wound on any that is sold. */
  readonly cores: readonly string[];
  /** The values that Snap chooses from. */
  readonly series: SeriesName;
}

export const MAX_STATES = 8;
export const MAX_GOALS = 40;
export const MAX_BANDS = 12;
export const MAX_PADS = 8;
export const MAX_DRAWER = 120;

/** The most parts of a ladder over a band. */
export const MOST_RUNGS = 6;

export const VSWR_LIMITS = { min: 1.001, max: 100 };
export const WITHIN_LIMITS = { min: 1, max: 1000 };
export const LEVEL_LIMITS = { min: -300, max: 300 };
export const Q_LIMITS = { min: 0, nonZero: true, infinite: true };
export const DUTY_LIMITS = { min: 0, nonZero: true, max: 100 };

export const NO_JOB: Job = {
  states: [],
  goals: [],
  bands: [],
  vswrLimit: 2,
  duty: 100,
  merit: null,
  levelDb: null,
  matchNode: 0,
  aim: 'input',
  target: null,
  behind: null,
  within: null,
  about: 'z0',
  most: 4,
  needs: [],
  pads: [],
  via: null,
  coils: [],
  capacitors: [],
  coilQ: 100,
  capacitorQ: 1000,
  coilDrawer: [],
  capacitorDrawer: [],
  cores: [],
  series: 'E24',
  lmin: null,
  lmax: null,
  cmin: null,
  cmax: null,
};

export const jobOf = (design: Job) =>
  Object.fromEntries(
    Object.keys(NO_JOB).map((key) => [key, design[key as keyof Job]]),
  ) as unknown as Job;
