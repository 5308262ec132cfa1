import { host } from './host';

interface Drag {
  /** The press that may start it. */
  readonly down: Pick<PointerEvent, 'pointerType' | 'clientX' | 'clientY' | 'target'>;
  /** When it is certain that the press is not for scrolling. */
  readonly onPress?: () => void;
  readonly onMove?: (event: PointerEvent) => void;
  /** Always called. `wasPressed` is false after a swipe that scrolled. */
  readonly onEnd?: (wasPressed: boolean) => void;
}

/** How far a finger must move before its direction counts. */
const SLOP_PIXELS = 8;

export const touchScrolls = (target: EventTarget | null) => {
  const control = (target as Element).closest('input, button, svg:not(.lucide), .splitter');
  return control !== null && getComputedStyle(control).touchAction !== 'none';
};

/**
 * One drag: one undo step, and one write to the address bar. It listens on the window, so it lasts
 * even if the thing that was grabbed is moved in the document or replaced. Where a finger may be
 * scrolling, nothing happens until it moves sideways or is lifted where it came down.
 */
export function dragUntilRelease({ down, onPress, onMove, onEnd }: Drag) {
  const listening = new AbortController();
  const { signal } = listening;
  let intent: 'unknown' | 'drag' | 'scroll' = 'unknown';
  const press = () => {
    intent = 'drag';
    // A field that is being edited commits on blur, which must be a step of its own.
    if (document.activeElement?.matches('[data-editing]'))
      (document.activeElement as HTMLElement).blur();
    host.beginDrag();
    onPress?.();
  };
  const move = (event: PointerEvent) => {
    if (intent === 'unknown') {
      const across = Math.abs(event.clientX - down.clientX);
      const along = Math.abs(event.clientY - down.clientY);
      if (Math.max(across, along) < SLOP_PIXELS) return;
      if (across > along) press();
      else intent = 'scroll';
    }
    if (intent === 'drag') onMove?.(event);
  };
  const end = ({ type }: Event) => {
    listening.abort();
    if (intent === 'unknown' && type === 'pointerup') press();
    onEnd?.(intent === 'drag');
    host.endDrag();
  };
  // Nothing else answers the pointer during a drag, and React would look for a handler at every move.
  const first = { signal, capture: true };
  window.addEventListener('pointermove', move, first);
  for (const type of ['pointermove', 'mousemove'])
    window.addEventListener(type, (event) => event.stopPropagation(), first);
  for (const type of ['pointerup', 'pointercancel', 'blur']) {
    window.addEventListener(type, end, { signal });
  }
  if (down.pointerType !== 'touch' || !touchScrolls(down.target)) press();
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
export const wheelZooms = ({ ctrlKey }: MouseEvent) => ctrlKey || !host.isEmbedded();
