import { type DataFile } from '../../network/data/data-file';
import { roomFor, unpack } from '../../link/packing';
import { DATA_KEY, type DataShelf } from '../../link/data-keys';
import { dataNamedIn, piecesOf } from '../../link/link';
import { attempt } from '../../text/refusal';
import { recall } from './browser-store';

/** A link's data: what it carries, or else what this browser has kept. */
export async function gatherData(link: string): Promise<DataShelf> {
  const shelf = new Map<string, DataFile | string>();
  const room = roomFor(link.length);
  const named = dataNamedIn(link);
  // Whole data ends in its checksum.
  const isCut = piecesOf(link).some(
    (piece) => piece.startsWith(`${DATA_KEY}=`) && !named.has(piece.split(/:|%3A/i).at(-1)!),
  );
  for (const [id, packed] of named) {
    const found =
      packed === undefined ? await recall(id) : attempt(() => unpack(packed, id, room), String);
    if (found) shelf.set(id, found);
    else if (isCut)
      shelf.set(id, 'the link is cut short. Ask for all of it, or for the design file');
  }
  return shelf;
}
