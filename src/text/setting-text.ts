import { least } from 'd3-array';
import type { Design } from '../network/circuit/design';
import { designatorOf } from '../network/circuit/designators';
import { placesOf } from '../network/circuit/tree';
import { limitedPlaces } from '../network/problem/rating-verdicts';
import {
  feederOf,
  withSetting,
  type BandRow,
  type suitedLengths,
  type Tuned,
} from '../network/matching/tuner-bands';
import { relayIn } from '../network/tuner/tuner';
import { decibels, fixed, listed, shortQuantity } from './display';
import { figureText, goalText, rangeText, stateName } from './goal-text';
import { distanceText } from './line-text';
import { partText } from './part-text';
import { measureText } from './power-text';
import { quoted } from './refusal';

// A tuner's settings and feeders, in words.

/** In the order of the chain as it is, whichever side the relay takes. */
export function settingText(design: Design, tuned: Tuned) {
  const set = withSetting(design, tuned);
  const [place, other] = relayIn(set) ?? [];
  const parts = placesOf(design.elements).flatMap((own) => {
    const element =
      tuned.values.some(({ id }) => id === own.element.id) &&
      set.elements.find(({ id }) => id === own.element.id);
    return element ? `${designatorOf(own)} ${partText(element, 3)}`.replaceAll(' ', '\u00a0') : [];
  });
  return (
    parts.join(', ') + (place === undefined ? '' : ` at the ${place < other! ? 'input' : 'load'}`)
  );
}

export const settingHeadings = ({ power }: Design) => [
  'Least loss with',
  'VSWR',
  'Total loss',
  ...(power === null ? [] : ['Most peak volts']),
];

/** The cells under those headings, but for the first. */
export const settingFigures = ({ power }: Design, { vswr, lossDb, volts }: Tuned) => [
  figureText('vswr', vswr),
  decibels(lossDb),
  ...(power === null ? [] : [measureText('volts', volts, 'peak')]),
];

/** What is wrong with a setting. */
const faultsIn = ({ vswr, overload }: Tuned, limit: number) =>
  [
    vswr > limit + 1e-3 && 'out of reach: this is the nearest',
    overload &&
      `overloaded: ${figureText(overload.goal.quantity, overload.worst!.value)}, over ${goalText(overload.goal)}`,
  ].filter((text) => typeof text === 'string');

export const faultsText = (
  { best, faultyEnds = [] }: Omit<BandRow, 'frequency'>,
  limit: number,
) => [
  ...faultsIn(best!, limit),
  ...faultyEnds.map(
    ({ frequency, best: own }) =>
      `at ${shortQuantity(frequency, 'Hz', 4)}, ${faultsIn(own!, limit)[0]!.replace(': this is the nearest', '')}`,
  ),
];

export const statesLeftOutText = (design: Design) =>
  design.states.length > 0 &&
  `The settings and the feeders are for ${quoted(stateName(design, 0))} alone, not for the other states.`;

export const NO_SETTING = 'The load has no data here, or no positive resistance.';

export const wastefulText = (design: Design, { frequency, best, wasteful }: BandRow) =>
  wasteful &&
  `A meter cannot tell: at ${shortQuantity(frequency, 'Hz', 4)}, ${settingText(design, wasteful)} shows a VSWR of ${fixed(wasteful.vswr, 1)}, but loses ${decibels(wasteful.lossDb)} in place of ${decibels(best!.lossDb)}. It burns ${fixed(100 * wasteful.burnt, 0)}% of the power in the tuner.`;

const MOST_RUNS = 6;

/** The lengths of the feeder with which the tuner reaches every band, and the best of them. */
export function feederAdvice(design: Design, found: NonNullable<ReturnType<typeof suitedLengths>>) {
  const { bands, leftOut } = found;
  const lengthText = (metres: number) => distanceText(metres, feederOf(design)!.values.unit, 3);
  const best = least(found.runs, ({ lossDb }) => lossDb);
  const tried = `from ${lengthText(found.from)} to ${lengthText(found.to)}`;
  const other = leftOut.length > 0 ? 'other ' : '';
  const rated = limitedPlaces(design).length > 0 ? ' within the ratings' : '';
  const which = (bands > 1 ? `all the ${other}bands` : `the ${other}band`) + rated;
  const lacking = other && `The data does not cover ${listed(leftOut.map(rangeText))}. `;
  if (!best) return { text: `${lacking}No feeder ${tried} suits ${which}.` };
  const runs = found.runs.map(({ from, to }) =>
    from === to ? lengthText(to) : `${lengthText(from)} to ${lengthText(to)}`,
  );
  const more = runs.length > MOST_RUNS ? [`${runs.length - MOST_RUNS} more stretches`] : [];
  const suited =
    best.to / best.from > 0.99 * (found.to / found.from)
      ? `Every feeder ${tried} suits ${which}.`
      : `Of the feeders ${tried}, these suit ${which}: ${listed([...runs.slice(0, MOST_RUNS), ...more])}.`;
  const name = lengthText(best.best);
  return {
    text: `${lacking}${suited} The best, ${name}, loses at most ${decibels(best.lossDb, 1)}.`,
    best: { metres: best.best, name },
  };
}
