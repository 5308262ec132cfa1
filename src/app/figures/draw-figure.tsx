import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import { PLANE_NAMES } from '../../scene/circles';
import { legendOf } from '../../scene/legend';
import { whenCaughtUp } from '../../state/background/ask';
import { sceneOf } from '../../state/derived';
import { showAlert } from '../../state/notices';
import { hover, useStore, type State } from '../../state/store';
import { shortQuantity } from '../../text/display';
import { wrapStage } from '../../text/plane-text';
import { download } from '../../ui/download';
import { Chart } from '../../views/plane/Chart';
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

function contentOf(name: FigureName, state: State) {
  const { design, view } = state;
  const reference = `Z₀ = ${shortQuantity(design.z0, 'Ω')}`;
  const setting = `${shortQuantity(design.frequency, 'Hz')}, ${reference}`;
  const size = { width: WIDTH, height: 500 };
  if (name === 'schematic') {
    const layout = schematicLayout(design, WIDTH);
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
    const entries = legendOf(sceneOf(state), design, name, true);
    const projection =
      typeof view.camera === 'string' && view.camera.length === 2 ? `${view.camera} ` : '';
    return name === 'plane'
      ? {
          size,
          entries,
          caption: `${PLANE_NAMES[view.plane]} at ${setting}`,
          picture: <Chart size={size} />,
        }
      : {
          size,
          entries,
          caption: `${view.construction === 'wrap' ? wrapStage(view.scrub) : `Riemann sphere, orthographic ${projection}projection`}, at ${setting}`,
          picture: <SphereFigure size={size} isVector />,
        };
  }
  return sweepFigure(state, WIDTH);
}

/** A view as it is now, drawn afresh in light colours with a legend. Null for a sweep without a curve. */
export function drawFigure(name: FigureName): Element | null {
  hover(null);
  const content = contentOf(name, useStore.getState());
  if (!content) return null;
  const { size, entries, caption, picture } = content;
  const legend = layOutLegend(caption, entries, size.width);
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
    caption,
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
  if (content) download(`smith-sphere-${name}.${format}`, content, 'image/svg+xml');
  else
    showAlert({
      title: 'The browser could not make the picture. The SVG export needs no help from it.',
    });
}
