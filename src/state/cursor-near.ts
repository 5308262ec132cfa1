import { toSphere, type Point } from '../math/point';
import { clamp, roundToStep } from '../math/rounding';
import { combine, distance, dot } from '../math/vector';
import { bracket } from '../network/data/data-file';
import { LOCUS_QUERIES } from '../network/queries/locus-queries';
import { plottedGridOf } from '../network/sweep/plotted-grid';
import { sphereOfReflection } from '../network/sweep/reflections';
import { ask } from './background/ask';
import { setCursor } from './cursor';
import { useStore } from './store';

/** Where a locus crosses itself, this much extra distance keeps a drag on its own branch. */
const LOYALTY = 0.05;

/** Moves the frequency to where a locus passes nearest to a point. */
export function setCursorNear(locus: 'load' | 'input', target: Point) {
  const { design } = useStore.getState();
  const { frequencies } = plottedGridOf(design);
  const { value: gamma } = ask(LOCUS_QUERIES[locus], design);
  if (!gamma) return;
  const aim = toSphere(target);
  const now = bracket(frequencies, design.frequency).below;
  let best = { cost: Infinity, point: 0, share: 0 };
  let from = sphereOfReflection(gamma, 0);
  for (let point = 0; point + 1 < frequencies.length; point++) {
    const to = sphereOfReflection(gamma, point + 1);
    const way = combine(1, to, -1, from);
    const share = clamp(dot(combine(1, aim, -1, from), way) / dot(way, way) || 0, 0, 1);
    const cost =
      distance(aim, combine(1, from, share, way)) +
      (LOYALTY * Math.abs(point - now)) / frequencies.length;
    if (cost < best.cost) best = { cost, point, share };
    from = to;
  }
  const [low = design.frequency, high = low] = frequencies.subarray(best.point);
  setCursor(clamp(roundToStep(low + best.share * (high - low), (high - low) / 20), low, high));
}
