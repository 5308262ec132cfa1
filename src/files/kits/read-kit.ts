import { sort } from 'd3-array';
import { checksumOf } from '../../link/data-record';
import { labelOf } from '../../link/names';
import { sealed } from '../../link/packing';
import type { Kit, KitPart } from '../../network/parts/kit';
import { attempt, refuse } from '../../text/refusal';
import { sourceOf } from '../read-file';
import { hasTouchstoneName, touchstone } from '../readers/touchstone';
import { measurementOf, type Table } from '../table';
import { partIn } from './kit-part';
import { nominalOf, partNumberOf } from './part-names';
import { KIT_LIMITS } from './limits';
import { eachInZip } from './zip';

const baseName = (path: string) => path.split(/[/\\]/).at(-1)!;

/** What an operating system leaves in a folder is not worth a word. */
const isLitter = (path: string) =>
  /(^|[/\\])(__MACOSX[/\\]|\.[^./\\]|Thumbs\.db$|desktop\.ini$)/i.test(path);

function readPart(name: string, bytes: Uint8Array): KitPart {
  const { measurement } = measurementOf(name, touchstone.read(sourceOf(name, bytes)) as Table);
  const { kind, measured, onePort } = partIn(measurement);
  const number = labelOf(partNumberOf(name)) || 'unnamed';
  return { kind, numbers: [number], ...nominalOf(number, kind, measured), data: sealed(onePort) };
}

/** Gathers a kit from files and zips, one at a time, so that it never holds them all. */
export function createKitReader(name: string) {
  const parts: KitPart[] = [];
  const leftOut: Kit['leftOut'][number][] = [];
  const whyUnread = (path: string, size: number) =>
    !hasTouchstoneName(path)
      ? 'it is not named as a Touchstone file'
      : size > KIT_LIMITS.fileBytes &&
        `it is past the limit of ${KIT_LIMITS.fileBytes / 1e6} MB for a part`;
  const isWanted = (path: string, size: number) => !isLitter(path) && !whyUnread(path, size);

  /** The bytes of a file that is not wanted need not be read. */
  function add(path: string, bytes: Uint8Array | null) {
    const file = baseName(path);
    if (isLitter(path)) return;
    attempt(
      () => parts.push(bytes ? readPart(file, bytes) : refuse(whyUnread(path, Infinity) as string)),
      (reason) => leftOut.push({ file, reason: reason.replace(/\.$/, '').replace(/^It/, 'it') }),
    );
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
      const numbers = new Set<string>();
      const choices = new Map<string, KitPart>();
      for (const part of sort(
        parts,
        ({ kind }) => kind,
        ({ value }) => value,
        ({ data }) => data.name,
      )) {
        if (numbers.size === numbers.add(`${part.value} ${part.numbers[0]}`).size) {
          leftOut.push({ file: part.data.name, reason: 'another file has the same part' });
          continue;
        }
        const key = `${part.value} ${checksumOf({ ...part.data, name: '' })}`;
        const twin = choices.get(key);
        choices.set(
          key,
          twin ? { ...twin, numbers: [...new Set([...twin.numbers, ...part.numbers])] } : part,
        );
      }
      const all = [...choices.values()];
      const id = `k${checksumOf({ ...all[0]!.data, name: all.map(({ data }) => data.id).join() })}`;
      return { id, name: labelOf(name.replace(/\.zip$/i, '')) || 'Kit', parts: all, leftOut };
    },
  };
}
