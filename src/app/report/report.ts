import { titleOf } from '../../link/title';
import { complex } from '../../math/complex';
import type { Design } from '../../network/circuit/design';
import type { Mark, Scene } from '../../scene/marks';
import { currentLink, fragmentOf, urlOf } from '../../state/current-link';
import { analysisOf, sceneOf } from '../../state/derived';
import { useStore, type State } from '../../state/store';
import { listed, shortQuantity } from '../../text/display';
import { rangeText } from '../../text/goal-text';
import { endText } from '../../text/part-text';
import { schematicLayout } from '../../views/schematic/layout';
import { drawFigure } from '../figures/draw-figure';
import { boardFindings, tunerFindings } from './answers';
import { basisOf } from './basis';
import { partsOf, stressesOf, yieldText } from './parts';
import { sentences } from './table';
import { verdictOf } from './verdict';

/** In pixels, at which the screen's type prints at about 7 points: across the page, and half of that. */
const WIDE = 860;
const HALF = { width: 440, height: 320 };

/** A schematic is shrunk no further than to this width. */
const WIDEST = 1150;

/** In rows, each of which ends at a node. */
function schematicRows(design: Design): Element[] {
  const whole = drawFigure('schematic', { width: WIDE, height: 0 })!;
  const { width, nodes } = schematicLayout(design, WIDE);
  const height = Number(whole.getAttribute('height'));
  const rows: Element[] = [];
  for (let from = 0; from < width;) {
    const start = from;
    const later = nodes.filter((x) => x > start);
    from =
      width - start <= WIDEST
        ? width
        : (later.findLast((x) => x - start <= WIDEST) ?? later[0] ?? width);
    const row = whole.cloneNode(true) as SVGElement;
    row.setAttribute('viewBox', `${start} 0 ${from - start} ${height}`);
    row.setAttribute(
      'width',
      `${Math.min(100, (100 * (from - start)) / Math.min(width, WIDEST))}%`,
    );
    row.removeAttribute('height');
    rows.push(row);
  }
  return rows;
}

/** With states and a pinned board there are too many curves for the usual size. */
const isCrowded = ({ design, view }: State) =>
  design.states.length > 0 && view.layers.pins && view.pins.length > 0;

/** On paper, the states' circle after each part would hide the rest. Beside a measured board, so would their other circles and the tolerances. */
function paperScene(state: State, isOfBoard: boolean): Scene {
  const { marks, notes } = sceneOf(state);
  const isLeftOut = ({ role, isFaint }: Mark) =>
    role === 'bound' ? isFaint || isOfBoard : role === 'spread' && isOfBoard;
  return { marks: marks.filter((mark) => !isLeftOut(mark)), notes };
}

function linkOf() {
  const link = currentLink();
  const { leftOut } = fragmentOf(link);
  const url = urlOf(link);
  // In a PDF, Chrome makes a link to the page that it prints into a jump within the file.
  const search = location.search ? '' : '?paper';
  return {
    url,
    href: Object.assign(new URL(url), { search }).href,
    notes: sentences(
      leftOut.length > 0 &&
        `The link has no room for ${listed(leftOut.map(({ name }) => name))}. Hand over the design file too.`,
      /^(localhost|127\.0\.0\.1)$/.test(location.hostname) &&
        'This address is of a copy on the author’s computer. In any other copy, paste the link on the page.',
    ),
  };
}

/** All that the report can show. It draws, so React must not be rendering, and it asks the worker. */
export function gatherReport() {
  const state = useStore.getState();
  const { design, view } = state;
  const { source, load, z0, power, frequency } = design;
  const tuner = tunerFindings(state);
  const board = boardFindings(state);
  const room = isCrowded(state) ? { ...HALF, height: HALF.width } : HALF;
  const scene = paperScene(state, board !== null);
  const isGeometry = view.space === 'geometry';
  return {
    title: titleOf(currentLink()),
    date: new Date().toLocaleDateString('en-GB', { dateStyle: 'long' }),
    notes: view.notes,
    setting: sentences(
      `Source: ${endText(source ?? complex(z0))}${power === null ? '' : `, ${shortQuantity(power, 'W')} available`}`,
      endText(load) && `load: ${endText(load)}`,
      design.bands.length > 0
        ? listed(design.bands.map(rangeText))
        : shortQuantity(frequency, 'Hz'),
    ).join(' · '),
    tuner,
    board,
    verdict: verdictOf(state),
    schematic: schematicRows(design),
    chart: drawFigure('plane', { ...room, scene })!,
    chartNotes: scene.notes,
    sphere: isGeometry && {
      figure: drawFigure('sphere', HALF)!,
      analysis: analysisOf(state),
      view,
    },
    plots: drawFigure('sweep', isGeometry ? { ...HALF, height: 220 } : room),
    parts: partsOf(state),
    stresses: stressesOf(state),
    // A tuner's controls take up the tolerances of its parts.
    yield: tuner ? null : yieldText(state),
    basis: basisOf(state),
    link: linkOf(),
  };
}

export type Report = ReturnType<typeof gatherReport>;
