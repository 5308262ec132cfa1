import type { Handle } from '../scene/marks';
import type { Target } from './handles';
import { loadThen } from './load-then';

/** Each picture asks for it once it is drawn, so that it is at hand by the first drag. */
export const loadHandles = () => import('./handles');

export const moveHandle = (handle: Handle, target: Target) =>
  loadThen(loadHandles, (code) => code.moveHandle(handle, target));
