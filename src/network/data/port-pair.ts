import {
  abs,
  add,
  complex,
  conj,
  div,
  mul,
  ONE,
  scale,
  sqrt,
  sub,
  ZERO,
  type Complex,
} from '../../math/complex';
import { adjugate, determinant, mapEntries, multiply, type Mobius } from '../../math/mobius';
import { rememberEach } from '../../math/remember';
import { TOLERANCE } from '../../math/rounding';
import { pairToComplex, referenceOf, type Measurement, type Span } from './data-file';
import { measuredRuns } from './gaps';

/** Two ports of a file against one real reference, the others being terminated in their own. */
export interface PortPair {
  readonly frequencies: Float64Array;
  readonly runs: readonly Span[];
  readonly ohms: number;
  /** S₁₁, S₁₂, S₂₁ and S₂₂ of each point, real and imaginary. */
  readonly s: Float64Array;
  /** False where the instrument wrote a stand-in for S₁₂ and S₂₂. */
  readonly hasReverse: boolean;
}

/** Instruments write 0 or −200 dB for what they did not measure. */
export const UNMEASURED = 1.001e-10;

/** One of a point's four terms, by its place in `s`. */
export const entryAt = ({ s }: Pick<PortPair, 's'>, point: number, entry: number) =>
  complex(s[8 * point + 2 * entry]!, s[8 * point + 2 * entry + 1]!);

export function matrixOf(entry: (k: 0 | 1 | 2 | 3) => Complex): Mobius {
  return { a: entry(0), b: entry(1), c: entry(2), d: entry(3) };
}

const inverse = (m: Mobius) => mapEntries(adjugate(m), (entry) => div(entry, determinant(m)));

/** S against a real reference, by way of the voltages and currents that each incident wave causes. */
function rereferenced(
  s: Mobius,
  from: readonly [Complex, Complex],
  waves: Measurement['waves'],
  ohms: number,
) {
  const wave = (sign: number, row: 0 | 1, incident: Complex, reflected: Complex) => {
    const z = from[row];
    const v = add(mul(waves === 'power' ? conj(z) : z, incident), mul(z, reflected));
    const root = waves === 'power' ? complex(Math.sqrt(z.re)) : sqrt(z);
    return div(add(v, scale(sub(incident, reflected), sign * ohms)), root);
  };
  const matrix = (sign: number) => ({
    a: wave(sign, 0, ONE, s.a),
    b: wave(sign, 0, ZERO, s.b),
    c: wave(sign, 1, ZERO, s.c),
    d: wave(sign, 1, ONE, s.d),
  });
  return multiply(matrix(-1), inverse(matrix(1)));
}

function extract(file: Measurement, first: number, second: number | null): PortPair {
  const { length } = file.frequencies;
  const ohms = abs(referenceOf(file, length >> 1, first));
  const s = new Float64Array(8 * length);
  const places = [first, second].flatMap((row) =>
    [first, second].map((column) =>
      row === null || column === null ? -1 : 2 * (row * file.ports + column),
    ),
  );
  const { format, values } = file;
  let hasReverse = false;
  for (let k = 0; k < 4; k++) {
    const width = 2 * file.ports ** 2;
    for (let at = places[k]!, to = 2 * k; at >= 0 && to < s.length; at += width, to += 8) {
      const { re, im } = pairToComplex(format, values[at]!, values[at + 1]!);
      s[to] = re;
      s[to + 1] = im;
      hasReverse ||= k % 2 === 1 && re * re + im * im > UNMEASURED ** 2;
    }
  }
  const isReady = file.references.every((part, k) => part === (k % 2 ? 0 : ohms));
  for (let point = 0; !isReady && point < length; point++) {
    const from = [
      referenceOf(file, point, first),
      referenceOf(file, point, second ?? first),
    ] as const;
    if (from.every(({ re, im }) => re === ohms && im === 0)) continue;
    const given = matrixOf((k) => entryAt({ s }, point, k));
    const { a, b, c, d } = rereferenced(given, from, file.waves, ohms);
    // A pole exactly on a point is as good as one a hair beside it.
    s.set(
      [a.re, a.im, b.re, b.im, c.re, c.im, d.re, d.im].map((x) =>
        Number.isFinite(x) ? x : 1 / TOLERANCE,
      ),
      8 * point,
    );
  }
  return { frequencies: file.frequencies, runs: measuredRuns(file), ohms, s, hasReverse };
}

const extracted = new WeakMap<Measurement, Map<number, PortPair>>();

/** Ports count from 0. Without a second one it is the first one's reflection alone. */
export function portPair(file: Measurement, first: number, second: number | null): PortPair {
  let pairs = extracted.get(file);
  if (!pairs) extracted.set(file, (pairs = new Map()));
  const key = first * (file.ports + 1) + (second ?? file.ports);
  let pair = pairs.get(key);
  if (!pair) pairs.set(key, (pair = extract(file, first, second)));
  return pair;
}

const FORWARD = [0, 1, 4, 5, 4, 5, 0, 1];

/** The pair as if it were reciprocal and symmetric: S₂₁ and S₁₁ stand for S₁₂ and S₂₂ as well. */
export const mirrored = rememberEach((pair: PortPair): PortPair => ({
  ...pair,
  s: pair.s.map((_, k) => pair.s[k - (k % 8) + FORWARD[k % 8]!]!),
}));
