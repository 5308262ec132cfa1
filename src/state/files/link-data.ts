import type { DataShelf } from '../../link/data-keys';
import { dataNamedIn } from '../../link/link';
import { shelfOf } from '../../link/shelf';
import type { DataFile } from '../../network/data/data-file';
import { recall } from './browser-store';

/** A link's data: what it carries, or else what this browser has kept. */
export async function gatherData(link: string): Promise<DataShelf> {
  const kept = new Map<string, DataFile | undefined>();
  for (const [id, packed] of dataNamedIn(link))
    if (packed === undefined) kept.set(id, await recall(id));
  return shelfOf(link, kept);
}
