import { median } from 'd3-array';
import { toDecibels } from '../../math/decibels';
import { roundToStep } from '../../math/rounding';
import { isAmplifier } from '../amplifier/unstable-ranges';
import type { Analysis } from '../analysis/analysis';
import type { Design } from '../circuit/design';
import { placesOf } from '../circuit/tree';
import { characterOf } from '../two-port/character';
import { createGainMeter, takesNoPower } from './gains';
import { coarse, joined, type Goal, type Merit } from './goal';
import type { Variable } from './variables';

/** How many elements lie behind the last one that is varied. */
export const countModelled = ({ elements }: Design, varied: readonly Variable[]) =>
  elements.length - 1 - Math.max(-1, ...varied.map(({ index }) => placesOf(elements)[index]!.top));

/** A lossy coil lowers the VSWR by wasting power, so where parts are lossy it is the loss that counts. */
export function usualMerit(analysis: Analysis, modelled: number, forAmplifier: Merit): Merit {
  const { design, stages } = analysis;
  if (isAmplifier(design)) return forAmplifier;
  if (takesNoPower(design.load) && modelled === 0) return 'vswr';
  const counted = takesNoPower(design.load)
    ? stages.slice(0, design.elements.length - modelled)
    : stages;
  return counted.every(({ port }) => characterOf(port).lossless) ? 'vswr' : 'loss';
}

/** The level that a flat gain keeps to unless one is typed: the middle of what there is now. */
export function middleGainDb(design: Design, goal: Goal, modelled: number) {
  const frequencies = joined(coarse(goal).bands);
  const series = createGainMeter()(design, frequencies, modelled);
  const middle = roundToStep(
    toDecibels(median(frequencies, (_, point) => series(point)) ?? 1),
    0.1,
  );
  return Number.isFinite(middle) ? middle : 0;
}
