import type { Span } from '../network/data/data-file';
import type { FanoEstimate } from '../network/matching/fano';
import type { Constraints } from '../network/matching/ladders/problem';
import type { Design } from '../network/circuit/design';
import type { Findings, LadderRow } from '../network/matching/ladders/rows';
import { meets, shapesOf } from '../network/matching/ladders/shapes';
import type { Obstacle } from '../network/problem/compile';
import { areAllMet, isRating, tightest } from '../network/problem/limits';
import { instabilityText } from './amplifier-text';
import { capitalised, counted, decibels, plain, significant } from './display';
import {
  easingText,
  figureText,
  goalText,
  marginText,
  nounOf,
  verdictText,
  whereText,
} from './goal-text';
import { cautionsOn } from './stock-text';

export function obstacleText(design: Design, { cause, frequency, state }: Obstacle): string {
  const at =
    capitalised(whereText(design, { value: NaN, frequency, state })) +
    (design.states.length > 0 ? ',' : '');
  return {
    active: `${at} the load’s side has a negative resistance, which no coil or capacitor can change. Check the measurement, or add a resistor first.`,
    reactive: `${at} the load’s side is purely reactive, or an open or a short. It takes no power, so no network can match it.`,
    source: `${at} the source’s side has no positive resistance, so it has no power to give.`,
    blocked: `${at} nothing gets through to the load, whatever is added.`,
    noise: `${at} there is no source of the least noise. Choose the place in front of an amplifier that has noise data for the whole band.`,
  }[cause];
}

/** Why no ladder can meet some constraints; null if one can. */
export function whyImpossible(constraints: Constraints): string | null {
  const { isLowPass, blocksDc, drainsDc, lmin, lmax, cmin, cmax, most, pads = [] } = constraints;
  if ((lmin ?? 0) > (lmax ?? Infinity) || (cmin ?? 0) > (cmax ?? Infinity))
    return 'A range of values must end above its start.';
  if (isLowPass && (blocksDc || drainsDc))
    return 'A low-pass ladder passes DC, so it can neither block it nor take it to ground.';
  if (pads.length > 0)
    return [1, 2].some((size) => shapesOf(size).some((shape) => meets(shape, constraints)))
      ? null
      : `These pads cannot do it: ${[blocksDc && 'a DC block takes a series pad', drainsDc && `a path to ground takes a shunt pad${blocksDc ? ' behind it' : ''}`].filter(Boolean).join(', and ')}.`;
  return blocksDc && drainsDc && most < 2
    ? 'A DC block and a path to ground take two parts.'
    : null;
}

/** What falls short in a search's findings, if anything does. */
export function shortfallText(
  design: Design,
  { bare, rows }: Findings,
  { pads = [], most }: Constraints,
  vswrLimit: number,
): string | null {
  const { verdicts, worst } = rows.find(({ without }) => !without) ?? bare;
  const which = pads.length > 0 ? 'on these pads' : `of up to ${counted(most, 'part')}`;
  if (!areAllMet(verdicts)) {
    const blamed = rows.find(({ without }) => without)?.without;
    const obstacle = tightest(blamed?.map((k) => verdicts[k]!) ?? verdicts)!;
    if (obstacle.status === 'met')
      return `No network ${which} meets every goal. In the way is ${goalText(obstacle.goal)}: the nearest network meets it only by losing ${decibels(worst.loss!.value)} in the band. Allow more or better parts, or ${easingText(obstacle.goal)}.`;
    const remedy =
      rows.length === 0 && design.elements.length > 0
        ? 'Nothing that is added here comes nearer, so choose another place, Optimise the parts that are there'
        : pads.length > 0
          ? 'Add a pad'
          : 'Allow more or better parts';
    return `No network ${which} meets every ${nounOf(obstacle.goal)}. In the way is ${goalText(obstacle.goal)}: ${rows.length > 0 ? 'with the nearest network ' : ''}it is ${verdictText(design, obstacle)}. ${remedy}, or ${easingText(obstacle.goal)}.`;
  }
  const vswr = worst.vswr!.value;
  const left =
    pads.length > 0 &&
    vswr > vswrLimit &&
    `leaves a VSWR of ${figureText('vswr', vswr)}, over the limit of ${plain(vswrLimit)}.`;
  if (rows.length === 0)
    return `No network ${which} helps: none gains more than its parts lose.${left ? ` That ${left}` : ''}`;
  return left && design.goals.length === 0
    ? `The best network on these pads still ${left} To put VSWR first, make it a goal.`
    : null;
}

export const sensitivityText = (design: Design, { lossDb, missed }: LadderRow['sensitivity']) =>
  `up to ${decibels(lossDb)} worse${
    missed
      ? `, and ${goalText(missed.goal)} is ${isRating(missed.goal) ? 'exceeded' : `missed by ${marginText(missed.goal, missed.worst!)}`}`
      : design.goals.length > 0
        ? ' in the band; no further goal is missed'
        : ''
  }`;

export const cautionsOnRow = ({ parts, unstableAt }: LadderRow, bands: readonly Span[]) => [
  ...cautionsOn(parts, bands),
  ...(unstableAt ? [`It can oscillate: with this network, ${instabilityText(unstableAt)}.`] : []),
];

/** Real parts lose more than this. */
const NO_OBSTACLE_DB = 0.1;

/** `bestDb` is the loss of the best network that a search has found. */
export function fanoText({ form, q, vswr, lossDb }: FanoEstimate, bestDb?: number): string {
  const load = `The load is near one ${form} resonance with a Q of ${significant(q, 3)}.`;
  const limit = `about ${decibels(lossDb)}, or VSWR ${significant(vswr, 3)}`;
  if (bestDb === undefined)
    return lossDb < NO_OBSTACLE_DB
      ? `Bode–Fano: no limit to speak of. ${load}`
      : `Bode–Fano: ${limit}. ${load} No number of lossless parts has less mismatch.`;
  return bestDb - lossDb < Math.max(0.1, lossDb / 2)
    ? `Bode–Fano: ${limit}. ${load} The best network is near that limit, so more or better parts will gain little.`
    : `It is the parts that limit this match, not the load: Bode–Fano allows ${decibels(lossDb)}, and the best network loses ${decibels(bestDb)}. To gain, try parts of a higher Q, more of them, or narrower bands.`;
}
