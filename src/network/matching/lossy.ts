import { abs, add, conj, div, scale, sub, type Complex } from '../../math/complex';
import { apply } from '../../math/mobius';
import { fromPlane, quotient } from '../../math/point';
import type { Element } from '../circuit/design';
import { isLine, valuesOf, withValues } from '../circuit/element';
import { tunedKey } from '../circuit/element';
import { chainPort } from '../circuit/ports';
import { tidy, type PointMatch } from './part';

/** Infinite is ideal. */
export interface PartQualities {
  readonly coilQ: number;
  readonly capacitorQ: number;
}

type Solution = readonly Element[];

const keyOf = ({ kind }: Element) => (kind.endsWith('-l') ? 'l' : kind.endsWith('-c') ? 'c' : null);

/** With `share` of its full loss. */
function withLoss(element: Element, { coilQ, capacitorQ }: PartQualities, share: number): Element {
  const key = keyOf(element);
  const q = (key === 'l' ? coilQ : capacitorQ) / share;
  return key && q < Infinity ? withValues(element, { q }) : element;
}

function grown(solution: Solution, index: number, logarithm: number): Solution {
  const element = solution[index]!;
  const key = tunedKey(element)!;
  const value = tidy(Number(valuesOf(element)[key]) * Math.exp(logarithm));
  return solution.with(index, withValues(element, { [key]: value }));
}

function missOf(solution: Solution, problem: PointMatch): Complex {
  const { m } = chainPort(solution, problem);
  const z = quotient(apply(m, fromPlane('z', problem.load))) ?? { re: NaN, im: NaN };
  return div(sub(z, problem.target), add(z, conj(problem.target)));
}

const EXACT = 1e-12;
const NUDGE = 1e-8;
const MOST_STEPS = 25;

/** Newton's method on two of the parts; null if it does not get there. */
function retuned(
  start: Solution,
  first: number,
  second: number,
  problem: PointMatch,
): Solution | null {
  let solution = start;
  for (let step = 0; step < MOST_STEPS; step++) {
    const miss = missOf(solution, problem);
    if (abs(miss) < EXACT * (step < MOST_STEPS - 1 ? 1 : 1e3)) return solution;
    const slope = (index: number) =>
      scale(sub(missOf(grown(solution, index, NUDGE), problem), miss), 1 / NUDGE);
    const u = slope(first);
    const v = slope(second);
    const area = u.re * v.im - u.im * v.re;
    const x = (v.re * miss.im - v.im * miss.re) / area;
    const y = (u.im * miss.re - u.re * miss.im) / area;
    if (!Number.isFinite(x + y)) return null;
    const damping = Math.min(1, 0.5 / Math.hypot(x, y));
    solution = grown(grown(solution, first, damping * x), second, damping * y);
  }
  return null;
}

/** The loss comes in by steps, since it can be far larger than a small antenna's own resistance. */
const SHARES = [1e-4, 1e-3, 0.01, 0.03, 0.1, 0.25, 0.5, 1];

/** An ideal solution with real coils and capacitors, or one of real lines, retuned so that it still matches where it can. */
export function withRealParts(
  ideal: Solution,
  qualities: PartQualities,
  problem: PointMatch,
): Solution {
  const plain = ideal.map((element) => withLoss(element, qualities, 1));
  const hasRealLines = ideal.some(
    (element) => isLine(element) && element.values.medium !== 'ideal',
  );
  if (!hasRealLines && plain.every((element, k) => element === ideal[k])) return ideal;
  for (let first = 0; first < ideal.length; first++) {
    for (let second = first + 1; second < ideal.length; second++) {
      const tuned = (hasRealLines ? [1] : SHARES).reduce<Solution | null>(
        (last, share) =>
          last &&
          retuned(
            last.map((element) => withLoss(element, qualities, share)),
            first,
            second,
            problem,
          ),
        ideal,
      );
      if (tuned) return tuned;
    }
  }
  return plain;
}
