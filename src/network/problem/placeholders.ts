import { rememberEach } from '../../math/remember';
import { atMost } from '../../math/thinning';
import type { Design, Element } from '../circuit/design';
import { withValues } from '../circuit/element';
import { mapChains } from '../circuit/tree';
import type { DataFile } from '../data/data-file';
import { filesInUse } from '../circuit/measured';
import { unmeasuredIn } from '../data/unmeasured';
import { withFiles } from '../circuit/with-files';
import { isMirrored } from '../kinds/file';
import { gridOf } from '../sweep/grid';
import type { Quantity } from '../sweep/quantities';
import type { Series } from '../sweep/series';
import { createSweeper, type Swept } from '../sweep/sweeper';

// A figure rests on a term that was not measured if another value of that term would change it. So a
// NanoVNA's two-port between matched ends has a loss and a VSWR, but no μ, and none with another load.

/** Any values will do, if they are passive and no two are alike. By the format and the term. */
const OTHER_VALUES = {
  RI: [0.11, 0.07, 0.05, -0.13, -0.09, 0.08, -0.06, -0.12],
  MA: [0.13, 31, 0.14, -69, 0.12, 138, 0.13, -117],
  DB: [-17.7, 31, -17.1, -69, -18.4, 138, -17.5, -117],
};

const POINTS = 5;

/** A change of less than this share is none. */
const SLIGHT = 1e-4;

export const filesWithPlaceholders = (design: Design) =>
  filesInUse(design).filter((file) => unmeasuredIn(file).length > 0);

const filledOtherwise = rememberEach((file: DataFile): DataFile => {
  const terms = unmeasuredIn(file);
  const other = (x: number, k: number) =>
    terms.includes((k >> 1) % 4) ? OTHER_VALUES[file.format][k % 8]! : x;
  return terms.length > 0 ? { ...file, values: file.values.map(other) } : file;
});

/** What is taken as symmetric stays so. */
const keptMirrored = (element: Element) =>
  element.kind === 'file' && isMirrored(element.values)
    ? withValues(element, { reverse: 'symmetric' })
    : element;

const bothWays = rememberEach((design: Design) => {
  if (filesWithPlaceholders(design).length === 0) return null;
  const frequencies = Float64Array.from(atMost(POINTS, gridOf(design).frequencies));
  const other = withFiles(
    mapChains(design, (chain) => chain.map(keptMirrored)),
    filledOtherwise,
  );
  return [design, other].map((own) => createSweeper()(own, frequencies)) as [Swept, Swept];
});

export function restsOnPlaceholders(design: Design, { raw }: Quantity) {
  const sweeps = bothWays(design);
  if (!sweeps) return false;
  const [given, other] = sweeps.map(raw) as [Series, Series];
  return sweeps[0].frequencies.some(
    (_, k) =>
      !Object.is(given(k), other(k)) &&
      !(Math.abs(given(k) - other(k)) <= SLIGHT * Math.abs(other(k))),
  );
}
