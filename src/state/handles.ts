import { abs2, complex } from '../math/complex';
import type { Point } from '../math/point';
import { roundToStep } from '../math/rounding';
import { ohmsOf, type Termination } from '../network/design';
import type { Handle } from '../scene/marks';
import { setDesign, useStore } from './store';

/** Where a handle is taken. `blur` is the size of a pixel there, as a distance on the sphere. */
export interface Target {
  readonly at: Point;
  readonly blur: number;
}

/** With no more digits than the pointer can tell apart, which keeps links short. */
function terminationAt({ at, blur }: Target, z0: number): Termination {
  const ohms = ohmsOf(at, z0);
  if (!ohms) return 'open';
  const step = (blur * (z0 + abs2(ohms) / z0)) / 4;
  if (step * step > abs2(ohms) && abs2(ohms) > z0 * z0) return 'open';
  return complex(roundToStep(ohms.re, step), roundToStep(ohms.im, step));
}

/** The one way in which pointer and keys, in the plane and on the sphere, move a mark. */
export function moveHandle(handle: Handle, target: Target) {
  setDesign({ [handle.moves]: terminationAt(target, useStore.getState().design.z0) });
}
