import type { Sweep } from '../network/circuit/design';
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
