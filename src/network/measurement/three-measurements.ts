import { rephase } from '../../math/arc';
import { arg, neg, sqrt } from '../../math/complex';
import { adjugate, determinant, multiply, transform, type Mobius } from '../../math/mobius';
import { toSphere, type Point } from '../../math/point';
import { distance } from '../../math/vector';
import { spanOf } from '../data/data-file';
import { toScattering, twoPort, type Scattering } from '../two-port/two-port';

export type Three<T> = readonly [T, T, T];

const PAIRS = [
  [0, 1],
  [0, 2],
  [1, 2],
] as const;

/** The two points that are nearest on the sphere, and their distance there (at most 2). */
export function closestPair(points: Three<Point>) {
  const gaps = PAIRS.map(([first, second]) => ({
    first,
    second,
    gap: distance(toSphere(points[first]), toSphere(points[second])),
  }));
  return gaps.reduce((least, next) => (next.gap < least.gap ? next : least));
}

/** The map that takes ∞, 0 and 1 to the three points. */
function frameOf([p, q, r]: Three<Point>): Mobius {
  const weights = transform(adjugate({ a: p.v, b: q.v, c: p.i, d: q.i }), r);
  const left = rephase(p, weights.v);
  const right = rephase(q, weights.i);
  return { a: left.v, b: right.v, c: left.i, d: right.i };
}

/** The reciprocal two-port that shows three distinct loads as these inputs. S₂₁ has either sign. */
export function throughThree(loads: Three<Point>, inputs: Three<Point>): Scattering | null {
  const m = multiply(frameOf(inputs), adjugate(frameOf(loads)));
  return toScattering(twoPort(m, sqrt(determinant(m))));
}

/** Chooses the signs of S₂₁ for a continuous phase that, followed back, starts near 0° at 0 Hz. */
export function withContinuousPhase(
  frequencies: ArrayLike<number>,
  all: readonly Scattering[],
): Scattering[] {
  const phases: number[] = [];
  for (const { s21 } of all) {
    const angle = arg(s21);
    phases.push(angle + Math.PI * Math.round(((phases.at(-1) ?? 0) - angle) / Math.PI));
  }
  const { start, stop } = spanOf(frequencies);
  const first = phases[0] ?? 0;
  const last = phases.at(-1) ?? 0;
  const atZero = stop > start ? first - (start * (last - first)) / (stop - start) : first;
  const shift = Math.PI * Math.round(atZero / Math.PI);
  return all.map((s, k) => {
    const s21 = Math.cos(phases[k]! - shift - arg(s.s21)) > 0 ? s.s21 : neg(s.s21);
    return { ...s, s21, s12: s21 };
  });
}
