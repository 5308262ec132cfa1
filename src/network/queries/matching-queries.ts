import { heldValues, type Holding } from '../matching/hold';
import { YIELD_BUILDS, YIELD_POINTS, yieldOf } from '../matching/monte-carlo';
import { sweepMilliseconds, type Query } from './query';

export const yieldQuery: Query<number> = {
  name: 'yield',
  key: (design) => [design],
  milliseconds: (design) =>
    (1 + design.states.length) * sweepMilliseconds(design, YIELD_BUILDS * (10 + YIELD_POINTS)),
  run: yieldOf,
};

export const proposedYieldQuery = { ...yieldQuery, name: 'yield of a proposal' };

export const holdQuery: Query<ReturnType<typeof heldValues>, Holding> = {
  name: 'hold',
  key: (design) => [design],
  milliseconds: (design) => 100 * sweepMilliseconds(design),
  run: heldValues,
};
