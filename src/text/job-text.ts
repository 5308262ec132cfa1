import { dataByFile } from '../network/circuit/coverage';
import type { Job, Merit } from '../network/circuit/job';
import { isAmplifier } from '../network/amplifier/active';
import type { Design } from '../network/circuit/design';
import { designatorOf } from '../network/circuit/designators';
import { isInUse, isNested } from '../network/circuit/fold';
import { ownSource, presentSource } from '../network/circuit/source';
import { placesOf, type Place } from '../network/circuit/tree';
import type { Span } from '../network/data/data-file';
import { coversSpan } from '../network/data/gaps';
import type { Kit } from '../network/parts/kit';
import { isRating } from '../network/problem/limits';
import { countMatched, nodeOf } from '../network/problem/plane';
import type { Standing } from '../network/problem/standing';
import { contradictionIn } from '../network/problem/verdicts';
import { because } from '../network/reason';
import { bandsOrFrequency } from '../network/sweep/points';
import { inEachState } from '../network/sweep/states';
import { spansText, whyNotMeasured } from './coverage-text';
import { counted, listed, plain, spanText } from './display';
import { figureText, goalText, nounOf, rangeText, stateName } from './goal-text';
import { endText } from './part-text';
import { reasonText } from './reasons';
import { quoted } from './refusal';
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
  const more = length > 0 ? `, and ${counted(length, 'more state')}` : '';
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

/** The first band or goal for which some state has no data. */
export function whyNotCovered(design: Design, bands: readonly Span[]): string | null {
  for (const [state, own] of inEachState(design).entries())
    for (const { file, runs } of dataByFile(own)) {
      const isOutside = (span: Span) => !coversSpan(runs, span);
      const band = bandsOrFrequency(bands, design.frequency).find(isOutside);
      const goal = design.goals.find(isOutside);
      const subject = state > 0 ? `The state ${quoted(stateName(design, state))}` : file.name;
      if (band ?? goal)
        return `${subject} has data only from ${spansText(runs)}, which does not cover ${band ? spanText(band) : `the goal ${goalText(goal!)}`}.`;
    }
  return null;
}

export function contradictionText({ goals }: Design) {
  const pair = contradictionIn(goals);
  return pair
    ? `The goals ${pair.map(goalText).join(' and ')} contradict each other, so no network can meet both.`
    : null;
}

/** Why nothing can be searched for or tuned; null if it can. */
export function whyNotJudged(design: Design): string | null {
  const { target, bands } = design;
  if (target && target.re <= 0) return reasonText(because('active target'));
  const source = presentSource(design);
  if (!target && (typeof source === 'string' || source.re <= 0))
    return 'The source needs a positive resistance.';
  return (
    whyNotCovered(design, bands) ??
    whyNotMeasured(design, ['vswr', 'loss', ...design.goals.map(({ quantity }) => quantity)]) ??
    contradictionText(design)
  );
}
