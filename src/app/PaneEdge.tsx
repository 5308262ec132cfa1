import { setPaneSize, type PaneEdgeName } from '../state/pane-sizes';
import { lazyPart } from '../ui/lazy-part';

const Splitter = lazyPart(() => import('../ui/Splitter'), 'Splitter');

/** The shares repeat the limits in app.css, which hold when the window shrinks. */
const EDGES = {
  start: {
    label: 'Width of the network',
    pane: '.column.start',
    edge: 'right',
    least: 270,
    share: 0.32,
  },
  side: {
    label: 'Width of the right column',
    pane: '.column.side',
    edge: 'left',
    least: 350,
    share: 0.5,
  },
  panel: {
    label: 'Height of the panel',
    pane: '.pane.panel',
    edge: 'top',
    least: 150,
    share: 0.65,
  },
  matrix: {
    label: 'Height of the matrix',
    pane: '.pane.matrix',
    edge: 'top',
    least: 120,
    share: 0.65,
  },
  schematic: {
    label: 'Height of the schematic',
    pane: '.wide-schematic',
    edge: 'bottom',
    least: 96,
    share: 0.45,
  },
} as const;

export const PaneEdge = ({ name }: { name: PaneEdgeName }) => (
  <Splitter {...EDGES[name]} onResize={(size) => setPaneSize(name, size)} />
);
