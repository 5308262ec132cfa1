import { least } from 'd3-array';
import type { KeyboardEvent, PointerEvent } from 'react';
import { clamp, roundToStep } from '../../math/rounding';
import { spanOf } from '../../network/data/data-file';
import { cursorOf } from '../../network/sweep/axis';
import { enterBand, hasRoomForBand, setBand } from '../../state/bands';
import { moveCursor } from '../../state/cursor';
import { beginDrag, useStore } from '../../state/store';
import { dragUntilRelease, pointerIn, wheelZooms } from '../../ui/drag';
import { CURSOR_KEYS } from '../../ui/plot/cursor-keys';
import type { Layout } from './layout';
import { dragLimit } from './limit-drag';
import { showBetween, showWholeSweep, zoomAxis } from './zooming';

/** With no more digits than a step of `grain` pixels changes. */
export function placeAt({ x, points }: Layout, pixel: number, grain = 1) {
  const { start, stop } = spanOf(points);
  const exact = x.invert(pixel);
  return clamp(roundToStep(exact, x.invert(pixel + grain) - exact), start, stop);
}

/** Follows a pointer across the plot, from where it went down. */
function follow(
  down: PointerEvent<SVGSVGElement>,
  onMove: (pixel: number) => void,
  ends: { onPress?: () => void; onEnd?: () => void } = {},
) {
  const { left } = down.currentTarget.getBoundingClientRect();
  dragUntilRelease({ down, onMove: ({ clientX }) => onMove(clientX - left), ...ends });
}

const EDGE_PIXELS = 7;
const LEAST_BAND_PIXELS = 4;

/** On a band's end it moves that end, inside a band the whole band, and elsewhere it draws a new one. */
function dragBand(down: PointerEvent<SVGSVGElement>, layout: Layout, from: number, isNew: boolean) {
  const { bands } = useStore.getState().design;
  const { x, left, right } = layout;
  const reach = down.pointerType === 'touch' ? 2 * EDGE_PIXELS : EDGE_PIXELS;
  const found = isNew
    ? -1
    : bands.findLastIndex(({ start, stop }) => from > x(start) - reach && from < x(stop) + reach);
  const band = bands[found];
  let hasRoom = true;
  const at = (pixel: number) => placeAt(layout, clamp(pixel, left, right));
  const end = band && least(['start', 'stop'] as const, (side) => Math.abs(x(band[side]) - from));
  const isEnd = band && end && Math.abs(x(band[end]) - from) <= reach;
  let hasMoved = false;
  follow(
    down,
    (pixel) => {
      hasMoved ||= Math.abs(pixel - from) >= LEAST_BAND_PIXELS;
      if (!hasMoved || !hasRoom) return;
      const shifted = (frequency: number) => placeAt(layout, x(frequency) + pixel - from);
      const ends = !band
        ? [at(from), at(pixel)]
        : isEnd
          ? [band[end === 'start' ? 'stop' : 'start'], at(pixel)]
          : [shifted(band.start), shifted(band.stop)];
      setBand(band ? found : bands.length, { start: Math.min(...ends), stop: Math.max(...ends) });
    },
    {
      onPress: () => (hasRoom = band !== undefined || hasRoomForBand()),
      onEnd: () => hasMoved && hasRoom && enterBand(band ? found : bands.length),
    },
  );
}

/** The ruler sets bands, the axis pans, a limit line moves, and the plots move the cursor. */
export function grab(down: PointerEvent<SVGSVGElement>, layout: Layout, ruler = 0) {
  if (down.button !== 0) return;
  const { x, y } = pointerIn(down.currentTarget, down);
  const { left, right, rows } = layout;
  const {
    design,
    view: { shownSpan },
  } = useStore.getState();
  if (dragLimit(down, (pixel) => placeAt(layout, clamp(pixel, left, right)))) return;
  if (!design.vary && (y < ruler || down.shiftKey)) return dragBand(down, layout, x, y >= ruler);
  if (y > rows.at(-1)!.bottom && shownSpan)
    return follow(down, (pixel) =>
      showBetween((x - pixel) / (right - left), 1 + (x - pixel) / (right - left), shownSpan),
    );
  const moveTo = (pixel: number) => moveCursor(placeAt(layout, clamp(pixel, left, right)));
  follow(down, moveTo, { onPress: () => moveTo(x) });
}

export function onWheel(event: WheelEvent, { left, right }: Layout) {
  if (!wheelZooms(event)) return;
  event.preventDefault();
  const [dx, dy] = event.shiftKey
    ? [event.deltaX || event.deltaY, 0]
    : [event.deltaX, event.deltaY];
  const pixels = event.deltaMode ? 25 : 1;
  const width = right - left;
  if (Math.abs(dx) > Math.abs(dy))
    return showBetween((pixels * dx) / width, 1 + (pixels * dx) / width);
  const about = (pointerIn(event.currentTarget as Element, event).x - left) / width;
  zoomAxis(2 ** ((-pixels * dy) / 400), clamp(about, 0, 1));
}

const ZOOM_KEYS: Record<string, () => void> = {
  '+': () => zoomAxis(1.5),
  '=': () => zoomAxis(1.5),
  '-': () => zoomAxis(1 / 1.5),
  '0': showWholeSweep,
};

/** A cursor that reaches an end of the plot pushes it along. */
export function step(event: KeyboardEvent, layout: Layout) {
  const { key, shiftKey, ctrlKey, metaKey } = event;
  const { x, left, right, span } = layout;
  const pixels = CURSOR_KEYS[key] ?? 0;
  const zoom = ZOOM_KEYS[key];
  if (ctrlKey || metaKey || !(pixels || zoom)) return;
  event.preventDefault();
  if (zoom) return zoom();
  if (key === 'Home' || key === 'End') return moveCursor(key === 'Home' ? span.start : span.stop);
  beginDrag();
  const grain = shiftKey ? 0.05 : 1;
  const from = cursorOf(useStore.getState().design) || 0;
  const place = layout.isWhole
    ? clamp(from + Math.sign(pixels), span.start, span.stop)
    : placeAt(layout, clamp(x(from) || 0, left, right) + pixels * grain, grain);
  moveCursor(place);
  const beyond = (x(place) - clamp(x(place), left, right)) / (right - left);
  if (beyond !== 0) showBetween(beyond, 1 + beyond);
}
