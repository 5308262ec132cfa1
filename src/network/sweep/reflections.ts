import { complex } from '../../math/complex';
import { toPlane, type Point } from '../../math/point';
import { stretch, type Vec3 } from '../../math/vector';

/** Γ, real and imaginary, at each point. */
export type Reflections = Float64Array;

const FAR = complex(1e15);

/** Infinity is stored as a point too far out to tell from it. */
export function putReflection(out: Reflections, point: number, at: Point) {
  const { re, im } = toPlane('gamma', at) ?? FAR;
  out[2 * point] = re;
  out[2 * point + 1] = im;
}

export const reflectionAt = (gamma: Reflections, point: number) =>
  complex(gamma[2 * point]!, gamma[2 * point + 1]!);

export function sphereOfReflection(gamma: Reflections, point: number): Vec3 {
  const { re, im } = reflectionAt(gamma, point);
  const square = re * re + im * im;
  return stretch([1 - square, 2 * im, 2 * re], 1 / (1 + square));
}
