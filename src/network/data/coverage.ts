import type { Design } from '../circuit/design';
import { isWithin, type Span } from './data-file';
import { filesInUse, sharedSpan } from './measured';

/** What a verdict may speak of. */
export interface Coverage {
  /** As much of each band as every file in use has data for. */
  readonly judged: readonly Span[];
  readonly isCut: boolean;
}

export function coverageWithin(data: Span, bands: readonly Span[]): Coverage {
  return {
    judged: bands
      .map(({ start, stop }) => ({
        start: Math.max(start, data.start),
        stop: Math.min(stop, data.stop),
      }))
      .filter(({ start, stop }) => start <= stop),
    isCut: bands.some(({ start, stop }) => !isWithin(data, start) || !isWithin(data, stop)),
  };
}

export const coverageOf = (design: Design, bands: readonly Span[]) =>
  coverageWithin(sharedSpan(filesInUse(design)), bands);
