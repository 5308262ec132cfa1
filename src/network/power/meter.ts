import { range } from 'd3-array';
import { abs2, complex, ONE } from '../../math/complex';
import { transform } from '../../math/mobius';
import { unitPair, type Point } from '../../math/point';
import { rememberEach } from '../../math/remember';
import { TOLERANCE } from '../../math/rounding';
import type { Element } from '../circuit/design';
import { sectionsOf, unrolled } from '../circuit/fold';
import type { Context } from '../kinds/parameter';
import { placesOf, type Place } from '../circuit/tree';
import { reflectedShare } from '../analysis/mismatch';
import { portAt } from '../sweep/matrices';
import { reflectedPower } from '../sweep/series';
import { sourceAt } from '../sweep/sources';
import type { Swept } from '../sweep/sweeper';
import { cross, NUMBERS, prepare, type Prepared } from './crossing';
import { pairsOf, visitInside } from './inside';

// Where each watt of the source's goes. Everything that shows a power, at one frequency or over
// many, reads it here. Volts and amps are RMS and squared, so that all of it grows as the power does.

/** The places in a reading of what concerns the whole network. */
export const WHOLE = { reflected: 0, heat: 1, delivered: 2, volts: 3, amps: 4 } as const;

/** An element's places. In a repeat, `heat` is that of all its sections, and the others are of the worst one. */
const OWN = { heat: 0, watts: 1, volts: 2, amps: 3 } as const;

export const slotOf = (index: number, measure: keyof typeof OWN) => 5 + 4 * index + OWN[measure];

/** Four times a source's resistance, for a unit pair, under which it has no available power. */
export const LEAST_OFFER = 4 * TOLERANCE;

/** Points are taken so many at a time, which bounds the memory. */
const CHUNK = 2048;

type InnerReading = readonly [index: number, heat: number, volts: number, amps: number];

const squareOf = ({ v, i }: Point) => abs2(v) + abs2(i);

/** Of all that lies in an element, for a unit pair in front of it. `pair` is the one behind it. */
function readInside(
  { element, inside }: Place,
  preparedOf: (element: Element) => Prepared,
  point: number,
  context: Context,
  [vr = 0, vi = 0, ir = 0, ii = 0]: Float64Array,
): InnerReading[] {
  const portOf = (one: Element) => portAt(preparedOf(one).matrices, point);
  const given = pairsOf(portOf(element), { v: complex(vr, vi), i: complex(ir, ii) });
  // A break in front of another of its kind hides it, so any other pair will do.
  const pairs = squareOf(given[0]) > 0 ? given : pairsOf(portOf(element), { v: ONE, i: ONE });
  const found: InnerReading[] = [];
  const numbers = new Float64Array(NUMBERS);
  visitInside(element, context, portOf, pairs, (k, inner, port, drive) => {
    const share = squareOf(transform(port.m, drive)) / squareOf(pairs[0]);
    if (share === 0) return;
    const { v, i } = unitPair(drive);
    cross(
      preparedOf(inner),
      point,
      context.z0,
      Float64Array.of(v.re, v.im, i.re, i.im),
      numbers,
      0,
    );
    found.push([inside[k]!, share * numbers[0]!, share * numbers[1]!, share * numbers[2]!]);
  });
  return found;
}

/** Gets each point's reading, which holds until the next. `sizes` has |v|² + |i|² at each node, normalised. */
type Visit = (reading: Float64Array, point: number, sizes: Float64Array) => void;

/** A meter keeps what it knows of the elements that have not changed. Where power has no meaning it reads NaN. */
export function createPowerMeter() {
  const prepareOnce = rememberEach(prepare);
  return ({ frequencies, circuit, load, sources, match }: Swept, visit: Visit) => {
    const { elements, z0 } = circuit;
    const reflected = reflectedPower(match);
    const places = placesOf(elements);
    const order = unrolled(sectionsOf(circuit, range(elements.length)));
    const pair = new Float64Array(4);
    const stages = new Float64Array(NUMBERS * order.length);
    const reading = new Float64Array(slotOf(places.length, 'heat'));
    const sizes = new Float64Array(order.length + 1);

    // For each stage that holds others: their numbers, and their readings for a unit pair in front of it.
    const insides: InnerReading[][] = [];

    function add(index: number, isFirst: boolean, heat: number, volts: number, amps: number) {
      const own = slotOf(index, 'heat');
      reading[own]! += heat;
      reading[own + OWN.watts] = isFirst ? heat : Math.max(heat, reading[own + OWN.watts]!);
      reading[own + OWN.volts] = Math.max(reading[own + OWN.volts]!, volts * z0);
      reading[own + OWN.amps] = Math.max(reading[own + OWN.amps]!, amps / z0);
    }

    function read(chunk: Float64Array, parts: readonly Prepared[], point: number, inChunk: number) {
      const x = load[2 * point]!;
      const y = load[2 * point + 1]!;
      const unit = 1 / (2 + 2 * (x * x + y * y));
      const root = Math.sqrt(unit);
      pair.set([(1 + x) * root, y * root, (1 - x) * root, -y * root]);
      for (let stage = order.length - 1; stage >= 0; stage--) {
        const index = order[stage]!;
        if (places[index]!.inside.length > 0)
          insides[stage] = readInside(
            places[index]!,
            (one) => prepareOnce(one, chunk, z0),
            inChunk,
            { z0, frequency: chunk[inChunk]! },
            pair,
          );
        cross(parts[index]!, inChunk, z0, pair, stages, NUMBERS * stage);
      }

      const { v, i } = sourceAt(sources, point);
      const drive =
        (i.re * pair[0]! + v.re * pair[2]! - v.im * pair[3]!) ** 2 +
        (i.re * pair[1]! + v.re * pair[3]! + v.im * pair[2]!) ** 2;
      const offered = 4 * v.re * i.re;
      let size = offered > LEAST_OFFER && drive > TOLERANCE ** 2 ? offered / drive : NaN;
      reading.fill(0);
      reading[WHOLE.reflected] = Number.isNaN(size) ? NaN : reflected(point);
      for (let stage = 0; stage < order.length; stage++) {
        const at = NUMBERS * stage;
        const isFirst = stage < elements.length;
        reading[WHOLE.heat]! += size * stages[at]!;
        add(
          order[stage]!,
          isFirst,
          size * stages[at]!,
          size * stages[at + 1]!,
          size * stages[at + 2]!,
        );
        if (insides[stage])
          for (const [index, heat, volts, amps] of insides[stage]!)
            add(index, isFirst, size * heat, size * volts, size * amps);
        sizes[stage] = size;
        size *= stages[at + 3]!;
      }
      sizes[order.length] = size;
      reading[WHOLE.delivered] = size * unit * (1 - reflectedShare(x * x + y * y));
      reading[WHOLE.volts] = size * unit * ((1 + x) ** 2 + y * y) * z0;
      reading[WHOLE.amps] = (size * unit * ((1 - x) ** 2 + y * y)) / z0;
      visit(reading, point, sizes);
    }

    for (let first = 0; first < frequencies.length; first += CHUNK) {
      const chunk =
        frequencies.length > CHUNK ? frequencies.subarray(first, first + CHUNK) : frequencies;
      const parts = elements.map((element) => prepareOnce(element, chunk, z0));
      for (let point = 0; point < chunk.length; point++) read(chunk, parts, first + point, point);
    }
  };
}
