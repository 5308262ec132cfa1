import {
  abs,
  add,
  arg,
  isZero,
  mul,
  mulConj,
  polar,
  scale,
  sub,
  type Complex,
} from '../../math/complex';

/** One complex quantity at a file's points. */
export interface Track {
  readonly frequencies: ArrayLike<number>;
  readonly at: (point: number) => Complex;
}

/** How a quantity gets from one point to the next. */
export interface Step {
  /** The radians by which it turns about the centre on the way. The rest of the way is straight. */
  readonly turn: number;
  /** Whether the points are too far apart to tell. */
  readonly isUndersampled: boolean;
}

const DEGREE = Math.PI / 180;

/** Delay turns clockwise, so a turn of about 180° is taken that way. */
const MOST_ANTICLOCKWISE = 150 * DEGREE;

function turnBetween(from: Complex, to: Complex): number {
  const turn = isZero(from) || isZero(to) ? 0 : arg(mulConj(to, from));
  return turn > MOST_ANTICLOCKWISE ? turn - 2 * Math.PI : turn;
}

/** Radians per hertz that the steps nearby agree on: their median, or the slower of two. */
function agreedRate({ frequencies, at }: Track, below: number): number {
  const rates: number[] = [];
  for (let k = Math.max(0, below - 2); k <= below + 2 && k + 1 < frequencies.length; k++) {
    const gap = frequencies[k + 1]! - frequencies[k]!;
    if (gap > 0) rates.push(turnBetween(at(k), at(k + 1)) / gap);
  }
  rates.sort((a, b) => a - b);
  const low = rates[(rates.length - 1) >> 1] ?? 0;
  const high = rates[rates.length >> 1] ?? 0;
  return Math.abs(low) < Math.abs(high) ? low : high;
}

/** With a rate taken out, how far the step's two ends are from the straight way between their neighbours. */
function curvature({ frequencies, at }: Track, below: number, rate: number): number {
  const unturned = (k: number) =>
    mul(at(k), polar(1, -rate * (frequencies[k]! - frequencies[below]!)));
  const miss = (k: number) => {
    const share =
      (frequencies[k]! - frequencies[k - 1]!) / (frequencies[k + 1]! - frequencies[k - 1]!);
    return Number.isNaN(share)
      ? 0
      : abs(sub(unturned(k), mixed(unturned(k - 1), unturned(k + 1), share)));
  };
  return Math.max(miss(below), miss(below + 1));
}

export const mixed = (from: Complex, to: Complex, share: number) =>
  add(scale(from, 1 - share), scale(to, share));

/** With no neighbours to ask, only equal sizes speak for a turn. */
function onlyStep(from: Complex, to: Complex): Step {
  const turn = turnBetween(from, to);
  const size = Math.max(abs(from), abs(to));
  const isTurning =
    Math.abs(abs(from) - abs(to)) < 0.1 * size &&
    (Math.abs(turn) < MOST_ANTICLOCKWISE || size > 0.9);
  return {
    turn: isTurning ? turn : 0,
    isUndersampled: abs(sub(to, from)) > 0.5 * Math.max(1, size),
  };
}

/** The step from a point to the next. It turns only where that makes the track straighter. */
export function stepAfter(track: Track, below: number): Step {
  const { frequencies, at } = track;
  if (frequencies.length === 2) return onlyStep(at(0), at(1));
  const rate = agreedRate(track, below);
  const turned = curvature(track, below, rate);
  const straight = curvature(track, below, 0);
  const turn = turned < straight ? rate * (frequencies[below + 1]! - frequencies[below]!) : 0;
  const size = Math.max(abs(at(below)), abs(at(below + 1)));
  const isFar = abs(sub(at(below + 1), at(below))) > 0.3 * Math.max(1, size);
  const isErratic = Math.min(turned, straight) > 0.25 * Math.max(1, size);
  return { turn, isUndersampled: isFar && (isErratic || Math.abs(turn) > 120 * DEGREE) };
}

/** Takes the turn out, goes straight, and puts the turn back. */
export function alongStep(from: Complex, to: Complex, turn: number, share: number): Complex {
  if (turn === 0) return mixed(from, to, share);
  return add(mul(from, polar(1 - share, share * turn)), mul(to, polar(share, (share - 1) * turn)));
}
