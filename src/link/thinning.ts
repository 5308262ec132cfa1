import { greatest, pairs, range, sort, sum, union } from 'd3-array';
import { abs2, sub } from '../math/complex';
import { bracket, entryOf, type DataFile, type Measurement } from '../network/data/data-file';
import { measuredRuns } from '../network/data/gaps';
import { mixed } from '../network/data/turning';
import { withFiles } from '../network/circuit/with-files';
import type { Design } from '../network/circuit/design';
import type { Goal } from '../network/circuit/job';
import { verdictsOn } from '../network/problem/verdicts';
import { fitData, type Link } from './link';
import { sealed } from './packing';

/** From each stretch, the point furthest from the straight way across it, so that resonances stay. */
function tellingPoints(data: Measurement, count: number): number[] {
  const last = data.frequencies.length - 1;
  const ports = range(Math.min(data.ports, 4));
  const entries = (point: number) =>
    ports.flatMap((row) => ports.map((column) => entryOf(data, point, row, column)));
  const inner = range(count - 2).map((stretch) => {
    const [from, to] = [stretch, stretch + 1].map((k) =>
      Math.round(((last - 1) * k) / (count - 2)),
    ) as [number, number];
    const before = entries(from);
    const after = entries(to + 1);
    const miss = (point: number) => {
      const share = (point - from) / (to + 1 - from);
      return sum(entries(point), (s, k) => abs2(sub(s, mixed(before[k]!, after[k]!, share))));
    };
    return greatest(range(from + 1, to + 1), miss) ?? to;
  });
  return [...new Set([0, ...inner, last])];
}

/** Where a design is at its worst. Without the points there, a miss could become a pass. */
function worstFrequencies({ design }: Link) {
  const inBands = design.bands.flatMap((band) =>
    (['vswr', 'loss'] as const).map((quantity): Goal => ({
      ...band,
      quantity,
      sense: 'max',
      limit: 1,
    })),
  );
  return verdictsOn({ ...design, goals: [...design.goals, ...inBands] }).flatMap(
    ({ worst }) => worst?.frequency ?? [],
  );
}

function thinned(file: DataFile, count: number, worst: readonly number[]): DataFile {
  const { length } = file.frequencies;
  if (length <= count) return file;
  const runs = measuredRuns(file);
  const edges = runs.flatMap(({ start, stop }) => [start, stop]).slice(0, count / 4);
  const needed = new Set(
    [...worst, ...edges].flatMap((frequency) => {
      const { below, above, share } = bracket(file.frequencies, frequency);
      return share === 1 ? above : [below, above];
    }),
  );
  const kept = sort(union(tellingPoints(file, Math.max(3, count - needed.size)), needed));
  const pick = (all: Float64Array) => {
    const width = all.length / length;
    return Float64Array.from(
      kept.flatMap((point) => [...all.subarray(point * width, (point + 1) * width)]),
    );
  };
  return sealed({
    ...file,
    frequencies: pick(file.frequencies),
    values: pick(file.values),
    references: file.references.length > 2 * file.ports ? pick(file.references) : file.references,
    thinnedFrom: file.thinnedFrom || length,
    gaps: pairs(runs, (one, next) => (one.stop + next.start) / 2),
  });
}

const COUNTS = [1601, 1001, 801, 601, 401, 301, 201, 101, 51, 21, 11];

/** The link with as many points as it can carry; null if even a few are too many. */
export function thinnedLink(link: Link): { link: Link; points: number } | null {
  const worst = worstFrequencies(link);
  for (const points of COUNTS) {
    const thin = (design: Design) => withFiles(design, (file) => thinned(file, points, worst));
    const pins = link.view.pins.map((pin) => ({ ...pin, design: thin(pin.design) }));
    const smaller = { ...link, design: thin(link.design), view: { ...link.view, pins } };
    if (fitData(smaller).leftOut.length === 0) return { link: smaller, points };
  }
  return null;
}
