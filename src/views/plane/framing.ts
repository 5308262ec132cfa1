import { frameKey, SPAN_LIMITS, type Frame, type View } from '../../link/view';
import { SPACE_DEFAULTS } from '../../link/workspaces';
import { clamp, roundToDigits, roundToStep } from '../../math/rounding';
import { setView, useStore } from '../../state/store';

function current() {
  const { view } = useStore.getState();
  return { plane: view.plane, frame: view[frameKey(view.plane)] };
}

/** Rounded to less than a pixel, which keeps links short. */
export function setFrame({ x, y, span }: Frame) {
  const kept = roundToDigits(clamp(span, SPAN_LIMITS.min, SPAN_LIMITS.max), 4);
  const keptX = roundToStep(x, kept / 1000);
  const keptY = roundToStep(y, kept / 1000);
  setView({ [frameKey(current().plane)]: { x: keptX, y: keptY, span: kept } });
}

export const usualFrame = ({ space, plane }: View) => SPACE_DEFAULTS[space][frameKey(plane)];

export const resetFrame = () => setFrame(usualFrame(useStore.getState().view));

export function zoomBy(factor: number) {
  const { frame } = current();
  setFrame({ ...frame, span: frame.span / factor });
}

/** By fractions of the span, to the right and down. */
export function panBy(dx: number, dy: number) {
  const { x, y, span } = current().frame;
  setFrame({ x: x + dx * span, y: y - dy * span, span });
}
