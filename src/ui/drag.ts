import { beginDrag, endDrag, useStore } from '../state/store';

interface Listeners {
  readonly onMove?: (event: PointerEvent) => void;
  readonly onEnd?: () => void;
}

/**
 * One drag: one undo step, and one write to the address bar. It listens on the window, so it lasts
 * even if the thing that was grabbed is moved in the document or replaced.
 */
export function dragUntilRelease({ onMove, onEnd }: Listeners) {
  const listening = new AbortController();
  const { signal } = listening;
  const end = () => {
    listening.abort();
    onEnd?.();
    endDrag();
  };
  // A field that is being edited commits on blur, which must be a step of its own.
  if (document.activeElement?.matches('[data-editing]'))
    (document.activeElement as HTMLElement).blur();
  beginDrag();
  // Nothing else answers the pointer during a drag, and React would look for a handler at every move.
  const first = { signal, capture: true };
  if (onMove) window.addEventListener('pointermove', onMove, first);
  for (const type of ['pointermove', 'mousemove'])
    window.addEventListener(type, (event) => event.stopPropagation(), first);
  for (const type of ['pointerup', 'pointercancel', 'blur']) {
    window.addEventListener(type, end, { signal });
  }
}

export const ARROWS: Readonly<Record<string, readonly [dx: number, dy: number]>> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, -1],
  ArrowDown: [0, 1],
};

/** A pointer's place in pixels from an element's top left corner. */
export function pointerIn(element: Element, event: { clientX: number; clientY: number }) {
  const { left, top } = element.getBoundingClientRect();
  return { x: event.clientX - left, y: event.clientY - top };
}

/** In someone else's page the wheel scrolls that page, unless Ctrl is held. */
export const wheelZooms = ({ ctrlKey }: MouseEvent) => ctrlKey || !useStore.getState().view.embed;
