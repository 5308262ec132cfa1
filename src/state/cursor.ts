import type { Sweep } from '../network/circuit/design';
import { variedOf } from '../network/circuit/variation';
import { canTake, cursorOf, valueAxisOf } from '../network/sweep/axis';
import { hasSweep, sweepAbout } from '../network/sweep/grid';
import { setDesign, useStore } from './store';

/** A sweep that follows the frequency stops doing so, or it would move under the pointer. */
export function pinnedSweep(): Sweep | null {
  const { design } = useStore.getState();
  return hasSweep(design) ? design.sweep : sweepAbout(design.frequency);
}

export function setCursor(frequency: number) {
  if (frequency > 0) setDesign({ frequency, sweep: pinnedSweep() });
}

/** Moves the design along its axis: in frequency, or in the value that is swept. */
export function moveCursor(place: number) {
  const { design } = useStore.getState();
  if (!design.vary) return setCursor(place);
  const value = valueAxisOf(design).isWhole ? Math.round(place) : place;
  if (value !== cursorOf(design) && canTake(design, value)) setDesign(variedOf(design)!.set(value));
}
