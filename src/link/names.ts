import { onOneLine } from '../text/display';
import { refuse } from '../text/refusal';
import type { Codec } from './codec';

export const MAX_NAME_LETTERS = 40;

export const MAX_LETTERS = { name: 80, notes: 2000 };

/** Half of a surrogate pair cannot be encoded. */
export const wellFormed = (text: string) => text.replace(/\p{Cs}/gu, '\ufffd');

/** Someone's name for a thing, short and fit to be encoded. */
export const tidyName = (text: string) =>
  wellFormed(Array.from(onOneLine(text).trim()).slice(0, MAX_NAME_LETTERS).join(''));

/** Even the marks that a URL allows are encoded, since chat programs drop them from a link's end. */
export const encodedName = (name: string) =>
  encodeURIComponent(name).replace(
    /[!'()*~]|[._-]$/g,
    (mark) => `%${mark.charCodeAt(0).toString(16).toUpperCase()}`,
  );

/** An element's keys are parted by commas and a pin's by semicolons, so a name among them has neither. */
export const labelOf = (text: string) => tidyName(text.replace(/\s*[,;]\s*/g, ' ')).trim();

export const labelCodec: Codec<string> = {
  read: (text) => labelOf(text) || refuse('it is empty'),
  write: encodedName,
};

/** A design's name or notes, as they are kept. Only notes have lines. Throws a `Refusal`. */
export function tidyWords(field: keyof typeof MAX_LETTERS, text: string) {
  const lines = text.split(/\r\n?|\n/).map(onOneLine);
  const tidied = wellFormed(lines.join(field === 'notes' ? '\n' : ' ').trim());
  return Array.from(tidied).length > MAX_LETTERS[field]
    ? refuse(`the limit is ${MAX_LETTERS[field]} characters`)
    : tidied;
}

export const wordsCodec = (field: keyof typeof MAX_LETTERS): Codec<string> => ({
  read: (text) => tidyWords(field, text),
  write: encodedName,
});
