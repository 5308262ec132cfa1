import { median } from 'd3-array';
import { toDecibels } from '../../math/decibels';
import { roundToStep } from '../../math/rounding';
import { atMost } from '../../math/thinning';
import { isAmplifier } from '../amplifier/active';
import { isStableAt } from '../amplifier/unstable-ranges';
import type { Design } from '../circuit/design';
import type { Merit } from '../circuit/job';
import type { Span } from '../data/data-file';
import { transducerGains } from '../sweep/amplifier-series';
import { createSweeper, type Swept } from '../sweep/sweeper';
import { cutAtTarget, judgedOf, takesNoPower } from './judged';
import { bandsOrFrequency, pointsInBands } from '../sweep/points';

/** What is made as good as it can be, at its worst over the bands and the states. */
export interface Objective {
  readonly bands: readonly Span[];
  readonly merit: Merit;
  /** What a flat gain keeps to, in dB. */
  readonly levelDb: number;
  /** For a network that is yet to be found: it is to match the target, though the design be an amplifier. */
  readonly isToTarget?: boolean;
}

/** The design that an objective is about. */
export const aimedOf = (design: Design, { isToTarget }: Objective) =>
  judgedOf(isToTarget ? cutAtTarget(design) : design);

/** A lossy coil lowers the VSWR by wasting power, so it is the loss that counts, wherever there is a least one. */
function usualMerit(design: Design, swept: () => Swept): Merit {
  if (!isAmplifier(design)) return takesNoPower(judgedOf(design).load) ? 'vswr' : 'loss';
  if (design.aim === 'noise') return 'noise';
  // The gain of a stage that can oscillate has no maximum.
  const { frequencies, matrices } = swept();
  return frequencies.every((_, point) => isStableAt(matrices, point)) ? 'loss' : 'gain';
}

function middleGainDb(swept: Swept) {
  const gains = transducerGains(swept);
  const middle = toDecibels(median(swept.frequencies, (_, point) => gains(point)) ?? 1);
  return Number.isFinite(middle) ? roundToStep(middle, 0.1) : 0;
}

export function objectiveOf(design: Design): Objective {
  const bands = bandsOrFrequency(design.bands, design.frequency);
  const swept = () =>
    createSweeper()(
      judgedOf(design),
      Float64Array.from(atMost(101, pointsInBands(design, bands).frequencies)),
    );
  const merit = design.merit ?? usualMerit(design, swept);
  const levelDb = design.levelDb ?? (merit === 'gain' ? middleGainDb(swept()) : 0);
  return { bands, merit, levelDb };
}

/** A network that is not there yet has no gain of its own to keep flat. */
export function objectiveOfSearch({ bands, frequency, aim, merit, levelDb }: Design): Objective {
  const usual = aim === 'noise' ? 'noise' : 'loss';
  return {
    bands: bandsOrFrequency(bands, frequency),
    merit: merit === 'gain' && levelDb === null ? usual : (merit ?? usual),
    levelDb: levelDb ?? 0,
    isToTarget: true,
  };
}
