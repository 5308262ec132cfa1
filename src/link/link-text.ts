import { splitOnce } from './codec';
import { DATA_KEY } from './data-keys';
import { IN_LESSON, piecesOf } from './link';
import { LOOK_KEYS, writeName } from './view-keys';

// Work on a link as text, for when its data is not at hand.

const keyOf = (piece: string) => splitOnce(piece, '=')[0];

/** The same for two links that differ only in how they look at a design. Its checksum stands for the data. */
export const substanceOf = (link: string) =>
  piecesOf(link)
    .filter((piece) => {
      const key = keyOf(piece).replace(/^(lesson\.)?(geometry\.|bench\.)?/, '');
      return key !== DATA_KEY && !LOOK_KEYS.has(key);
    })
    .toSorted((one, other) => Number(keyOf(one) > keyOf(other)) - Number(keyOf(one) < keyOf(other)))
    .join('&');

/** In a lesson, the name is that of the work done there. */
export function withName(link: string, name: string): string {
  const prefix = link.includes(`&${IN_LESSON}`) ? IN_LESSON : '';
  const pieces = piecesOf(link).filter((piece) => keyOf(piece) !== `${prefix}name`);
  const at = prefix ? pieces.findIndex((piece) => piece.startsWith(prefix)) : 1;
  return `#${pieces.toSpliced(at, 0, prefix + writeName(name).join()).join('&')}`;
}

/**
 * `whole` was opened without its data, as `opened`, and has since been edited to `edited`. This is
 * `edited` with all that names or carries the data put back, but for a load that has been replaced.
 */
export function withDataOf(whole: string, opened: string, edited: string): string {
  const pieces = piecesOf(edited);
  const placesOf = (key: string) => pieces.flatMap((piece, at) => (keyOf(piece) === key ? at : []));
  const counts = new Map<string, number>();
  for (const piece of piecesOf(whole)) {
    const key = keyOf(piece);
    const place = counts.get(key) ?? 0;
    counts.set(key, place + 1);
    if (!/^(data=|through=|(?!name=|notes=).*=file(:|%3A))/i.test(piece)) continue;
    const [end] = /^(lesson\.)?(load$|source$|end\.)/.test(key) ? placesOf(key) : [];
    if (end === undefined) pieces.splice(placesOf(key)[place] ?? pieces.length, 0, piece);
    else if (piecesOf(opened).includes(pieces[end]!)) pieces[end] = piece;
  }
  return `#${pieces.join('&')}`;
}
