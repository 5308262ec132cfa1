import {
  abs,
  abs2,
  add,
  complex,
  div,
  isZero,
  log,
  mul,
  mulConj,
  neg,
  scale,
  sinh,
  sqrt,
  sub,
  ZERO,
  type Complex,
} from './complex';
import { mapEntries, matrixSize, trace, type Mobius } from './mobius';
import { pairSize, unitPair, type Point } from './point';
import { isNegligible, EPSILON, TOLERANCE } from './rounding';

/**
 * An invertible map, scaled so that its determinant is real and positive. The matrix at
 * determinant 1 is `m / root`; kept apart, neither overflows deep in a stop band.
 */
export interface Motion {
  readonly m: Mobius;
  readonly root: number;
}

export type MotionClass = 'identity' | 'elliptic' | 'parabolic' | 'hyperbolic' | 'loxodromic';

export const unimodular = ({ m, root }: Motion) => mapEntries(m, (entry) => scale(entry, 1 / root));

/** a − d, b and c, which alone decide the fixed points, with rounding's leftovers set to 0. */
export function offIdentity(m: Mobius) {
  const size = matrixSize(m);
  const diagonal = Math.max(abs(m.a), abs(m.d));
  // A tiny c still counts where a huge b makes their product matter, and the other way round.
  const productMatters = abs(m.b) * abs(m.c) > Math.sqrt(TOLERANCE) * diagonal * diagonal;
  const clean = (entry: Complex, matters: boolean) =>
    !matters && isNegligible(abs(entry), size) ? ZERO : entry;
  const difference = sub(m.a, m.d);
  return {
    difference: clean(difference, abs(difference) > Math.sqrt(TOLERANCE) * diagonal),
    b: clean(m.b, productMatters),
    c: clean(m.c, productMatters),
  };
}

/** (a + d)² − 4·det and its uncertainty, by whichever of two formulas cancels less. */
function discriminant({ m, root }: Motion) {
  const { difference, b, c } = offIdentity(m);
  const terms = abs2(difference) + 4 * abs(b) * abs(c);
  const t = trace(m);
  const traceTerms = abs2(t) + 4 * root * root;
  const value =
    terms <= traceTerms
      ? add(mul(difference, difference), scale(mul(b, c), 4))
      : sub(mul(t, t), complex(4 * root * root));
  const least = Math.min(terms, traceTerms);
  const diagonal = Math.max(abs(m.a), abs(m.d));
  return { value, uncertainty: TOLERANCE * least + EPSILON * diagonal * Math.sqrt(least) };
}

export function classify(motion: Motion): MotionClass {
  const { difference, b, c } = offIdentity(motion.m);
  if (isZero(difference) && isZero(b) && isZero(c)) return 'identity';
  const { value, uncertainty } = discriminant(motion);
  if (abs(value) <= uncertainty) return 'parabolic';
  if (Math.abs(value.im) > uncertainty) return 'loxodromic';
  if (value.re > 0) return 'hyperbolic';
  // An imaginary trace also gives a real, negative discriminant.
  const scaleOfTrace = matrixSize(motion.m) + motion.root;
  return isNegligible(trace(motion.m).im, 100 * scaleOfTrace) ? 'elliptic' : 'loxodromic';
}

/** The root of the discriminant that goes with the larger eigenvalue. */
function dominantRoot(motion: Motion): Complex {
  const root = sqrt(discriminant(motion).value);
  return mulConj(trace(motion.m), root).re < 0 ? neg(root) : root;
}

/** The eigenvectors, the attracting one first: one if parabolic, none for the identity. */
export function fixedPoints(motion: Motion): Point[] {
  const motionClass = classify(motion);
  if (motionClass === 'identity') return [];
  const { difference, b, c } = offIdentity(motion.m);
  const eigenvector = (root: Complex) => {
    // Either row of the matrix gives it; the longer answer has not cancelled.
    const fromLower = { v: add(difference, root), i: scale(c, 2) };
    const fromUpper = { v: scale(b, 2), i: sub(root, difference) };
    return unitPair(pairSize(fromLower) >= pairSize(fromUpper) ? fromLower : fromUpper);
  };
  if (motionClass === 'parabolic') return [eigenvector(ZERO)];
  const root = dominantRoot(motion);
  return [eigenvector(root), eigenvector(neg(root))];
}

/** Of the two matrices ±m of one map, the one that is reached by the smaller turn. */
const shorterWay = ({ m, root }: Motion): Motion => ({
  m: trace(m).re < 0 ? mapEntries(m, neg) : m,
  root,
});

/** γ of a + d = 2 cosh γ, with Re γ ≥ 0 and |Im γ| ≤ 90°. */
export function propagation(motion: Motion): Complex {
  const shorter = shorterWay(motion);
  const logarithm = log(scale(add(trace(shorter.m), dominantRoot(shorter)), 0.5));
  return complex(Math.max(0, logarithm.re - Math.log(shorter.root)), logarithm.im);
}

/** t → Mᵗ, up to a positive factor: the steady flow from the identity (0) to the map (1), with so many more whole turns. */
export function flow(motion: Motion, turns = 0): (t: number) => Mobius {
  const { m, root } = shorterWay(motion);
  const gamma = add(propagation(motion), complex(0, turns * Math.PI));
  const weight = (t: number) =>
    abs(gamma) < 1e-6 ? complex(t) : div(sinh(scale(gamma, t)), sinh(gamma));
  return (t) => {
    const ofIdentity = weight(1 - t);
    const ofMap = scale(weight(t), (-1) ** turns / root);
    const { a, b, c, d } = mapEntries(m, (entry) => mul(entry, ofMap));
    return { a: add(a, ofIdentity), b, c, d: add(d, ofIdentity) };
  };
}
