import type { Complex } from '../../math/complex';
import { isometricCircles, type IsometricCircles } from '../../math/isometric';
import { trace, type Mobius } from '../../math/mobius';
import {
  classify,
  fixedPoints,
  unimodular,
  type Motion,
  type MotionClass,
} from '../../math/motion';
import type { Plane, Point } from '../../math/point';
import { isRepresentable, motionOf, type TwoPort } from './two-port';

export type NetworkClass = MotionClass | 'degenerate';

/** What a two-port does to the sphere as a whole. */
export interface Geometry {
  readonly motion: Motion | null;
  readonly class: NetworkClass;
  /** The matrix at determinant 1, known up to sign; null if degenerate or too large. */
  readonly unimodular: Mobius | null;
  readonly trace: Complex | null;
  /** The attracting one first. */
  readonly fixedPoints: readonly Point[];
  readonly isometric: Readonly<Record<Plane, IsometricCircles | null>>;
}

export function geometryOf(port: TwoPort): Geometry {
  const motion = motionOf(port);
  const matrix = motion && isRepresentable(motion) ? unimodular(motion) : null;
  return {
    motion,
    class: motion ? classify(motion) : 'degenerate',
    unimodular: matrix,
    trace: matrix && trace(matrix),
    fixedPoints: motion ? fixedPoints(motion) : [],
    isometric: {
      z: motion && isometricCircles('z', motion),
      gamma: motion && isometricCircles('gamma', motion),
    },
  };
}
