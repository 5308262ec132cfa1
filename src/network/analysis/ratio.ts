import { circleOf } from '../../math/circle';
import { fromSphere, toSphere, type FourVector, type Point } from '../../math/point';
import { EPSILON, TOLERANCE } from '../../math/rounding';
import { stretch } from '../../math/vector';

/**
 * Noise factor and inverse gain both have the form k·(x, y, z, 1)/x on the sphere. So their level
 * sets are circles, and one formula finds the best termination for either.
 */
export function ratioAt(k: FourVector, at: Point): number | null {
  const [x, y, z] = toSphere(at);
  return x > TOLERANCE ? (k[0] * x + k[1] * y + k[2] * z + k[3]) / x : null;
}

/** The least ratio over passive terminations, and where it is; nowhere if it is the same everywhere. */
export function leastRatio(k: FourVector): { value: number; at: Point | null } {
  const square = k[3] * k[3] - k[1] * k[1] - k[2] * k[2];
  // It is exactly 0 for one resistor behind lossless parts, and rounding must not make it negative.
  const root = square > EPSILON * k[3] * k[3] ? Math.sqrt(square) : 0;
  return {
    value: k[0] + root,
    at: k[3] > 0 ? fromSphere(stretch([root, -k[1], -k[2]], 1 / k[3])) : null,
  };
}

/** Its inside has the smaller ratios. */
export const ratioCircle = (k: FourVector, value: number) =>
  circleOf([value - k[0], -k[1], -k[2], -k[3]]);
