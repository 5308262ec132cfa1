import { div, complex, isZero, neg, type Complex } from './complex';
import { mapIn } from './mobius';
import { offIdentity, type Motion } from './motion';
import type { Plane } from './point';

/** The circles C_d and C_i of a map in one plane. */
export interface IsometricCircles {
  /** O_d = −d/c. */
  readonly direct: Complex;
  /** O_i = a/c. */
  readonly inverse: Complex;
  /** 1/c at determinant 1. Its size is the radius of both circles. */
  readonly r: Complex;
}

/** Null where c = 0: the map is then a similarity of that plane. */
export function isometricCircles(plane: Plane, motion: Motion): IsometricCircles | null {
  const m = mapIn(plane, motion.m);
  if (isZero(offIdentity(m).c)) return null;
  return { direct: neg(div(m.d, m.c)), inverse: div(m.a, m.c), r: div(complex(motion.root), m.c) };
}
