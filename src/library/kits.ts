import { shortQuantity } from '../text/display';
import { kitSummary, leftOutText } from '../text/kit-text';
import { refuse } from '../text/refusal';
import { UNITS } from '../text/stock-text';
import type * as Api from './api';
import { tableText } from '../text/table-text';
import { isMdifName, isZipName, refuseOversized } from '../files/kits/limits';
import { createKitReader } from '../files/kits/read-kit';
import { hasTouchstoneName } from '../files/readers/touchstone';
import { bytesOf, isContent, textOf, withHidden } from './arguments';
import { holdKit } from './handles';

type Entry = readonly [string, unknown];

function entriesOf(files: unknown): Entry[] {
  if (!(files instanceof Object)) refuse('A kit is a zip, an MDIF file, or files by their names.');
  const all: unknown[] =
    Symbol.iterator in files ? [...(files as Iterable<unknown>)] : Object.entries(files);
  return all.map((entry) =>
    Array.isArray(entry) && typeof entry[0] === 'string'
      ? [entry[0], entry[1]]
      : refuse('Each of a kit’s files is a pair of its name and its content.'),
  );
}

export const readKit: typeof Api.readKit = (first: unknown, content?: unknown) => {
  const name = content === undefined ? 'Kit' : textOf(first, 'name');
  const whole = content ?? first;
  const reader = createKitReader(name);
  const entries = isContent(whole)
    ? [[isMdifName(name) || hasTouchstoneName(name) ? name : 'kit.zip', whole] as const]
    : entriesOf(whole);
  refuseOversized(entries.length, 0);
  for (const [path, given] of entries) {
    const bytes = () => bytesOf(typeof given === 'function' ? given() : given);
    if (isZipName(path)) reader.addZip(bytes());
    else reader.add(path, reader.isWanted(path, 0) ? bytes() : null);
  }
  const kit = reader.finish();
  const parts = kit.parts.map(({ kind, value, numbers, tolerance, files }) => ({
    kind,
    value,
    partNumber: numbers[0]!,
    twins: numbers.slice(1),
    tolerance,
    files: files!,
  }));
  const leftOut = kit.leftOut.map(({ file, reason }) => ({ file, why: reason }));
  const toString = () =>
    tableText([
      ['value', 'part number', 'files'],
      ...parts.map(({ kind, value, partNumber, twins, files }) => [
        shortQuantity(value, UNITS[kind], 4),
        [partNumber, ...twins].join(', '),
        files.join(', '),
      ]),
      ...leftOut.map(({ file, why }) => ['left out', '', `${file}: ${why}`]),
    ]);
  const notes = [`${kit.name}: ${kitSummary(kit)}.`, ...leftOutText(kit)];
  return holdKit(withHidden({ name: kit.name, parts, leftOut }, { notes, toString }), kit);
};
