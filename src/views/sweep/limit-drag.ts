import type { PointerEvent } from 'react';
import { limitDomain } from '../../link/job-keys';
import type { Plot } from '../../link/view';
import { clamp, roundToStep } from '../../math/rounding';
import { setGoal } from '../../state/goals';
import { useStore } from '../../state/store';
import { dragUntilRelease, pointerIn } from '../../ui/drag';
import { LIMITS } from './LimitLine';

const END_PIXELS = 5;

/** Inside a limit line the drag sets its limit, and on an end its range. It returns whether one was grabbed. */
export function dragLimit(
  down: PointerEvent<SVGSVGElement>,
  frequencyAt: (pixel: number) => number,
) {
  const svg = down.currentTarget;
  const fields = (down.target as Element)
    .closest<SVGElement>('[data-goal]')
    ?.dataset['goal']?.split(',');
  if (!fields) return false;
  const [index = 0, , top = 0, bottom = 0, low = 0, high = 0, from = 0, to = 0] =
    fields.map(Number);
  const goal = useStore.getState().design.goals[index]!;
  const { toLimit } = LIMITS[fields[1] as Plot]![goal.quantity]!;
  const { min = -Infinity, max = Infinity } = limitDomain(goal.quantity);
  const grabbed = pointerIn(svg, down).x;
  // A short line is all middle.
  const reach = to - from > 4 * END_PIXELS ? END_PIXELS : -2;
  const kept = grabbed < from + reach ? goal.stop : grabbed > to - reach ? goal.start : null;
  const limitAt = (y: number) => toLimit(low + ((high - low) * (y - bottom)) / (top - bottom));
  dragUntilRelease({
    down,
    onMove(event) {
      const { x, y } = pointerIn(svg, event);
      if (kept !== null)
        return setGoal(index, {
          start: Math.min(kept, frequencyAt(x)),
          stop: Math.max(kept, frequencyAt(x)),
        });
      const exact = limitAt(clamp(y, top, bottom));
      setGoal(index, {
        limit: clamp(roundToStep(exact, Math.abs(limitAt(y + 1) - limitAt(y)) || 0.01), min, max),
      });
    },
  });
  return true;
}
