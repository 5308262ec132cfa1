import { abs, complex, div, type Complex } from '../../../math/complex';
import { FIELDS, POINT } from '../../problem/compile';
import type { Subset } from '../../problem/samples';
import { immittance, otherMount, rootsOf } from '../part';
import type { LadderProblem } from './problem';
import { isRising, keyOf, withoutEach, type Shape } from './shapes';
import type { Ladder } from './ladder';

type Random = () => number;

const anyOf = <T>(list: ArrayLike<T>, random: Random) => list[Math.floor(random() * list.length)]!;

/** Mostly where a goal asks for rejection, and sooner near the bands than far off. */
function resonanceFor({ stopBands }: LadderProblem, random: Random) {
  if (stopBands.length === 0 || random() < 0.2) return Math.exp(3 * (random() - 0.5));
  const { start, stop } = anyOf(stopBands, random);
  const [near, far] = start > 1 ? [start, stop] : [stop, start];
  return near * (far / near) ** (random() ** 2);
}

/** The sizes of a trap's two parts, for the reactance or susceptance `size` at the frequency w. */
function putTrap(
  sizes: Float64Array,
  shape: Shape,
  k: number,
  size: number,
  w: number,
  resonance: number,
) {
  const rising = -size - Math.log(Math.abs(w - resonance ** 2 / w));
  for (const own of [k, k + 1])
    sizes[own] = rising + (isRising(shape[own]!) ? 0 : 2 * Math.log(resonance));
}

/**
 * Sizes to start a search from. They are chosen from the load on, at one frequency, each to suit
 * the impedance that it meets: to resonate it, to reach the source's circle, or at random.
 */
export function randomStart(
  shape: Shape,
  problem: LadderProblem,
  sample: Subset,
  random: Random,
): Float64Array {
  const { points } = problem;
  const at = POINT * sample.points[Math.floor(random() * sample.objectives)]!;
  const ratioAt = (field: number, above: number): Complex =>
    div(
      complex(points[at + field + above]!, points[at + field + above + 1]!),
      complex(points[at + field + 2 - above]!, points[at + field + 3 - above]!),
    );
  const w = points[at]!;
  const source = ratioAt(FIELDS.forward, 2);
  const wanted = complex(source.re, -source.im);
  const sizes = new Float64Array(shape.length);
  let z = ratioAt(FIELDS.load, 0);
  for (let k = shape.length - 1; k >= 0; k--) {
    const { mount, isTrap } = shape[k]!;
    if (isTrap) k--;
    const resonance = isTrap ? resonanceFor(problem, random) : 0;
    const sign = (isTrap ? resonance > w : isRising(shape[k]!)) ? 1 : -1;
    const own = immittance(mount, z);
    const isSecond = k === (shape[0]!.isTrap ? 2 : 1);
    const across = rootsOf(own.re / immittance(otherMount(mount), wanted).re, own.re ** 2);
    const aims = k === 0 ? [immittance(mount, wanted).im] : isSecond ? across : [0, ...across];
    const steps = aims.map((im) => sign * (im - own.im)).filter((step) => step > 0);
    const isAimed = steps.length > 0 && random() < (k === 0 || isSecond ? 0.8 : 0.4);
    const step = isAimed ? anyOf(steps, random) : abs(own) * Math.exp(4.5 * (random() - 0.55));
    if (isTrap) putTrap(sizes, shape, k, Math.log(step), w, resonance);
    else sizes[k] = Math.log(step) - sign * Math.log(w);
    z = immittance(mount, complex(own.re, own.im + sign * step));
  }
  return sizes;
}

/** The sizes of a part that is added to a smaller ladder: slight, and more than slight. */
const ADDED = [[-4, -1], [-2]];

/** From the best of each smaller ladder. A part that gets a partner becomes a trap which acts as it did. */
export function grownStarts(
  shape: Shape,
  known: ReadonlyMap<string, Ladder>,
  problem: LadderProblem,
  random: Random,
) {
  return withoutEach(shape).flatMap(({ shape: smaller, places, partner }, gone) => {
    return (known.get(keyOf(smaller))?.optima ?? [])
      .slice(0, ADDED.length)
      .flatMap((optimum, rank) =>
        ADDED[rank]!.map((size) => {
          const sizes = new Float64Array(shape.length).fill(size);
          places.forEach((own, j) =>
            own.forEach((k) => (sizes[k] = optimum[j]! - Math.log(own.length))),
          );
          if (partner < 0) return sizes;
          const drawn = resonanceFor(problem, random);
          const resonance = drawn > 1 === isRising(shape[gone]!) ? drawn : 1 / drawn ** 2;
          putTrap(sizes, shape, Math.min(gone, partner), sizes[partner]!, 1, resonance);
          return sizes;
        }),
      );
  });
}

/** The sizes of what is left without one part. */
export function shrunk(shape: Shape, sizes: ArrayLike<number>, gone: number) {
  const { shape: smaller, places, partner } = withoutEach(shape)[gone]!;
  const sum = (own: readonly number[]) =>
    own.reduce((all, k) => all + Math.exp(k === partner ? -sizes[k]! : sizes[k]!), 0);
  return { shape: smaller, sizes: places.map((own) => Math.log(sum(own))) };
}
