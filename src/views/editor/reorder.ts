import type { KeyboardEvent, PointerEvent } from 'react';
import { flushSync } from 'react-dom';
import { chainOf, moveElement } from '../../state/elements';
import { showStatus } from '../../state/notices';
import { ARROWS, dragUntilRelease } from '../../ui/drag';

const SCROLL_EDGE = 32;

/** The card follows the pointer through the list, and the views follow the card. */
export function dragToReorder(event: PointerEvent, id: number) {
  const item = event.currentTarget.closest('li');
  const list = item?.parentElement;
  const scroller = item?.closest('.pane-body');
  if (!item || !list || event.button !== 0) return;
  dragUntilRelease({
    down: event,
    onPress: () => item.classList.add('lifted'),
    onMove({ clientY }) {
      const bounds = scroller?.getBoundingClientRect();
      if (bounds && clientY < bounds.top + SCROLL_EDGE) scroller?.scrollBy(0, -12);
      if (bounds && clientY > bounds.bottom - SCROLL_EDGE) scroller?.scrollBy(0, 12);
      const above = [...list.children].filter((other) => {
        const { top, height } = other.getBoundingClientRect();
        return other !== item && clientY > top + height / 2;
      });
      flushSync(() => moveElement(id, above.length));
    },
    onEnd: () => item.classList.remove('lifted'),
  });
}

export function reorderByKey(event: KeyboardEvent<HTMLElement>, id: number) {
  const step = ARROWS[event.key]?.[1];
  const { at: index, length } = chainOf(id);
  if (!step) return;
  event.preventDefault();
  if (index + step < 0 || index + step >= length) return;
  const grip = event.currentTarget;
  flushSync(() => moveElement(id, index + step));
  grip.focus();
  showStatus({ title: `Moved to place ${index + step + 1} of ${length}.` });
}
