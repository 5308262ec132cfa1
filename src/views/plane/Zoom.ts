import { select } from 'd3-selection';
import { zoom, zoomIdentity, type D3ZoomEvent } from 'd3-zoom';
import { useEffect, useMemo, useRef, type RefObject } from 'react';
import { ZERO } from '../../math/complex';
import { SPAN_LIMITS } from '../../link/view';
import { frameAround } from '../../scene/frame-around';
import { sceneOf } from '../../state/derived';
import { loadHandles } from '../../state/lazy-handles';
import { prefetch } from '../../state/load-then';
import { beginDrag, endDrag, useStore } from '../../state/store';
import { touchScrolls, wheelZooms } from '../../ui/drag';
import { setFrame } from './framing';
import { toPixel, type Viewport } from './viewport';

prefetch(loadHandles);

/** Frames the marks that are on show. */
export function fitFrame() {
  const state = useStore.getState();
  setFrame(frameAround(sceneOf(state).marks, state.view.plane));
}

type ZoomEvent = D3ZoomEvent<SVGSVGElement, unknown>;

function movesFrame(event: MouseEvent & Partial<TouchEvent>) {
  if (event.type === 'wheel') return wheelZooms(event);
  // Where one finger scrolls the page, it takes two to move the chart.
  if (event.touches && touchScrolls(event.target)) return event.touches.length > 1;
  return !event.button && !(event.target as Element).closest('.handle');
}

/** Wheel, drag and pinch on an element. The store's frame stays the one truth. */
export default function Zoom({
  svg: ref,
  viewport,
}: {
  svg: RefObject<SVGSVGElement | null>;
  viewport: Viewport;
}) {
  const isMoving = useRef(false);
  const { width, height } = viewport;

  const behaviour = useMemo(() => {
    const half = Math.min(width, height) / 2;
    return zoom<SVGSVGElement, unknown>()
      .extent([
        [0, 0],
        [width, height],
      ])
      .scaleExtent([half / SPAN_LIMITS.max, half / SPAN_LIMITS.min])
      .duration(0)
      .clickDistance(3)
      .touchable(true)
      .filter(movesFrame);
  }, [width, height]);

  useEffect(() => {
    if (!ref.current) return;
    const half = Math.min(width, height) / 2;
    behaviour
      .on('zoom', ({ sourceEvent, transform: { x, y, k } }: ZoomEvent) => {
        if (!sourceEvent) return;
        isMoving.current = true;
        beginDrag();
        setFrame({ x: (width / 2 - x) / k, y: (y - height / 2) / k, span: half / k });
      })
      .on('end', () => {
        if (isMoving.current) endDrag();
        isMoving.current = false;
      });
    const svg = select(ref.current).call(behaviour);
    return () => void svg.on('.zoom', null);
  }, [ref, behaviour, width, height]);

  useEffect(() => {
    if (!ref.current || isMoving.current) return;
    const { x, y } = toPixel(viewport, ZERO);
    behaviour.transform(select(ref.current), zoomIdentity.translate(x, y).scale(viewport.scale));
  }, [ref, behaviour, viewport]);

  return null;
}
