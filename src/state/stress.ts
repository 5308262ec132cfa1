import type { Snapshot } from '../link/link';
import { placesOf } from '../network/circuit/tree';
import { stressJob } from '../network/jobs/power-jobs';
import { isRated } from '../network/power/ratings';
import { safePower } from '../network/power/stress';
import { ask } from './background/ask';

/** How each rated part fares over the bands. Null for the others, and while the worker has no answer. */
export function verdictOn({ design, view: { bands } }: Snapshot, index: number) {
  const element = placesOf(design.elements)[index]?.element;
  if (!element || !isRated(element)) return null;
  const { value, isLate } = ask(stressJob, design, bands);
  const stress = value?.[index];
  const safe = stress && safePower(element, stress);
  return safe ? { ...safe, stress, isLate, isOver: (design.power ?? 0) > safe.watts } : null;
}
