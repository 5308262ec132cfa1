import { rememberLast } from '../../math/remember';
import { cameraOf, sceneOf } from '../../state/derived';
import { hover, useStore, useView, type State } from '../../state/store';
import { Live } from '../../ui/live/Live';
import Summary from '../../controls/figure/Summary';
import { useEffect, useId, useMemo, useRef, type PointerEvent } from 'react';
import { useShallow } from 'zustand/shallow';
import { fromSphere } from '../../math/point';
import { toggleSelected } from '../../state/elements';
import { pointerIn, wheelZooms } from '../../ui/drag';
import { Dots } from '../../controls/figure/Dots';
import { LabelLayer } from '../../ui/figure/LabelLayer';
import { litGroup } from '../../controls/figure/emphasis';
import { labelMarks } from '../../controls/figure/figure';
import { dragHandle, type Locator } from '../../controls/figure/handle-events';
import { MARK_FONT } from '../../ui/figure/labels';
import type { Size } from '../../ui/use-size';
import { Sheets } from './Sheets';
import { Surface } from './Surface';
import { SvgSurface } from './SvgSurface';
import { fromPixel, lensOf, sightThrough, type Lens } from './camera';
import { LANDMARK_FONT, landmarkLabels } from './landmarks';
import { orbitByKey, startOrbit, zoomSphere } from './orbit';
import { markAt, project } from './project';

/** A drag stays on the half where it began, and goes over to the other by leaving the outline. */
const locatorFor =
  (lens: Lens): Locator =>
  ({ isDim }) => {
    let side = isDim ? -lens.side : lens.side;
    let isOutside = false;
    return (pixel) => {
      const { at, reach } = fromPixel(lens, pixel, side);
      if (!isOutside && reach > 1.08) [side, isOutside] = [-side, true];
      if (reach === 1) isOutside = false;
      return { at: fromSphere(at), blur: 1 / lens.radius, sight: sightThrough(lens, pixel) };
    };
  };

/** `isVector` draws it in SVG even where WebGL works. */
export default function SphereFigure({ size, isVector }: { size: Size; isVector?: boolean }) {
  const summary = useId();
  const Drawn = isVector ? SvgSurface : Surface;
  const [camera, zoom, layers] = [
    useStore(useShallow(cameraOf)),
    useView('sphereZoom'),
    useView('layers'),
  ];
  const lens = useMemo(() => lensOf(camera, zoom, size), [camera, zoom, size]);
  const landmarks = useMemo(() => landmarkLabels(lens), [lens]);
  const projectionOf = useMemo(() => {
    const once = rememberLast(project);
    return (state: State) => once(sceneOf(state).marks, lens);
  }, [lens]);
  const svg = useRef<SVGSVGElement>(null);

  useEffect(() => {
    const element = svg.current;
    // React's own wheel listeners are passive, and could not keep the page from scrolling.
    const onWheel = (event: WheelEvent) => {
      if (!wheelZooms(event)) return;
      event.preventDefault();
      zoomSphere(2 ** (-event.deltaY / (event.deltaMode ? 20 : 500)));
    };
    element?.addEventListener('wheel', onWheel, { passive: false });
    return () => element?.removeEventListener('wheel', onWheel);
  }, []);

  const lineUnder = (event: PointerEvent) =>
    markAt(projectionOf(useStore.getState()), lens, pointerIn(event.currentTarget, event));

  return (
    <>
      <Drawn lens={lens} grids={layers} projectionOf={projectionOf} />
      <svg
        ref={svg}
        className="marks"
        {...size}
        role="group"
        aria-label="Sphere, orthographic projection"
        aria-describedby={summary}
        tabIndex={0}
        onKeyDown={orbitByKey}
        onPointerDown={(event) => {
          const { mark, isDim } = lineUnder(event) ?? {};
          const { element, handle } = mark ?? {};
          const { currentTarget } = event;
          if (handle) return dragHandle(event, currentTarget, handle, locatorFor(lens)({ isDim }));
          startOrbit(event, lens, () => element !== undefined && toggleSelected(element));
        }}
        onPointerMove={(event) => {
          if (event.target === event.currentTarget && !event.buttons)
            hover(lineUnder(event)?.mark.hoverGroup ?? null);
        }}
        onPointerLeave={() => hover(null)}
      >
        <Live as="g">{(state) => <Sheets projection={projectionOf(state)} lens={lens} />}</Live>
        <LabelLayer labels={landmarks} font={LANDMARK_FONT} />
        <Live as="g">
          {(state) => {
            const { dots, strokes } = projectionOf(state);
            return (
              <>
                <LabelLayer
                  labels={labelMarks(dots, strokes, size, landmarks)}
                  font={MARK_FONT}
                  isMoving
                />
                <Dots dots={dots} lit={litGroup(state)} locator={locatorFor(lens)} />
              </>
            );
          }}
        </Live>
      </svg>
      <Summary of="sphere" id={summary} />
    </>
  );
}
