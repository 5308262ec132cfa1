import { mapFour } from '../../math/lorentz';
import type { Mobius } from '../../math/mobius';
import { clamp } from '../../math/rounding';
import { singularValues, stretched, type SingularValues } from '../../math/singular-values';
import type { Scattering } from '../two-port/two-port';
import { bracket } from './data-file';
import { isInAny } from './gaps';
import { entryAt, matrixOf, type PortPair } from './port-pair';
import { alongStep, stepAfter } from './turning';

/** What is worked out once for the stretch between two points. */
interface Interval {
  readonly turns: readonly [number, number, number, number];
  readonly isUndersampled: boolean;
  readonly from: SingularValues;
  readonly to: SingularValues;
  /** For each singular value, from 0 to 1: how far it is held to the straight way between its ends. */
  readonly holds: readonly [number, number];
}

const along = (pair: PortPair, below: number, turns: Interval['turns'], share: number) =>
  matrixOf((k) => alongStep(entryAt(pair, below, k), entryAt(pair, below + 1, k), turns[k], share));

/** In full within 2% of 1, which is lossless as far as a measurement can tell; not at all past 10%. */
const holdFor = (from: number, to: number) =>
  clamp((0.1 - Math.max(Math.abs(from - 1), Math.abs(to - 1))) / 0.08, 0, 1);

/** A chord that comes this near the centre is taken to run through it. */
const THROUGH_CENTRE = 0.17;

function measureStretch(pair: PortPair, below: number): Interval {
  const steps = mapFour((k) =>
    stepAfter({ frequencies: pair.frequencies, at: (point) => entryAt(pair, point, k) }, below),
  );
  const turns = mapFour((k) => steps[k].turn);
  const sizesAt = (point: number) => singularValues(matrixOf((k) => entryAt(pair, point, k)));
  const from = sizesAt(below);
  const to = sizesAt(below + 1);
  const greatest = holdFor(from[0], to[0]);
  const least = Math.min(greatest, holdFor(from[1], to[1]));
  const isThrough =
    least === 0 && singularValues(along(pair, below, turns, 0.5))[0] < THROUGH_CENTRE;
  const isUndersampled = steps.some((step) => step.isUndersampled);
  return { turns, isUndersampled, from, to, holds: [isThrough ? 0 : greatest, least] };
}

const stretches = new WeakMap<PortPair, (Interval | undefined)[]>();

function stretchAfter(pair: PortPair, below: number): Interval {
  let known = stretches.get(pair);
  if (!known) stretches.set(pair, (known = Array.from({ length: pair.frequencies.length })));
  return (known[below] ??= measureStretch(pair, below));
}

/** A greater gain than this is an amplifier's, and not the error of a passive part's measurement. */
const NEARLY_PASSIVE = 1.1;

/** Entries that turn at their own rates can add up to a loss or a gain that neither end has. */
function withPowerKept(m: Mobius, { from, to, holds }: Interval, share: number): Mobius {
  const [greatest, least] = singularValues(m);
  const ceiling = Math.max(1, from[0], to[0]);
  if (ceiling > NEARLY_PASSIVE || greatest === 0) return m;
  const wanted = (k: 0 | 1) => (1 - share) * from[k] + share * to[k];
  const first = Math.min(1 + holds[0] * (wanted(0) / greatest - 1), ceiling / greatest);
  const second = least > 1e-9 ? first + holds[1] * (wanted(1) / least - first) : first;
  return first === 1 && second === 1 ? m : stretched(m, first, second);
}

/** Where there is no data, the nearest point stands in. */
function placeIn({ frequencies, runs }: PortPair, frequency: number) {
  const place = bracket(frequencies, frequency);
  return runs.length > 1 && !isInAny(runs, frequency)
    ? { ...place, share: Math.round(place.share) }
    : place;
}

/** S at any frequency. docs/models.md has the rules that it keeps. */
export function scatteringAt(pair: PortPair, frequency: number): Scattering {
  const { below, above, share } = placeIn(pair, frequency);
  const between = (stretch: Interval) =>
    withPowerKept(along(pair, below, stretch.turns, share), stretch, share);
  const { a, b, c, d } =
    share > 0 && share < 1
      ? between(stretchAfter(pair, below))
      : matrixOf((k) => entryAt(pair, share === 1 ? above : below, k));
  return { s11: a, s12: b, s21: c, s22: d };
}

/** Whether a frequency lies between points that are too far apart to tell what happens there. */
export function isTooCoarseAt(pair: PortPair, frequency: number): boolean {
  const { below, share } = placeIn(pair, frequency);
  return share > 1e-9 && share < 1 - 1e-9 && stretchAfter(pair, below).isUndersampled;
}
