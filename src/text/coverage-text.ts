import { coverageOf } from '../network/data/coverage';
import type { Span } from '../network/data/data-file';
import { filesOutOfRange } from '../network/data/measured';
import type { Design } from '../network/circuit/design';
import { spanText } from './display';

export const spansText = (spans: readonly Span[]) =>
  spans.map((span) => spanText(span, 5)).join(' and ');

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
