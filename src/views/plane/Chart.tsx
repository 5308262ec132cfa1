import { useId, useMemo, useRef, type KeyboardEvent } from 'react';
import { litGroup } from '../../controls/figure/emphasis';
import { frameKey, isGridInOhms } from '../../link/view';
import { rememberLast } from '../../math/remember';
import { ownSource, presentSource } from '../../network/circuit/source';
import { PLANE_NAMES } from '../../scene/circles';
import type { Scene } from '../../scene/marks';
import { sceneOf } from '../../state/derived';
import { pointAt } from '../../state/pointer';
import { useDesign, useStore, useView, type State } from '../../state/store';
import { ARROWS, pointerIn } from '../../ui/drag';
import { lazyPart, useCode } from '../../ui/lazy-part';
import { Live } from '../../ui/live/Live';
import type { Size } from '../../ui/use-size';
import { selectionText } from './Caption';
import { panBy, resetFrame, zoomBy } from './framing';
import { backdrop, Grid, GridLabels } from './Grid';
import type * as Guides from './guides';
import { layOut } from './lay-out';
import { Marks } from './Marks';
import { pointAtPixel, viewportOf } from './viewport';

export const loadZoom = () => import('./Zoom');

const Zoom = lazyPart(loadZoom);
const Summary = lazyPart(() => import('../../controls/figure/Summary'));

function onKeyDown(event: KeyboardEvent) {
  if (event.ctrlKey || event.metaKey || event.altKey) return;
  const arrow = ARROWS[event.key];
  if (arrow) panBy(arrow[0] / 8, arrow[1] / 8);
  else if (event.key === '+' || event.key === '=') zoomBy(1.25);
  else if (event.key === '-') zoomBy(0.8);
  else if (event.key === '0') resetFrame();
  else return;
  event.preventDefault();
}

const loadGuides = () => import('./guides');

interface Props {
  readonly size: Size;
  /** A figure that is drawn at once brings the code of the guides with it, and may bring its scene. */
  readonly guides?: typeof Guides;
  readonly scene?: Scene;
}

export function Chart({ size, guides: given, scene }: Props) {
  const plane = useView('plane');
  const layers = useView('layers');
  const z0 = useDesign('z0');
  const frame = useView(frameKey(plane));
  const viewport = useMemo(() => viewportOf(plane, frame, size), [plane, frame, size]);
  const source = useStore(({ design }) =>
    layers.vswr && ownSource(design) ? presentSource(design) : null,
  );
  const isInOhms = useStore(({ view }) => isGridInOhms(view));
  const gridUnit = isInOhms || source ? z0 : 1;
  const guides = useCode(loadGuides, layers.vswr || layers.q || layers.wavelengths) ?? given;
  const grid = useMemo(
    () => backdrop(viewport, layers, gridUnit, source, isInOhms, guides),
    [viewport, layers, gridUnit, source, isInOhms, guides],
  );
  const laidOut = useMemo(() => {
    const once = rememberLast(layOut);
    return (state: State) =>
      once(scene ?? sceneOf(state), selectionText(state), viewport, grid.labels);
  }, [viewport, grid, scene]);
  const svg = useRef<SVGSVGElement>(null);
  const summary = useId();
  return (
    <>
      <Grid grid={grid} viewport={viewport} />
      <GridLabels size={size} labelsOf={(state) => laidOut(state).gridLabels} />
      <svg
        ref={svg}
        className="marks"
        {...size}
        role="group"
        aria-label={`${PLANE_NAMES[plane]} chart`}
        aria-describedby={summary}
        tabIndex={0}
        onKeyDown={onKeyDown}
        onPointerMove={(event) =>
          // A drag has its own readouts, and the place of the pointer would cost a layout.
          event.buttons || pointAt(pointAtPixel(viewport, pointerIn(event.currentTarget, event)))
        }
        onPointerDownCapture={() => pointAt(null)}
        onPointerLeave={() => pointAt(null)}
      >
        <Live as="g">
          {(state) => (
            <Marks
              laidOut={laidOut(state)}
              lit={litGroup(state)}
              viewport={viewport}

              isDragging={state.dragging}
            />
          )}
        </Live>
      </svg>
      <Zoom svg={svg} viewport={viewport} />
      <Summary of="plane" id={summary} />
    </>
  );
}
