import { clamp } from '../../math/rounding';
import { cursorOf, sweepAxisOf } from '../../network/sweep/axis';
import { hasSweep } from '../../network/sweep/grid';
import { pinnedSweep } from '../../state/cursor';
import { setDesign, setView, useStore } from '../../state/store';
import { axisScale, movedSpan, spanOnShow } from './shown-span';

/** Shows what lies between two places of a span, 0 and 1 being its ends. */
export function showBetween(from: number, to: number, shown = useStore.getState().view.shownSpan) {
  const { design } = useStore.getState();
  if (sweepAxisOf(design).points.length < 2) return;
  const shownSpan = movedSpan(sweepAxisOf(design), shown, from, to);
  if (shownSpan && !design.vary && !hasSweep(design)) setDesign({ sweep: pinnedSweep() });
  setView({ shownSpan });
}

/** About a place from 0 to 1, or else about the cursor. */
export function zoomAxis(factor: number, about?: number) {
  const { design, view } = useStore.getState();
  const axis = sweepAxisOf(design);
  const place =
    about ??
    clamp(axisScale(axis.sweep, spanOnShow(axis, view.shownSpan))(cursorOf(design)) || 0, 0, 1);
  showBetween(place - place / factor, place + (1 - place) / factor);
}

export const showWholeSweep = () => setView({ shownSpan: null });
