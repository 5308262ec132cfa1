import { cumsum, mean as average, median, sum } from 'd3-array';
import { abs, arg, div, isZero, ONE, sub, ZERO, type Complex } from '../math/complex';
import { toDecibels } from '../math/decibels';
import { spanOf } from '../network/data/data-file';
import { decibels, fixed, shortQuantity, spanText } from '../text/display';
import { corrected, covers, errorTermsOf, type Calibration } from './calibration';
import { definedAt, type Standard } from './definitions';
import type { RawSweep } from './device';

/** A standard is read twice, to see that it holds still. */
export interface StandardReading {
  readonly first: RawSweep;
  readonly second: RawSweep;
  readonly mean: RawSweep;
}

export type Readings = Partial<Record<Standard, StandardReading>>;

export interface Verdict {
  /** `bad` cannot be used. */
  readonly level: 'good' | 'marginal' | 'bad';
  readonly text: string;
  /** The open and the short seem to have changed places. */
  readonly isSwapped?: boolean;
}

const typicalSize = (trace: readonly Complex[]) => median(trace, (value) => abs(value)) ?? 0;
const gaps = (a: readonly Complex[], b: readonly Complex[]) =>
  a.map((value, k) => abs(sub(value, b[k]!)));

/** Shares of the size of a full reflection. */
const SAME = 0.15;
const UNSTEADY = 0.05;

const CHANGED: Verdict = {
  level: 'marginal',
  text: 'It changed between two sweeps. Tighten it, and measure again.',
};

/** One standard against itself, and against those before it. */
export function checkStandard(standard: Standard, readings: Readings): Verdict {
  const { first, second, mean } = readings[standard]!;
  if (standard === 'through') {
    const size = typicalSize(mean.s21!);
    const leak = typicalSize(readings.load?.mean.s21 ?? []);
    if (!(size > 3 * leak) || size < 1e-3)
      return {
        level: 'bad',
        text: 'Next to nothing gets through. Join the two ports, and measure again.',
      };
    return median(gaps(first.s21!, second.s21!))! > UNSTEADY * size
      ? CHANGED
      : { level: 'good', text: `Steady, at ${decibels(2 * toDecibels(size), 1)}.` };
  }

  const size = typicalSize(mean.s11);
  const others = (['open', 'short', 'load'] as const).flatMap((name) =>
    name !== standard && readings[name] ? { name, s11: readings[name].mean.s11 } : [],
  );
  const sizes = others.map(({ s11 }) => typicalSize(s11));
  const full = Math.max(size, ...sizes);
  const twin = others.find(({ s11 }) => !(median(gaps(s11, mean.s11))! > SAME * full));
  if (twin)
    return {
      level: 'bad',
      text: `It reads the same as the ${twin.name}. Put the ${standard} on, and measure again.`,
    };
  if (median(gaps(first.s11, second.s11))! > UNSTEADY * full) return CHANGED;
  if (
    standard === 'load'
      ? others.length > 0 && size > 0.5 * Math.max(...sizes)
      : size < Math.max(0.15, 0.3 * full)
  )
    return {
      level: 'marginal',
      text: `It reflects ${standard === 'load' ? 'much for a load' : `little for ${standard === 'open' ? 'an open' : 'a short'}`}. Check that it is the right one.`,
    };
  return { level: 'good', text: `Steady, with a raw reflection of ${fixed(size, 2)}.` };
}

export function calibrationFrom(
  { open, short, load, through }: Readings,
  about: Pick<Calibration, 'name' | 'device' | 'isOverDevice' | 'definitions'>,
): Calibration | null {
  if (!open || !short || !load) return null;
  return {
    ...about,
    frequencies: open.mean.frequencies,
    open: open.mean.s11,
    short: short.mean.s11,
    load: load.mean.s11,
    ...(through && { through: through.mean.s21, leakage: load.mean.s21 }),
  };
}

/** Of the greatest gap between the standards at a frequency. Under it, errors grow a hundredfold. */
const COINCIDENT = 0.01;

function isCoincident(a: Complex, b: Complex, c: Complex) {
  const apart = gaps([a, b, c], [b, c, a]);
  return !(Math.min(...apart) > COINCIDENT * Math.max(...apart));
}

/** Why its definitions cannot be used; null if they can. */
export function definitionFault({ frequencies, definitions }: Calibration) {
  for (const [standard, own] of Object.entries(definitions ?? {}))
    if ('gamma' in own && !covers(own, { frequencies }))
      return `The ${standard}’s file has only ${spanText(spanOf(own.frequencies), 4)}, and the calibration ${spanText(spanOf(frequencies), 4)}.`;
  const where = frequencies.find((f) =>
    isCoincident(
      definedAt(definitions, 'open', f),
      definedAt(definitions, 'short', f),
      definedAt(definitions, 'load', f),
    ),
  );
  return where ? `Two standards are defined alike at ${shortQuantity(where, 'Hz', 4)}.` : null;
}

/** Where the error box has no solution; null if it has one everywhere. */
export function coincidenceIn({
  frequencies,
  open,
  short,
  load,
  through,
  leakage,
}: Calibration): number | null {
  const isFlat = (_: number, k: number) =>
    isCoincident(open[k]!, short[k]!, load[k]!) ||
    (through && isZero(sub(through[k]!, leakage?.[k] ?? ZERO)));
  return frequencies.find(isFlat) ?? null;
}

/** A source match past this is no analyser's, but is what two standards that changed places give. */
const POOR_MATCH = 0.7;

/** Radians. A phase at 0 Hz that is less sure than this tells nothing. */
const MOST_UNCERTAINTY = 0.3;

/**
 * With the open and the short swapped, all fits as well, and every Γ comes out as −Γ. Only the
 * tracking tells: a bridge and a cable delay a reflection, so its phase runs back to 0° at 0 Hz, not to 180°.
 */
function looksSwapped(calibration: Calibration): boolean {
  // Some analysers change their range further up, with a step in phase.
  const count = Math.max(10, calibration.frequencies.length >> 2);
  const frequencies = calibration.frequencies.slice(0, count);
  const trackings = errorTermsOf(calibration)
    .slice(0, count)
    .map(({ tracking }) => tracking);
  const phases = cumsum(trackings, (own, k) => arg(div(own, trackings[k - 1] ?? ONE)));
  const middle = average(frequencies)!;
  const spread = sum(frequencies, (f) => (f - middle) ** 2);
  const slope = sum(frequencies, (f, k) => (f - middle) * phases[k]!) / spread;
  const atZero = average(phases)! - slope * middle;
  const misfit =
    sum(frequencies, (f, k) => (phases[k]! - atZero - slope * f) ** 2) / (frequencies.length - 2);
  const uncertainty = Math.sqrt(misfit * (1 / frequencies.length + middle ** 2 / spread));
  return uncertainty < MOST_UNCERTAINTY && Math.cos(atZero) < -0.5;
}

/** The whole. The standards fit by construction, so the test is what a single sweep of each leaves. */
export function checkCalibration(calibration: Calibration, readings: Readings): Verdict {
  const fault = definitionFault(calibration);
  if (fault) return { level: 'bad', text: fault };
  const where = coincidenceIn(calibration);
  if (where !== null)
    return {
      level: 'bad',
      text: `Two standards read alike at ${shortQuantity(where, 'Hz', 4)}, so there is no correction. Measure them again.`,
    };
  const match = median(errorTermsOf(calibration), (terms) => abs(terms.match))!;
  if (match > POOR_MATCH)
    return {
      level: 'marginal',
      text: 'These fit no likely analyser. The load has probably changed places with another standard.',
    };
  if (looksSwapped(calibration))
    return {
      level: 'marginal',
      text: 'The open and the short seem to be swapped, which would show every impedance as its inverse.',
      isSwapped: true,
    };
  const { definitions, frequencies } = calibration;
  const residuals = (['open', 'short', 'load'] as const).flatMap((name) =>
    corrected(calibration, readings[name]!.second).s11.map(
      (gamma, k) => 2 * abs(sub(gamma, definedAt(definitions, name, frequencies[k]!))),
    ),
  );
  const worst = residuals.reduce((a, b) => Math.max(a, b), 1e-5);
  const text = `The standards repeat to within ${decibels(2 * toDecibels(worst), 0)}.`;
  return worst > 0.05
    ? { level: 'marginal', text: `${text} That is poor: check the connectors.` }
    : { level: 'good', text };
}
