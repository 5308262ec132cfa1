import { bisectLeft, bisectRight, sum } from 'd3-array';
import { rememberLast } from '../../math/remember';
import { analyse } from '../analysis';
import { anyLoadOf, type LoadRange } from '../any-load';
import type { Span } from '../data/data-file';
import { filesInUse } from '../data/measured';
import type { Design } from '../design';
import { isLine } from '../element';
import { EVEN_POINTS } from '../matching/goal';
import { readingsOver } from '../power/flow';
import { createStressMeter, type Stress } from '../power/stress';
import { worstStresses, type WorstStress } from '../power/worst-stress';
import { ownSource } from '../source';
import { gridOf } from '../sweep/grid';
import { sweptOf } from '../sweep/sweeper';
import { sweepKey, sweepMilliseconds, type Job } from './job';

/** The meter takes each section of a repeat in turn, and seeks the crests of each line. */
function meterMilliseconds(design: Design, points: number) {
  const each = sum(design.elements, (element) => (isLine(element) ? 1.5 : 0.1));
  return (
    2 * sweepMilliseconds(design, points, design.sweep !== null) +
    (points * (0.3 + design.repeat * each)) / 1000
  );
}

const stressMeter = createStressMeter();

export const stressJob: Job<Stress[], readonly Span[]> = {
  name: 'stress',
  key: (design, bands) => [
    design.elements.length,
    bands,
    design.z0,
    design.elements,
    design.repeat,
    design.load,
    ownSource(design),
    design.frequency,
  ],
  milliseconds: (design, bands) =>
    meterMilliseconds(
      design,
      1 +
        sum(
          bands,
          (band) =>
            2 * EVEN_POINTS +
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
export const powerSeriesJob: Job<Float64Array[], string> = {
  name: 'power series',
  key: (design, places) => {
    const [frequencies, ...rest] = sweepKey(design);
    return [bothOnce(frequencies, places), ...rest];
  },
  milliseconds: (design) => meterMilliseconds(design, gridOf(design).frequencies.length),
  run: (design, places) => readingsOver(sweptOf(design), places.split(',').map(Number)),
};

/** An old result can stand in only while both stay the same. */
const bothOnce = rememberLast((...parts: unknown[]) => parts);

export const worstStressJob: Job<
  WorstStress[] | null,
  { within: number; about: LoadRange['about'] }
> = {
  name: 'worst stress',
  key: (design, { within, about }) => [
    `${design.elements.map(({ id }) => id).join()} ${design.repeat}`,
    design,
    within,
    about,
  ],
  milliseconds: ({ elements, repeat }) =>
    repeat * sum(elements, (element) => (isLine(element) ? 0.5 : 0.1)),
  run(design, { within, about }) {
    const analysis = analyse(design);
    const found = anyLoadOf(analysis, within, about);
    return typeof found === 'string' ? null : worstStresses(analysis, found.cap);
  },
};
