import { range } from 'd3-array';
import { meetingOf, type Arc } from '../../math/arc-region';
import { abs2, add, conj, mul, mulConj, ONE, scale, sub } from '../../math/complex';
import { combinationsOf } from '../../math/discrete-search';
import { adjugate, IDENTITY, type Mobius } from '../../math/mobius';
import { quadraticRoots } from '../../math/pairs';
import { fourVector, type Point } from '../../math/point';
import { clamp } from '../../math/rounding';
import { allowed, stepsIn } from '../problem/bounds';
import { placeOn, valueOn, type Dial, type Tuner } from './tuner';

// A tuner's settings for one load. Two dials match it where their arcs cross, which is a quadratic.
// Any others are tried at their ends, where the least loss usually lies, and at some values between.

export interface Setting {
  /** Each dial's place, from 0 to 1. */
  readonly places: readonly number[];
  /** |Γ|² against the source, and the transducer gain. */
  readonly reflected: number;
  readonly gain: number;
}

const through = (m: Mobius, p: Point): Point =>
  m === IDENTITY
    ? p
    : { v: add(mul(m.a, p.v), mul(m.b, p.i)), i: add(mul(m.c, p.v), mul(m.d, p.i)) };

/** `way` is 1 towards the input, and −1 back. */
function across({ mount, ends }: Dial, place: number, p: Point, way = 1): Point {
  const added = add(scale(ends[0], way * (1 - place)), scale(ends[1], way * place));
  return mount === 'series'
    ? { v: add(p.v, mul(added, p.i)), i: p.i }
    : { v: p.v, i: add(p.i, mul(added, p.v)) };
}

/** From in front of one dial, or from the load, to behind another. −1 is the input. */
function carried(
  { dials, ahead }: Tuner,
  places: readonly number[],
  from: number,
  to: number,
  pair: Point,
) {
  for (let k = from - 1; k > to; k--)
    pair = across(dials[k]!, places[k]!, through(dials[k]!.behind, pair));
  return through(dials[to]?.behind ?? ahead, pair);
}

/** The waves that leave and enter the input. Both run straight with any one dial's place. */
function wavesAt(tuner: Tuner, places: readonly number[], load: Point) {
  const { v, i } = carried(tuner, places, tuner.dials.length, -1, load);
  const own = mul(v, tuner.source.i);
  return {
    back: sub(own, mul(conj(tuner.source.v), i)),
    forward: add(own, mul(tuner.source.v, i)),
  };
}

/** The place of one dial at which |Γ| is least. */
function bestPlace(tuner: Tuner, places: readonly number[], dial: number, load: Point) {
  const start = wavesAt(tuner, places.with(dial, 0), load);
  const end = wavesAt(tuner, places.with(dial, 1), load);
  const square = (key: 'back' | 'forward') => {
    const slope = sub(end[key], start[key]);
    return [abs2(start[key]), 2 * mulConj(start[key], slope).re, abs2(slope)] as const;
  };
  const [a, b, c] = square('back');
  const [d, e, f] = square('forward');
  const at = (t: number) => (a + t * (b + t * c)) / (d + t * (e + t * f));
  return quadraticRoots(c * e - b * f, 2 * (c * d - a * f), b * d - a * e).reduce(
    (best, t) => (t > 0 && t < 1 && at(t) < at(best) ? t : best),
    at(0) < at(1) ? 0 : 1,
  );
}

/** The places of the second of two dials from which the first could reach the match, or come nearest. */
function meetingPlaces(
  tuner: Tuner,
  places: readonly number[],
  first: number,
  second: number,
  load: Point,
) {
  const { dials, source, ahead } = tuner;
  let aim = through(adjugate(ahead), { v: conj(source.v), i: conj(source.i) });
  for (let k = 0; k < first; k++)
    aim = through(adjugate(dials[k]!.behind), across(dials[k]!, places[k]!, aim, -1));
  const reach = (place: number) =>
    carried(tuner, places.with(second, place), dials.length, first, load);
  const wanted: Arc = [across(dials[first]!, 0, aim, -1), across(dials[first]!, 1, aim, -1)];
  const [a, b, c] = meetingOf([reach(0), reach(1)], wanted);
  const roots = quadraticRoots(a, b, c);
  return (roots.length > 0 ? roots : [-b / (2 * a)]).filter((t) => t > 0 && t < 1);
}

/** The steps on each side of a place, or the place itself on a dial that has none. */
function stepsBeside(dial: Dial, place: number) {
  const { step } = dial.variable;
  if (!step) return [place];
  return [-0.5, 0.5].map((by) =>
    placeOn(dial, allowed(dial.variable, valueOn(dial, place) + by * step)),
  );
}

/** Both ends and so many between, or all its steps if they are no more. */
function spreadOn(dial: Dial, between: number) {
  const { variable } = dial;
  const { low, high, step } = variable;
  const least = Math.max(low, high / 300);
  const values =
    stepsIn(variable) <= between
      ? range(stepsIn(variable) + 1).map((k) => low + k * step!)
      : [
          low,
          high,
          ...range(1, between + 1).map((k) => least * (high / least) ** (k / (between + 1))),
        ];
  return values.map((value) => clamp(placeOn(dial, allowed(variable, value)), 0, 1));
}

/** `isThorough` is for one load, where a picture has thousands. It aims at an input of `ratio` times the match. */
export function createSolver(given: Tuner, isThorough = false, ratio = ONE) {
  const { dials, source } = given;
  const tuner = { ...given, source: { ...source, v: mul(source.v, ratio) } };
  const { length } = dials;
  const between = length > 3 ? (isThorough ? 8 : 1) : isThorough ? 30 : 3;
  const plans = range(length).flatMap((first) =>
    range(first + 1, length).map((second) => ({
      first,
      second,
      starts: combinationsOf(
        dials.map((dial, k) => (k === first || k === second ? [0] : spreadOn(dial, between))),
      ),
      ends: spreadOn(dials[first]!, 0),
      usual: spreadOn(
        dials[second]!,
        isThorough && dials[second]!.variable.step && length < 3 ? 300 : 0,
      ),
    })),
  );

  return (load: Point): Setting[] => {
    const found: Setting[] = [];
    const offered = 4 * fourVector(source)[0] * fourVector(load)[0];
    function finish(start: readonly number[], dial: number) {
      for (const place of stepsBeside(dials[dial]!, bestPlace(tuner, start, dial, load))) {
        const places = start.with(dial, place);
        const { back, forward } = wavesAt(given, places, load);
        found.push({
          places,
          reflected: abs2(back) / abs2(forward),
          gain: offered / abs2(forward),
        });
      }
    }
    if (length === 1) finish([0], 0);
    for (const { first, second, starts, usual, ends } of plans)
      for (const start of starts) {
        const near = meetingPlaces(tuner, start, first, second, load).flatMap((place) =>
          stepsBeside(dials[second]!, place),
        );
        for (const place of [...near, ...usual]) finish(start.with(second, place), first);
        for (const end of ends) finish(start.with(first, end), second);
      }
    return found;
  };
}

/** The setting of least loss within a limit on |Γ|², or else the one that comes nearest to that limit. */
export const bestOf = <T extends Setting>(settings: readonly T[], mostReflected: number) =>
  settings.reduce((best, one) =>
    (
      best.reflected <= mostReflected
        ? one.reflected <= mostReflected && one.gain > best.gain
        : one.reflected < best.reflected
    )
      ? one
      : best,
  );

/** The greatest square of the RMS volts across a coil or a capacitor, for one available watt and a Z₀ of one ohm. */
export function mostSquareVolts(tuner: Tuner, places: readonly number[], load: Point) {
  const { dials, source } = tuner;
  const squares = dials.map((dial, k) => {
    const behind = carried(tuner, places, dials.length, k, load);
    return abs2(
      dial.mount === 'shunt' ? behind.v : sub(across(dial, places[k]!, behind).v, behind.v),
    );
  });
  for (const { dial, m } of tuner.probes) {
    const behind = dials[dial] && carried(tuner, places, dials.length, dial, load);
    squares.push(abs2(through(m, behind ? across(dials[dial]!, places[dial]!, behind) : load).v));
  }
  return (
    (4 * fourVector(source)[0] * Math.max(...squares)) / abs2(wavesAt(tuner, places, load).forward)
  );
}
