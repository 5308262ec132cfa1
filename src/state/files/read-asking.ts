import type { Reading } from '../../files/columns/interpret';
import { askAboutColumns } from '../dialogs';
import { keepTable } from './kept-tables';
import { readInWorker } from './read-in-worker';

/** Reads a file, and asks what its columns are if it does not say. Null if the user gives it up. */
export async function readAsking(file: File, given: Reading = {}) {
  for (let reading = given; ;) {
    const content = await readInWorker(file, reading);
    // Stored before it is shown, so that even a reload at once can read it again.
    if (content?.type === 'data' && content.variations)
      await keepTable({ id: content.file.id, file, reading, variations: content.variations });
    if (content?.type !== 'question') return content;
    const columns = await askAboutColumns(file.name, content);
    if (!columns) return null;
    reading = { pick: reading.pick, columns: { ...columns, headings: content.sample.headings } };
  }
}
