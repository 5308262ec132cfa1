import { toSphere, type Point } from '../math/point';
import { clamp, roundToStep } from '../math/rounding';
import { combine, distance, dot } from '../math/vector';
import { bracket } from '../network/data/data-file';
import { LOCUS_QUERIES } from '../network/queries/locus-queries';
import { cursorOf, sweepAxisOf } from '../network/sweep/axis';
import { sphereOfReflection } from '../network/sweep/reflections';
import { ask } from './background/ask';
import { moveCursor } from './cursor';
import { useStore } from './store';

/** Where a locus crosses itself, this much extra distance keeps a drag on its own branch. */
const LOYALTY = 0.05;

/** Moves the cursor to where a locus passes nearest to a point. */
export function setCursorNear(locus: 'load' | 'input', target: Point) {
  const { design } = useStore.getState();
  const { points } = sweepAxisOf(design);
  const { value: gamma } = ask(LOCUS_QUERIES[locus], design);
  if (!gamma) return;
  const aim = toSphere(target);
  const now = bracket(points, cursorOf(design)).below;
  let best = { cost: Infinity, point: 0, share: 0 };
  let from = sphereOfReflection(gamma, 0);
  for (let point = 0; point + 1 < points.length; point++) {
    const to = sphereOfReflection(gamma, point + 1);
    const way = combine(1, to, -1, from);
    const share = clamp(dot(combine(1, aim, -1, from), way) / dot(way, way) || 0, 0, 1);
    const cost =
      distance(aim, combine(1, from, share, way)) +
      (LOYALTY * Math.abs(point - now)) / points.length;
    if (cost < best.cost) best = { cost, point, share };
    from = to;
  }
  const [low = cursorOf(design), high = low] = points.subarray(best.point);
  moveCursor(clamp(roundToStep(low + best.share * (high - low), (high - low) / 20), low, high));
}
