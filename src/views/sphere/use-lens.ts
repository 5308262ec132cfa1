import { useEffectEvent, useLayoutEffect, useMemo, useRef, useState } from 'react';
import { useShallow } from 'zustand/react/shallow';
import type { Camera, Orbit } from '../../link/view';
import { cameraOf } from '../../state/derived';
import { useStore, useView } from '../../state/store';
import { REDUCED_MOTION } from '../../ui/use-media';
import type { Size } from '../../ui/use-size';
import { lensOf, orbitOf, shortWay } from './camera';
import { wrapLens } from './wrap-lens';

type Pose = Orbit & { readonly zoom: number };

const MILLISECONDS = 450;
const LEAST_DEGREES = 8;

function between(from: Pose, to: Pose, share: number): Pose {
  const t = share * share * (3 - 2 * share);
  const angle = (key: keyof Orbit) => from[key] + t * shortWay(to[key] - from[key]);
  return {
    azimuth: angle('azimuth'),
    elevation: angle('elevation'),
    roll: angle('roll'),
    zoom: from.zoom + t * (to.zoom - from.zoom),
  };
}

const isFar = (from: Pose, to: Pose) =>
  (['azimuth', 'elevation', 'roll'] as const).some(
    (key) => Math.abs(shortWay(to[key] - from[key])) > LEAST_DEGREES,
  );

/** The pose on the way to a new camera, and null once it is there. What is dragged follows the hand at once. */
function useTurning(camera: Camera, goal: Pose): Pose | null {
  const [turn, setTurn] = useState<{ from: Pose; share: number } | null>(null);
  const pose = turn && between(turn.from, goal, turn.share);
  const last = useRef(goal);
  const startsFar = useEffectEvent(() => isFar(last.current, goal));
  useLayoutEffect(() => {
    const from = last.current;
    const start = performance.now();
    if (!startsFar() || useStore.getState().dragging || matchMedia(REDUCED_MOTION).matches) return;
    let frame = 0;
    const step = () => {
      const share = (performance.now() - start) / MILLISECONDS;
      setTurn(share < 1 ? { from, share } : null);
      if (share < 1) frame = requestAnimationFrame(step);
    };
    step();
    return () => {
      cancelAnimationFrame(frame);
      setTurn(null);
    };
  }, [camera]);
  useLayoutEffect(() => void (last.current = pose ?? goal));
  return pose;
}

export function useLens(size: Size) {
  const goal = {
    ...useStore(useShallow((state) => orbitOf(cameraOf(state)))),
    zoom: useView('sphereZoom'),
  };
  const camera = useView('camera');
  const scrub = useStore(({ view }) => (view.construction === 'wrap' ? view.scrub : null));
  const pose = useTurning(camera, goal);
  const { azimuth, elevation, roll, zoom } = pose ?? goal;
  // The near half goes once the camera has arrived.
  const isCut = camera === 'smith' && !pose;
  const lens = useMemo(
    () =>
      scrub === null
        ? lensOf({ azimuth, elevation, roll }, zoom, size, isCut)
        : wrapLens(scrub, size),
    [scrub, azimuth, elevation, roll, zoom, size, isCut],
  );
  return { lens, isTurning: pose !== null };
}
