import type { Complex } from '../../math/complex';
import type { Mobius } from '../../math/mobius';
import type { Point } from '../../math/point';
import type { Values } from '../circuit/design';
import type { LeftAlone, Unsound } from '../reason';
import type { Context, Parameter } from './parameter';
import type { TwoPort } from '../two-port/two-port';
import type { Rational } from './rational';

/** How an element's path leads from the node behind it to the node in front. */
export interface Path {
  /** `part`: the part itself grows. `flow`: Mᵗ stands in. `jump`: there is no path, only a connector. */
  readonly style: 'part' | 'flow' | 'jump';
  /** Runs of maps. Applied to the node behind, each run gives the pairs of one curve. */
  readonly runs: readonly (readonly Mobius[])[];
  /** For a path that goes round more than once: how often, and some of the turns between its two ends. */
  readonly winding?: { readonly turns: number; readonly runs: Path['runs'] };
}

export interface Kind<V = Values> {
  readonly name: string;
  /** Its heading in the menu; null for a kind that is not added from there. */
  readonly group: 'Series' | 'Shunt' | 'Lines' | 'Blocks' | null;
  readonly parameters: Readonly<Record<string, Parameter>>;
  /** Values for a new element, chosen to move a point near Z₀ visibly. */
  start(context: Context): Partial<V>;
  /** For a one-port in series or in shunt: how it is mounted, and its impedance in ohms. */
  readonly branch?: {
    readonly mount: Mount;
    readonly part: PartName;
    impedance(this: void, values: V, frequency: number): Point;
    /** The same, where it has this form. */
    rational?(this: void, values: V): Rational | null;
    /** For one that is made of several parts. */
    inner?(this: void, values: V, frequency: number): InnerParts;
  };
  /** A shorter way for sweeps: the normalised chain matrix is m/forward, with determinant 1. */
  readonly reciprocalMap?: (
    values: V,
    frequency: number,
    z0: number,
  ) => { m: Mobius; forward: Complex };
  /** It is the same at every frequency, so a sweep works it out once. */
  readonly isFlat?: boolean;
  /** `grows` is one arc from nothing to the whole part; without a path, Mᵗ is followed. */
  readonly path?: 'grows' | ((values: V, context: Context) => Omit<Path, 'style'>);
  /** Why values that are each sound make no element together; null if they do. */
  fault?(values: V): Unsound | null;
  /** The keys that say how large it is, the one that a drag of its path changes first. */
  readonly sizes?: readonly string[];
  /** The key that a tolerance spreads, where that is not its size. */
  readonly strays?: string;
  /** Why the optimiser leaves it alone unless it is told otherwise; null where it is there to be tuned. */
  whyFixed?(values: V): LeftAlone | null;
  /** Keys of which an element has only one. */
  readonly exclusive?: readonly string[];
}

/** A kind that holds no other elements, and so has a two-port of its own. */
export interface LeafKind<V = Values> extends Kind<V> {
  twoPort(values: V, context: Context): TwoPort;
}

export type Mount = 'series' | 'shunt';

/** What a one-port is, however it is mounted. For r, l and c, it is also the key of its value. */
export type PartName = 'r' | 'l' | 'c' | 'z' | 'rlc' | 'coil' | 'stub';

/** Parts in series share their amps, and parts in parallel their volts. Each has its size of impedance. */
export interface InnerParts {
  readonly form: 'series' | 'parallel';
  readonly ohms: readonly number[];
}

type ParameterFor<T> = Extract<
  Parameter,
  {
    type: T extends number
      ? 'real'
      : T extends string
        ? 'choice' | 'text'
        : T extends Complex
          ? 'complex'
          : 'data';
  }
>;

/** A parameter of the right type for each value. */
export type ParametersFor<V> = { readonly [Key in keyof V]-?: ParameterFor<NonNullable<V[Key]>> };

/** Values are checked against `parameters` on the way in, so the kind may trust their types. */
export const defineKind = <V>(kind: LeafKind<V> & { parameters: ParametersFor<V> }): LeafKind<V> =>
  kind;
