import { circleOf, type Circle } from './circle';
import { fourByFour, mapFour, type Matrix4 } from './lorentz';
import { apply, type Mobius } from './mobius';
import { fromSphere, type FourVector, type Point } from './point';
import { EPSILON } from './rounding';
import { stretch, type Vec3 } from './vector';

/** A linear form in a point's four-vector, in the order x, y, z, w. */
export type Form = FourVector;

/** One form over another. It does not depend on the pair's size, and each of its level lines is a circle. */
export interface FormRatio {
  readonly above: Form;
  readonly below: Form;
}

/** p·a + q·b. */
export const mixForms = (p: number, a: Form, q: number, b: Form): Form =>
  mapFour((k) => p * a[k] + q * b[k]);

export const scaleForm = (a: Form, factor: number): Form => mapFour((k) => factor * a[k]);

/** The form that gives, of a point, what `form` gives of its image under a 4×4 matrix. */
export const pullBack = (form: Form, l: Matrix4): Form =>
  mapFour((k) => form[0] * l[0][k] + form[1] * l[1][k] + form[2] * l[2][k] + form[3] * l[3][k]);

const formAt = (form: Form, [x, y, z]: Vec3) => form[0] * x + form[1] * y + form[2] * z + form[3];

/** Where `below` is positive, its inside has the greater ratios. */
export const levelCircle = ({ above, below }: FormRatio, level: number): Circle =>
  circleOf(mixForms(1, above, -level, below));

/** The largest |w| up to which a form stays positive: 0 if it is not so at w = 0, and infinite if it always is. */
export function positiveRadius([x, y, z, w]: Form): number {
  const square = w + z;
  const slope = Math.hypot(x, y);
  const constant = w - z;
  if (constant <= 0) return 0;
  return constant / (slope + Math.sqrt(slope * slope - square * constant)) || Infinity;
}

const SOUTH: Vec3 = [0, 0, -1];

/** Where a form is least over the half z ≤ 0. */
function lowestPoint([x, y, z]: Form): Vec3 {
  const downhill: Vec3 = [-x, -y, Math.min(0, -z)];
  const size = Math.hypot(...downhill);
  return size > 0 ? stretch(downhill, 1 / size) : z < 0 ? [1, 0, 0] : SOUTH;
}

/** The levels whose circle shrinks to a point (`depth` 1), or touches the equator (0). */
function criticalLevels({ above, below }: FormRatio, depth: 0 | 1): number[] {
  const product = (p: Form, q: Form) =>
    p[3] * q[3] - p[0] * q[0] - p[1] * q[1] - depth * p[2] * q[2];
  const aa = product(above, above);
  const ab = product(above, below);
  const bb = product(below, below);
  const larger = ab + (ab < 0 ? -1 : 1) * Math.sqrt(Math.max(0, ab * ab - aa * bb));
  return [larger / bb, aa / larger].filter(Number.isFinite);
}

export interface Extremes {
  readonly least: Point;
  readonly greatest: Point;
  /** `below` reaches 0 in the cap, so one of the two is only a place where the ratio has no bound. */
  readonly hasPole: boolean;
}

/** What rounding leaves of a zero, in a form of size 1 that was taken back into a small cap. */
const LEAST_BELOW = 1e-10;

const ofSizeOne = (form: Form) => scaleForm(form, 1 / (Math.hypot(...form) || 1));

/**
 * Where a ratio is least and greatest over a cap, with no search. The cap is the image of the unit
 * disc under `cap`. Only the part where `below` is positive counts; null if there is none.
 */
export function extremesOver(ratio: FormRatio, cap: Mobius): Extremes | null {
  const l = fourByFour(cap);
  const above = ofSizeOne(pullBack(ratio.above, l));
  const below = ofSizeOne(pullBack(ratio.below, l));
  const lowest = lowestPoint(below);
  const highest = lowestPoint(scaleForm(below, -1));
  if (formAt(below, highest) <= LEAST_BELOW) return null;
  const ratioAt = (p: Vec3) => formAt(above, p) / formAt(below, p);
  // Without its mean, a ratio that hardly varies keeps the digits of how it does.
  const varying = { above: ofSizeOne(mixForms(1, above, -ratioAt(highest), below)), below };
  const candidates = [...criticalLevels(varying, 0), ...criticalLevels(varying, 1)]
    .flatMap((level) => {
      const form = mixForms(1, varying.above, -level, below);
      return [lowestPoint(form), lowestPoint(scaleForm(form, -1))];
    })
    // An extreme can lie very close beside a pole.
    .filter((p) => formAt(below, p) > EPSILON);
  const sorted = [highest, ...candidates].sort((p, q) => ratioAt(p) - ratioAt(q));
  let least = sorted[0]!;
  let greatest = sorted.at(-1)!;
  const hasPole = formAt(below, lowest) <= LEAST_BELOW;
  if (hasPole && formAt(above, lowest) < 0) least = lowest;
  else if (hasPole) greatest = lowest;
  const inCap = (p: Vec3) => apply(cap, fromSphere(p));
  return { least: inCap(least), greatest: inCap(greatest), hasPole };
}
