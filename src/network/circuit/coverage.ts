import type { Design } from './design';
import { spanOf, type Span } from '../data/data-file';
import { coversSpan, overlapOf, measuredRuns } from '../data/gaps';
import { filesInUse, kitDataInUse } from './measured';

/** What a verdict may speak of. */
export interface Coverage {
  /** As much of each band as every file in use has data for. */
  readonly judged: readonly Span[];
  readonly isCut: boolean;
}

/** Each file in use, and where it has data. A kit's part keeps few points where it is smooth, so it has no gaps. */
export const dataByFile = (design: Design) => [
  ...filesInUse(design).map((file) => ({ file, runs: measuredRuns(file) })),
  ...kitDataInUse(design).map((file) => ({ file, runs: [spanOf(file.frequencies)] })),
];

/** Where all of them have. */
export const dataRunsOf = (design: Design) =>
  dataByFile(design).reduce(
    (shared: readonly Span[], { runs }) => overlapOf(shared, runs),
    [{ start: 0, stop: Infinity }],
  );

export function coverageOf(design: Design, bands: readonly Span[]): Coverage {
  const data = dataRunsOf(design);
  return { judged: overlapOf(bands, data), isCut: bands.some((band) => !coversSpan(data, band)) };
}
