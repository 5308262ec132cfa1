import { median, min } from 'd3-array';
import { abs2, type Complex } from '../../math/complex';
import { leastSquares } from '../../math/least-squares';
import { roundToDigits } from '../../math/rounding';
import type { PartKind } from '../../network/data/measured-part';
import { refuse } from '../../text/refusal';
import type { PartPoint, PartTrace } from './fixture';
import { claimsAtLeast, namedAs, type Nominal } from './part-names';

// What a part is, from the whole of its file. Its name decides only what the data leave open.

/** About so many points to an octave are looked at. */
const STEP = 2 ** (1 / 8);

/** A resonance of a ferrite bead is so broad that R exceeds X over this ratio of frequencies. */
const BEAD_WIDTH = 2.5;

/** A coil or a capacitor of less than this may be only the stray of a far larger one of the other kind. */
const STRAYS = { l: 1.5e-9, c: 20e-12 };
const LARGE = { l: 1e-6, c: 100e-12 };

/** In Γ. An older analyser is a degree or two off at its lowest points. */
const USUAL_ERROR = 0.05;

/** What a further value must gain, in squared errors. */
const SIGNIFICANT = 9;

const OTHER = { l: 'c', c: 'l' } as const;

const qualityOf = (gamma: Complex) => (2 * Math.abs(gamma.im)) / Math.max(0, 1 - abs2(gamma));

const isClear = ({ gamma, error }: PartPoint) =>
  Math.abs(gamma.im) > Math.max(3 * error, 1e-4) && qualityOf(gamma) > 2;

function spread(readings: readonly PartPoint[]) {
  let last = 0;
  const step = Math.min(STEP, (readings.at(-1)!.frequency / readings[0]!.frequency) ** (1 / 30));
  return readings.filter(({ frequency }) => frequency > step * last && (last = frequency));
}

/** A coil's reactance, or a capacitor's susceptance, over the reference's. */
function ownOf({ re, im }: Complex, kind: PartKind) {
  const sign = kind === 'l' ? 1 : -1;
  return (2 * sign * im) / ((1 - sign * re) ** 2 + im ** 2);
}

/**
 * Fits that with (a·x − b/x)/(1 − c·x²) for a frequency x. The part is a, and c is its own resonance.
 * With b, it is a part of the other kind, whose resonance lies below the data.
 */
function fitted(points: readonly PartPoint[], kind: PartKind, clear: readonly PartPoint[]) {
  const top = points.at(-1)!.frequency;
  const low = points[0]!.frequency / top;
  const typical = median(clear, ({ gamma, frequency }) => (ownOf(gamma, kind) * top) / frequency)!;
  const residualsOf = ([a, c, b = 0]: number[]) =>
    points.map(({ frequency, gamma, error }) => {
      const x = frequency / top;
      const model = (typical * (a! * x - (b * low ** 2) / x)) / (1 - c! * x * x);
      const miss = Math.sin(Math.atan(model) - Math.atan(ownOf(gamma, kind)));
      return (2 * miss) / (error + 0.01 * Math.abs(gamma.im) + 1e-9);
    });
  const plain = leastSquares(residualsOf, [1, 0], 20, 1e-4);
  const { values, rms } = leastSquares(residualsOf, [...plain.values, 0], 20, 1e-4);
  const [a, , b] = values as [number, number, number];
  const perOmega = (share: number) => (share * typical) / (2 * Math.PI * top);
  return {
    own: perOmega(plain.values[0]!),
    hidden: points.length > 3 &&
      points.length * (plain.rms ** 2 - rms ** 2) > SIGNIFICANT * Math.max(1, rms ** 2) &&
      b > 0.02 * a && {
        own: 1 / (perOmega(b) * (2 * Math.PI * top * low) ** 2),
        effect: 2 * b * typical * low,
      },
  };
}

function isBead(points: readonly PartPoint[]) {
  const start = points.findIndex(({ gamma }) => gamma.im > 0 && qualityOf(gamma) > 1);
  const rest = points.slice(start + 1);
  const first = rest.findIndex(({ gamma }) => qualityOf(gamma) < 1);
  if (start < 0 || first < 0) return false;
  const end = rest.findIndex(({ gamma }, k) => k > first && qualityOf(gamma) > 1);
  return rest.at(end < 0 ? -1 : end - 1)!.frequency > BEAD_WIDTH * rest[first]!.frequency;
}

export interface Identity extends Nominal {
  readonly kind: PartKind;
  /** The highest frequency below its second resonance, about. */
  readonly simpleUpTo: number;
}

/** Throws a `Refusal`. */
export function identifyPart({ ohms, readings }: PartTrace, name: string): Identity {
  const points = spread(readings);
  const clear = points.filter(isClear);
  const signOf = (k: number) => Math.sign(clear[Math.min(k, clear.length - 1)]!.gamma.im);
  const first = clear.findIndex(
    (_, k) => signOf(k) === signOf(k + 1) && signOf(k) === signOf(k + 2),
  );
  if (clear.length < 2) refuse('it is neither a coil nor a capacitor');
  const kind = signOf(first) > 0 ? 'l' : 'c';
  const run = clear.slice(first);
  const past = run.find((_, k) => signOf(first + k) !== signOf(first))?.frequency ?? Infinity;
  const exact = run.find(({ gamma, error }) => Math.abs(gamma.im) > 20 * error) ?? run.at(-1)!;
  const top = Math.min(0.6 * past, 10 * exact.frequency);
  const lower = run.filter(({ frequency }, k) => frequency < past && (k < 2 || frequency <= top));
  const { own, hidden } = fitted(points.slice(0, points.indexOf(lower.at(-1)!) + 1), kind, lower);
  const valueOf = (one: PartKind, normalised: number) =>
    one === 'l' ? normalised * ohms : normalised / ohms;
  const measured = valueOf(kind, own);
  const errorIn = (some: readonly PartPoint[]) =>
    Math.min(0.7, 3 * min(some, ({ error, gamma }) => error / Math.abs(gamma.im))!);
  const named = namedAs(name, kind, measured, errorIn(lower));
  const other = OTHER[kind];
  if (isBead(points) && !(kind === 'l' && named?.hasUnit))
    refuse('it is neither a coil nor a capacitor');
  const namedOther =
    hidden && namedAs(name, other, valueOf(other, hidden.own), errorIn(points.slice(0, 1)));
  const isOther = hidden
    ? !named || hidden.effect > USUAL_ERROR
    : !named && measured < STRAYS[kind] && claimsAtLeast(name, other, LARGE[other]);
  if (isOther && !namedOther) refuse('its data start above its self-resonance');
  const simpleUpTo = 1.5 * past;
  if (isOther && namedOther) return { kind: other, ...namedOther, simpleUpTo };
  return { kind, ...(named ?? { value: roundToDigits(measured, 3), tolerance: {} }), simpleUpTo };
}
