import { sum } from 'd3-array';
import type { Complex } from '../../math/complex';
import { isAmplifier } from '../amplifier/active';
import type { Design } from '../circuit/design';
import type { Span } from '../data/data-file';
import type { Verdict } from '../problem/limits';
import { EVEN_POINTS, pointsInBands } from '../sweep/points';
import { resonantCount } from '../sweep/resonances';
import { worstsIn, type Worsts } from '../problem/standing';
import { createStateSweeper, inEachState } from '../sweep/states';
import { createGoalJudge } from '../problem/verdicts';
import { reflectionAt, type Reflections } from '../sweep/reflections';
import { reusedNumbers, spansKey, sweepMilliseconds, type Query } from './query';

export interface OverBands {
  /** The input's Γ along each band, with a gap after it. */
  readonly input: Reflections;
  readonly ends: readonly { readonly frequency: number; readonly gamma: Complex }[];
  /** Over all states. */
  readonly worst: Worsts;
  /** The same for each of them, where there are several. */
  readonly states: readonly Worsts[];
  /** Some of the bands lies outside the data, and is not counted. */
  readonly isCut: boolean;
}

function spansMilliseconds(design: Design, spans: readonly Span[]) {
  const points = pointsInBands(design, spans).frequencies.length;
  const each = (own: Design) =>
    sweepMilliseconds(
      own,
      sum(spans, (span) => EVEN_POINTS + 3 * resonantCount(own, span)),
    ) + sweepMilliseconds(own, points, false);
  return (isAmplifier(design) ? 3 : 1) * sum(inEachState(design), each);
}

/** It judges at the optimiser's own points, so their figures agree. */
export function createBandsQuery(name: string): Query<OverBands, readonly Span[]> {
  const sweep = createStateSweeper();
  const numbers = reusedNumbers();
  return {
    name,
    key: spansKey,
    milliseconds: spansMilliseconds,
    run(design, bands) {
      const sweeps = sweep(design, bands);
      const { swept } = sweeps[0]!;
      const lists = sweeps[0]!.pieces.map(({ points }) => points);
      const input = numbers(2 * (swept.frequencies.length + lists.length)).fill(NaN);
      let first = 0;
      const ends = lists.flatMap(({ length }, k) => {
        input.set(swept.input.subarray(2 * first, 2 * (first + length)), 2 * (first + k));
        first += length;
        return (length > 1 ? [first - length, first - 1] : [first - 1]).map((point) => ({
          frequency: swept.frequencies[point]!,
          gamma: reflectionAt(swept.input, point),
        }));
      });
      return {
        input,
        ends,
        worst: worstsIn(sweeps),
        states: sweeps.length > 1 ? sweeps.map((own) => worstsIn([own])) : [],
        isCut: sweeps.some(({ cuts }) => cuts.includes(true)),
      };
    },
  };
}

export const bandsQuery = createBandsQuery('bands');
export const aimedBandsQuery = createBandsQuery('bands against the target');

const judge = createGoalJudge();

export const goalsQuery: Query<Verdict[]> = {
  name: 'goals',
  key: (design) => [design.goals.length, ...spansKey(design, design.goals)],
  milliseconds: (design) => spansMilliseconds(design, design.goals),
  run: (design) => judge(design),
};
