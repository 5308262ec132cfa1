import { networkKey } from '../circuit/fold';
import {
  DRAWN_BUILDS,
  ENVELOPE_POINTS,
  inputSpread,
  reflectionEnvelope,
} from '../matching/monte-carlo';
import { withSweep } from '../sweep/axis';
import type { Reflections } from '../sweep/reflections';
import { axisMilliseconds, sweepKey, sweepMilliseconds, type Query } from './query';

export const spreadQuery: Query<Reflections> = {
  name: 'spread',
  key: (design) => [design.z0, ...networkKey(design), design.load, design.frequency],
  // Setting a build up costs as much as some tens of points.
  milliseconds: (design) => sweepMilliseconds(design, 20 * DRAWN_BUILDS),
  run: inputSpread,
};

export const envelopeQuery: Query<ReturnType<typeof reflectionEnvelope>> = {
  name: 'envelope',
  key: sweepKey,
  milliseconds: (design) =>
    axisMilliseconds(design) +
    sweepMilliseconds(design, ENVELOPE_POINTS * DRAWN_BUILDS * (design.vary ? 20 : 1)),
  run: (design) => withSweep(design, (swept) => reflectionEnvelope(design, swept)),
};
