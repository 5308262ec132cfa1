import type { Job } from '../network/circuit/job';
import { isAmplifier } from '../network/amplifier/active';
import type { Design } from '../network/circuit/design';
import { designatorOf } from '../network/circuit/designators';
import { isInUse, isNested } from '../network/circuit/fold';
import { ownSource } from '../network/circuit/source';
import { placesOf, type Place } from '../network/circuit/tree';
import type { Merit } from '../network/circuit/job';
import type { Kit } from '../network/parts/kit';
import { isRating } from '../network/problem/limits';
import { countMatched, nodeOf } from '../network/problem/plane';
import type { Standing } from '../network/problem/standing';
import { counted, listed, plain } from './display';
import { figureText, goalText, nounOf, rangeText, stateName } from './goal-text';
import { endText } from './part-text';
import { stockName } from './stock-text';

// The job in a few words: the answers to Match's four questions.

/** The elements between the new network and the load, with their numbers. */
export function keptBehind(design: Design) {
  const first = nodeOf(design) + countMatched(design);
  return placesOf(design.elements)
    .slice(first, design.elements.length)
    .filter(({ element }) => isInUse(element));
}

export const placesText = (places: readonly Place[]) =>
  places.length > 2 || places.some(({ element }) => isNested(element))
    ? counted(places.length, 'element')
    : listed(places.map(designatorOf));

export function loadsAnswer(design: Design) {
  const kept = keptBehind(design);
  const through = kept.length > 0 ? ` through ${placesText(kept)}` : '';
  const { length } = design.states;
  const source = ownSource(design);
  const more = length > 0 ? `, and ${length} more state${length > 1 ? 's' : ''}` : '';
  return `${stateName(design, 0)}${through}${more}${source ? `; from ${endText(source)}` : ''}`;
}

/** An amplifier's loss is spoken of as its gain. */
export const meritLabel = (design: Design, merit: Merit) =>
  ({
    loss: isAmplifier(design) ? 'most gain' : 'least loss',
    vswr: 'least VSWR',
    gain: 'flat gain',
    noise: 'least noise',
  })[merit];

export function goalsAnswer(design: Design, merit: Merit) {
  const { frequency, bands, goals } = design;
  const where =
    bands.length === 0
      ? `at ${rangeText({ start: frequency, stop: frequency })}`
      : `in ${bands.length > 1 ? counted(bands.length, 'band') : rangeText(bands[0]!)}`;
  const limits = goals.length > 1 ? counted(goals.length, 'goal') : goals.map(goalText);
  return [`${meritLabel(design, merit)} ${where}`, limits].flat().join('; ');
}

export function partsAnswer(
  { pads, most, coilQ, capacitorQ, coils, capacitors }: Job,
  kits: readonly Kit[],
) {
  const count = pads.length > 0 ? counted(pads.length, 'pad') : `up to ${counted(most, 'part')}`;
  if (coils.length + capacitors.length === 0)
    return `${count}; ${Math.min(coilQ, capacitorQ) === Infinity ? 'ideal' : `Q ${plain(coilQ)} and ${plain(capacitorQ)}`}`;
  const named = (ids: readonly string[], q: number) =>
    ids.map((id) => stockName(id, kits)).join(' + ') || `Q ${plain(q)}`;
  return [count, ...new Set([named(coils, coilQ), named(capacitors, capacitorQ)])].join('; ');
}

export function networkAnswer({ worst, verdicts }: Standing) {
  const figure = worst.gain
    ? `${figureText('gain', worst.gain.value)} of gain`
    : figureText('loss', worst.loss?.value);
  const missed = verdicts.find(({ status }) => status !== 'met');
  if (missed) return `${figure}; a ${nounOf(missed.goal)} is missed`;
  return verdicts.some(({ goal }) => !isRating(goal)) ? `${figure}; goals met` : figure;
}
