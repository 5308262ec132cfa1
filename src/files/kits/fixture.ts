import { bisectLeft, bisectRight, cumsum, sum } from 'd3-array';
import {
  abs,
  add,
  arg,
  complex,
  direction,
  div,
  mul,
  ONE,
  polar,
  scale,
  sqrt,
  sub,
  type Complex,
} from '../../math/complex';
import { leastSquares } from '../../math/least-squares';
import { atMost } from '../../math/thinning';
import type { Measurement } from '../../network/data/data-file';
import { portPair } from '../../network/data/port-pair';
import { unmeasuredIn } from '../../network/data/unmeasured';
import { refuse } from '../../text/refusal';

// A part between two like halves of a fixture has two modes, S₂₁ + S₁₁ and S₂₁ − S₁₁. One of them sees
// the fixture alone: the first if the part is in series, and the second if it is in shunt. Their ratio
// is free of any matched line, and how far that mode strays from a lossless fixture shows the errors.

/** The part alone at one frequency. */
export interface PartPoint {
  readonly frequency: number;
  readonly gamma: Complex;
  /** The RMS errors near it, in the size of that reflection and in all. */
  readonly sizeError: number;
  readonly error: number;
}

export interface PartTrace {
  /** What the reflections are against. */
  readonly ohms: number;
  readonly isShunt?: boolean;
  readonly readings: readonly PartPoint[];
}

/** From where the errors stay above this, a file is of no use. */
const MOST_ERROR = 0.12;

/** In farads. More is part of a filter. */
const MOST_PAD = 1e-12;

/** The RMS of each value and those within half an octave of it. */
function localRms(frequencies: readonly number[], values: readonly number[]) {
  const sums = [0, ...cumsum(values, (x) => x * x)];
  return frequencies.map((f, k) => {
    const from = Math.max(0, Math.min(k - 1, bisectLeft(frequencies, f / Math.SQRT2)));
    const to = Math.min(values.length, Math.max(k + 2, bisectRight(frequencies, f * Math.SQRT2)));
    return Math.sqrt(Math.max(0, sums[to]! - sums[from]!) / (to - from));
  });
}

const unwrapped = (all: readonly Complex[]) => [
  ...cumsum(all, (one, k) => arg(k > 0 ? div(one, all[k - 1]!) : one)),
];

/** Each half is a matched line and then a pad. Both are given as radians of the mode, for each hertz. */
function fittedFixture(frequencies: readonly number[], mode: readonly Complex[], mostPad: number) {
  const lags = unwrapped(mode).map((phase) => -phase);
  // The top of a file is often spoilt, so the lower half decides.
  const points = atMost(
    40,
    frequencies
      .slice(0, Math.max(3, frequencies.length >> 1))
      .map((f, k) => [f, lags[k]!] as const),
  );
  const line = sum(points, ([f, lag]) => f * lag) / sum(points, ([f]) => f * f);
  const residualsOf = ([first, second]: number[]) =>
    points.map(([f, lag]) => first! * line * f + 2 * Math.atan((second! * line * f) / 2) - lag);
  const alone = Math.hypot(...residualsOf([1, 0])) / Math.sqrt(points.length);
  const both = mostPad > 0 && line > 0 && alone > 1e-7 && leastSquares(residualsOf, [0.3, 0.7]);
  // At small angles the two look alike.
  return both && both.rms < alone / 2 && line * both.values[1]! < mostPad
    ? { line: line * both.values[0]!, pad: line * both.values[1]! }
    : { line, pad: 0 };
}

function ofTwoPort(data: Measurement, points: readonly number[]): PartTrace {
  const { s, ohms } = portPair(data, 0, 1);
  const lacking = unmeasuredIn(data);
  if (lacking.includes(2)) refuse('it has no S₂₁');
  const frequencies = points.map((k) => data.frequencies[k]!);
  const modes = points.map((k) => {
    const term = (at: number) => complex(s[8 * k + 2 * at]!, s[8 * k + 2 * at + 1]!);
    const s21 = term(2);
    const s11 = !lacking.includes(0)
      ? term(0)
      : /shunt|snt/i.test(data.name)
        ? sub(s21, ONE)
        : sub(ONE, s21);
    const s12 = lacking.includes(1) ? s21 : term(1);
    const s22 = lacking.includes(3) || abs(s11) === 0 ? s11 : term(3);
    // This mean allows for lines of two lengths.
    const back = s22 === s11 ? s11 : mul(s11, sqrt(div(s22, s11)));
    const through = scale(add(s21, s12), 0.5);
    const unlike = Math.max(Math.abs(abs(s11) - abs(s22)), abs(sub(s21, s12))) / 2;
    return { even: add(through, back), odd: sub(through, back), unlike };
  });
  // By Foster's theorem a part's reflection turns clockwise, which tells the mode that holds it.
  const turns = unwrapped(modes.map(({ even, odd }) => div(odd, even)));
  const turned = turns.find((phase) => Math.abs(phase - turns[0]!) > 1) ?? turns.at(-1)!;
  const lessOdd = abs(modes[0]!.even) - abs(modes[0]!.odd);
  // A resistor's does not turn.
  const isSeries =
    Math.abs(turned - turns[0]!) > Math.abs(lessOdd) ? turned < turns[0]! : lessOdd > 0;
  const bare = modes.map(({ even, odd }) => (isSeries ? even : odd));
  // Across a part in shunt, a pad cannot be told from it.
  const { line, pad } = fittedFixture(
    frequencies,
    bare,
    isSeries ? 4 * Math.PI * ohms * MOST_PAD : 0,
  );
  const padAt = (f: number) => polar(1, -2 * Math.atan((pad * f) / 2));
  const errorsOf = (missOf: (mode: Complex, f: number) => number) =>
    localRms(
      frequencies,
      bare.map((mode, k) => Math.hypot(missOf(mode, frequencies[k]!), modes[k]!.unlike)),
    );
  const sizeErrors = errorsOf((mode) => abs(mode) - 1);
  const errors = errorsOf((mode, f) => abs(sub(mode, mul(padAt(f), polar(1, -line * f)))));
  const readings = modes.map(({ even, odd }, k) => {
    const frequency = frequencies[k]!;
    const ratio = isSeries ? div(odd, even) : div(even, odd);
    // All the power that the file loses counts as the part's.
    const own = scale(mul(direction(ratio), padAt(frequency)), abs(even) * abs(odd));
    const admittance = sub(add(ONE, own), mul(complex(0, (pad * frequency) / 2), sub(ONE, own)));
    const gamma = isSeries
      ? div(sub(sub(ONE, own), admittance), add(sub(ONE, own), admittance))
      : own;
    return { frequency, gamma, sizeError: sizeErrors[k]!, error: errors[k]! };
  });
  const end = errors.findLastIndex((error) => error < MOST_ERROR) + 1;
  const isSound =
    errors.slice(0, end).filter((error) => error < MOST_ERROR).length >
    Math.max(end / 2, points.length / 5);
  if (!isSound) refuse('it is not one part in series or in shunt');
  return {
    ohms: isSeries ? 2 * ohms : ohms / 2,
    isShunt: !isSeries,
    readings: readings.slice(0, end),
  };
}

/** The part in a file, without its fixture's line and pads. Throws a `Refusal`. */
export function withoutFixture(data: Measurement): PartTrace {
  if (data.ports > 2) refuse(`it has ${data.ports} ports`);
  const { frequencies } = data;
  const points = [...frequencies.keys()].filter((k) => frequencies[k]! > (frequencies[k - 1] ?? 0));
  if (points.length < 2) refuse('it has fewer than two points');
  if (data.ports === 2) return ofTwoPort(data, points);
  const { s, ohms } = portPair(data, 0, null);
  const readings = points.map((k) => ({
    frequency: frequencies[k]!,
    gamma: complex(s[8 * k]!, s[8 * k + 1]!),
    sizeError: 0,
    error: 0,
  }));
  return { ohms, readings };
}
