import type { Design } from '../network/circuit/design';
import type { Bound } from '../network/problem/bound';
import { isAdjustable } from '../network/tuner/tuner';
import { decibels, listed, shortQuantity } from './display';
import { stateName } from './goal-text';
import { quoted } from './refusal';

/** Within so many decibels of the bound, more parts are not worth their place. */
const NEAR_DB = 0.15;

/** `bestDb` is the loss of the best network that a search has found. */
export function boundText(design: Design, { lossDb, frequency, states }: Bound, bestDb?: number) {
  if (lossDb < 0.005) return 'The states lie so close together that they set no limit.';
  const names = listed(states.map((state) => quoted(stateName(design, state))));
  const remedy =
    bestDb === undefined
      ? ''
      : bestDb - lossDb < NEAR_DB
        ? ' The best is near that. To gain, change the antenna or switch networks: more parts will not help.'
        : ' Below that, only another antenna or a switch helps.';
  const fixed = design.elements.some(isAdjustable) ? 'fixed ' : '';
  return `No ${fixed}network can lose less than ${decibels(lossDb)}: ${names} are too far apart at ${shortQuantity(frequency, 'Hz', 5)} for all to do better.${remedy}`;
}
