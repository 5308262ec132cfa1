import { cumsum } from 'd3-array';
import { PeakSearch } from '../../math/peak-search';
import { rememberLast } from '../../math/remember';
import { hasRepeat, isInUse } from '../circuit/fold';
import { allPlacesOf, asBranch, isCircuit, placesOf } from '../circuit/tree';
import type { Span } from '../data/data-file';
import type { Design, Element } from '../circuit/design';
import { bandsOrFrequency, type Piece } from '../sweep/points';
import { createStateSweeper, sweptBetween, type StateSweep } from '../sweep/states';
import { MEASURES, type Measure } from './crossing';
import { createPowerMeter, slotOf } from './meter';
import { isRated, ratingsOf } from '../circuit/ratings';

/** A reading for one available watt, and the frequency at which it is greatest. */
export interface Peak {
  readonly reading: number;
  readonly frequency: number;
  /** Where the design has states: the one that it is for. */
  readonly state?: number;
  /** The bands have too many resonances to look into, so there may be a greater one. */
  readonly isRough?: true;
}

export type Stress = Readonly<Record<Measure, Peak>>;

const closerMeter = createPowerMeter();

function stressesIn(sweep: StateSweep, meter: typeof closerMeter): Stress[] {
  const { design, swept, pieces, unresolved } = sweep;
  const places = placesOf(design.elements);
  const slots = places.flatMap((_, index) => MEASURES.map((measure) => slotOf(index, measure)));
  const searches = slots.map(() => new PeakSearch());
  const ends = cumsum(pieces, ({ points }: Piece) => points.length);
  meter(swept, (reading, point) => {
    const frequency = swept.frequencies[point]!;
    const isEnd = ends.includes(point + 1);
    for (let k = 0; k < slots.length; k++) {
      // A source that has no power at one point says nothing of the others.
      const value = reading[slots[k]!]!;
      if (!Number.isNaN(value)) searches[k]!.add(frequency, value);
      if (isEnd) searches[k]!.endStretch();
    }
  });
  const peaks = searches.map((search, k): Peak => {
    search.climb((frequency) => {
      let value = 0;
      closerMeter(sweptBetween(sweep, frequency), (reading) => (value = reading[slots[k]!]! || 0));
      return value;
    });
    return search.place > 0
      ? {
          reading: search.value,
          frequency: search.place,
          ...(unresolved.length > 0 && { isRough: true }),
        }
      : { reading: NaN, frequency: design.frequency };
  });
  return places.map((_, index) => ({
    volts: peaks[3 * index]!,
    amps: peaks[3 * index + 1]!,
    watts: peaks[3 * index + 2]!,
  }));
}

/**
 * A function from a design to each element's greatest stresses in any state: over some bands, or at its
 * frequency where there are none. Without data there, they are NaN. `most` thins a band's measured points.
 */
export function createStressMeter(
  most?: number,
): (design: Design, bands: readonly Span[]) => Stress[] {
  const sweep = createStateSweeper(most);
  const meters: (typeof closerMeter)[] = [];
  const spansOnce = rememberLast(bandsOrFrequency);
  let inLoad: ReturnType<typeof createStressMeter> | undefined;
  return (design: Design, bands: readonly Span[]): Stress[] => {
    const states = sweep(design, spansOnce(bands, design.frequency)).map((own, state) =>
      stressesIn(own, (meters[state] ??= createPowerMeter())),
    );
    const own = states.length > 1 ? worstOfStates(states) : states[0]!;
    const { load } = design;
    const further = allPlacesOf(design).slice(own.length);
    if (!isCircuit(load) || hasRepeat(design) || !further.some(({ element }) => hasLimits(element)))
      return own;
    // The parts of a load that has limits are read as those of a last branch.
    const elements = [...design.elements, ...asBranch(load)];
    const all = (inLoad ??= createStressMeter(most))(
      { ...design, elements, load: 'open', states: [] },
      bands,
    );
    return [...own, ...all.slice(-further.length)];
  };
}

/** The greatest of each, over the stresses of each state. */
const worstOfStates = (states: readonly Stress[][]): Stress[] =>
  states[0]!.map((_, index) => {
    const [volts, amps, watts] = MEASURES.map((measure) =>
      states
        .map((stresses, state) => ({ ...stresses[index]![measure], state }))
        .reduce((worst, peak) => (peak.reading > worst.reading ? peak : worst)),
    ) as [Peak, Peak, Peak];
    return { volts, amps, watts };
  });

export const hasLimits = (element: Element) => isRated(element) || 'core' in element.values;

/** A part's rating in a measure, as an RMS value. */
export function ratingIn(element: Element, measure: Measure): number | undefined {
  const { vmax, imax, pmax } = ratingsOf(element);
  return measure === 'volts' ? vmax && vmax / Math.SQRT2 : measure === 'amps' ? imax : pmax;
}

/** The greatest available power that keeps a part within all its ratings, and the one that sets it. Null without a rating. */
export function safePower(element: Element, stress: Stress) {
  const limits = MEASURES.flatMap((measure) => {
    const rating = ratingIn(element, measure);
    const { reading } = stress[measure];
    if (!rating || !isInUse(element) || Number.isNaN(reading)) return [];
    return { measure, watts: (measure === 'watts' ? rating : rating ** 2) / Math.max(0, reading) };
  });
  return limits.sort((a, b) => a.watts - b.watts || 0)[0] ?? null;
}
