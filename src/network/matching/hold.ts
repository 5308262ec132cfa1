import { max, range } from 'd3-array';
import { isSameList } from '../../math/remember';
import { clamp } from '../../math/rounding';
import type { Design, Element } from '../circuit/design';
import { valuesOf } from '../circuit/element';
import { filesOutOfRange, isMeasured } from '../circuit/measured';
import { sliderKeysOf } from '../circuit/sliders';
import { allPlacesOf, type Place } from '../circuit/tree';
import { withVariables } from '../circuit/variables';
import { accessTo, type Varied } from '../circuit/variation';
import { allowed, isLinear, type Bounded } from '../problem/bounds';
import { createReferee } from '../problem/margins';
import { objectiveOf } from '../problem/objective';
import { bandsOrFrequency } from '../sweep/points';
import { createOptimiser } from './optimise';
import { withBound } from './proposal';

// Holding the match: the parts that are free follow a change by continuation, so they keep to the solution that they are on.

/** A value that the user has changed. The frequency has that key, and no element. */
export interface Move extends Varied {
  readonly from: number;
}

export interface Holding {
  readonly moves: readonly Move[];
  readonly followers: readonly Bounded[];
  /** The numbers of the goals that were not met to begin with. To chase those would be another design. */
  readonly dropped: readonly number[];
}

const accessOf = (design: Design, varied: Varied) =>
  varied.id === null && varied.key === 'frequency'
    ? {
        value: design.frequency,
        unit: 'Hz',
        set: (frequency: number) => ({ ...design, frequency }),
      }
    : accessTo(design, varied);

/** The values that differ. Null if the designs differ in more than their values. */
export function movesBetween(before: Design, after: Design): Move[] | null {
  const { frequency, sweep, vary, source, load, elements } = before;
  const [old, now] = [before, after].map(allPlacesOf) as [readonly Place[], readonly Place[]];
  const keysIn = ({ kind, bypassed, id, values }: Element) =>
    [id, kind, bypassed, ...('stock' in values ? [] : Object.keys(values))].join();
  const endFiles = (own: Design) =>
    [own.load, own.source].map((end) => end && isMeasured(end) && end);
  const isSameCircuit =
    Object.entries({ ...after, frequency, sweep, vary, source, load, elements }).every(
      ([key, value]) => value === before[key as keyof Design],
    ) &&
    old.length === now.length &&
    old.every(({ element }, k) => keysIn(element) === keysIn(now[k]!.element)) &&
    isSameList(endFiles(before), endFiles(after));
  if (!isSameCircuit) return null;
  const all: Varied[] = [
    ...['frequency', 'load.r', 'load.x', 'source.r', 'source.x'].map((key) => ({ id: null, key })),
    ...now.flatMap(({ element }, k) =>
      element === old[k]!.element
        ? []
        : sliderKeysOf(element).map((key) => ({ id: element.id, key })),
    ),
  ];
  const valueIn = (design: Design, { id, key }: Varied) =>
    accessOf(design, { id, key })?.value ??
    Number(
      allPlacesOf(design)
        .map(({ element }) => element.id === id && valuesOf(element)[key])
        .find(Boolean),
    );
  return all.flatMap((varied) => {
    const from = valueIn(before, varied);
    return Object.is(from, valueIn(after, varied)) ? [] : { ...varied, from };
  });
}

/** The relative change that one step of the continuation may take. A match is far more sensitive to the frequency. */
const STEP = { value: 0.15, frequency: 0.05 };
const MOST_STEPS = 12;

/** The design with the old values, on its way from them, and as it is; and the relative size of each step. */
function wayTo(design: Design, moves: readonly Move[]) {
  const ways = moves.flatMap((move) => {
    const { value: to = NaN, unit } = accessOf(design, move) ?? {};
    const { from } = move;
    const isLog = from > 0 && to > 0 && !move.key.endsWith('.x');
    const scale = Math.max(Math.abs(from), Math.abs(to), unit === 'Ω' ? design.z0 / 2 : 0);
    const size = Math.abs(isLog ? Math.log(to / from) : (to - from) / scale);
    const at = (share: number) =>
      isLog ? from * (to / from) ** share : from + share * (to - from);
    return size < Infinity
      ? { move, at, size, steps: size / STEP[unit === 'Hz' ? 'frequency' : 'value'] }
      : [];
  });
  const steps = clamp(Math.ceil(max(ways, (way) => way.steps) ?? 1), 1, MOST_STEPS);
  const earlier = range(steps).map((step) =>
    ways.reduce((own, { move, at }) => accessOf(own, move)!.set(at(step / steps)), design),
  );
  return {
    designs: [...earlier.filter((own) => filesOutOfRange(own).length === 0), design],
    size:
      ways.length < moves.length ? Infinity : (max(ways, (way) => way.size) ?? Infinity) / steps,
  };
}

/** A variable that may move by only so much: a share of its value, or of a length's range. */
function narrowed(one: Bounded, reach: number): Bounded {
  const { value, low, high, step = 0 } = one;
  const ends = isLinear(one)
    ? [-1, 1].map((sign) => value + (sign * reach * (high - low)) / 3)
    : [-1, 1].map((sign) => value * Math.exp(sign * reach));
  return {
    ...one,
    low: allowed(one, Math.min(ends[0]!, value - step)),
    high: allowed(one, Math.max(ends[1]!, value + step)),
  };
}

/** A part may move so many times as far as the value that it follows, and as often again if that does not keep the match. */
const REACH = 3;

/** Decibels that count as no loss. */
const AS_GOOD_DB = 0.003;

/**
 * The followers' best values near their present ones. Many designs lie in a long, flat trough, whose lowest point is far
 * off and hardly better. They go towards it only as fast as the user moves.
 */
export function heldValues(design: Design, { moves, followers, dropped }: Holding) {
  const { designs, size } = wayTo(design, moves);
  const objective = objectiveOf(design);
  const objectiveFor = (own: Design) => ({
    ...objective,
    bands: bandsOrFrequency(own.bands, own.frequency),
  });
  const refereeOf = (own: Design) => createReferee(own, objectiveFor(own), true);
  const [first = design] = designs;
  let cost = designs.length > 1 ? refereeOf(first).judge(null, first, dropped).cost : -Infinity;
  let held = followers;
  for (const step of designs.length > 1 ? designs.slice(1) : designs) {
    const own = withVariables(step, held);
    const referee = refereeOf(own);
    const start = held;
    function within(reach: number) {
      const free = start.map((one) => narrowed(one, reach));
      const best = createOptimiser(own, free, objectiveFor(own), referee)(dropped, false);
      const values = start.map((one, k) => ({ ...one, value: best.found[k]?.value ?? one.value }));
      const isHemmed = best.found.some(
        (one, k) => withBound(one).bound && !withBound(values[k]!).bound,
      );
      return { values, cost: best.cost, isHemmed };
    }
    let reach = REACH * size;
    let near = within(reach);
    if (near.isHemmed) {
      const far = within(Infinity);
      while (near.isHemmed && near.cost > Math.max(cost, far.cost) + AS_GOOD_DB)
        near = within((reach *= REACH));
    }
    ({ values: held, cost } = near);
  }
  return held.map(withBound);
}
