import { add, conj, div, sub } from '../../math/complex';
import { leastSquares } from '../../math/least-squares';
import { apply } from '../../math/mobius';
import { fromPlane, quotient } from '../../math/point';
import type { Element } from '../circuit/design';
import { isLine, valuesOf, withValues, tunedKey } from '../circuit/element';
import { chainPort } from '../circuit/ports';
import { partKindOf } from '../parts/stock';
import { tidy, type PointMatch } from './part';

/** Infinite is ideal. */
export interface PartQualities {
  readonly coilQ: number;
  readonly capacitorQ: number;
}

type Solution = readonly Element[];

/** With `share` of its full loss. */
function withLoss(element: Element, { coilQ, capacitorQ }: PartQualities, share: number): Element {
  const key = partKindOf(element);
  const q = (key === 'l' ? coilQ : capacitorQ) / share;
  return key && q < Infinity ? withValues(element, { q }) : element;
}

const EXACT = 1e-9;

/** So that no logarithm is held at 0, where the fit ends. */
const OFFSET = 30;

/** With the two parts at these places retuned; null if that gives no match. */
function retuned(start: Solution, places: readonly number[], problem: PointMatch): Solution | null {
  const grown = (logarithms: number[]) =>
    places.reduce((solution, index, k) => {
      const element = start[index]!;
      const key = tunedKey(element)!;
      const value = tidy(Number(valuesOf(element)[key]) * Math.exp(logarithms[k]! - OFFSET));
      return solution.with(index, withValues(element, { [key]: value }));
    }, start);
  function residuals(logarithms: number[]) {
    const { m } = chainPort(grown(logarithms), problem);
    const z = quotient(apply(m, fromPlane('z', problem.load))) ?? { re: NaN, im: NaN };
    const { re, im } = div(sub(z, problem.target), add(z, conj(problem.target)));
    return [re, im];
  }
  const { values, rms } = leastSquares(residuals, [OFFSET, OFFSET]);
  return rms < EXACT ? grown(values) : null;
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
            [first, second],
            problem,
          ),
        ideal,
      );
      if (tuned) return tuned;
    }
  }
  return plain;
}
