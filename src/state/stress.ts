import type { Snapshot } from '../link/link';
import { placesOf } from '../network/circuit/tree';
import { stressQuery } from '../network/queries/power-queries';
import { heatUnder } from '../network/parts/core-heat';
import { isRated } from '../network/circuit/ratings';
import { safePower } from '../network/power/stress';
import { ask } from './background/ask';

/** How each rated part fares over the bands. Null for the others, and while the worker has no answer. */
export function verdictOn({ design }: Snapshot, index: number) {
  const { bands } = design;
  const element = placesOf(design.elements)[index]?.element;
  if (!element || !isRated(element)) return null;
  const { value, isLate } = ask(stressQuery, design, bands);
  const stress = value?.[index];
  const safe = stress && safePower(element, stress);
  return safe ? { ...safe, stress, isLate, isOver: (design.power ?? 0) > safe.watts } : null;
}

/** Whether the source's power takes a part past a rating, or a wound one past its temperature. */
export function isOverloaded(snapshot: Snapshot, index: number) {
  const { design } = snapshot;
  const element = placesOf(design.elements)[index]?.element;
  if (design.power === null || !element) return false;
  const heat =
    'core' in element.values &&
    heatUnder(
      element.values,
      ask(stressQuery, design, design.bands).value?.[index],
      design.power,
      design.duty,
    );
  return Boolean((heat && heat.isTooHot) || verdictOn(snapshot, index)?.isOver);
}
