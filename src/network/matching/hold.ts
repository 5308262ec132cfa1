import { max, range } from 'd3-array';
import { isSameList } from '../../math/remember';
import { clamp } from '../../math/rounding';
import type { Design, Element } from '../circuit/design';
import { filesOf, filesOutOfRange } from '../circuit/measured';
import { sliderKeysOf } from '../circuit/sliders';
import { allPlacesOf, type Place } from '../circuit/tree';
import { withVariables } from '../circuit/variables';
import { accessTo, type Varied } from '../circuit/variation';
import type { Bounded } from '../problem/bounds';
import { createReferee } from '../problem/margins';
import { objectiveOf } from '../problem/objective';
import { createOptimiser } from './optimise';
import { withBound } from './proposal';

// Holding the match: the parts that are free follow a change by continuation, so they keep to the solution that they are on.

/** A value that the user has changed. The frequency and the source have those keys, and no element. */
export interface Move extends Varied {
  readonly from: number;
}

export interface Holding {
  readonly moves: readonly Move[];
  readonly followers: readonly Bounded[];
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
    [id, kind, bypassed, ...Object.keys(values)].join();
  const isSameCircuit =
    Object.entries({ ...after, frequency, sweep, vary, source, load, elements }).every(
      ([key, value]) => value === before[key as keyof Design],
    ) &&
    old.length === now.length &&
    old.every(({ element }, k) => keysIn(element) === keysIn(now[k]!.element)) &&
    isSameList(filesOf(before), filesOf(after));
  if (!isSameCircuit) return null;
  const all: Varied[] = [
    ...['frequency', 'load.r', 'load.x'].map((key) => ({ id: null, key })),
    ...now.flatMap(({ element }, k) =>
      element === old[k]!.element
        ? []
        : sliderKeysOf(element).map((key) => ({ id: element.id, key })),
    ),
  ];
  const moves = all.flatMap((varied) => {
    const [from = NaN, to = NaN] = [before, after].map((own) => accessOf(own, varied)?.value);
    return Object.is(from, to) ? [] : { ...varied, from };
  });
  return source === after.source ? moves : [...moves, { id: null, key: 'source', from: NaN }];
}

/** The relative change that one step of the continuation may take. A match is far more sensitive to the frequency. */
const STEP = { value: 0.15, frequency: 0.05 };
const MOST_STEPS = 12;

/** The design on its way from the old values, and at the end as it is. */
function waysTo(design: Design, moves: readonly Move[]) {
  const ways = moves.flatMap((move) => {
    const { value: to = NaN, unit } = accessOf(design, move) ?? {};
    const { from } = move;
    const isLog = from > 0 && to > 0 && move.key !== 'load.x';
    const scale = Math.max(Math.abs(from), Math.abs(to), unit === 'Ω' ? design.z0 / 2 : 0);
    const size = Math.abs(isLog ? Math.log(to / from) : (to - from) / scale);
    const at = (share: number) =>
      isLog ? from * (to / from) ** share : from + share * (to - from);
    return size < Infinity
      ? { move, at, steps: size / STEP[unit === 'Hz' ? 'frequency' : 'value'] }
      : [];
  });
  const steps = clamp(Math.ceil(max(ways, (way) => way.steps) ?? 1), 1, MOST_STEPS);
  const between = range(1, steps).map((step) =>
    ways.reduce((own, { move, at }) => accessOf(own, move)!.set(at(step / steps)), design),
  );
  return [...between.filter((own) => filesOutOfRange(own).length === 0), design];
}

/** The followers' best values near their present ones. */
export function heldValues(design: Design, { moves, followers }: Holding) {
  const held = waysTo(design, moves).reduce((last, step) => {
    const own = withVariables(step, last);
    const objective = objectiveOf(own);
    const { found } = createOptimiser(
      own,
      last,
      objective,
      createReferee(own, objective, true),
    )([], false);
    return found.length > 0 ? found : last;
  }, followers);
  return held.map(withBound);
}
