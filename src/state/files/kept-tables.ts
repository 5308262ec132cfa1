import { createStore, get, update } from 'idb-keyval';
import type { Reading } from '../../files/columns/interpret';

/** A table as it was opened, so that it can be read again in another way. */
export interface KeptTable {
  /** The checksum of the data that it gave. */
  readonly id: string;
  readonly file: File;
  readonly reading: Reading;
  readonly variations: readonly string[];
}

/** A reload keeps the last few. They are a convenience, so storage that fails loses nothing. */
const STORED = { tables: 8, bytes: 10e6 };

const store = createStore('smith-sphere-tables', 'tables');
const inThisPage = new Map<string, KeptTable>();

export async function keepTable(table: KeptTable) {
  inThisPage.set(table.id, table);
  if (table.file.size > STORED.bytes) return;
  try {
    // A copy, since the file on the disk may be saved over.
    const copy = { ...table, file: new File([await table.file.arrayBuffer()], table.file.name) };
    inThisPage.set(table.id, copy);
    const withCopy = (old: KeptTable[] = []) =>
      [copy, ...old.filter(({ id }) => id !== table.id)].slice(0, STORED.tables);
    await update('recent', withCopy, store);
  } catch {
    // It stays for as long as the page does.
  }
}

export async function keptTable(id: string): Promise<KeptTable | undefined> {
  try {
    return (
      inThisPage.get(id) ??
      (await get<KeptTable[]>('recent', store))?.find((table) => table.id === id)
    );
  } catch {
    return undefined;
  }
}
