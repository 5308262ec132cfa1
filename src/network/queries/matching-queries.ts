import { YIELD_BUILDS, YIELD_POINTS, yieldOf } from '../matching/monte-carlo';
import type { Objective } from '../spec/objective';
import { sweepMilliseconds, type Query } from './query';

export const yieldQuery: Query<number, { objective: Objective; vswr: number }> = {
  name: 'yield',
  key: (design, { objective, vswr }) => [design, objective, vswr],
  milliseconds: (design) =>
    (1 + design.states.length) * sweepMilliseconds(design, YIELD_BUILDS * (10 + YIELD_POINTS)),
  run: (design, { objective, vswr }) => yieldOf(design, objective, vswr),
};
