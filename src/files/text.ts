import { shifted } from '../text/prefixes';
import { refuse } from '../text/refusal';

export const refuseAt = (line: number, cause: string): never => refuse(`Line ${line}: ${cause}.`);

function encodingOf(bytes: Uint8Array): string {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'utf-16le';
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'utf-16be';
  // Without a mark, UTF-16 shows as a zero beside each ASCII character.
  const start = bytes.subarray(0, 200);
  const zeros = (parity: number) =>
    start.filter((byte, k) => byte === 0 && k % 2 === parity).length;
  if (zeros(1) > start.length / 3) return 'utf-16le';
  return zeros(0) > start.length / 3 ? 'utf-16be' : 'utf-8';
}

/** A file's text, however it was saved, with plain spaces, minus signs and line ends. */
export function decodeText(bytes: Uint8Array): string {
  if (bytes[0] === 0x50 && bytes[1] === 0x4b && bytes[2] === 3) {
    refuse('It is a zip archive or a workbook. Unpack it, or save the sheet as CSV.');
  }
  let text: string;
  try {
    text = new TextDecoder(encodingOf(bytes), { fatal: true }).decode(bytes);
  } catch {
    // In Windows' code page these two bytes are dashes; the rest that matters is Latin-1.
    text = new TextDecoder('latin1').decode(bytes).replace(/[\x96\x97]/g, '-');
  }
  let end = text.length;
  // Old programs end a file with Ctrl-Z, and some instruments pad it with zeros.
  while (text[end - 1] === '\0' || text[end - 1] === '\x1a') end--;
  text = text.slice(0, end);
  if (text.includes('\0')) refuse('It is not a text file.');
  if (!/\S/.test(text)) refuse('It is empty.');
  return text
    .replace(/\r\r?\n|[\r\u2028\u0085]/g, '\n')
    .replace(/[−–—‐‑]/g, '-')
    .replace(/[\u00a0\u202f\u2009]/g, ' ')
    .replace(/[\ufeff\u200b]/g, '');
}

/** The share of a file that has been read, from 0 to 1. */
export type Progress = (share: number) => void;

/** Far more than the widest row of the largest matrix. */
const MAX_LINE = 1e6;

export function eachLine(
  { text, onProgress }: { readonly text: string; readonly onProgress?: Progress },
  visit: (content: string, line: number) => void,
) {
  let reported = 0;
  for (let from = 0, line = 1; from < text.length; line++) {
    const found = text.indexOf('\n', from);
    const to = found < 0 ? text.length : found;
    if (to - from > MAX_LINE) refuseAt(line, 'it is longer than a million characters');
    if (to > from) visit(text.slice(from, to), line);
    from = to + 1;
    if (from - reported > 1e6) onProgress?.((reported = from) / text.length);
  }
}

const DECIMAL = /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:[ed][+-]?\d+)?$/i;
const NOT_FINITE = /^([+-]?)(?:(inf(?:inity)?|1\.#inf\d*|∞)|nan(?:\(\w*\))?|1\.#(?:qnan|ind)\d*)$/i;

/** A number times a power of ten, rounded once; undefined if the text is no number. */
export function numberOf(token: string, power = 0): number | undefined {
  if (DECIMAL.test(token)) {
    const value = power === 0 ? Number(token) : NaN;
    return (Number.isNaN(value) ? shifted(token.replace(/d/i, 'e'), power) : value) + 0;
  }
  const [found, sign, infinite] = NOT_FINITE.exec(token) ?? [];
  return found === undefined ? undefined : infinite ? Number(`${sign}Infinity`) : NaN;
}

export const FREQUENCY_POWERS: ReadonlyMap<string, number> = new Map(
  Object.entries({ hz: 0, khz: 3, mhz: 6, ghz: 9, thz: 12 }),
);
