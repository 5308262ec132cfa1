import { leftOutOfList, partsList } from '../files/writers/parts-list';
import { rowsWithoutS } from '../files/writers/sweep';
import { isWithin, spanOf } from '../network/data/data-file';
import { filesInUse } from '../network/data/measured';
import { type Design } from '../network/circuit/design';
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
import { counted, spanText } from '../text/display';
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
  const details = leftOutOfList(design);
  if (details.length > 0) showStatus({ title: 'The parts list is saved.', details });
}

function leftOutOfSweep(design: Design, infinite: number): string[] {
  const { frequencies, isCut } = gridOf(design);
  const files = design.sweep ? [] : filesInUse(design);
  const fewer = files.filter(
    (file) =>
      file.frequencies.length > frequencies.length ||
      !file.frequencies.every((f) => isWithin(spanOf(frequencies), f)),
  );
  const span = spanText(spanOf(frequencies), 5);
  return [
    isCut && `Only ${span} is swept, since the data reaches no further.`,
    ...fewer.map(
      (file) =>
        `${file.name} has points that are at 0 Hz, repeated, or outside the other files. The export has ${counted(frequencies.length, 'point')}, from ${span}.`,
    ),
    infinite > 0 &&
      `At ${counted(infinite, 'point')} S is infinite, which Touchstone cannot hold. A comment stands in each one’s place.`,
  ].filter((sentence) => sentence !== false);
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
  const details = leftOutOfSweep(design, type === CSV_TYPE ? 0 : rowsWithoutS(text));
  if (details.length > 0)
    showStatus({ title: `${name} is saved, but not every point is in it.`, details });
}

export const saveCascade = () => saveSweep(exportName('network.s2p'), EXPORT_JOBS.cascade);
export const saveInput = () => saveSweep(exportName('input.s1p'), EXPORT_JOBS.input);
export const saveCsv = () => saveSweep(exportName('sweep.csv'), EXPORT_JOBS.csv, CSV_TYPE);

export { saveSpice } from '../controls/save-spice';
