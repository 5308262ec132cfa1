import type { KeyboardEvent, PointerEvent } from 'react';
import { ZOOM_LIMITS } from '../../link/view';
import { toDegrees } from '../../math/complex';
import { clamp, roundToDigits } from '../../math/rounding';
import { cameraOf } from '../../state/derived';
import { setView, useStore } from '../../state/store';
import { ARROWS, dragUntilRelease } from '../../ui/drag';
import { turned, type Lens } from './camera';

const CLICK_PIXELS = 3;
const KEY_DEGREES = 5;

export function zoomSphere(factor: number) {
  const zoom = useStore.getState().view.sphereZoom * factor;
  setView({ sphereZoom: roundToDigits(clamp(zoom, ZOOM_LIMITS.min, ZOOM_LIMITS.max), 3) });
}

/** Turns the sphere under the pointer. A press that does not move is a click. */
export function startOrbit(down: PointerEvent, lens: Lens, onClick: () => void) {
  if (down.button !== 0 || !down.isPrimary) return;
  const camera = cameraOf(useStore.getState());
  const degrees = (pixels: number) => toDegrees(pixels / lens.radius);
  let hasMoved = false;
  dragUntilRelease({
    down,
    onMove({ clientX, clientY, isPrimary }) {
      const dx = clientX - down.clientX;
      const dy = clientY - down.clientY;
      hasMoved ||= Math.hypot(dx, dy) > CLICK_PIXELS;
      if (hasMoved && isPrimary) setView({ camera: turned(camera, degrees(dx), degrees(dy)) });
    },
    onEnd: (wasPressed) => wasPressed && !hasMoved && onClick(),
  });
}

export function orbitByKey(event: KeyboardEvent) {
  if (event.ctrlKey || event.metaKey || event.altKey) return;
  const arrow = ARROWS[event.key];
  const camera = cameraOf(useStore.getState());
  if (arrow) setView({ camera: turned(camera, arrow[0] * KEY_DEGREES, arrow[1] * KEY_DEGREES) });
  else if (event.key === '+' || event.key === '=') zoomSphere(1.25);
  else if (event.key === '-') zoomSphere(0.8);
  else if (event.key === '0') setView({ camera: 'xz', sphereZoom: 1 });
  else return;
  event.preventDefault();
}
