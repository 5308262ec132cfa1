import { antipodeOf, combinePairs, type Curve } from './arc';
import { abs2, complex, conj, J, neg, ONE, scale, type Complex } from './complex';
import { fromSphere, unitPair, type FourVector, type Plane } from './point';
import { length, stretch, type Vec3 } from './vector';

/**
 * A circle as the plane normal·p = offset that cuts it from the sphere, so that a straight line is
 * no special case. Its inside, or cap, is normal·p > offset.
 */
export interface Circle {
  readonly normal: Vec3;
  readonly offset: number;
}

/** Between the halves; its inside is x > 0. */
export const RIM_CIRCLE: Circle = { normal: [1, 0, 0], offset: 0 };

/** The circle whose inside is k·(x, y, z, 1) > 0. Its offset is beyond ±1 where it misses the sphere. */
export function circleOf([x, y, z, w]: FourVector): Circle {
  const size = length([x, y, z]);
  if (size === 0) return { normal: [1, 0, 0], offset: w > 0 ? -2 : 2 };
  return { normal: stretch([x, y, z], 1 / size), offset: -w / size };
}

export function circleFromPlane(plane: Plane, centre: Complex, radius: number): Circle {
  const power = abs2(centre) - radius * radius;
  const x = 2 * centre.re;
  const y = 2 * centre.im;
  const z = power - 1;
  const w = -power - 1;
  return circleOf(plane === 'z' ? [x, y, z, w] : [-z, y, x, w]);
}

/** The inside of a circle as a plane sees it: quadratic·|w|² + 2·Re(linear*·w) + constant > 0. */
export function circleIn(plane: Plane, { normal: [x, y, z], offset }: Circle) {
  const [along, up] = plane === 'z' ? [x, z] : [z, -x];
  return { quadratic: up - offset, linear: complex(along, y), constant: -up - offset };
}

/** The inverse of `circleFromPlane`; null for a straight line. */
export function circleToPlane(plane: Plane, circle: Circle) {
  const { quadratic, linear } = circleIn(plane, circle);
  if (Math.abs(quadratic) < 1e-14) return null;
  const sine = Math.sqrt(Math.max(0, (1 - circle.offset) * (1 + circle.offset)));
  return { centre: scale(linear, -1 / quadratic), radius: sine / Math.abs(quadratic) };
}

/** Once round a circle; empty where it misses the sphere. */
export function outline({ normal, offset }: Circle): Curve {
  if (Math.abs(offset) > 1) return [];
  const pole = unitPair(fromSphere(normal));
  const near = Math.sqrt((1 + offset) / 2);
  const far = Math.sqrt((1 - offset) / 2);
  return [ONE, J, neg(ONE)].map((turn) =>
    combinePairs(pole, scale(turn, near), antipodeOf(pole), scale(conj(turn), far)),
  );
}
