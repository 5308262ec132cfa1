import { coverageOf, dataRunsOf } from '../network/circuit/coverage';
import type { Span } from '../network/data/data-file';
import { filesOutOfRange } from '../network/circuit/measured';
import type { Design } from '../network/circuit/design';
import { restsOnPlaceholders } from '../network/problem/placeholders';
import { bandsOrFrequency } from '../network/sweep/points';
import { inEachState } from '../network/sweep/states';
import { JUDGED, type Judged } from '../network/problem/worst';
import { spanText } from './display';
import { GOAL_NAMES, placeholdersText, stateName } from './goal-text';
import { quoted } from './refusal';

const MOST_SPANS = 4;

export function spansText(spans: readonly Span[]) {
  const more = spans.length > MOST_SPANS + 1 ? [`${spans.length - MOST_SPANS} more ranges`] : [];
  const named = more.length > 0 ? spans.slice(0, MOST_SPANS) : spans;
  return [...named.map((span) => spanText(span, 5)), ...more].join(' and ');
}

/** Where a verdict holds, as the end of a sentence. Null if the data reaches none of it. */
export function whereJudged(design: Design, bands: readonly Span[]): string | null {
  if (bands.length === 0) return filesOutOfRange(design).length === 0 ? 'at this frequency' : null;
  const { judged, isCut } = coverageOf(design, bands);
  const word = bands.length > 1 ? 'bands' : 'band';
  if (!isCut) return `in the ${word}`;
  return judged.length > 0
    ? `from ${spansText(judged)}, the only part of the ${word} with data`
    : null;
}

export const notJudged = (bands: readonly Span[]) =>
  `Not judged: there is no data ${bands.length === 0 ? 'at this frequency' : `in the band${bands.length > 1 ? 's' : ''}`}.`;

/** The first state whose data misses some of the bands. */
export function whyStateNotCovered(design: Design, bands: readonly Span[]): string | null {
  const spans = bandsOrFrequency(bands, design.frequency);
  const states = inEachState(design);
  const state = states.findIndex((own, k) => k > 0 && coverageOf(own, spans).isCut);
  return state < 0
    ? null
    : `The state ${quoted(stateName(design, state))} has data only from ${spansText(dataRunsOf(states[state]!))}, and is judged no further.`;
}

/** Why one of these quantities cannot be told, in some state; null if all can. */
export function whyNotMeasured(design: Design, names: readonly Judged[]): string | null {
  const name = names.find((own) =>
    inEachState(design).some((state) => restsOnPlaceholders(state, JUDGED[own])),
  );
  return name ? `The ${GOAL_NAMES[name]} cannot be told: ${placeholdersText(design)}.` : null;
}
