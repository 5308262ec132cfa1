import { capitalised } from '../text/display';
import { openDialog } from '../state/dialogs';
import { loadThen } from '../state/load-then';
import { useStore } from '../state/store';
import { copyEmbedCode, usualEmbed } from './embed/embed-code';
import { loadPrinting } from './report/lazy-print';
import { withExports } from './sharing';

const FILES = [
  ['Results (JSON)', 'saveResults'],
  ['Design file', 'saveDesign'],
  ['Network (Touchstone .s2p)', 'saveCascade'],
  ['Input (Touchstone .s1p)', 'saveInput'],
  ['Sweep (CSV)', 'saveCsv'],
  ['SPICE subcircuit', 'saveSpice'],
  ['Parts list (CSV)', 'saveOrder'],
  ['Parts list (TSV)', 'savePartsList'],
] as const;

const loadFigures = () => import('./figures/draw-figure');

const figureEntries = (['plane', 'sphere', 'sweep', 'schematic'] as const).flatMap((name) =>
  (['svg', 'png'] as const).map((format) => ({
    label: `${capitalised(name)} (${format.toUpperCase()})`,
    run: () => loadThen(loadFigures, ({ saveFigure }) => saveFigure(name, format)),
  })),
);

export const entries = () => [
  ...FILES.map(([label, name]) => ({
    label,
    run: () => withExports((exports) => exports[name]()),
  })),
  'Figures',
  ...figureEntries,
  { label: 'Report…', run: () => openDialog('report') },
  // The menu must have closed before the page is printed.
  { label: 'Print…', run: () => loadThen(loadPrinting, () => setTimeout(print)) },
  'In a web page',
  { label: 'Copy embed code', run: () => copyEmbedCode(usualEmbed(useStore.getState().design)) },
  {
    label: 'Choose what to embed…',
    disabled: useStore.getState().lesson !== null,
    run: () => openDialog('embed'),
  },
];
