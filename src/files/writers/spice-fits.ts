import { max, range, sort } from 'd3-array';
import { abs, add, complex, div, ONE, sub, TWO_PI, type Complex } from '../../math/complex';
import { fitWithPairs, rationalFit, type RationalFit } from '../../math/rational-fit';
import { rememberSome } from '../../math/remember';
import { clamp } from '../../math/rounding';
import { atMost } from '../../math/thinning';
import { outputPoint, transducerGain } from '../../network/analysis/gain';
import { analyse } from '../../network/analysis/analysis';
import { mismatchOf, type Mismatch } from '../../network/analysis/mismatch';
import { MAX_PARTS, type Design } from '../../network/circuit/design';
import { sectionCount } from '../../network/circuit/fold';
import { sourcePoint } from '../../network/circuit/source';
import { placesOf } from '../../network/circuit/tree';
import type { Span } from '../../network/data/data-file';
import type { PartKind } from '../../network/data/measured-part';
import { inEachState } from '../../network/sweep/states';
import type { Cards, OnePort } from './spice-cards';

// SPICE's shared syntax has no value that depends on the frequency, so each is fitted with R, L and C.

type Ohms = (frequency: number) => Complex;

const POINTS_IN_DECADE = 100;
const LEAST_POINTS = 25;

/** Where a netlist must hold, in rising order. A range from 0 Hz counts from a thousandth of its end. */
export function pointsToFit(spans: readonly Span[], frequency: number) {
  const within = spans.flatMap(({ start, stop }) => {
    const low = start || stop / 1e3;
    const count = LEAST_POINTS + Math.ceil(POINTS_IN_DECADE * Math.log10(stop / low));
    return low > 0 ? range(count + 1).map((k) => low * (stop / low) ** (k / count)) : [];
  });
  return sort(new Set([frequency, ...within]));
}

/** What the fits may cost of the 0.02 dB that the netlist keeps to. */
const ALLOWED_DB = 0.008;

/**
 * The share of its resistance by which a part may be off. If D₁ and D₂ of the power turn into heat, driven from either
 * end, that changes S₂₁ by at most share·√(D₁D₂)/2. In a stop band, each part can change it by about its own share.
 */
export function shareAllowed(design: Design, frequencies: readonly number[]) {
  const most = clamp(4 * placesOf(design.elements).length * sectionCount(design), 4, 80);
  const decibels = max(inEachState(design), (own) =>
    max(atMost(60, frequencies), (frequency) => {
      const at = { ...own, frequency };
      const source = sourcePoint(at);
      const { port, load, match } = analyse(at);
      const gain = transducerGain(port, source, load) ?? 0;
      const heat = ({ returnLossDb }: Mismatch) => 1 - 10 ** (-returnLossDb / 10) - gain;
      const both = heat(match) * heat(mismatchOf(load, outputPoint(port, source)));
      return gain > 0 ? 4.34 * Math.sqrt(Math.abs(both) / gain) : most;
    }),
  );
  return ALLOWED_DB / clamp(decibels ?? most, 0.2, most);
}

const samplesOf = ({ frequencies }: Cards, valueAt: Ohms, allowedAt: (f: number) => number) =>
  frequencies.map((f) => ({
    omega: TWO_PI * f,
    value: valueAt(f),
    allowed: allowedAt(f) || 1e-30,
  }));

/** A part without loss counts as one with a Q of 1000. */
const allowedFor = (cards: Cards, ohmsAt: Ohms) => (frequency: number) => {
  const ohms = ohmsAt(frequency);
  return cards.share * Math.max(Math.abs(ohms.re), abs(ohms) / 1e3);
};

function written(cards: Cards, { constant, slope, terms, miss }: RationalFit): OnePort | false {
  const { chain, across, lumped, optional } = cards;
  cards.noteFit(miss, terms.length === 0);
  const pieces = [
    optional('R', constant),
    optional('L', slope),
    ...terms.map(
      ({ size, centre, q }) =>
        size !== 0 &&
        across(
          lumped('R', size),
          lumped('L', size / (q * centre)),
          lumped('C', q / (size * centre)),
        ),
    ),
  ];
  return pieces.some(Boolean) && chain(...pieces);
}

/** A repeat has the same parts many times. */
const fitOnce = rememberSome(MAX_PARTS, rationalFit, JSON.stringify);

/** It conducts at 0 Hz. False if it is nil. */
export const fitted = (cards: Cards, ohmsAt: Ohms, allowedAt = allowedFor(cards, ohmsAt)) =>
  written(cards, fitOnce(samplesOf(cards, ohmsAt, allowedAt)));

/** What a model leaves of a part's ohms, to go in series with it. */
export const remainder = (cards: Cards, ohmsAt: Ohms, modelAt: Ohms) =>
  fitted(cards, (f) => difference(ohmsAt(f), modelAt(f)), allowedFor(cards, ohmsAt));

/** Rounding must not become a part. */
function difference(whole: Complex, model: Complex) {
  const { re, im } = sub(whole, model);
  const [r, x] = [re, im].map((part) => (Math.abs(part) > 1e-12 * abs(whole) ? part : 0));
  return complex(r!, x);
}

/**
 * An ideal coil or capacitor with all that makes it the real one. Over a narrow range, one resistor in series and
 * perhaps one across are enough, and those are passive.
 */
export function withLosses(
  cards: Cards,
  kind: PartKind,
  value: number,
  ideal: OnePort,
  ohmsAt: Ohms,
) {
  const { frequencies, chain, across, lumped } = cards;
  if (!(value > 0 && value < Infinity))
    return chain(ideal, cards.optional('R', ohmsAt(frequencies[0]!).re || 0));
  const reactance = (f: number) => (kind === 'l' ? TWO_PI * f * value : -1 / (TWO_PI * f * value));
  const rise = (of: (f: number) => number) => of(frequencies.at(-1)!) - of(frequencies[0]!);
  const siemens = rise((f) => ohmsAt(f).re) / rise((f) => reactance(f) ** 2);
  // Across a capacitor, the resistor has a second one in series, so that no DC flows.
  const shuntedAt = (f: number) =>
    inverse(
      add(complex(0, -1 / reactance(f)), inverse(complex(1 / siemens, Math.min(0, reactance(f))))),
    );
  const idealAt = (f: number) => complex(0, reactance(f));
  const simplest = (modelAt: Ohms) =>
    fitWithPairs(
      samplesOf(cards, (f) => difference(ohmsAt(f), modelAt(f)), allowedFor(cards, ohmsAt)),
      0,
    );
  const shunted = siemens > 0 && simplest(idealAt).miss > 1 && simplest(shuntedAt);
  if (
    !shunted ||
    shunted.miss > 1 ||
    Math.min(shunted.constant, kind === 'c' ? shunted.slope : 0) < 0
  )
    return chain(ideal, remainder(cards, ohmsAt, idealAt));
  const shunt = chain(lumped('R', 1 / siemens), kind === 'c' && lumped('C', value));
  return chain(across(ideal, shunt), written(cards, shunted));
}

const inverse = (value: Complex) => div(ONE, value);

/** Any impedance, as the coil or the capacitor that it is at the design's frequency. */
export function anyImpedance(cards: Cards, ohmsAt: Ohms): OnePort {
  const { frequency } = cards.context;
  const { im } = ohmsAt(frequency);
  if (im === 0) return cards.chain(fitted(cards, ohmsAt));
  const value = im > 0 ? im / (TWO_PI * frequency) : -1 / (TWO_PI * frequency * im);
  return withLosses(
    cards,
    im > 0 ? 'l' : 'c',
    value,
    cards.lumped(im > 0 ? 'L' : 'C', value),
    ohmsAt,
  );
}
