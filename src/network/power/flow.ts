import { toSphere } from '../../math/point';
import { rememberEach, rememberLast } from '../../math/remember';
import type { Design } from '../circuit/design';
import { sourcePoint } from '../circuit/source';
import { placesOf } from '../circuit/tree';
import { because, type Reason } from '../reason';
import { sweptAt, type Swept } from '../sweep/sweeper';
import type { Measure } from './crossing';
import { createPowerMeter, LEAST_OFFER, slotOf, WHOLE } from './meter';

/** From a reading to watts, or to RMS volts or amps. */
export const atPower = (measure: Measure, reading: number, watts: number) =>
  measure === 'watts' ? reading * watts : Math.sqrt(reading * watts);

const meter = createPowerMeter();

const sweepMeter = createPowerMeter();

/** Some places of the reading, at every point of a sweep. */
export function readingsOver(swept: Swept, places: readonly number[]): Float64Array[] {
  const series = places.map(() => new Float64Array(swept.frequencies.length));
  const take = (reading: Float64Array, point: number) =>
    places.forEach((place, k) => (series[k]![point] = reading[place]!));
  const { varied } = swept;
  if (!varied) sweepMeter(swept, take);
  varied?.values.forEach((_, point) =>
    sweepMeter(varied.sweptAt(point), (reading) => take(reading, point)),
  );
  return series;
}

/** Of a sweep of one point. */
export const readingOf = rememberLast((swept: Swept) => {
  let found!: { reading: Float64Array; sizes: Float64Array };
  meter(swept, (reading, _, sizes) => (found = { reading, sizes }));
  return found;
});

/** The meter's reading at the design's frequency, with the size of the pair at each node. */
export const readingAt = (design: Design) => readingOf(sweptAt(design, design.frequency));

/** Where the power goes at the design's frequency, or why that has no meaning. What a block does not tell is NaN. */
export const flowOf = rememberEach((design: Design) => {
  const { reading, sizes } = readingAt(design);
  const available = design.power ?? 1;
  if (Number.isNaN(reading[WHOLE.reflected]))
    return because(
      toSphere(sourcePoint(design))[0] > LEAST_OFFER ? 'oscillation' : 'no available power',
    );
  const read = (measure: Measure, place: number) => atPower(measure, reading[place]!, available);
  return {
    available,
    sizes,
    reflected: read('watts', WHOLE.reflected),
    load: {
      watts: read('watts', WHOLE.delivered),
      volts: read('volts', WHOLE.volts),
      amps: read('amps', WHOLE.amps),
    },
    /** By their numbers, so a branch's or a group's heat is also that of the parts in it. */
    parts: placesOf(design.elements).map((_, index) => ({
      watts: read('watts', slotOf(index, 'heat')),
      volts: read('volts', slotOf(index, 'volts')),
      amps: read('amps', slotOf(index, 'amps')),
    })),
  };
});

export type Flow = Exclude<ReturnType<typeof flowOf>, Reason>;
