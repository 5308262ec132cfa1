import { range } from 'd3-array';
import { refuse } from '../../text/refusal';
import { checkSize, inHertz, pairHeadings, type Sheet } from '../columns/sheet';
import type { Reader } from './reader';

/** Bytes to a character: LTspice writes its header in UTF-16. */
const widthOf = (bytes: Uint8Array) => (bytes[1] === 0 ? 2 : 1);
const decoded = (bytes: Uint8Array, width: number) =>
  new TextDecoder(width === 2 ? 'utf-16le' : 'latin1').decode(bytes);

const CUT_SHORT = 'It has fewer values than its header declares. The file may be cut short.';

/** One analysis. Its values are real and imaginary for each variable, point by point. */
function toSheet(header: string, points: number, valueAt: (index: number) => string): Sheet {
  const names = [...header.matchAll(/^[ \t]+\d+[ \t]+(\S+)/gm)].map(([, name = '']) => name);
  const width = 2 * names.length;
  checkSize(width, width * points, 1);
  const rows = range(points).map((point) => ({
    line: point + 1,
    // The frequency is written as a complex number too.
    cells: range(width).flatMap((k) => (k === 1 ? [] : valueAt(point * width + k))),
  }));
  const headings = names.flatMap((name, k) => (k === 0 ? name : pairHeadings(name, 'RI')));
  return inHertz({ label: '', title: '', headings, rows });
}

/** The raw file of ngspice or LTspice, in text or binary. */
export const spiceRaw: Reader = {
  recognises: ({ bytes }) =>
    /^Title:[^]*[\r\n]Plotname:/.test(decoded(bytes.subarray(0, 4000), widthOf(bytes))),
  read({ bytes }) {
    const width = widthOf(bytes);
    // Both encodings keep one character to a fixed count of bytes, so places in the text give places in the file.
    const text = decoded(bytes, width);
    const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);
    const sheets: Sheet[] = [];
    const ends = /^(Binary|Values):[ \t]*(?:\r?\n|\r)/gm;
    for (let from = 0, end = ends.exec(text); end; end = ends.exec(text)) {
      const header = text.slice(from, end.index);
      const count = (name: string) =>
        Number(new RegExp(`^No\\. ${name}: *(\\d+)`, 'm').exec(header)?.[1] ?? 0);
      const points = count('Points');
      const isComplex = /^Flags:.*complex/m.test(header);
      const numbers = points * count('Variables') * (isComplex ? 2 : 1);
      const start = ends.lastIndex;
      const next = text.indexOf(
        'Title:',
        start + (end[1] === 'Binary' && isComplex ? (8 * numbers) / width : 0),
      );
      ends.lastIndex = from = next < 0 ? text.length : next;
      if (!isComplex || numbers === 0) continue;
      if (/^Flags:.*fastaccess/im.test(header))
        refuse('It is in LTspice’s fast-access order. Use File → Export data as text.');
      const pairs =
        end[1] === 'Values'
          ? text
              .slice(start, from)
              .split(/\s+/)
              .filter((word) => word.includes(','))
          : null;
      if (pairs ? 2 * pairs.length < numbers : width * start + 8 * numbers > bytes.length)
        refuse(CUT_SHORT);
      const valueAt = (k: number) =>
        pairs
          ? (pairs[k >> 1]?.split(',')[k % 2] ?? '')
          : k < numbers
            ? String(view.getFloat64(width * start + 8 * k, true))
            : '';
      sheets.push(toSheet(header.slice(header.search(/^Variables:/m)), points, valueAt));
    }
    return sheets.length > 0
      ? sheets
      : refuse('It holds no sweep over frequency. Run an AC or S-parameter analysis.');
  },
};
