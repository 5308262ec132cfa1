import type { Complex } from '../../math/complex';
import { rememberLast } from '../../math/remember';
import { isAmplifier } from '../amplifier/unstable-ranges';
import type { Span } from '../data/data-file';
import { filesInUse } from '../data/measured';
import { EVEN_POINTS, pointsInBands, worstOf } from '../matching/goal';
import { ownSource } from '../circuit/source';
import { reflectionAt, type Reflections } from '../sweep/reflections';
import { QUANTITIES, type Quantity } from '../sweep/quantities';
import { createSweeper, type Swept } from '../sweep/sweeper';
import { reusedNumbers, sweepMilliseconds, type Job } from './job';

/** Whether more of a quantity's raw number is worse (1) or better (−1). */
const WORSE = { vswr: 1, lossDb: -1, gainDb: -1, noiseFigureDb: 1, mu: -1 };
type Judged = keyof typeof WORSE;

export interface OverBands {
  /** The input's Γ along each band, with a gap after it. */
  readonly input: Reflections;
  readonly ends: readonly { readonly frequency: number; readonly gamma: Complex }[];
  /** Empty where the data reaches no band. */
  readonly worst: Partial<Record<Judged, { readonly value: number; readonly frequency: number }>>;
  /** Some of the bands lies outside the data, and is not counted. */
  readonly isCut: boolean;
}

function worstIn(swept: Swept, name: Judged) {
  const { raw, finish = Number }: Quantity = QUANTITIES[name];
  const series = raw(swept);
  const sign = WORSE[name];
  const { value, point } = worstOf((k) => sign * series(k), swept.frequencies.length);
  return { value: finish(sign * value), frequency: swept.frequencies[point]! };
}

/** It judges at the optimiser's own points, so their figures agree. */
export function createBandsJob(name: string): Job<OverBands, readonly Span[]> {
  const sweep = createSweeper();
  const pointsOnce = rememberLast(pointsInBands);
  const numbers = reusedNumbers();
  return {
    name,
    key: (design, bands) => [
      bands,
      design.z0,
      design.elements,
      design.repeat,
      design.load,
      ownSource(design),
    ],
    milliseconds: (design, bands) =>
      (isAmplifier(design) ? 3 : 1) *
      (sweepMilliseconds(design, EVEN_POINTS * bands.length) +
        sweepMilliseconds(
          design,
          pointsOnce(bands, ...filesInUse(design)).frequencies.length,
          false,
        )),
    run(design, bands) {
      const { lists, frequencies, isCut } = pointsOnce(bands, ...filesInUse(design));
      const swept = sweep(design, frequencies);
      const input = numbers(2 * (frequencies.length + lists.length)).fill(NaN);
      let first = 0;
      const ends = lists.flatMap(({ length }, k) => {
        input.set(swept.input.subarray(2 * first, 2 * (first + length)), 2 * (first + k));
        first += length;
        return (length > 1 ? [first - length, first - 1] : [first - 1]).map((point) => ({
          frequency: frequencies[point]!,
          gamma: reflectionAt(swept.input, point),
        }));
      });
      const judged: Judged[] = isAmplifier(design)
        ? ['vswr', 'gainDb', 'noiseFigureDb', 'mu']
        : ['vswr', 'lossDb'];
      const worst = Object.fromEntries(
        lists.length > 0 ? judged.map((one) => [one, worstIn(swept, one)]) : [],
      );
      return { input, ends, worst, isCut };
    },
  };
}

export const bandsJob = createBandsJob('bands');
export const aimedBandsJob = createBandsJob('bands against the target');
