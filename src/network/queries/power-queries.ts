import { bisectLeft, bisectRight, sum } from 'd3-array';
import { rememberLast } from '../../math/remember';
import { atMost } from '../../math/thinning';
import { analyse } from '../analysis/analysis';
import { sectionCount } from '../circuit/fold';
import { outlineOf, placesOf } from '../circuit/tree';
import { capOf } from '../load-map/any-load';
import { type LoadRange } from '../circuit/job';
import type { Span } from '../data/data-file';
import { filesInUse, filesOutOfRange } from '../circuit/measured';
import type { Design } from '../circuit/design';
import { isLine } from '../circuit/element';
import { isReason } from '../reason';
import { withGaps, withSweep } from '../sweep/axis';
import { EVEN_POINTS, pointsInBands } from '../sweep/points';
import { MEASURES, type Measure } from '../power/crossing';
import { readingsOver } from '../power/flow';
import { createStressMeter, type Peak, type Stress } from '../power/stress';
import { worstStresses, type WorstStress } from '../power/worst-stress';
import { resonantCount } from '../sweep/resonances';
import { gridOf } from '../sweep/grid';
import { spansKey, sweepKey, sweepMilliseconds, type Query } from './query';

/** The meter takes each section of a repeat in turn, and seeks the crests of each line. */
function meterMilliseconds(design: Design, points: number) {
  const each = sum(
    placesOf(design.elements),
    ({ element, index, top }) => (isLine(element) ? 1.5 : 0.1) + (index === top ? 0 : 8),
  );
  return (
    2 * sweepMilliseconds(design, points, design.sweep !== null) +
    (points * (0.3 + sectionCount(design) * each)) / 1000
  );
}

const stressMeter = createStressMeter();

export const stressQuery: Query<Stress[], readonly Span[]> = {
  name: 'stress',
  key: (design, bands) => [
    outlineOf(design.elements),
    ...spansKey(design, bands),
    design.frequency,
  ],
  milliseconds: (design, bands) =>
    (1 + design.states.length) *
    meterMilliseconds(
      design,
      1 +
        sum(
          bands,
          (band) =>
            2 * (EVEN_POINTS + resonantCount(design, band)) +
            sum(
              filesInUse(design),
              ({ frequencies }) =>
                bisectRight(frequencies, band.stop) - bisectLeft(frequencies, band.start),
            ),
        ),
    ),
  run: stressMeter,
};

/** Some places of the meter's readings, at every point of the sweep. They are named in one string, parted by commas. */
export const powerSeriesQuery: Query<Float64Array[], string> = {
  name: 'power series',
  key: (design, places) => {
    const [frequencies, ...rest] = sweepKey(design);
    return [bothOnce(frequencies, places), ...rest];
  },
  milliseconds: (design) =>
    meterMilliseconds(
      design,
      design.vary ? 20 * design.vary.points : gridOf(design).frequencies.length,
    ),
  run: (design, places) =>
    withSweep(design, (swept, grid) =>
      readingsOver(swept, places.split(',').map(Number)).map((own) => withGaps(own, grid)),
    ),
};

/** An old result can stand in only while both stay the same. */
const bothOnce = rememberLast((...parts: unknown[]) => parts);

/** A cap of loads is wide, so its worst case varies slowly, and so many points a band will do. */
const RANGE_POINTS = 41;

const worstMilliseconds = (design: Design) =>
  sectionCount(design) *
  sum(placesOf(design.elements), ({ element }) => (isLine(element) ? 0.5 : 0.1));

type Range = { within: number; about: LoadRange['about'] };

function worstWithin(design: Design, { within, about }: Range) {
  const analysis = analyse(design);
  const cap = capOf(analysis, within, about);
  return isReason(cap) ? null : worstStresses(analysis, cap.map);
}

/** The same as `worstStressQuery`, over the bands and the design's frequency. */
export const worstInBandsQuery: Query<Partial<Stress>[], Range & { bands: readonly Span[] }> = {
  name: 'worst stress in the bands',
  key: (design, range) => [...worstStressQuery.key(design, range), range.bands],
  // With a band it is always left to the worker, since a slider should not wait for it.
  milliseconds: (design, { bands }) => 25 * bands.length + worstMilliseconds(design),
  run(design, range) {
    const { pieces } = pointsInBands(design, range.bands);
    const peaks = placesOf(design.elements).map((): Partial<Record<Measure, Peak>> => ({}));
    for (const frequency of [
      ...(filesOutOfRange(design).length === 0 ? [design.frequency] : []),
      ...pieces.flatMap(({ points }) => atMost(RANGE_POINTS, points)),
    ])
      worstWithin({ ...design, frequency }, range)?.forEach((stress, index) => {
        for (const measure of MEASURES) {
          const reading = stress[measure]?.reading ?? NaN;
          if (reading > (peaks[index]![measure]?.reading ?? -Infinity))
            peaks[index]![measure] = { reading, frequency };
        }
      });
    return peaks;
  },
};

/** Each element's worst stresses for any load within a VSWR, at the design's frequency. */
export const worstStressQuery: Query<WorstStress[] | null, Range> = {
  name: 'worst stress',
  key: (design, { within, about }) => [
    `${outlineOf(design.elements)} ${sectionCount(design)}`,
    design,
    within,
    about,
  ],
  milliseconds: worstMilliseconds,
  run: worstWithin,
};
