import type { Complex } from '../math/complex';
import { clamp } from '../math/rounding';
import type { Span } from '../network/data/data-file';

/** Evenly spaced, in hertz. */
export interface Plan extends Span {
  readonly points: number;
}

/** One whole sweep as the device gave it, at rising frequencies. */
export interface RawSweep {
  readonly frequencies: readonly number[];
  readonly s11: readonly Complex[];
  readonly s21?: readonly Complex[];
  /** The frequencies that were asked for, and at which it gave no measurement. */
  readonly unmeasured?: readonly number[];
}

export interface SweepOptions {
  readonly withS21: boolean;
  /** Asked between the pieces of a sweep. */
  readonly isCancelled: () => boolean;
}

export interface Device {
  readonly name: string;
  readonly firmware: string;
  /** What its hardware can measure. */
  readonly reach: Span;
  /** What it swept by itself, if it tells. */
  readonly ownPlan: Plan | null;
  /** Whether it applies a calibration of its own. It can change at its own screen, so it is asked afresh now and then. */
  isCorrecting(): boolean;
  /** The shortest sweep that it gives. That is known only once it has refused a shorter one. */
  fewestPoints(): number;
  sweep(plan: Plan, options: SweepOptions): Promise<RawSweep>;
  /** After a fault, brings both ends back in step. */
  resynchronise(): Promise<void>;
  /** Gives it back its own sweep. */
  leave(): Promise<void>;
}

export const LOWEST_HERTZ = 50e3;

/** More would take minutes a sweep. */
export const MOST_LIVE_POINTS = 10_001;

/** The nearest that a device can sweep, in whole hertz. Null if none of it is within its reach. */
export function planWithin(wanted: Plan, reach: Span): Plan | null {
  const start = Math.max(Math.floor(wanted.start), reach.start);
  const stop = Math.min(Math.ceil(wanted.stop), reach.stop);
  // One point would make the shell divide by zero.
  return stop > start
    ? { start, stop, points: clamp(wanted.points, 2, Math.min(MOST_LIVE_POINTS, stop - start + 1)) }
    : null;
}

export const isSamePlan = (a: Plan | null | undefined, b: Plan) =>
  a?.start === b.start && a.stop === b.stop && a.points === b.points;
