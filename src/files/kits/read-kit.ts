import { groups, sort } from 'd3-array';
import { roundToDigits } from '../../math/rounding';
import { MAX_BYTES, type Measurement } from '../../network/data/data-file';
import { checksumOf } from '../../link/data-record';
import { labelOf } from '../../link/names';
import { sealed } from '../../link/packing';
import type { Kit, KitPart } from '../../network/parts/kit';
import { attempt, refuse } from '../../text/refusal';
import { interpret } from '../columns/interpret';
import type { Sheet } from '../columns/sheet';
import { sourceOf } from '../read-file';
import { mdif } from '../readers/mdif';
import { hasTouchstoneName, touchstone } from '../readers/touchstone';
import { measurementOf, type Table } from '../table';
import { partIn } from './kit-part';
import { isNoiseFilter, partNumberOf } from './part-names';
import { isMdifName, KIT_LIMITS, refuseOversized } from './limits';
import { eachInZip } from './zip';

const baseName = (path: string) => path.split(/[/\\]/).at(-1)!;

/** What an operating system leaves in a folder is not worth a word. */
const isLitter = (path: string) =>
  /(^|[/\\])(__MACOSX[/\\]|\.[^./\\]|Thumbs\.db$|desktop\.ini$)/i.test(path);

/** A part as one file has it. */
type Found = KitPart & { readonly error: number };

/** `hint` may state the value, beside the part's number. */
function readPart(file: string, data: Measurement, number: string, hint = ''): Found {
  if (isNoiseFilter(number)) refuse('it is a ferrite bead or a noise filter');
  const { onePort, ...part } = partIn(data, `${number} ${hint}`);
  return { ...part, numbers: [labelOf(number) || 'unnamed'], files: [file], data: sealed(onePort) };
}

/** A block's variables hold a part's number, its value with the unit in the variable's name, or both. */
function readBlock(file: string, sheet: Sheet): Found {
  const answer = interpret([sheet], {});
  if (!('table' in answer) || answer.table.ports !== 2) refuse('it is no two-port');
  const given = sheet.label.replace(/\S+ = |"/g, ' ');
  const number = /\S*[a-z]\S*\d\S*[a-z]\S*/i.exec(given.replaceAll(',', ' '))?.[0];
  const hint = (given.match(/(?<!\S)[\d.]+(e[-+]?\d+)?(?![^\s,])/gi) ?? [])
    .map(Number)
    .map((x) =>
      x < 1e-3
        ? `${roundToDigits(x * 1e12, 6)} pF ${roundToDigits(x * 1e9, 6)} nH`
        : `${x} pF ${x} nH`,
    );
  const name = number ?? `${partNumberOf(file)} ${given.trim()}`;
  return readPart(file, measurementOf(name, answer.table).measurement, name, hint.join(' '));
}

/** Files under a bias or at another temperature come after the plain one, and then the less exact. */
const byMerit = [
  ({ data }: Found) => Number(/DC(?!0V)[\d.]+V|(?<!\b25|_25)degC/i.test(data.name)),
  ({ error }: Found) => roundToDigits(error, 1),
  ({ data }: Found) => data.name,
];

/** Files of one part, and then twins, become one choice. */
function choicesAmong(found: readonly Found[]): KitPart[] {
  const parts = groups(
    sort(found, ...byMerit),
    ({ kind, numbers }) => `${kind} ${numbers[0]}`,
  ).flatMap(([, same]) =>
    // Where a name has no value, two measurements of one part differ a little.
    groups(same, (one) =>
      same.find(({ value }) => Math.abs(Math.log(value / one.value)) < 0.09),
    ).map(([, own]) => ({ ...own[0]!, files: own.flatMap(({ files }) => files!) })),
  );
  return groups(
    sort(
      parts,
      ({ kind }) => kind,
      ({ value }) => value,
      ({ data }) => data.name,
    ),
    ({ value, data }) => `${value} ${checksumOf({ ...data, name: '' })}`,
  ).map(([, twins]) => {
    const { error: _, ...part } = twins[0]!;
    return {
      ...part,
      numbers: twins.flatMap(({ numbers }) => numbers),
      files: [...new Set(twins.flatMap(({ files }) => files))],
    };
  });
}

/** Gathers a kit from files and zips, one at a time, so that it never holds them all. */
export function createKitReader(name: string) {
  const parts: Found[] = [];
  const leftOut: Kit['leftOut'][number][] = [];
  const whyUnread = (path: string, size: number) =>
    isMdifName(path)
      ? size > MAX_BYTES && `it is past the limit of ${MAX_BYTES / 1e6} MB`
      : !hasTouchstoneName(path)
        ? 'it is not named as a Touchstone file'
        : size > KIT_LIMITS.fileBytes &&
          `it is past the limit of ${KIT_LIMITS.fileBytes / 1e6} MB for a part`;
  const isWanted = (path: string, size: number) => !isLitter(path) && !whyUnread(path, size);

  const orLeftOut = (file: string, read: () => unknown) =>
    attempt(read, (reason) =>
      leftOut.push({ file, reason: reason.replace(/\.$/, '').replace(/^It/, 'it') }),
    );

  /** The bytes of a file that is not wanted need not be read. */
  function add(path: string, bytes: Uint8Array | null) {
    const file = baseName(path);
    if (isLitter(path)) return;
    orLeftOut(file, () => {
      const source = sourceOf(file, bytes ?? refuse(whyUnread(path, Infinity) as string));
      if (!isMdifName(file)) {
        const { measurement } = measurementOf(file, touchstone.read(source) as Table);
        return void parts.push(readPart(file, measurement, partNumberOf(file)));
      }
      const sheets = mdif.read(source) as Sheet[];
      if (sheets.length < 2) refuse('it is an MDIF file of one network, not of a series');
      refuseOversized(parts.length + sheets.length, 0);
      for (const sheet of sheets)
        orLeftOut(`${file}, ${sheet.label}`, () => parts.push(readBlock(file, sheet)));
    });
  }

  return {
    isWanted,
    add,
    addZip: (zip: Uint8Array, onProgress?: (share: number) => void) =>
      eachInZip(zip, isWanted, add, onProgress),

    /** Throws a `Refusal` if no file was a part. */
    finish(): Kit {
      const [first] = leftOut;
      if (parts.length === 0)
        refuse(
          `It holds no coil or capacitor${first ? `. Of ${first.file}: ${first.reason}` : ''}.`,
        );
      const all = choicesAmong(parts);
      const id = `k${checksumOf({ ...all[0]!.data, name: all.map(({ data }) => data.id).join() })}`;
      return {
        id,
        name: labelOf(name.replace(/\.(zip|mdi?f)$/i, '')) || 'Kit',
        parts: all,
        leftOut,
      };
    },
  };
}
