import { least, sum } from 'd3-array';
import { complex, toRadians } from '../../math/complex';
import { propagation, type Motion } from '../../math/motion';
import { isInUse } from '../circuit/fold';
import type { Context } from '../kinds/parameter';
import { lineAt } from '../lines/line';
import type { Stage } from './analysis';

/**
 * A screw's γ, and the whole turns that it has beyond the shorter way. The map alone cannot tell those,
 * but lines can: they turn by their electrical length.
 */
export function screwOf(motion: Motion, stages: readonly Stage[], { frequency }: Context) {
  const { re, im } = propagation(motion);
  const elements = stages.map(({ element }) => element).filter(isInUse);
  const lines = elements.filter((element) => element.kind === 'line');
  const radians =
    lines.length < elements.length
      ? 0
      : toRadians(sum(lines, ({ values }) => lineAt(values, frequency).degrees));
  // Without loss, either fixed point may count as the one that attracts, so γ has either sign.
  const ways = (re < 1e-9 ? [1, -1] : [1]).map((sign) => {
    const turns = radians && Math.round((sign * radians - im) / Math.PI);
    return { turns, gamma: complex(re, im + turns * Math.PI) };
  });
  return least(
    ways,
    ({ gamma }) =>
      Math.abs(Math.abs(gamma.im) - Math.abs(radians)) - 1e-9 * Number(ways[0]!.gamma === gamma),
  )!;
}
