import { sweepAxisOf } from '../network/sweep/axis';
import { EXPORT_QUERIES } from '../files/writers/export-queries';
import { saveList } from '../controls/save-parts';
import { partsList } from '../files/writers/parts-list';
import { rowsWithoutS } from '../files/writers/sweep';
import {
  leftOutOfSweep,
  NO_POINTS,
  resultsFile,
  tooLargeTable,
  withNameAndNotes,
} from '../library/exports';
import type { Query } from '../network/queries/query';
import { gridOf } from '../network/sweep/grid';
import { currentLink } from '../state/current-link';
import { exportName } from '../state/export-name';
import { writeDesignFile } from '../link/design-file';
import { resultOf } from '../state/background/ask';
import { showAlert, showStatus, withdraw } from '../state/notices';
import { useStore } from '../state/store';
import { download } from '../ui/download';

const JSON_TYPE = 'application/json';
const CSV_TYPE = 'text/csv';

export const saveResults = () =>
  download(
    exportName('results.json'),
    JSON.stringify(resultsFile(useStore.getState()), null, 2),
    JSON_TYPE,
  );

export const saveDesign = () =>
  download(exportName('design.json'), writeDesignFile(currentLink()), JSON_TYPE);

export const savePartsList = () =>
  saveList('parts.tsv', 'text/tab-separated-values', ({ design }) => partsList(design));

async function saveSweep(name: string, query: Query<string>, type?: string) {
  const { design, view } = useStore.getState();
  const isVaried = design.vary && type === CSV_TYPE;
  if ((isVaried ? sweepAxisOf(design).points : gridOf(design).frequencies).length === 0)
    return showAlert(NO_POINTS);
  const reason = type === CSV_TYPE && tooLargeTable(design);
  if (reason) return showAlert({ title: `${name} was not saved.`, details: [reason] });
  const isSlow = query.milliseconds(design) > 500;
  if (isSlow) showStatus({ title: `Writing ${name}…`, topic: name, endsWith: 'nothing' });
  const text = await resultOf(query, design);
  // A table has no place for comments.
  download(name, type === CSV_TYPE ? text : withNameAndNotes(text, '!', view), type);
  withdraw(name);
  const details = leftOutOfSweep(design, type === CSV_TYPE ? 0 : rowsWithoutS(text));
  if (details.length > 0 && !isVaried)
    showStatus({ title: `${name} is saved, but not every point is in it.`, details });
}

export const saveCascade = () => saveSweep(exportName('network.s2p'), EXPORT_QUERIES.cascade);
export const saveInput = () => saveSweep(exportName('input.s1p'), EXPORT_QUERIES.input);
export const saveCsv = () => saveSweep(exportName('sweep.csv'), EXPORT_QUERIES.csv, CSV_TYPE);

export { saveOrder } from '../controls/save-parts';
export { saveSpice } from '../controls/save-spice';
