import { complex, ONE, scale, type Complex } from '../../math/complex';
import { INFINITY, ORIGIN, quotient, unitPair, type Point } from '../../math/point';
import type { DataFile, Span } from '../data/data-file';
import type { KindName, LeafName, ValuesOf } from '../kinds/kinds';
import type { LineValues } from '../kinds/lines';
import { NO_JOB, type Job } from './job';
import type { Variation } from './variation';

export type Value = number | Complex | string | DataFile | Subcircuit;
/** Values by key, for code that works on any kind through its parameters. */
export type Values = Readonly<Record<string, Value | undefined>>;

interface Placed {
  /** Its identity, which outlives reordering. It is not part of a link. */
  readonly id: number;
  readonly bypassed: boolean;
  /** Left out of every section of a repeat but the one at the input. */
  readonly isOnce?: boolean;
  /** Match put it there, so another network from the search takes its place. */
  readonly isMatched?: boolean;
}

/** Testing `kind` gives `values` that kind's own type. */
export type Element<Name extends KindName = KindName> = Placed &
  { [K in Name]: { readonly kind: K; readonly values: Readonly<ValuesOf<K>> } }[Name];

/** An element that holds no other. */
export type Leaf = Element<LeafName>;

/** Ohms, or one of the two poles. */
export type Termination = Complex | 'open' | 'short';

/** The reflection at one port of a file, counted from 0. */
export interface MeasuredLoad {
  readonly file: DataFile;
  readonly port: number;
  /** The line through which it was measured. The load is then what lies at that line's far end. */
  readonly through?: LineValues;
}

/** What closes a chain. */
export type End = Termination | MeasuredLoad;

/** A chain inside a branch, a group or the load. Two with one name are two sets of parts with one set of values. */
export interface Subcircuit {
  readonly name: string;
  readonly elements: readonly Element[];
  /** It counts where the chain is used as a one-port. */
  readonly end: End;
}

export type Load = End | Subcircuit;

export interface Sweep extends Span {
  readonly points: number;
  readonly isLog: boolean;
}

/** The document: a circuit, and its job. */
export interface Design extends Job {
  /** Ohms. */
  readonly z0: number;
  /** Hertz. */
  readonly frequency: number;
  readonly load: Load;
  /** Null follows `z0`. */
  readonly source: End | null;
  /** From the input to the load. */
  readonly elements: readonly Element[];
  readonly repeat: number;
  /** In hertz. Null follows the files in use, or else the frequency. */
  readonly sweep: Sweep | null;
  /** What the plots and the loci go over in the frequency's place. */
  readonly vary: Variation | null;
  /** What the source has available, in watts. Without it, no power is shown. */
  readonly power: number | null;
}

/** In one chain. */
export const MAX_ELEMENTS = 64;
/** In all chains, with a circuit counted as often as it is used, but a repeat once. */
export const MAX_PARTS = 256;
/** How deep circuits may lie inside circuits. */
export const MAX_DEPTH = 8;
export const MAX_REPEAT = 100;
export const MAX_PINS = 4;
export const POWER_LIMITS = { min: 0, nonZero: true, max: 1e12 };

export const EMPTY_DESIGN: Design = {
  z0: 50,
  frequency: 1e9,
  load: complex(50),
  source: null,
  elements: [],
  repeat: 1,
  sweep: null,
  vary: null,
  power: null,
  ...NO_JOB,
};

export function terminationPoint(termination: Termination, z0: number): Point {
  if (termination === 'open') return INFINITY;
  if (termination === 'short') return ORIGIN;
  return unitPair({ v: scale(termination, 1 / z0), i: ONE });
}

/** A point's impedance in ohms; null for an open circuit. */
export function ohmsOf(point: Point, z0: number): Complex | null {
  const z = quotient(point);
  return z && scale(z, z0);
}
