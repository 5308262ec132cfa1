import { least, sort } from 'd3-array';
import { leastSquares } from '../../math/least-squares';
import { lowestPlace } from '../../math/lowest';
import { roundToDigits } from '../../math/rounding';
import { isSoldered } from '../circuit/bought';
import type { Design, Values } from '../circuit/design';
import { isLine } from '../circuit/element';
import { hasRepeat } from '../circuit/fold';
import { distinctInUse, type Place } from '../circuit/tree';
import { NOT_STOCKED } from '../circuit/variation';
import { typicalCapacitance } from '../kinds/parameters';
import { wavelength } from '../lines/line';
import { sizesOf } from '../circuit/variables';
import { freed } from '../parts/resonance';
import { changeTo, type StockPart } from '../parts/stock';
import { isFromKit, isInCopper, padNodes, singleFaults, type Fault } from './faults';
import { residualOf } from './target';

/** By a part's number, the other parts of its kit that may have been fitted. */
export type Others = Readonly<Record<number, readonly StockPart[]>>;

/** A fault's residual: on a few points, or on all. */
export type Residuals = Record<'rough' | 'exact', (fault: Fault) => number>;

const MOST_SUSPECTS = 24;

/** It takes the part's own value over this factor each way. */
const WIDEST = 300;

/** A value that is off by less is no fault of a board. */
const NEGLIGIBLE_SHARE = 0.01;

/** Every single fault, each with the value that explains most. */
export function suspectsIn(design: Design, others: Others, { rough, exact }: Residuals): Fault[] {
  function scanned(faultAt: (place: number) => Fault, from: number, to: number): Fault {
    const near = lowestPlace((place) => rough(faultAt(place)), from, to, 90, 2);
    const reach = (to - from) / 200;
    return faultAt(
      lowestPlace(
        (place) => exact(faultAt(place)),
        Math.max(from, near - reach),
        Math.min(to, near + reach),
        8,
        5,
      ),
    );
  }
  const logScanned = (faultOf: (value: number) => Fault, low: number, high: number) =>
    scanned((place) => faultOf(roundToDigits(Math.exp(place), 5)), Math.log(low), Math.log(high));

  const valueFaults = (place: Place) =>
    sizesOf(place).flatMap((own): Fault[] => {
      const { element } = place;
      // With another value, it is no longer the part of that number.
      const loose =
        'stock' in element.values
          ? { ...NOT_STOCKED, ...freed(element, design.frequency).values }
          : undefined;
      const faultOf = (value: number, values: Values | undefined = loose): Fault => ({
        type: 'value',
        ...own,
        value,
        ...(values && { values }),
      });
      if (isLine(element)) {
        const quarter = own.key === 'deg' ? 90 : wavelength(element.values, design.frequency) / 4;
        const atLength = (length: number) => faultOf(roundToDigits(length, 5));
        return [scanned(atLength, Math.max(0, own.value - quarter), own.value + quarter)];
      }
      if (!(own.value > 0)) return [];
      const inKit = (others[own.index] ?? []).map((part) => faultOf(part.value, changeTo(part)));
      return [
        logScanned(faultOf, own.value / WIDEST, own.value * WIDEST),
        least(inKit, rough) ?? [],
      ]
        .flat()
        .filter(
          (fault) => 'value' in fault && Math.abs(fault.value / own.value - 1) > NEGLIGIBLE_SHARE,
        );
    });

  const places = distinctInUse(design.elements).slice(0, MOST_SUSPECTS);
  const soldered = places.filter(({ element }) => isSoldered(element));
  const farads = typicalCapacitance(design);
  const nodes = hasRepeat(design) ? [] : padNodes(design);
  return [
    ...design.states.map((_, k) => ({ type: 'state' as const, state: k + 1 })),
    ...soldered.flatMap(({ index }) =>
      (['missing', 'shorted'] as const).map((type) => ({ type, index })),
    ),
    ...soldered.flatMap(({ index }, k) =>
      soldered
        .slice(k + 1)
        .map((other) => ({ type: 'swapped' as const, index, other: other.index })),
    ),
    ...places.flatMap(valueFaults),
    ...(nodes.length > 0 ? [...new Set([0, design.elements.length])] : []).map((node) =>
      scanned((degrees) => ({ type: 'line', node, value: roundToDigits(degrees, 4) }), 0, 180),
    ),
    ...(nodes.length > 1 ? [undefined, ...nodes] : nodes).map((node) =>
      logScanned((value) => ({ type: 'pad', node, value }), farads / 1000, 3 * farads),
    ),
  ];
}

const partsIn = (fault: Fault) =>
  'index' in fault ? [fault.index, ...('other' in fault ? [fault.other] : [])] : [];

/** The values that a fit may move. */
export const freeFaults = (fault: Fault) =>
  singleFaults(fault).filter((one) => 'value' in one && !isFromKit(one)) as (Fault & {
    value: number;
  })[];

/** Null where the two cannot be told apart from one, or be built together. */
function together(one: Fault, other: Fault): Fault | null {
  const isClash =
    (isInCopper(one) && isInCopper(other)) ||
    (one.type === 'state' && other.type === 'state') ||
    partsIn(one).some((index) => partsIn(other).includes(index));
  const rank = (fault: Fault) => (isInCopper(fault) ? Infinity : (partsIn(fault)[0] ?? -1));
  const [first, second] = sort([one, other], rank) as [Fault, Fault];
  return isClash ? null : { type: 'both', first, second };
}

/** The descent works on logarithms, which this keeps above 0. */
const OFFSET = 60;

/** Two values that were each found alone, brought to their best together. */
function settled(fault: Fault, residualsOf: (fault: Fault) => number[]): Fault {
  if (fault.type !== 'both' || freeFaults(fault).length < 2) return fault;
  const at = (place: readonly number[], digits = 17): Fault => {
    const [first, second] = freeFaults(fault).map((one, k) => ({
      ...one,
      value: roundToDigits(Math.exp(place[k]! - OFFSET), digits),
    })) as [Fault, Fault];
    return { type: 'both', first, second };
  };
  const start = freeFaults(fault).map(({ value }) => Math.log(value || 1e-9) + OFFSET);
  return at(leastSquares((place) => residualsOf(at(place)), start, 30, 1e-4).values, 5);
}

/** Beside so many single faults in all, a second one is sought. */
const MOST_PAIRS = 400;

/** Pairs of faults. `singles` come best first, and `residualsOf` is on a few points. */
export function pairedSuspects(
  design: Design,
  others: Others,
  singles: readonly Fault[],
  residualsOf: (fault: Fault) => number[],
): Fault[] {
  const firsts = singles.slice(0, Math.max(2, MOST_PAIRS / singles.length));
  return firsts.flatMap((first) => {
    const rough = (second: Fault) => {
      const both = together(first, second);
      return both ? residualOf(residualsOf(both)) : Infinity;
    };
    return suspectsIn(design, others, { rough, exact: rough }).flatMap((second) => {
      const both = together(first, second);
      return both ? settled(both, residualsOf) : [];
    });
  });
}
