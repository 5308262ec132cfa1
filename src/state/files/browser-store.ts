import { createStore, get, set } from 'idb-keyval';
import type { DataFile } from '../../network/data/data-file';
import { showAlert } from '../notices';
import { useUnkept } from './unkept';

// Data is stored under its checksum and never removed, since a bookmark may still name it.
const store = () => createStore('smith-sphere', 'data');

const tried = new Map<string, Promise<boolean>>();

async function put(file: DataFile): Promise<boolean> {
  try {
    await set(file.id, file, store());
    return true;
  } catch {
    useUnkept.setState((ids) => [...ids, file.id], true);
    showAlert({
      title: `The browser would not keep ${file.name}, and it is too large for the link.`,
      details: [
        'Its storage is full or blocked, so a reload would lose the data. Export → “Design file” saves everything.',
      ],
    });
    return false;
  }
}

/** For data that the address bar has no room for. It tells whether all of it is kept. */
export async function keepInBrowser(files: readonly DataFile[]): Promise<boolean> {
  for (const file of files) if (!tried.has(file.id)) tried.set(file.id, put(file));
  return (await Promise.all(files.map(({ id }) => tried.get(id)!))).every(Boolean);
}

export async function recall(id: string): Promise<DataFile | undefined> {
  try {
    return await get<DataFile>(id, store());
  } catch {
    return undefined;
  }
}
