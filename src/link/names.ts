import { onOneLine } from '../text/display';
import { refuse } from '../text/refusal';
import type { Codec } from './codec';

export const MAX_NAME_LETTERS = 40;

/** Someone's name for a thing, short and fit to be encoded. */
export const tidyName = (text: string) =>
  Array.from(onOneLine(text).trim())
    .slice(0, MAX_NAME_LETTERS)
    .join('')
    .replace(/\p{Cs}/gu, '\ufffd');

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
