import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import { PLANE_NAMES } from '../../scene/circles';
import { legendOf } from '../../scene/legend';
import type { Scene } from '../../scene/marks';
import { whenCaughtUp } from '../../state/background/ask';
import { sceneOf } from '../../state/derived';
import { exportName } from '../../state/export-name';
import { showAlert } from '../../state/notices';
import { seenSizes } from '../../state/picture';
import { hover, useStore, type State } from '../../state/store';
import { shortQuantity, withoutSubscripts } from '../../text/display';
import { wrapStage } from '../../text/plane-text';
import { download } from '../../ui/download';
import type { Size } from '../../ui/use-size';
import { Chart } from '../../views/plane/Chart';
import * as guides from '../../views/plane/guides';
import { Drawing } from '../../views/schematic/Drawing';
import { schematicLayout } from '../../views/schematic/layout';
import { SvgLettering } from '../../views/schematic/Lettering';
import SphereFigure from '../../views/sphere/SphereFigure';
import { layOutLegend } from './Legend';
import { standaloneSvg, svgText, toPng } from './standalone-svg';
import { sweepFigure } from './sweep-figure';

type FigureName = 'plane' | 'sphere' | 'sweep' | 'schematic';

/** Small enough that the text stays readable in one column of a paper. */
const WIDTH = 560;
const HEIGHT = 500;

/** The shape that the picture has on the screen, since a frame shows more along its longer side. */
function sizeAsSeen(name: 'plane' | 'sphere'): Size {
  const { width, height } = seenSizes[name] ?? { width: WIDTH, height: HEIGHT };
  const scale = Math.max(WIDTH / width, Math.min(1, HEIGHT / Math.min(width, height)));
  return { width: Math.round(scale * width), height: Math.round(scale * height) };
}

/** A place on a page that has the title and the parts already. The plane may have a scene of its own there. */
type Room = Size & { readonly scene?: Scene };

function contentOf(name: FigureName, state: State, room?: Room) {
  const { design, view } = state;
  const reference = `Z₀ = ${shortQuantity(design.z0, 'Ω')}`;
  const setting = `${shortQuantity(design.frequency, 'Hz')}, ${reference}`;
  if (name === 'schematic') {
    const layout = schematicLayout(design, room?.width ?? WIDTH);
    return {
      size: layout,
      entries: [],
      caption: `From the source to the load, at ${setting}`,
      picture: (
        <Drawing design={design} layout={layout}>
          <SvgLettering layout={layout} />
        </Drawing>
      ),
    };
  }
  if (name !== 'sweep') {
    const { width, height } = room ?? sizeAsSeen(name);
    const size = { width, height };
    const entries = legendOf(room?.scene ?? sceneOf(state), design, name, !room);
    const projection =
      typeof view.camera === 'string' && view.camera.length === 2 ? `${view.camera} ` : '';
    return name === 'plane'
      ? {
          size,
          entries,
          caption: `${PLANE_NAMES[view.plane]} at ${setting}`,
          picture: <Chart size={size} guides={guides} scene={room?.scene} />,
        }
      : {
          size,
          entries,
          caption: `${view.construction === 'wrap' ? wrapStage(view.scrub) : `Riemann sphere, orthographic ${projection}projection`}, at ${setting}`,
          picture: <SphereFigure size={size} isVector />,
        };
  }
  return sweepFigure(state, room?.width ?? WIDTH, room?.height);
}

/** A view as it is now, drawn afresh in light colours with a legend. Null for a sweep without a curve. */
export function drawFigure(name: FigureName, room?: Room): Element | null {
  hover(null);
  const content = contentOf(name, useStore.getState(), room);
  if (!content) return null;
  const { size, entries, caption, picture } = content;
  const title = room ? '' : useStore.getState().view.name;
  const legend = layOutLegend(
    [withoutSubscripts(title), room && name === 'schematic' ? '' : caption].filter(Boolean),
    entries,
    size.width,
  );
  const stage = document.body.appendChild(
    Object.assign(document.createElement('div'), { className: 'on-paper spoken-only' }),
  );
  const root = createRoot(stage);
  flushSync(() =>
    root.render(
      <>
        {picture}
        {legend.picture}
      </>,
    ),
  );
  const layers = [...stage.querySelectorAll(':scope > svg')].map(
    (svg, k, all) => [svg, k === all.length - 1 ? size.height : 0] as const,
  );
  const figure = standaloneSvg(
    title ? `${title}: ${caption}` : caption,
    { width: size.width, height: size.height + legend.height },
    layers,
  );
  root.unmount();
  stage.remove();
  return figure;
}

export async function saveFigure(name: FigureName, format: 'svg' | 'png') {
  const figure = await whenCaughtUp(() => drawFigure(name));
  if (!figure) return showAlert({ title: 'The sweep has no curve to export.' });
  const content = format === 'svg' ? svgText(figure) : await toPng(figure);
  if (content) download(exportName(`${name}.${format}`), content, 'image/svg+xml');
  else
    showAlert({
      title: 'The browser could not make the picture. The SVG export needs no help from it.',
    });
}
