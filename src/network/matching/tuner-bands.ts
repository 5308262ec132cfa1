import { greatest, least, max, range, sort } from 'd3-array';
import { add, div, ONE, polarDegrees, sub, ZERO, type Complex } from '../../math/complex';
import { toDecibels } from '../../math/decibels';
import { isPassive } from '../../math/hyperbolic';
import { roundToDigits } from '../../math/rounding';
import { shareAtVswr } from '../analysis/mismatch';
import type { Design, Element } from '../circuit/design';
import { isLine, withValues } from '../circuit/element';
import { isInUse } from '../circuit/fold';
import { NO_JOB } from '../circuit/job';
import { loadPoint } from '../circuit/ports';
import { placesOf } from '../circuit/tree';
import type { Span } from '../data/data-file';
import { filesOutOfRange } from '../circuit/measured';
import { metresOf } from '../lines/line';
import { allowed } from '../problem/bounds';
import { isReason } from '../reason';
import { createOptimiser } from './optimise';
import { withVariables } from '../circuit/variables';
import { flowOf } from '../power/flow';
import { tightest, type Verdict } from '../problem/limits';
import { createReferee } from '../problem/margins';
import { objectiveOf } from '../problem/objective';
import { createRatingJudge, limitedPlaces } from '../problem/rating-verdicts';
import { QUANTITIES, valueAt } from '../sweep/quantities';
import { coverageOf } from '../circuit/coverage';
import { bestOf, createSolver } from '../tuner/settings';
import { isAdjustable, isOfTuner, sidesOfRelay, tunerOf, valueOn } from '../tuner/tuner';

// What a tuner does with the design's own load, band by band.

/** Every setting worth a look at the design's frequency. Empty where there is no passive load or no data. */
function settingsFor(given: Design, isThorough: boolean, ratio?: Complex) {
  const load = loadPoint(given.load, given);
  if (filesOutOfRange(given).length > 0 || !isPassive(load)) return [];
  return sidesOfRelay(given).flatMap((design) => {
    const tuner = tunerOf(design);
    return typeof tuner === 'string'
      ? []
      : createSolver(
          tuner,
          isThorough,
          ratio,
        )(load).map((setting) => ({ ...setting, tuner, design }));
  });
}

type Found = ReturnType<typeof settingsFor>[number];

const variablesAt = ({ tuner, places }: Found) =>
  tuner.dials.map((dial, k) => ({
    ...dial.variable,
    value: allowed(dial.variable, roundToDigits(valueOn(dial, places[k]!), 6)),
  }));

/** A setting, with its figures by the ordinary analysis. */
export interface Tuned {
  /** Each adjustable part's identity and value, in the order of the chain. */
  readonly values: readonly { readonly id: number; readonly key: string; readonly value: number }[];
  readonly isThrown: boolean;
  readonly vswr: number;
  readonly lossDb: number;
  /** The most RMS volts across a coil or a capacitor, fixed or not, and the share of the power that heats those. */
  readonly volts: number;
  readonly burnt: number;
  /** The rating that it exceeds by most. */
  readonly overload?: Verdict;
}

/** A tuner is set for its own load at one frequency, and held to the VSWR limit there. */
function demandAt(design: Design, frequency: number): Design {
  const { vswrLimit, duty } = design;
  const goals = [
    {
      start: frequency,
      stop: frequency,
      quantity: 'vswr',
      sense: 'max',
      limit: vswrLimit,
    } as const,
  ];
  return { ...design, ...NO_JOB, frequency, goals, vswrLimit, duty, merit: 'loss' };
}

function createOverloadCheck() {
  const judge = createRatingJudge();
  return (design: Design) => tightest(judge(design).filter(({ status }) => status === 'missed'));
}

/** Of the settings within the VSWR, the one of least loss that overloads no part. So many are tried. */
const safeOf = (
  all: readonly Found[],
  vswr: number,
  overloadOf: (design: Design) => unknown,
  most = Infinity,
) =>
  sort(
    all.filter(({ reflected }) => reflected <= shareAtVswr(vswr)),
    ({ gain }) => -gain,
  )
    .slice(0, most)
    .find((one) => !overloadOf(withVariables(one.design, variablesAt(one))));

/** In a quick look, so many settings are held against the ratings. */
const MOST_RATED = 4;

/** A quick look for a setting that will do. A mismatch within the limit may spare the parts. */
function safeAt(given: Design, frequency: number) {
  const design = demandAt(given, frequency);
  const vswr = design.vswrLimit;
  const overloadOf = createOverloadCheck();
  const aims = range(limitedPlaces(design).length > 0 ? 8 : 0).map((k) =>
    polarDegrees(0.999 * Math.sqrt(shareAtVswr(vswr)), 45 * k),
  );
  for (const aim of [ZERO, ...aims]) {
    const ratio = div(add(ONE, aim), sub(ONE, aim));
    const found = safeOf(settingsFor(design, false, ratio), vswr, overloadOf, MOST_RATED);
    if (found) return found;
  }
}

function tunedAs(
  given: Design,
  { design: side }: Found,
  variables: ReturnType<typeof variablesAt>,
): Tuned {
  const design = withVariables(side, variables);
  const flow = flowOf(design);
  const parts = isReason(flow)
    ? []
    : placesOf(design.elements).flatMap(({ element, index }) =>
        isOfTuner(element) ? flow.parts[index]! : [],
      );
  return {
    values: variables.map(({ index, key, value }) => ({
      id: design.elements[index]!.id,
      key,
      value,
    })),
    isThrown: side !== given,
    vswr: valueAt(QUANTITIES.vswr, design, design.frequency),
    lossDb: valueAt(QUANTITIES.lossDb, design, design.frequency),
    volts: max(parts, ({ volts }) => volts) ?? NaN,
    burnt: parts.reduce((sum, { watts }) => sum + watts, 0) / (design.power ?? 1),
  };
}

/** A meter shows no less. */
const LOOKS_MATCHED = shareAtVswr(1.05);
const MUCH_WORSE_DB = 0.5;

export interface BandRow {
  readonly frequency: number;
  /** The setting of least loss within the limit and the ratings, or else within the limit, or else the nearest. Null without data. */
  readonly best: Tuned | null;
  /** One that looks as good on a meter, and loses much more. */
  readonly wasteful?: Tuned;
  /** The band's ends, if the tuner is out of reach or overloaded there. */
  readonly faultyEnds?: readonly BandRow[];
}

const middleOf = ({ start, stop }: Span) => roundToDigits((start + stop) / 2, 12);

export function tunedAt(whole: Design, frequency: number): BandRow {
  const design = demandAt(whole, frequency);
  const vswr = design.vswrLimit;
  const all = settingsFor(design, true);
  if (all.length === 0) return { frequency, best: null };
  const overloadOf = createOverloadCheck();
  /** Without a power, the ratings have no say. */
  function refined(found: Found, power: number | null) {
    const start = variablesAt(found);
    const set = { ...withVariables(found.design, start), power };
    const objective = objectiveOf(set);
    const { found: better } = createOptimiser(
      set,
      start,
      objective,
      createReferee(set, objective, true),
    )([], false);
    const variables = better.length > 0 ? better : start;
    const overload = overloadOf(withVariables(found.design, variables));
    return { ...tunedAs(design, found, variables), ...(overload && { overload }) };
  }
  const leastLoss = bestOf(all, shareAtVswr(vswr));
  const unrated = refined(leastLoss, null);
  const safe =
    unrated.overload && refined(safeOf(all, vswr, overloadOf) ?? leastLoss, design.power);
  const best = safe && !safe.overload && safe.vswr < vswr + 1e-3 ? safe : unrated;
  const worst = least(
    all.filter(({ reflected }) => reflected < LOOKS_MATCHED),
    ({ gain }) => gain,
  );
  const wasteful = worst && tunedAs(design, worst, variablesAt(worst));
  return {
    frequency,
    best,
    ...(wasteful && wasteful.lossDb > best.lossDb + MUCH_WORSE_DB && { wasteful }),
  };
}

/** At a band's middle. At its ends the tuner is set again, and must do as well. */
export function tunedIn(design: Design, band: Span): BandRow {
  const row = tunedAt(design, middleOf(band));
  const isSound = ({ best }: BandRow) =>
    best && !best.overload && best.vswr < design.vswrLimit + 1e-3;
  const faultyEnds = (isSound(row) ? [band.start, band.stop] : [])
    .filter((frequency) => !safeAt(design, frequency))
    .map((frequency) => tunedAt(design, frequency))
    .filter((end) => end.best && !isSound(end));
  return { ...row, faultyEnds };
}

export function withSetting(design: Design, { values, isThrown }: Tuned): Design {
  const { elements } = sidesOfRelay(design).at(isThrown ? -1 : 0)!;
  const set = (element: Element) => {
    const own = values.find(({ id }) => id === element.id);
    return own ? withValues(element, { [own.key]: own.value }) : element;
  };
  return { ...design, elements: elements.map(set) };
}

/** The longest line behind the tuner. */
export const feederOf = ({ elements }: Design) =>
  greatest(
    elements
      .slice(elements.findLastIndex(isAdjustable) + 1)
      .filter(isInUse)
      .filter((one) => isLine(one) && one.kind === 'line') as Element<'line'>[],
    ({ values }) => metresOf(values),
  );

export const withLength = (feeder: Element, metres: number) =>
  withValues(feeder, { len: metres, deg: undefined });

const LENGTHS = 150;

/** From half the feeder's length to twice: the stretches, in metres, with which every band that has data can be matched. */
export function suitedLengths(design: Design, given: readonly Span[]) {
  const feeder = feederOf(design);
  const present = feeder ? metresOf(feeder.values) : 0;
  const bands = given.filter((band) => !coverageOf(design, [band]).isCut);
  if (!feeder || !(present > 0) || bands.length === 0) return null;
  const frequencies = [
    ...new Set(bands.flatMap((band) => [band.start, middleOf(band), band.stop])),
  ];
  const runs: { from: number; to: number; best: number; lossDb: number }[] = [];
  let isRunning = false;
  for (const step of range(LENGTHS + 1)) {
    const metres = roundToDigits(present * (0.5 + (1.5 * step) / LENGTHS), 4);
    const elements = design.elements.map((one) => (one === feeder ? withLength(one, metres) : one));
    let lossDb = 0;
    const isSuited = frequencies.every((frequency) => {
      const best = safeAt({ ...design, elements }, frequency);
      if (best) lossDb = Math.max(lossDb, -toDecibels(best.gain));
      return best;
    });
    if (isSuited && !isRunning) runs.push({ from: metres, to: metres, best: metres, lossDb });
    const run = runs.at(-1);
    if (isSuited)
      Object.assign(run!, { to: metres }, lossDb < run!.lossDb && { best: metres, lossDb });
    isRunning = isSuited;
  }
  return {
    from: present / 2,
    to: 2 * present,
    runs,
    bands: bands.length,
    leftOut: given.filter((band) => !bands.includes(band)),
  };
}
