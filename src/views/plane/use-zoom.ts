import { select } from 'd3-selection';
import { zoom, zoomIdentity, type D3ZoomEvent } from 'd3-zoom';
import { useEffect, useMemo, useRef } from 'react';
import { SPAN_LIMITS } from '../../formats/view';
import { ZERO } from '../../math/complex';
import { beginDrag, endDrag } from '../../state/store';
import { setFrame } from './framing';
import { toPixel, type Viewport } from './viewport';

type ZoomEvent = D3ZoomEvent<SVGSVGElement, unknown>;

/** Wheel, drag and pinch on the element that gets the ref. The store's frame stays the one truth. */
export function useZoom(viewport: Viewport) {
  const ref = useRef<SVGSVGElement>(null);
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
      .filter(
        (event: MouseEvent) =>
          event.type === 'wheel' ||
          (!event.button && !(event.target as Element).closest('.handle')),
      );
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
  }, [behaviour, width, height]);

  useEffect(() => {
    if (!ref.current || isMoving.current) return;
    const { x, y } = toPixel(viewport, ZERO);
    behaviour.transform(select(ref.current), zoomIdentity.translate(x, y).scale(viewport.scale));
  }, [behaviour, viewport]);

  return ref;
}
