import { complex, div, ONE, type Complex } from '../../math/complex';
import { isNegligible } from '../../math/rounding';
import type { Mount } from '../kinds/kind';
import type { Context } from '../kinds/parameter';
import { partWithReactance } from '../analysis/readout';
import type { Reason } from '../reason';
import {
  immittance,
  otherMount,
  rootsOf,
  tidy,
  type Chain,
  type Part,
  type PointMatch,
} from './part';

/** The coil or capacitor that takes an immittance's imaginary part from one value to another. */
export function reactive(mount: Mount, from: Complex, to: number, context: Context): Part | null {
  const added = to - from.im;
  if (isNegligible(added, 100 * from.re)) return null;
  const part = partWithReactance(context.z0 * (mount === 'series' ? added : -1 / added), context);
  const key = part?.unit === 'H' ? 'l' : 'c';
  return part && { kind: `${mount}-${key}`, values: { [key]: tidy(part.value) } };
}

export const lSections = (problem: PointMatch): Chain[] =>
  (['series', 'shunt'] as const).flatMap((first) => {
    const second = otherMount(first);
    const from = immittance(first, problem.load);
    const to = immittance(second, problem.target);
    return rootsOf(from.re / to.re, from.re ** 2).map((im) => [
      reactive(first, from, im, problem),
      reactive(second, div(ONE, complex(from.re, im)), to.im, problem),
    ]);
  });

/** A T has series parts outside, and a Π shunt ones. `q` is that of the node where it is higher. */
export function threeParts(outer: Mount, q: number, problem: PointMatch): Chain[] | Reason {
  const from = immittance(outer, problem.load);
  const to = immittance(outer, problem.target);
  const middle = Math.min(from.re, to.re) * (1 + q * q);
  const leastQ = Math.sqrt(Math.max(from.re, to.re) / Math.min(from.re, to.re) - 1);
  if (q <= leastQ) return { why: 'low Q', leastQ };
  const reactances = ({ re }: Complex) => rootsOf(re * middle, re * re);
  const chains = reactances(from).flatMap((near) =>
    reactances(to).map((far) => [
      reactive(outer, from, near, problem),
      reactive(
        otherMount(outer),
        div(ONE, complex(from.re, near)),
        div(ONE, complex(to.re, far)).im,
        problem,
      ),
      reactive(outer, complex(to.re, far), to.im, problem),
    ]),
  );
  return chains.filter((chain) => !chain.includes(null));
}
