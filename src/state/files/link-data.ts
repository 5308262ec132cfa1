import { type DataFile } from '../../network/data/data-file';
import { roomFor, unpack } from '../../link/packing';
import type { DataShelf } from '../../link/data-keys';
import { dataNamedIn } from '../../link/link';
import { attempt } from '../../text/refusal';
import { recall } from './browser-store';

/** A link's data: what it carries, or else what this browser has kept. */
export async function gatherData(link: string): Promise<DataShelf> {
  const shelf = new Map<string, DataFile | string>();
  const room = roomFor(link.length);
  for (const [id, packed] of dataNamedIn(link)) {
    const found =
      packed === undefined ? await recall(id) : attempt(() => unpack(packed, id, room), String);
    if (found) shelf.set(id, found);
  }
  return shelf;
}
