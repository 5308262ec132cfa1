import type { Curve } from '../math/arc';
import type { Circle } from '../math/circle';
import type { Point } from '../math/point';
import type { Vec3 } from '../math/vector';
import type { Role } from './roles';

/** What moves in the design when a mark is dragged. */
export type Handle = { readonly moves: 'load' };

interface Common {
  /** Unique in a scene, and the same from one scene to the next. */
  readonly id: string;
  readonly role: Role;
  /** `_x` is a subscript. */
  readonly label?: string;
  /** Marks with one subject light up together, with the editor's card for it. */
  readonly subject?: string;
  /** The place of the element that gives the mark its colour. */
  readonly element?: number;
  /** For the few marks that mean something in one view only. */
  readonly only?: 'plane' | 'sphere';
}

export interface PointMark extends Common {
  readonly kind: 'point';
  readonly at: Point;
  readonly handle?: Handle;
}

export interface CircleMark extends Common {
  readonly kind: 'circle';
  readonly circle: Circle;
}

export interface CurveMark extends Common {
  readonly kind: 'curve';
  readonly runs: readonly Curve[];
}

/** A straight line through space, and so no part of the sphere's surface. */
export interface ChordMark extends Common {
  readonly kind: 'chord';
  readonly only: 'sphere';
  readonly corners: readonly Vec3[];
}

export type Mark = PointMark | CircleMark | CurveMark | ChordMark;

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

export const elementSubject = (index: number) => `element-${index}`;
