import {
  abs,
  abs2,
  add,
  arg,
  conj,
  direction,
  div,
  J,
  mul,
  neg,
  ONE,
  polar,
  scale,
  sub,
} from './complex';
import type { Complex } from './complex';
import type { IsometricCircles } from './isometric';
import type { Mobius } from './mobius';
import { cleanSum, isNegligible } from './rounding';

/** The three steps of the isometric circle method. A null point is at infinity. */
export interface GraphicalSteps {
  readonly inverted: Complex | null;
  readonly reflected: Complex | null;
  readonly rotated: Complex | null;
  readonly mirror: { readonly through: Complex; readonly along: Complex };
  /** −2 arg(a + d), in radians from −π to π. */
  readonly angle: number;
  /** a + d = 0. */
  readonly circlesCoincide: boolean;
}

export const rotateAbout = (centre: Complex, w: Complex, radians: number) =>
  add(centre, mul(sub(w, centre), polar(1, radians)));

/** The mirror and the angle, from the circles alone: a + d is (O_i − O_d)/r. */
export function mirrorAndAngle({ direct, inverse, r }: IsometricCircles) {
  const join = sub(inverse, direct);
  const circlesCoincide = isNegligible(abs(join) / 1000, abs(r) + abs(direct));
  // Coinciding circles have no bisector. The line through the fixed points, O ± j·r, takes its place.
  const across = direction(circlesCoincide ? r : join);
  const turn = div(direction(r), across);
  return {
    circlesCoincide,
    mirror: { through: scale(add(direct, inverse), 0.5), along: mul(J, across) },
    angle: arg(mul(turn, turn)),
  };
}

/** Invert in C_d, reflect, rotate about O_i. It uses the circles only, never the map's coefficients. */
export function graphicalSteps(circles: IsometricCircles, start: Complex | null): GraphicalSteps {
  const { direct, inverse, r } = circles;
  const { mirror, angle, circlesCoincide } = mirrorAndAngle(circles);
  const invert = (offset: Complex) =>
    isNegligible(abs(offset), abs(r)) ? null : add(direct, scale(offset, abs2(r) / abs2(offset)));
  const inverted = start ? invert(sub(start, direct)) : direct;
  const reflected =
    inverted &&
    add(mirror.through, mul(mul(mirror.along, mirror.along), conj(sub(inverted, mirror.through))));
  const rotated = reflected && rotateAbout(inverse, reflected, angle);
  return { inverted, reflected, rotated, mirror, angle, circlesCoincide };
}

/** D = O_i2 − O_d1, with network 1 at the input. */
export const cascadeDistance = (first: IsometricCircles, second: IsometricCircles) =>
  cleanSum(second.inverse, neg(first.direct));

/** The paper's Eq. 2 of section B. Null where D = 0: the resultant then has c = 0. */
export function cascadeCircles(
  first: IsometricCircles,
  second: IsometricCircles,
): IsometricCircles | null {
  const distance = cascadeDistance(first, second);
  if (isNegligible(abs(distance), abs(first.direct) + abs(first.r))) return null;
  return {
    direct: add(second.direct, div(mul(second.r, second.r), distance)),
    inverse: sub(first.inverse, div(mul(first.r, first.r), distance)),
    r: div(mul(first.r, second.r), distance),
  };
}

/** The map at determinant 1 that has these circles. */
export function mapFromCircles({ direct, inverse, r }: IsometricCircles): Mobius {
  const a = div(inverse, r);
  const d = neg(div(direct, r));
  return { a, b: mul(sub(mul(a, d), ONE), r), c: div(ONE, r), d };
}
