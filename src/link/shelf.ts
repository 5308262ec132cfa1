import type { DataFile } from '../network/data/data-file';
import { attempt } from '../text/refusal';
import { DATA_KEY } from './data-keys';
import { dataNamedIn, piecesOf } from './link';
import { roomFor, unpack } from './packing';

/** The data that a link carries. `kept` has what it only names. */
export function shelfOf(link: string, kept: ReadonlyMap<string, DataFile | undefined> = new Map()) {
  const shelf = new Map<string, DataFile | string>();
  const room = roomFor(link.length);
  const named = dataNamedIn(link);
  // Whole data ends in its checksum.
  const isCut = piecesOf(link).some(
    (piece) => piece.startsWith(`${DATA_KEY}=`) && !named.has(piece.split(/:|%3A/i).at(-1)!),
  );
  for (const [id, packed] of named) {
    const found =
      packed === undefined ? kept.get(id) : attempt(() => unpack(packed, id, room), String);
    if (found) shelf.set(id, found);
    else if (isCut)
      shelf.set(id, 'the link is cut short. Ask for all of it, or for the design file');
  }
  return shelf;
}
