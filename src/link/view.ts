import type { Complex } from '../math/complex';
import type { Plane } from '../math/point';
import type { Span } from '../network/data/data-file';
import type { Design } from '../network/circuit/design';
import type { Layer } from './layers';

/** What the plane shows: its centre, and the distance from there to the nearer edge. */
export interface Frame {
  readonly x: number;
  readonly y: number;
  readonly span: number;
}

export const SPAN_LIMITS = { min: 1e-4, max: 1e4 };
export const ZOOM_LIMITS = { min: 0.2, max: 4 };

/** Degrees. The azimuth runs from +x towards +y, the elevation towards +z. */
export interface Orbit {
  readonly azimuth: number;
  readonly elevation: number;
  readonly roll: number;
}

/** `figure` faces the plane in which an L-section's cycle is drawn. */
export const CAMERA_PRESETS = ['xz', 'yz', 'xy', 'smith', 'figure'] as const;
export type CameraPreset = (typeof CAMERA_PRESETS)[number];
export type Camera = CameraPreset | Orbit;

export const OBLIQUE: Orbit = { azimuth: -50, elevation: 20, roll: 0 };

export const MATRIX_TABS = ['4x4', 'abcd', 's', 'gamma'] as const;
export const METHODS = ['power', 'impedance'] as const;
export const PANES = ['plane', 'sphere', 'matrix', 'panel', 'schematic'] as const;
export type Pane = (typeof PANES)[number];

export const PANELS = [
  'sweep',
  'construction',
  'along',
  'noise',
  'time',
  'tuner',
  'board',
  'closed',
] as const;
export const PLOTS = [
  'return-loss',
  'vswr',
  'impedance',
  's21',
  'phase',
  'gamma-phase',
  'delay',
  'gamma-delay',
  'gain',
  'noise-figure',
  'mu',
  'k',
  'loss',
  'efficiency',
  'magnitude',
  'angle',
  'q',
  'series-l',
  'series-c',
  'parallel-l',
  'parallel-c',
  's',
  's11',
  's12',
  's22',
  'power',
  'heat',
  'volts',
  'amps',
] as const;
export type Plot = (typeof PLOTS)[number];
/** An embed also takes an element's number, for its sliders. */
export const EMBED_PARTS = [
  'plane',
  'sphere',
  'matrix',
  'sweep',
  'schematic',
  'readouts',
  'f',
  'load',
] as const;
export const MAX_MARKERS = 8;
export const MAX_LEVELS = 6;
/** Of the whole network, and of one part. */
export const WHOLE_MAPS = ['vswr', 'loss', 'efficiency'] as const;
export const PART_MAPS = ['volts', 'amps', 'heat'] as const;
export const MAPS = [...WHOLE_MAPS, ...PART_MAPS];
export type MapName = (typeof MAPS)[number];
export const CONSTRUCTIONS = [
  'wrap',
  'projection',
  'roads',
  'method',
  'cascade',
  'cycle',
  'map',
  'screw',
  'half-turns',
  'schilling',
] as const;
export type Construction = (typeof CONSTRUCTIONS)[number];
export const ROUTES = ['parts', 'resultant'] as const;
export const LEADS = ['plane', 'sphere'] as const;

export const SPACES = ['geometry', 'bench'] as const;
export type Space = (typeof SPACES)[number];
/** `mixed` is a normalised Γ-plane, and ohms everywhere else. */
export const UNITS = ['ohms', 'normalised', 'mixed'] as const;

export const AMPLITUDES = ['rms', 'peak'] as const;
export type Amplitude = (typeof AMPLITUDES)[number];
export const MAX_PLOTS = 4;
export const WINDOWS = ['none', 'normal', 'strong'] as const;

/** A plot's typed range. An end that is left out follows the curves. */
export interface AxisRange {
  readonly min?: number;
  readonly max?: number;
}

/** A design that is kept to compare with. */
export interface Pin {
  readonly name: string;
  readonly design: Design;
  /** A measurement that is laid over the design, and no design to go back to. */
  readonly isFile?: boolean;
  /** The measurement to which the load's circuit was fitted, and so none of a built board. */
  readonly isOfLoad?: boolean;
}

/** What each workspace remembers for itself. */
export interface SpaceView {
  readonly plane: Plane;
  /** In Γ, and in Z/Z₀. */
  readonly gammaFrame: Frame;
  readonly zFrame: Frame;
  readonly layers: Readonly<Record<Layer, boolean>>;
  readonly units: (typeof UNITS)[number];
  /** The picture that has the large place. */
  readonly lead: (typeof LEADS)[number];
  /** The open tab under it. */
  readonly panel: (typeof PANELS)[number];
  readonly construction: Construction | null;
}

/** How a design is looked at. A link keeps all of it; undo leaves it alone, unless it undoes a link. */
export interface View extends SpaceView {
  /** What its user calls the design, and has to say about it. Either may be empty. */
  readonly name: string;
  readonly notes: string;
  readonly space: Space;
  /** The settings of the workspace that is not on show. */
  readonly away: SpaceView;
  readonly camera: Camera;
  readonly sphereZoom: number;
  readonly matrixTab: (typeof MATRIX_TABS)[number];
  readonly method: (typeof METHODS)[number];
  /** The place of the element whose circles are shown; null for the whole cascade's. */
  readonly selected: number | null;
  /** The node that the readout describes; 0 is the input. */
  readonly node: number;
  /** The view that fills the window. */
  readonly full: Pane | null;
  /** How many graphical steps are done; it need not be whole. Past the last one means all. */
  readonly step: number;
  /** The node at which the cascade is split; null for the middle. */
  readonly split: number | null;
  /** Whether the graphical steps go through the two parts in turn, or through their resultant. */
  readonly route: (typeof ROUTES)[number];
  /** How far the grid's image has come, from the identity (0) to the network (1). */
  readonly scrub: number;
  /** What is on show in a frame of another page; null for the whole app. */
  readonly embed: readonly string[] | null;
  /** Geometry's one plot, and the Bench's stack; null there for those that suit the job. */
  readonly plot: Plot;
  readonly plots: readonly Plot[] | null;
  readonly axes: Readonly<Partial<Record<Plot, AxisRange>>>;
  readonly pins: readonly Pin[];
  /** The part of the sweep that the plots are zoomed to; null for all of it. */
  readonly shownSpan: Span | null;
  /** Hertz. */
  readonly markers: readonly number[];
  /** What the load map is shaded by. */
  readonly map: MapName;
  /** The place of the element whose volts, amps or heat that is. */
  readonly mapPart: number;
  /** What a tuner's coverage is shaded by. */
  readonly shade: 'loss' | 'volts';
  /** The ruler's two ends in ohms, or none. */
  readonly ruler: readonly Complex[];
  /** The cursor of "Along the line": a node, and beyond it a share of the next line. */
  readonly along: number;
  /** Of the time domain: its window, and the cable's velocity factor. */
  readonly timeWindow: (typeof WINDOWS)[number];
  readonly timeVf: number;
  /** Its cable's name in the list of cables, and the unit of its distances. Null follows a line that was removed. */
  readonly timeCable: string | null;
  readonly timeUnit: 'm' | 'ft' | null;
  /** While one value is changed, the unlocked parts follow. */
  readonly holds: boolean;
  /** How volts and amps are shown. */
  readonly amplitude: Amplitude;
  /** The decibels of the gain and noise circles. Where empty, the app chooses. */
  readonly gainLevels: readonly number[];
  readonly noiseLevels: readonly number[];
}

export const isGridInOhms = ({ units, plane }: View) =>
  units === 'ohms' || (units === 'mixed' && plane === 'z');

export const frameKey = (plane: Plane) => (plane === 'z' ? 'zFrame' : 'gammaFrame');

/** Whether the source and the noise point are on show. */
export const showsAmplifier = ({ panel, layers }: Pick<View, 'panel' | 'layers'>) =>
  panel === 'noise' ||
  layers['noise-point'] ||
  layers.noise ||
  layers.stability ||
  layers['available-gain'] ||
  layers['operating-gain'];

/** A link that asks about a range of loads shows the map without naming the layer. */
export const showsLoadMap = ({ within }: Design, { layers }: Pick<View, 'layers'>) =>
  layers['load-map'] || within !== null;
