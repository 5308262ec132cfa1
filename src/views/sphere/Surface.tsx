import { useRef, useState } from 'react';
import { createStore } from 'zustand';
import { shallow } from 'zustand/shallow';
import { litGroup } from '../../controls/figure/emphasis';
import { sceneOf } from '../../state/derived';
import { useStore } from '../../state/store';
import { Boundary } from '../../ui/Boundary';
import { lazyPart } from '../../ui/lazy-part';
import { useLive } from '../../ui/live/use-live';
import { isSheet } from './depth';
import type { LiveSurfaceProps, SurfaceFeed, SurfaceProps } from './drawing';
import type { GlState } from './GlSurface';
import { SvgSurface } from './SvgSurface';

const GlSurface = lazyPart(() => import('./GlSurface'));

/** Asked first, so that three.js is not even fetched where it could not draw. */
function hasWebGl(): boolean {
  const context = document.createElement('canvas').getContext('webgl2');
  context?.getExtension('WEBGL_lose_context')?.loseContext();
  return context !== null;
}

/** WebGL where it works. SVG until it has loaded, where there is none, and while it is lost; also for a sheet or a wrap, which are layers of shapes. */
export function Surface(props: LiveSurfaceProps) {
  const [isPossible] = useState(hasWebGl);
  const [state, setState] = useState<GlState | null>(null);
  const [feed] = useState<SurfaceFeed>(() => createStore<SurfaceProps | null>(() => null));
  const hasSheet = useStore((now) => sceneOf(now).marks.some(isSheet));
  const isLayered = hasSheet || props.lens.wrap !== undefined;
  const isDrawing = state === 'drawing' && !isLayered;
  const holder = useRef<HTMLDivElement>(null);
  useLive(holder, (now) => {
    // The shaders are made at the first frame, and need their values by then.
    if (isLayered && feed.getState()) return;
    const { lens, grids, projectionOf } = props;
    const next = { lens, grids, projection: projectionOf(now), lit: litGroup(now) };
    if (!shallow(feed.getState(), next)) feed.setState(next, true);
  });
  return (
    <>
      {isPossible && (
        <div ref={holder} className={isDrawing ? 'surface' : 'surface waiting'} aria-hidden>
          <Boundary fallback={() => null} onError={() => setState('lost')}>
            <GlSurface feed={feed} onState={setState} />
          </Boundary>
        </div>
      )}
      {!isDrawing && <SvgSurface {...props} />}
    </>
  );
}
