import { partsList } from '../files/writers/parts-list';
import type { Job } from '../network/jobs/job';
import { gridOf } from '../network/sweep/grid';
import { currentLink } from '../state/current-link';
import { exportName, withNameAndNotes } from '../state/export-name';
import { EXPORT_JOBS } from '../files/writers/export-jobs';
import { writeDesignFile } from '../link/design-file';
import { resultsOf } from '../files/writers/results';
import { resultOf } from '../state/background/ask';
import { analysisOf } from '../state/derived';
import { showAlert, showStatus, withdraw } from '../state/notices';
import { useStore } from '../state/store';
import { download } from '../ui/download';

const JSON_TYPE = 'application/json';
const CSV_TYPE = 'text/csv';

export function saveResults() {
  const state = useStore.getState();
  const { name, notes } = state.view;
  const results = {
    name: name || null,
    notes: notes || null,
    ...resultsOf(analysisOf(state), state.view),
  };
  download(exportName('results.json'), JSON.stringify(results, null, 2), JSON_TYPE);
}

export const saveDesign = () =>
  download(exportName('design.json'), writeDesignFile(currentLink()), JSON_TYPE);

export function savePartsList() {
  const { design, view } = useStore.getState();
  download(
    exportName('parts.tsv'),
    `\ufeff${partsList(design, view.bands)}`,
    'text/tab-separated-values',
  );
}

async function saveSweep(name: string, job: Job<string>, type?: string) {
  const { design } = useStore.getState();
  if (gridOf(design).frequencies.length === 0)
    return showAlert({
      title: 'The sweep has no points to export.',
      details: ['It must share a frequency above 0 Hz with every file in use.'],
    });
  const isSlow = job.milliseconds(design) > 500;
  if (isSlow) showStatus({ title: `Writing ${name}…`, topic: name, endsWith: 'nothing' });
  const text = await resultOf(job, design);
  // A table has no place for comments.
  download(name, type === CSV_TYPE ? text : withNameAndNotes(text, '!'), type);
  withdraw(name);
}

export const saveCascade = () => saveSweep(exportName('network.s2p'), EXPORT_JOBS.cascade);
export const saveInput = () => saveSweep(exportName('input.s1p'), EXPORT_JOBS.input);
export const saveCsv = () => saveSweep(exportName('sweep.csv'), EXPORT_JOBS.csv, CSV_TYPE);

export { saveSpice } from '../controls/save-spice';
