import { abs, complex, div } from '../../../math/complex';
import { immittance, otherMount, rootsOf } from '../part';
import { POINT, type LadderProblem } from './problem';
import { isLowPass, isSeries, without, type Rung, type Shape } from './shapes';
import type { Ladder } from './tune';

/** The change of an immittance's imaginary part that a rung can make is positive for a low-pass one. */
const signOf = (rung: Rung) => (isLowPass(rung) ? 1 : -1);

/**
 * Sizes to start a search from. They are chosen from the load on, at one frequency, each to suit
 * the impedance that it meets: to resonate it, to reach the source's circle, or at random.
 */
export function randomStart(
  shape: Shape,
  { points, rough }: LadderProblem,
  random: () => number,
): Float64Array {
  const at = POINT * rough[Math.floor(random() * rough.length)]!;
  const [w = 1, vr = 0, vi = 0, ir = 0, ii = 0, g = 0, sr = 0, si = 0] = points.subarray(at);
  const wanted = complex(sr / g, -si / g);
  const sizes = new Float64Array(shape.length);
  let z = div(complex(vr, vi), complex(ir, ii));
  for (let k = shape.length - 1; k >= 0; k--) {
    const rung = shape[k]!;
    const mount = isSeries(rung) ? 'series' : 'shunt';
    const own = immittance(mount, z);
    const sign = signOf(rung);
    const across = rootsOf(own.re / immittance(otherMount(mount), wanted).re, own.re ** 2);
    const aims = k === 0 ? [immittance(mount, wanted).im] : k === 1 ? across : [0, ...across];
    const steps = aims.map((im) => sign * (im - own.im)).filter((step) => step > 0);
    const isAimed = steps.length > 0 && random() < (k < 2 ? 0.8 : 0.4);
    const step = isAimed
      ? steps[Math.floor(random() * steps.length)]!
      : abs(own) * Math.exp(4.5 * (random() - 0.55));
    sizes[k] = Math.log(step) - sign * Math.log(w);
    z = immittance(mount, complex(own.re, own.im + sign * step));
  }
  return sizes;
}

/** From the best of each smaller ladder, with the missing part added slightly, and more than slightly. */
export function grownStarts(shape: Shape, known: ReadonlyMap<string, Ladder>): number[][] {
  return shape.flatMap((_, gone) => {
    const { shape: smaller, places } = without(shape, gone);
    return (known.get(smaller.join())?.optima ?? []).flatMap((optimum, rank) =>
      (rank === 0 ? [-9, -3, -1] : [-3]).map((size) => {
        const sizes = shape.map(() => size);
        places.forEach((own, j) =>
          own.forEach((k) => (sizes[k] = optimum[j]! - Math.log(own.length))),
        );
        return sizes;
      }),
    );
  });
}
