import type { KeyboardEvent, PointerEvent, SyntheticEvent } from 'react';
import type { Handle } from '../../scene/marks';
import type { Target } from '../../state/handles';
import { moveHandle } from '../../state/lazy-handles';
import { beginDrag, endDrag, hover } from '../../state/store';
import { ARROWS, dragUntilRelease, pointerIn } from '../../ui/drag';
import type { Dot } from './figure';
import type { Pixel } from '../../ui/figure/labels';

type Locate = (pixel: Pixel) => Target;

/** Called when a mark is grabbed. It returns the view's way from a pixel to a target, for that drag. */
export type Locator = (grabbed: Pick<Dot, 'isDim'>) => Locate;

const KEY_PIXELS = { normal: 6, fine: 1 };

/** `from` is the place of the mark, which keeps its distance from the pointer. */
export function dragHandle(
  event: PointerEvent,
  svg: Element,
  handle: Handle,
  locate: Locate,
  from?: Pixel,
) {
  if (event.button !== 0) return;
  event.stopPropagation();
  const grabbed = pointerIn(svg, event);
  const [dx, dy] = from ? [from.x - grabbed.x, from.y - grabbed.y] : [0, 0];
  dragUntilRelease({
    down: event,
    // A line has no place of its own, so the press itself chooses one.
    onPress: () => !from && handle.moves === 'cursor' && moveHandle(handle, locate(grabbed)),
    onMove(moved) {
      const { x, y } = pointerIn(svg, moved);
      moveHandle(handle, locate({ x: x + dx, y: y + dy }));
    },
  });
}

/** Of points whose targets overlap, the one that the press is clearly nearest to. */
function nearestHandle(pressed: Dot, dots: readonly Dot[], { x, y }: Pixel): Dot {
  const gap = (dot: Dot) => Math.hypot(dot.x - x, dot.y - y);
  return dots.reduce(
    (best, dot) => (dot.mark.handle && gap(dot) < gap(best) - 1 ? dot : best),
    pressed,
  );
}

/** The events of a group of points: pointing, dragging, and the arrow keys. */
export function dotEvents(dots: readonly Dot[], locator: Locator) {
  const dotOf = ({ target }: SyntheticEvent) => {
    const id = (target as Element).closest('[data-mark]')?.getAttribute('data-mark');
    return dots.find(({ mark }) => mark.id === id);
  };
  return {
    onPointerOver: (event: PointerEvent) => hover(dotOf(event)?.mark.hoverGroup ?? null),
    onPointerLeave: () => hover(null),
    onPointerDown(event: PointerEvent<SVGElement>) {
      const pressed = dotOf(event);
      const svg = event.currentTarget.ownerSVGElement;
      if (!pressed?.mark.handle || !svg) return;
      const grabbed = nearestHandle(pressed, dots, pointerIn(svg, event));
      dragHandle(event, svg, grabbed.mark.handle ?? pressed.mark.handle, locator(grabbed), grabbed);
    },
    onKeyDown(event: KeyboardEvent) {
      const dot = dotOf(event);
      const arrow = ARROWS[event.key];
      if (!dot?.mark.handle || !arrow) return;
      event.preventDefault();
      event.stopPropagation();
      beginDrag();
      const step = event.shiftKey ? KEY_PIXELS.fine : KEY_PIXELS.normal;
      const target = locator(dot)({ x: dot.x + arrow[0] * step, y: dot.y + arrow[1] * step });
      // Snapping reaches a few times as far as the blur, and must not take back a key's step.
      moveHandle(dot.mark.handle, { ...target, blur: (target.blur * step) / 11 });
    },
    onKeyUp: endDrag,
  };
}
