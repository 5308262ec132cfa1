import { toDecibels } from '../../math/decibels';
import { roundToStep } from '../../math/rounding';
import { median } from 'd3-array';
import { isAmplifier, isStableAt } from '../amplifier/unstable-ranges';
import type { Design } from '../circuit/design';
import type { Span } from '../data/data-file';
import type { Merit } from '../circuit/job';
import { createSweeper } from '../sweep/sweeper';
import { typedAim, type TypedAim } from './aimed';
import { createGainMeter, takesNoPower } from './gains';
import { atMost, bandsOrFrequency, pointsInBands } from './points';

/** What is made as good as it can be, within the design's goals and for all of its states. */
export interface Objective {
  /** There is at least one. */
  readonly bands: readonly Span[];
  readonly merit: Merit;
  /** What a flat gain keeps to, in dB. */
  readonly levelDb: number;
  readonly target: TypedAim | null;
  /** How many elements stand for the load, if that takes no power itself. */
  readonly modelled: number;
  /** The percentage of the time for which the source is on, which a wound part's temperature depends on. */
  readonly duty: number;
}

/** A lossy coil lowers the VSWR by wasting power, so it is the loss that counts, wherever there is a least one. */
function usualMerit(design: Design, points: () => Float64Array, modelled: number): Merit {
  if (!isAmplifier(design)) return takesNoPower(design.load) && modelled === 0 ? 'vswr' : 'loss';
  if (design.aim === 'noise') return 'noise';
  // The gain of a stage that can oscillate has no maximum.
  const frequencies = points();
  const { matrices } = createSweeper()(design, frequencies);
  return frequencies.every((_, point) => isStableAt(matrices, point)) ? 'loss' : 'gain';
}

function middleGainDb(design: Design, frequencies: Float64Array, modelled: number) {
  const gains = createGainMeter()(design, frequencies, modelled);
  const middle = toDecibels(median(frequencies, (_, point) => gains(point)) ?? 1);
  return Number.isFinite(middle) ? roundToStep(middle, 0.1) : 0;
}

export function objectiveOf(design: Design, modelled: number): Objective {
  const bands = bandsOrFrequency(design.bands, design.frequency);
  const some = () => Float64Array.from(atMost(101, pointsInBands(design, bands).frequencies));
  const merit = design.merit ?? usualMerit(design, some, modelled);
  const levelDb = design.levelDb ?? (merit === 'gain' ? middleGainDb(design, some(), modelled) : 0);
  return { bands, merit, levelDb, target: typedAim(design), modelled, duty: design.duty };
}
