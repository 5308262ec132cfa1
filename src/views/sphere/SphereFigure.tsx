import { useEffect, useId, useMemo, useRef, type PointerEvent } from 'react';
import { Annotations } from '../../controls/figure/Annotations';
import { Dots } from '../../controls/figure/Dots';
import { litGroup } from '../../controls/figure/emphasis';
import { pixelText } from '../../controls/figure/figure';
import { dragHandle, type Locator } from '../../controls/figure/handle-events';
import Summary from '../../controls/figure/Summary';
import { showsLoadMap } from '../../link/view';
import { fromSphere } from '../../math/point';
import { rememberLast } from '../../math/remember';
import { sceneOf } from '../../state/derived';
import { toggleSelected } from '../../state/elements';
import { loadHandles } from '../../state/lazy-handles';
import { prefetch } from '../../state/load-then';
import { pointAt } from '../../state/pointer';
import { hover, useStore, useView, type State } from '../../state/store';
import { cssColour } from '../../ui/colours';
import { pointerIn, wheelZooms } from '../../ui/drag';
import { Live } from '../../ui/live/Live';
import type { Size } from '../../ui/use-size';
import { fromPixel, sightThrough, type Lens } from './camera';
import { Compass } from './Compass';
import type { Sheet } from './depth';
import { seenPoles } from './landmarks';
import { layOut } from './lay-out';
import { orbitByKey, startOrbit, zoomSphere } from './orbit';
import { markAt } from './project';
import { Surface } from './Surface';
import { SvgSurface } from './SvgSurface';
import { useLens } from './use-lens';

prefetch(loadHandles);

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

const PoleDots = ({ lens, sheet }: { lens: Lens; sheet?: Sheet }) => (
  <path
    d={seenPoles(lens, sheet)
      .map(({ pixel, isSeen }) => (isSeen ? `M${pixelText(pixel)}h0` : ''))
      .join('')}
    stroke={cssColour('muted')}
    strokeWidth={4.5}
    strokeLinecap="round"
    pointerEvents="none"
  />
);

/** `isVector` draws it in SVG even where WebGL works. */
export default function SphereFigure({ size, isVector }: { size: Size; isVector?: boolean }) {
  const summary = useId();
  const Drawn = isVector ? SvgSurface : Surface;
  const { lens, isTurning } = useLens(size);
  const layers = useView('layers');
  const laidOut = useMemo(() => {
    const once = rememberLast(layOut);
    return (state: State) => once(sceneOf(state).marks, lens);
  }, [lens]);
  const projectionOf = (state: State) => laidOut(state).projection;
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
    markAt(projectionOf(useStore.getState()), pointerIn(event.currentTarget, event));

  return (
    <>
      <Drawn lens={lens} grids={layers} projectionOf={projectionOf} />
      <Compass lens={lens} />
      <svg
        ref={svg}
        className="marks"
        {...size}
        role="group"
        aria-label="Sphere, orthographic projection"
        aria-describedby={summary}
        aria-busy={isTurning}
        tabIndex={0}
        onKeyDown={lens.wrap ? undefined : orbitByKey}
        onPointerDown={(event) => {
          // A wrap has a camera of its own.
          if (lens.wrap) return;
          const { mark, isDim } = lineUnder(event) ?? {};
          const { element, handle } = mark ?? {};
          const { currentTarget } = event;
          if (handle) return dragHandle(event, currentTarget, handle, locatorFor(lens)({ isDim }));
          startOrbit(event, lens, () => element !== undefined && toggleSelected(element));
        }}
        onPointerDownCapture={() => pointAt(null)}
        onPointerMove={(event) => {
          if (event.buttons) return;
          if (event.target === event.currentTarget)
            hover(lineUnder(event)?.mark.hoverGroup ?? null);
          const { design, view } = useStore.getState();
          if (!showsLoadMap(design, view)) return;
          const { at, reach } = fromPixel(lens, pointerIn(event.currentTarget, event), lens.side);
          pointAt(reach > 1 || lens.wrap ? null : fromSphere(at));
        }}
        onPointerLeave={({ pointerType }) => {
          // The marks of a tapped entry of the matrix stay while a finger turns the sphere.
          if (pointerType !== 'touch') hover(null);
          pointAt(null);
        }}
      >
        <Live as="g">
          {(state) => {
            const { projection, annotations } = laidOut(state);
            return (
              <>
                <PoleDots lens={lens} sheet={projection.sheet} />
                <Annotations {...annotations} />
                <Dots dots={projection.dots} lit={litGroup(state)} locator={locatorFor(lens)} />
              </>
            );
          }}
        </Live>
      </svg>
      <Summary of="sphere" id={summary} />
    </>
  );
}
