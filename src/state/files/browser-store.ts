import { createStore, get, set } from 'idb-keyval';
import type { DataFile } from '../../network/data/data-file';
import { quoted } from '../../formats/refusal';
import { showAlert } from '../notices';

// Data is stored under its checksum and never removed, since a bookmark may still name it.
const store = () => createStore('smith-sphere', 'data');

const kept = new Map<string, Promise<void>>();

async function put(file: DataFile) {
  try {
    await set(file.id, file, store());
  } catch {
    showAlert({
      title: `The browser would not keep ${quoted(file.name)}, and it is too large for the link.`,
      details: ['A reload would lose it. Export → “Design file” saves everything.'],
    });
  }
}

/** For data that the address bar has no room for. */
export async function keepInBrowser(files: readonly DataFile[]) {
  for (const file of files) {
    if (!kept.has(file.id)) kept.set(file.id, put(file));
    await kept.get(file.id);
  }
}

export async function recall(id: string): Promise<DataFile | undefined> {
  try {
    return await get<DataFile>(id, store());
  } catch {
    return undefined;
  }
}
