import type { Circle } from '../../math/circle';
import { complex, conj, ONE, scale, type Complex } from '../../math/complex';
import { fromDecibels, toDecibels } from '../../math/decibels';
import { extremesOver, levelCircle, type FormRatio } from '../../math/form-ratio';
import { apply, type Mobius } from '../../math/mobius';
import { ORIGIN, toSphere, type Point } from '../../math/point';
import { rememberLast } from '../../math/remember';
import { TOLERANCE } from '../../math/rounding';
import { gainAt, transducerGain } from '../analysis/gain';
import type { Analysis } from '../analysis/analysis';
import { mismatchOf, shareAtVswr } from '../analysis/mismatch';
import { because, type Reason } from '../reason';
import { perAvailable, powerFormsOf, type PowerForms } from './power-forms';
import { sourcePoint } from '../circuit/source';
import { isBreak } from '../two-port/two-port';

/** Something that depends on the load as a ratio of two linear forms, which is greater where it is better. */
export interface MapQuantity {
  readonly ratio: (forms: PowerForms) => FormRatio;
  /** The ratio at which it has a value. */
  readonly level: (value: number) => number;
  /** For one load, by the ordinary cascade. Null where there is none. */
  readonly valueAt: (analysis: Analysis, load: Point) => number | null;
  /** Round values for level lines, the best first, given the best that a passive load gets, and what Z₀ gets. */
  readonly rounds: (best: number, matched: number) => number[];
  /** The value where the ratio has no upper bound, if that can be. */
  readonly atPole?: number;
  /** Why it is no use to map it, if that is so. */
  readonly whyFlat: (analysis: Analysis) => Reason | null;
}

const NOTHING_THROUGH = because('no way through');

export const whyNoSource = ({ design }: Analysis) =>
  toSphere(sourcePoint(design))[0] > TOLERANCE ? null : because('no source to judge by');

const PERCENTS = [99.9, 99.5, 99, 98, 95, 90, 80, 70, 50, 30, 20, 10];

/** Percent. A measured passive part may seem to give a little more than it gets; past this it is gain. */
const GAINING = 106;

/** 5, 2 and 1 in the decade of a value and the two below it. */
const roundsNear = (value: number) =>
  [0, 1, 2].flatMap((down) =>
    [5, 2, 1].map((digit) => Number(`${digit}e${Math.floor(Math.log10(value)) - down}`)),
  );

export const MAP_QUANTITIES = {
  vswr: {
    ratio: (forms) => perAvailable(forms, forms.entering),
    level: (vswr) => 1 - shareAtVswr(vswr),
    valueAt: ({ design, port }, load) => mismatchOf(sourcePoint(design), apply(port.m, load)).vswr,
    rounds: (best) => (best < 5 ? [1.5, 2, 3, 5, 10] : roundsNear(100 * best).reverse()),
    whyFlat: (analysis) =>
      whyNoSource(analysis) ?? (analysis.geometry.motion ? null : because('one input')),
  },
  loss: {
    ratio: (forms) => perAvailable(forms, forms.delivered),
    level: (decibels) => fromDecibels(-decibels),
    valueAt({ design, port }, load) {
      const gain = transducerGain(port, sourcePoint(design), load);
      return gain === null ? null : 0 - toDecibels(gain);
    },
    rounds: (best) => [0.5, 1, 2, 3, 6, 10].map((more) => Math.floor(best + 1e-6) + more),
    atPole: -Infinity,
    whyFlat: (analysis) =>
      whyNoSource(analysis) ?? (isBreak(analysis.port) ? NOTHING_THROUGH : null),
  },
  efficiency: {
    ratio: ({ delivered, entering }) => ({ above: delivered, below: entering }),
    level: (percent) => percent / 100,
    valueAt({ port, character }, load) {
      // Deep in a stop band the ratio has no digits left, though nothing is lost.
      const isWhole = character.lossless && !isBreak(port) && toSphere(load)[0] > TOLERANCE;
      const takesNone =
        Math.abs(toSphere(load)[0]) <= TOLERANCE && character.passive && !character.lossless;
      const share = isWhole ? 1 : takesNone ? 0 : gainAt(port, 'load', load);
      return share === null ? null : 100 * share;
    },
    rounds(best, matched) {
      if (best > GAINING)
        return [1, 2, 3, 6, 10].map(
          (less) => 100 * fromDecibels(Math.ceil(toDecibels(best / 100)) - less),
        );
      if (best < 50) return roundsNear(best);
      // The best is often an open or a short, about which the first few would crowd.
      return PERCENTS.slice(Math.max(0, PERCENTS.findIndex((percent) => percent < matched) - 2));
    },
    atPole: Infinity,
    whyFlat: ({ port, character }) =>
      isBreak(port) ? NOTHING_THROUGH : character.lossless ? because('no loss') : null,
  },
} satisfies Record<string, MapQuantity>;

export type WholeMap = keyof typeof MAP_QUANTITIES;

/** The loads within a VSWR of one with a positive resistance, as the image of the unit disc. */
export function loadsWithin(centre: Complex, vswr: number): Mobius {
  const radius = 1 - 2 / (vswr + 1);
  return { a: scale(conj(centre), radius), b: centre, c: complex(-radius), d: ONE };
}

export interface LoadCase {
  /** Null where the quantity does not exist for any of the loads. */
  readonly value: number | null;
  readonly load: Point;
}

/** The best and the worst of a quantity over a cap of loads. */
export function casesOver(quantity: MapQuantity, analysis: Analysis, cap: Mobius) {
  const extremes = extremesOver(quantity.ratio(powerFormsOf(analysis)), cap);
  const middle = apply(cap, ORIGIN);
  const { greatest = middle, least = middle, hasPole = false } = extremes ?? {};
  const best = quantity.valueAt(analysis, greatest);
  const worst = quantity.valueAt(analysis, least);
  return {
    best: { load: greatest, value: hasPole && worst !== null ? (quantity.atPole ?? best) : best },
    // On the way from a load that has a VSWR to one that has none, it passes every bound.
    worst: { load: least, value: worst ?? (best === null ? null : Infinity) },
  } satisfies Record<string, LoadCase>;
}

/** Past this VSWR a load is of no use to anyone. */
const ALL_PASSIVE = loadsWithin(ONE, 1e4);
/** The passive load that does best. Null where the quantity is flat, has no bound, or grows all the way to the rim. */
export const bestLoadOf = rememberLast((quantity: MapQuantity, analysis: Analysis) => {
  if (quantity.whyFlat(analysis)) return null;
  const { best } = casesOver(quantity, analysis, ALL_PASSIVE);
  // At that VSWR, x is 2e-4 or less.
  return Number.isFinite(best.value) && toSphere(best.load)[0] > 3e-4 ? best : null;
});

const LEVEL_COUNT = 5;
/** A circle whose plane is this near to touching the sphere is too small to have a true place. */
const SPECK = 1e-9;

export interface Level {
  readonly value: number;
  /** Its inside holds the loads that do better. */
  readonly circle: Circle;
}

/** Round levels that some passive load reaches, with `wanted` among them, the best first. */
export function levelsOf(
  quantity: MapQuantity,
  analysis: Analysis,
  wanted: readonly number[] = [],
): Level[] {
  const ratio = quantity.ratio(powerFormsOf(analysis));
  const matched = quantity.valueAt(analysis, { v: ONE, i: ONE });
  const top = casesOver(quantity, analysis, ALL_PASSIVE).best.value;
  // Without a bound, the levels start at what Z₀ gets.
  const anchor = [top, matched, quantity.valueAt(analysis, analysis.load)].find(
    (value): value is number => Number.isFinite(value),
  );
  const rounds =
    anchor === undefined
      ? []
      : quantity
          .rounds(anchor, matched ?? anchor)
          .filter((value) => quantity.level(value) < quantity.level(anchor) * (1 - 1e-9));
  return [...new Set([...rounds.slice(0, LEVEL_COUNT), ...wanted])]
    .sort((a, b) => quantity.level(b) - quantity.level(a))
    .map((value) => ({ value, circle: levelCircle(ratio, quantity.level(value)) }))
    .filter(({ circle }) => Math.abs(circle.offset) < 1 - SPECK);
}
