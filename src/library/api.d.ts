// The library's interface. It is a promise: add to it, and never change or remove anything.
// Numbers are in SI units. A function that is given bad input throws an `InputError`.

/** Input that cannot be used. Its message names the cause. */
export class InputError extends Error {
  readonly name: 'InputError';
}

/** The most that one file may have. */
export const MAX_BYTES: number;

/** A file's text or bytes. */
export type Content = string | ArrayBuffer | ArrayBufferView;

/** Real and imaginary. */
export type Complex = readonly [re: number, im: number];

/** A network with its load, its source and what it must do. It never changes. */
export interface Design {
  /** From its `#`. Measured data is in it, thinned if a link could not hold it all. */
  readonly link: string;
  // The rest is in the form that `buildDesign` takes. A copy, as by JSON, has only the link, which is enough.
  readonly frequency: number;
  readonly z0: number;
  readonly load: OnePort | Circuit;
  readonly source: OnePort;
  readonly elements: readonly TypedElement[];
  readonly bands: readonly Band[];
  readonly goals: readonly Goal[];
  readonly states: readonly State[];
  readonly pads: readonly Mount[];
  readonly stock: Required<Stock>;
}

/** A design, or a copy of one. */
export type AnyDesign = Pick<Design, 'link'>;

/** S-parameters over frequency, from an instrument or a simulator. */
export interface Measurement {
  readonly name: string;
  readonly ports: number;
  readonly frequencies: Float64Array;
  /** What was assumed or left out in reading it. */
  readonly notes: readonly string[];
  /** The ohms that each port's S refers to, at the first point. */
  readonly references: readonly Complex[];
  /** Ports count from 1. Real and imaginary for each point in turn. */
  s(to: number, from: number): Float64Array;
}

/** A link, whole or from its `#`. One that is damaged in any part is refused. */
export function readLink(link: string | { readonly href: string }): Design;

/** The text of Export → "Design file". */
export function readDesignFile(content: Content): Design;

/** Touchstone, or any other file of data that the app opens. */
export function readMeasurement(name: string, content: Content): Measurement;

/** Ohms, a pole, or the reflection at a file's first port. */
export type OnePort = number | Complex | 'open' | 'short' | Measurement;

/** A chain inside a branch, a group or the load. As a one-port it ends in `end`, or else a short. */
export interface Circuit {
  readonly elements: readonly Element[];
  readonly end?: OnePort;
  readonly name?: string;
}

/** A kind and its keys, as in a link: `{ kind: 'series-l', l: 55.7e-9, q: 100 }`. */
export interface Element {
  readonly kind: string;
  readonly [key: string]: number | string | Complex | Circuit | Measurement | undefined;
}

export type Mount = 'series' | 'shunt';

type Numbers<Key extends string> = { readonly [K in Key]?: number };
type Placed = { readonly off?: 1; readonly once?: 1; readonly matched?: 1 };
type Rated = Placed & Numbers<'temp' | 'vmax' | 'imax' | 'pmax'>;
type Made = Rated & { readonly tol?: number; readonly lock?: 'auto' | 'no' | 'yes' };
type Adjustable = Made & Numbers<'min' | 'max' | 'step'>;
type Bought = Adjustable & { readonly pm?: number; readonly package?: string };
type Stocked = Bought &
  Numbers<'q' | 'esr' | 'via' | 'nominal' | 'first' | 'second'> & {
    readonly stock?: string;
    readonly part?: string;
    readonly twin?: string;
    readonly data?: Measurement;
  };
type Line = Adjustable &
  Numbers<
    | 'deg'
    | 'len'
    | 'z0'
    | 'vf'
    | 'loss'
    | 'at'
    | 'k0'
    | 'k1'
    | 'k2'
    | 'w'
    | 'gap'
    | 'h'
    | 't'
    | 'er'
    | 'tand'
    | 'pm'
    | 'zmin'
    | 'zmax'
    | 'wmin'
    | 'wmax'
  > & {
    readonly medium?: 'ideal' | 'cable' | 'microstrip' | 'cpwg';
    readonly name?: string;
    readonly unit?: 'm' | 'ft' | 'in' | 'mil';
  };
type Wound = Made & Numbers<'stack' | 'wire' | 'scale'> & { readonly core: string };
type Block = Placed & { readonly temp?: number };
type Usage = { readonly as?: 'given' | 'inverted' | 'shunt' };
type Matrix = Block & { readonly [K in 'a' | 'b' | 'c' | 'd']: Complex };

/** The keys of each kind. The manual's page on elements explains them. */
export interface ElementKeys {
  r: Bought & { readonly r: number } & Numbers<'esl' | 'cp'>;
  l: Stocked & { readonly l: number } & Numbers<'qat' | 'cp'>;
  c: Stocked & { readonly c: number; readonly esl?: number; readonly relay?: 'no' | 'yes' };
  z: Rated & { readonly z: Complex };
  rlc: Made & { readonly form: 'series' | 'parallel' } & Numbers<'r' | 'l' | 'c'>;
  stub: Line & { readonly end: 'open' | 'short' };
  coil: Wound & { readonly turns: number } & Numbers<'dia' | 'len' | 'lead' | 'q' | 'cp'>;
  branch: Placed & { readonly of: Circuit };
  line: Line;
  transformer: Adjustable & { readonly n: number };
  coupled: Rated & {
    readonly l1: number;
    readonly l2: number;
    readonly k: number;
    /** Of both, unless one has its own. */
    readonly q?: number;
    readonly q1?: number;
    readonly q2?: number;
  };
  wound: Wound & { readonly n1: number; readonly n2: number; readonly leak?: number };
  attenuator: Adjustable & { readonly db: number; readonly z0?: number };
  'l-section': Block & { readonly r1: number; readonly r2: number; readonly phi?: number };
  abcd: Matrix;
  'gamma-map': Matrix & { readonly z0?: number };
  s: Block &
    Usage & { readonly [K in 's11' | 's21' | 's12' | 's22']: Complex } & {
      readonly gopt?: Complex;
    } & Numbers<'z0' | 'nfmin' | 'rn'>;
  file: Block &
    Usage & { readonly data: Measurement; readonly reverse?: 'file' | 'symmetric' } & Numbers<
      'in' | 'out'
    >;
  group: Placed & { readonly of: Circuit; readonly common?: Circuit; readonly beside?: Circuit };
}

type OnePortKind = 'r' | 'l' | 'c' | 'z' | 'rlc' | 'stub' | 'coil' | 'branch';

/** Testing `kind` gives the other keys their types. Write `satisfies TypedElement` to have your own checked. */
export type TypedElement = {
  [K in keyof ElementKeys]: {
    readonly kind: K extends OnePortKind ? `${Mount}-${K}` : K;
  } & ElementKeys[K];
}[keyof ElementKeys];

export type Band = readonly [start: number, stop: number];

/** A limit over a band, for every state. All but `vswr` and `mu` are in dB. */
export type Goal = {
  readonly quantity: 'loss' | 'vswr' | 'gain' | 'nf' | 'mu' | 's22';
  readonly band: Band;
} & (
  | { readonly max: number; readonly min?: undefined }
  | { readonly min: number; readonly max?: undefined }
);

/** One more load that the same network must serve. */
export interface State {
  readonly name?: string;
  readonly load: OnePort | Circuit;
}

/** What `match` and `snap` choose from: a family's name, a kit, or the values at hand. With none, any value with that Q. */
export interface Stock {
  readonly coils?: readonly (string | Kit | number)[];
  readonly capacitors?: readonly (string | Kit | number)[];
  readonly coilQ?: number;
  readonly capacitorQ?: number;
}

export interface DesignOptions {
  readonly frequency?: number;
  readonly z0?: number;
  readonly load?: OnePort | Circuit;
  readonly source?: OnePort;
  /** From the input to the load. */
  readonly elements?: readonly (TypedElement | Element)[];
  readonly sweep?: { start: number; stop: number; points: number; log?: boolean };
  /** A sweep of a value at the design's frequency. `of` is an element's number and key, such as `2.c`, or `load.r` or `load.x`. */
  readonly vary?: { of: string; start: number; stop: number; points: number; log?: boolean };
  readonly bands?: readonly Band[];
  readonly goals?: readonly Goal[];
  readonly states?: readonly State[];
  /** A footprint, from the input. */
  readonly pads?: readonly Mount[];
  readonly stock?: Stock;
  /** Any other keys of a link, such as `{ power: 100, most: 3 }`. A list repeats its key. */
  readonly keys?: Readonly<Record<string, number | string | readonly string[]>>;
}

export function buildDesign(options: DesignOptions): Design;

/** With a measurement as the load, and others as states. A frequency that it does not cover moves into its range. */
export function withLoad(design: AnyDesign, load: Measurement, ...states: Measurement[]): Design;

export function withFrequency(design: AnyDesign, frequency: number): Design;

/**
 * Joins networks, from the input on, into one measurement over the points that they share. A design stands for its
 * chain, without its load. The last may be a one-port, and the result is then one too.
 */
export function cascade(...networks: (Measurement | AnyDesign)[]): Measurement;

/** What lies between two halves of a fixture, each with its port 1 towards the input. A one-port has only the first. */
export function deembed(
  measured: Measurement,
  fixture: { readonly input?: Measurement | AnyDesign; readonly output?: Measurement | AnyDesign },
): Measurement;

/** What the command prints: `String` of it, and its notes. */
export interface Explained {
  readonly notes: readonly string[];
  toString(): string;
}

/** As in the results file: an infinite value is a string, and what does not exist is null. */
export type Real = number | 'inf' | '-inf' | null;
export type ComplexOrInfinite = Complex | 'inf';

export interface Point {
  readonly z: ComplexOrInfinite;
  readonly gamma: ComplexOrInfinite;
  readonly sphere: readonly Real[];
}

export interface Stress {
  readonly watts: Real;
  readonly volts: Real;
  readonly amps: Real;
  readonly of?: readonly Stress[];
  readonly common?: readonly Stress[];
  readonly beside?: readonly Stress[];
}

/** The results file. Its page in the manual explains these fields, and has the others. */
export interface Results {
  readonly input: Point;
  readonly match: { readonly gamma: ComplexOrInfinite; readonly vswr: Real };
  readonly abcd: readonly (readonly ComplexOrInfinite[])[] | null;
  readonly s: readonly (readonly ComplexOrInfinite[])[] | null;
  readonly class:
    'identity' | 'elliptic' | 'parabolic' | 'hyperbolic' | 'loxodromic' | 'degenerate';
  readonly fixedPoints: readonly Point[];
  readonly powerMatrix: readonly (readonly Real[])[] | null;
  readonly transducerGainDb: Real;
  readonly stability: { readonly k: Real; readonly mu: Real };
  readonly noise: { readonly nfDb: Real; readonly nfMinDb: Real } | null;
  readonly power: {
    readonly input: Real;
    readonly load: Real;
    readonly elements: readonly Stress[];
  } | null;
  /** The worst over all states for each band, and over all bands for each state. */
  readonly bands: readonly { readonly lossDb: Real; readonly vswr: Real }[];
  readonly states: readonly { readonly lossDb: Real; readonly vswr: Real }[];
  /** `met` is null where the data does not cover a goal. */
  readonly goals: readonly { readonly worst: Real; readonly met: boolean | null }[];
  /** With a power: each part's peak `volts`, RMS `amps` and `watts` of heat that are rated, and a wound one's `celsius`. */
  readonly ratings: readonly {
    readonly part: string;
    readonly quantity: string;
    readonly limit: number;
    readonly worst: Real;
    readonly met: boolean | null;
  }[];
  readonly [field: string]: unknown;
}

/** At the design's frequency. If a file has no data there, that is refused, unless `onNearest` takes a note of it. */
export function analyse(
  design: AnyDesign,
  options?: { onNearest?: (note: string) => void },
): Results;

/** On all goals and ratings. It has a note unless all are met. */
export function verdict(design: AnyDesign): {
  readonly met: boolean;
  readonly notes: readonly string[];
};

/** The share of 1,000 builds within the tolerances that meet the goals and the ratings, or else the VSWR limit. */
export function yieldOf(design: AnyDesign): number;

export interface Unit extends Pick<Results, 'bands' | 'goals' | 'ratings'> {
  readonly name: string;
  readonly met: boolean;
  /** Its verdict and then a figure for each limit, in words and under their headings. */
  readonly cells: readonly (readonly [heading: string, text: string])[];
}

/** Each measurement as the load, without the design's states, against its goals and ratings. */
export function check(design: AnyDesign, units: readonly Measurement[]): Unit[];

export type Quantity =
  | 'resistance'
  | 'reactance'
  | 'vswr'
  | 'returnLossDb'
  | 'lossDb'
  | 'gainDb'
  | 'efficiencyPercent'
  | 's11Db'
  | 's21Db'
  | 's12Db'
  | 's22Db'
  | 's21Degrees'
  | 's21Delay'
  | 'noiseFigureDb'
  | 'k'
  | 'mu';

/** Its arrays are its own: no later call changes them. */
export interface Sweep {
  readonly frequencies: Float64Array;
  /** With `vary`, that value at each point, where every frequency is the design's. Touchstone files stay over frequency. */
  readonly varied: Float64Array | null;
  /** The input's reflection against Z₀: real and imaginary for each point in turn. */
  readonly gamma: Float64Array;
  /** One number a point; NaN where there is none. */
  values(quantity: Quantity): Float64Array;
  /** The text of a file: a table, the input, or the network without its load. */
  write(format: 'csv' | 's1p' | 's2p'): string;
  /** The same in pieces, for a table that no string could hold. `json` has a list for each column. At its end, it returns notes on what was left out. */
  stream(format: 'csv' | 'json' | 's1p' | 's2p'): Generator<string, string[]>;
  /** Of the network without its load, against Z₀. Ports count from 1, and the numbers lie as in `gamma`. */
  s(to: number, from: number): Float64Array;
}

/** Over the value that it varies, or else its sweep, or else its files' points, or else about its frequency. */
export function sweep(design: AnyDesign): Sweep;

export interface Part {
  readonly mount: 'series' | 'shunt';
  /** As in a link, after the mount: `l` or `c`. */
  readonly kind: string;
  /** Henries or farads. */
  readonly value: number;
  /** For a part from a kit: the name of its file, and its number. */
  readonly file?: string;
  readonly partNumber?: string;
  /** A trap is a coil and the capacitor after it, joined in this way and mounted as one. */
  readonly trap?: 'parallel' | 'series';
  /** Its pad, from 1, if the design has pads. Another series pad takes a link, and a shunt pad nothing. */
  readonly pad?: number;
}

export interface Network extends Explained {
  /** Of the one with the fewest parts within 0.05 dB of the best. The page lists it first. */
  readonly recommended: boolean;
  /** The design with this network in it. */
  readonly design: Design;
  /** The worst transducer loss over the bands and the states. */
  readonly lossDb: number;
  readonly vswr: number;
  /** If any network meets the goals and the ratings, all that are listed do. */
  readonly meetsGoals: boolean;
  /** From the input. */
  readonly parts: readonly Part[];
}

/** A maker's series of coils or capacitors. */
export interface Kit extends Explained {
  readonly name: string;
  readonly parts: readonly {
    readonly kind: 'l' | 'c';
    readonly value: number;
    readonly partNumber: string;
    /** The numbers of parts that differ only in tolerance. */
    readonly twins: readonly string[];
    /** In percent, or in henries or farads. */
    readonly tolerance: { readonly tol?: number; readonly pm?: number };
    readonly files: readonly string[];
  }[];
  readonly leftOut: readonly { readonly file: string; readonly why: string }[];
}

/** By their names. A function is called only for a file that is wanted. */
export type Files =
  | Readonly<Record<string, Content | (() => Content)>>
  | Iterable<readonly [name: string, content: Content | (() => Content)]>;

/** A zip, an MDIF file, or the files of a folder. */
export function readKit(name: string, content: Content | Files): Kit;
export function readKit(files: Files): Kit;

export interface Control {
  /** Once it is aborted, the call rejects with an `AbortError`. */
  readonly signal?: { readonly aborted: boolean; readonly reason?: unknown };
  /** From 0 to 1. */
  readonly onProgress?: (share: number) => void;
}

export interface Networks extends Array<Network> {
  readonly notes: readonly string[];
  readonly withoutNetwork: Pick<Network, 'lossDb' | 'vswr' | 'meetsGoals'> &
    Pick<Explained, 'toString'>;
}

/** "Find networks": ladders of coils and capacitors for the design's bands, best first. `kits` replace the design's stock of their kinds. */
export function match(
  design: AnyDesign,
  options?: Control & { readonly kits?: readonly Kit[] },
): Promise<Networks>;

export interface Tuned extends Design, Explained {
  /** Where a goal is out of reach, and to come near it would spoil the band: this is the best without it, and that the nearest. */
  readonly nearest?: Design;
  readonly lossDb: number;
}

/** "Optimise": the design with its unlocked values at their best, within their ranges and the goals. */
export function tune(design: AnyDesign, options?: Control): Promise<Tuned>;

/** "Snap": the same among the values of a series, or the parts of the design's stock. */
export function snap(design: AnyDesign, options?: Control): Promise<Tuned>;

export interface Fit extends Explained {
  readonly design: Design;
  /** The name of the equivalent circuit, for a design that had no parts. */
  readonly model: string | null;
  /** The RMS distance in Γ that is left, and that of the measurement's noise. */
  readonly residual: number;
  readonly noise: number;
  readonly values: readonly {
    readonly name: string;
    readonly value: number;
    readonly error: number;
  }[];
  readonly resonators: readonly { readonly frequency: number; readonly q: number | null }[];
}

/** Brings the design's free values to a measured input. A design with no parts gets an equivalent circuit as its load. */
export function fit(design: AnyDesign, measured: Measurement): Fit;
