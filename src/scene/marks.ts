import type { Curve } from '../math/arc';
import type { Circle } from '../math/circle';
import type { Point } from '../math/point';
import type { Vec3 } from '../math/vector';
import type { Reflections } from '../network/sweep/reflections';
import type { Role } from './roles';

/** What moves in the design when a mark is dragged. */
export type Handle =
  | { readonly moves: 'load' | 'source' }
  | { readonly moves: 'cursor'; readonly locus: 'load' | 'input' }
  /** The end of the path of the element at this place in the list. */
  | { readonly moves: 'element'; readonly index: number }
  | { readonly moves: 'ruler'; readonly index: number }
  /** The line L₁ of the L-section at this place in the list. */
  | { readonly moves: 'cycle'; readonly index: number };

interface Common {
  /** Unique in a scene, and the same from one scene to the next. */
  readonly id: string;
  readonly role: Role;
  /** `_x` is a subscript. */
  readonly label?: string;
  /** Where room is short, its label is the first to be left out. */
  readonly isMinor?: boolean;
  /** What a legend calls it, where its role's name or its label would not do. */
  readonly name?: string;
  /** A line with arrows on it. */
  readonly isDirected?: boolean;
  /** Marks with one hover group light up together, with the editor's card for it. */
  readonly hoverGroup?: string;
  /** The place of the element that gives the mark its colour. */
  readonly element?: number;
  /** The place of the state that gives it its colour and its dashes. */
  readonly state?: number;
  /** For the few marks that mean something in one view only. */
  readonly only?: 'plane' | 'sphere';
  readonly handle?: Handle;
  /** Drawn faintly, as the background to something else. */
  readonly isFaint?: boolean;
  /** Of an earlier design, while the worker catches up. It is drawn faintly. */
  readonly isLate?: boolean;
}

export interface PointMark extends Common {
  readonly kind: 'point';
  readonly at: Point;
}

export interface CircleMark extends Common {
  readonly kind: 'circle';
  readonly circle: Circle;
}

export interface CurveMark extends Common {
  readonly kind: 'curve';
  readonly runs: readonly Curve[];
  /** Its runs are closed, and the plane fills what they go round. */
  readonly isClosed?: boolean;
}

/** A line through the many points of a sweep. Each view thins it to its own pixels. */
export interface TraceMark extends Common {
  readonly kind: 'trace';
  readonly gamma: Reflections;
  /** Dots, with no line between them. */
  readonly isScattered?: boolean;
}

/** Straight lines through space. Where its role has a fill, it is a flat sheet. */
export interface ChordMark extends Common {
  readonly kind: 'chord';
  readonly only: 'sphere';
  readonly corners: readonly Vec3[];
}

/** A point of space: inside the ball or outside it. */
export interface SpotMark extends Common {
  readonly kind: 'spot';
  readonly only: 'sphere';
  readonly at: Vec3;
}

export type Mark = PointMark | CircleMark | CurveMark | TraceMark | ChordMark | SpotMark;

export interface Scene {
  /** Later marks lie on top, and get first choice of a place for their labels. */
  readonly marks: readonly Mark[];
  /** Sentences on what is not drawn, and why. */
  readonly notes: readonly string[];
}

export const EMPTY_SCENE: Scene = { marks: [], notes: [] };

export const marksOnly = (marks: readonly Mark[]): Scene => ({ marks, notes: [] });
export const noteOnly = (note: string): Scene => ({ marks: [], notes: [note] });

export const merge = (...parts: readonly Scene[]): Scene => ({
  marks: parts.flatMap(({ marks }) => marks),
  notes: [...new Set(parts.flatMap(({ notes }) => notes))],
});

export const elementHoverGroup = (index: number) => `element-${index}`;

export const pointMark = (id: string, role: Role, label: string | undefined, at: Point) =>
  ({ kind: 'point', id, role, label, at }) satisfies Mark;

export const circleMark = (id: string, role: Role, label: string | undefined, circle: Circle) =>
  ({ kind: 'circle', id, role, label, circle }) satisfies Mark;

export const spotMark = (id: string, role: Role, label: string | undefined, at: Vec3) =>
  ({ kind: 'spot', only: 'sphere', id, role, label, at }) satisfies Mark;

export const chordMark = (
  id: string,
  role: Role,
  corners: readonly Vec3[],
  rest?: Omit<Common, 'id' | 'role' | 'only'>,
): Mark => ({ kind: 'chord', only: 'sphere', id, role, corners, ...rest });
