import type { Design } from '../circuit/design';
import { designatorOf } from '../circuit/designators';
import { allPlacesOf } from '../circuit/tree';
import { coverageOf } from '../circuit/coverage';
import type { Span } from '../data/data-file';
import { heatUnder, HOT_CELSIUS } from '../parts/core-heat';
import { MEASURES } from '../power/crossing';
import { atPower } from '../power/flow';
import { createStressMeter, hasLimits, ratingIn, type Peak, type Stress } from '../power/stress';
import { QUANTITIES } from '../sweep/quantities';
import { verdictFrom, type Rating, type Verdict } from './limits';
import { restsOnPlaceholders } from './placeholders';
import { bandsOrFrequency } from '../sweep/points';
import { inEachState } from '../sweep/states';

const UNKNOWN: Peak = { reading: NaN, frequency: NaN };

/** The parts that can be overloaded. Without a power, none can. */
export const limitedPlaces = (design: Design) =>
  design.power === null
    ? []
    : allPlacesOf(design).filter(({ element, isInUse }) => isInUse && hasLimits(element));

function doubtOn(design: Design, bands: readonly Span[]) {
  const states = inEachState(design);
  const spans = bandsOrFrequency(bands, design.frequency);
  if (
    states.some(
      (own) =>
        restsOnPlaceholders(own, QUANTITIES.lossDb) || restsOnPlaceholders(own, QUANTITIES.vswr),
    )
  )
    return 'placeholders';
  if (states.some((own) => coverageOf(own, spans).isCut)) return 'no data';
}

/** A verdict on each rating of each part, and on each wound part's temperature. */
export function ratingVerdicts(design: Design, stresses: readonly Stress[]): Verdict<Rating>[] {
  const { bands, duty } = design;
  const power = design.power ?? 0;
  const doubt = doubtOn(design, bands);
  return limitedPlaces(design).flatMap((place) => {
    const { element, index } = place;
    const stress = stresses[index] ?? { volts: UNKNOWN, amps: UNKNOWN, watts: UNKNOWN };
    function verdict(quantity: Rating['quantity'], limit: number, value: number, peak: Peak) {
      const { frequency, state = 0, isRough } = peak;
      const worst =
        Number.isNaN(value) || doubt === 'placeholders' ? null : { value, frequency, state };
      const rating = { quantity, sense: 'max', limit, part: designatorOf(place) } as const;
      return verdictFrom(
        rating,
        worst,
        doubt ?? (!worst ? 'no data' : isRough && 'too many resonances'),
      );
    }
    const rated = MEASURES.flatMap((measure) => {
      const limit = ratingIn(element, measure);
      const peak = stress[measure];
      return limit
        ? verdict(measure, limit, atPower(measure, Math.max(0, peak.reading), power), peak)
        : [];
    });
    if (!('core' in element.values)) return rated;
    const celsius = heatUnder(element.values, stress, power, duty)?.celsius ?? NaN;
    return [...rated, verdict('celsius', HOT_CELSIUS, celsius, stress.watts)];
  });
}

/** `most` thins a band's measured points. */
export function createRatingJudge(most?: number) {
  const meter = createStressMeter(most);
  return (design: Design) =>
    limitedPlaces(design).length > 0 ? ratingVerdicts(design, meter(design, design.bands)) : [];
}
