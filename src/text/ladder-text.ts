import type { FanoEstimate } from '../network/matching/fano';
import type { Obstacle, Wishes } from '../network/matching/ladders/problem';
import { decibels, shortQuantity, significant } from './display';

export function obstacleText({ cause, frequency }: Obstacle): string {
  const at = `At ${shortQuantity(frequency, 'Hz', 5)}`;
  return {
    active: `${at} the load’s side has a negative resistance, which no coil or capacitor can change. Check the measurement, or add a resistor first.`,
    reactive: `${at} the load’s side is purely reactive, or an open or a short. It takes no power, so no network can match it.`,
    source: `${at} the source’s side has no positive resistance, so it has no power to give.`,
    blocked: `${at} nothing gets through to the load, whatever is added.`,
    noise: `${at} there is no source of the least noise. Choose the place in front of an amplifier that has noise data for the whole band.`,
  }[cause];
}

/** Why no ladder can meet some wishes; null if one can. */
export function whyImpossible(wishes: Wishes): string | null {
  const { isLowPass, blocksDc, drainsDc, lmin, lmax, cmin, cmax, most } = wishes;
  if ((lmin ?? 0) > (lmax ?? Infinity) || (cmin ?? 0) > (cmax ?? Infinity))
    return 'A range of values must end above its start.';
  if (isLowPass && (blocksDc || drainsDc))
    return 'A low-pass ladder passes DC, so it can neither block it nor take it to ground.';
  return blocksDc && drainsDc && most < 2
    ? 'A DC block and a path to ground take two parts.'
    : null;
}

export function fanoText({ form, q, vswr, lossDb }: FanoEstimate): string {
  const load = `The load is near one ${form} resonance with a Q of ${significant(q, 3)}.`;
  return lossDb < 0.005
    ? `Bode–Fano: no limit to speak of. ${load} What is lost here is down to the number of parts and their Q.`
    : `Bode–Fano: about ${decibels(lossDb)}, or VSWR ${significant(vswr, 3)}. ${load} No number of lossless parts has less mismatch. Stop trying when a network comes near it.`;
}
