import type { DataFile } from '../network/data/data-file';
import { filesIn, writeBareLink, type Link } from './link';
import { attempt, jsonFields, refuse } from '../text/refusal';
import { fromRecord, toRecord } from './data-record';
import { sealed } from './packing';

const FORMATS = { one: 'smith-sphere-design', all: 'smith-sphere-designs' };
const VERSION = 1;

/** More than a browser's storage holds. */
export const MAX_DESIGNS = 100_000;

export interface DesignFile {
  /** A link without its data. */
  readonly link: string;
  readonly files: readonly DataFile[];
}

export interface SavedDesign {
  /** With the data that fits in a link. */
  readonly link: string;
  readonly title: string;
  /** Milliseconds since 1970. */
  readonly changedAt: number;
}

/** All that a browser keeps. `files` is the data that its links have no room for. */
export interface DesignsFile {
  readonly designs: readonly SavedDesign[];
  readonly files: readonly DataFile[];
}

function writeJson(format: string, fields: object, files: readonly DataFile[]) {
  const data = files.map((file) => ({ id: file.id, ...toRecord(file) }));
  return `${JSON.stringify({ format, version: VERSION, ...fields, data })}
`;
}

export const writeDesignFile = (link: Link) =>
  writeJson(FORMATS.one, { link: writeBareLink(link) }, filesIn(link));

export const writeDesignsFile = ({ designs, files }: DesignsFile) =>
  writeJson(
    FORMATS.all,
    { designs: designs.map(({ link, title, changedAt }) => ({ link, title, changedAt })) },
    files,
  );

const readData = (data: readonly ({ id?: unknown } | null)[]) =>
  data.map((record, k) =>
    attempt(
      () => {
        const file = sealed(fromRecord(record));
        return file.id === record?.id ? file : refuse('it does not agree with its checksum');
      },
      (reason) => refuse(`Its data set ${k + 1} cannot be used: ${reason}.`),
    ),
  );

function readDesigns(designs: unknown): SavedDesign[] {
  if (!Array.isArray(designs)) refuse('Its list of designs is missing.');
  if (designs.length > MAX_DESIGNS) refuse(`It has more than ${MAX_DESIGNS} designs.`);
  return (designs as (Partial<SavedDesign> | null)[]).map((design, k) => {
    const { link, title, changedAt } = design ?? {};
    const isSound = typeof link === 'string' && link.startsWith('#') && typeof title === 'string';
    return isSound && typeof changedAt === 'number' && Math.abs(changedAt) < 8e15
      ? { link, title, changedAt }
      : refuse(`Its design ${k + 1} lacks a link, a title or a date.`);
  });
}

/** A file of one design, or of all. Throws a `Refusal`. */
export function readDesignFile(
  text: string,
): ({ readonly type: 'design' } & DesignFile) | ({ readonly type: 'designs' } & DesignsFile) {
  const { format, version, link, designs, data } = jsonFields(
    text,
    'It starts like a design file, but its JSON is damaged or cut short.',
  );
  if (format !== FORMATS.one && format !== FORMATS.all)
    refuse('It is JSON, but not a design file. Export → “Design file” writes one.');
  if (typeof version === 'number' && version > VERSION)
    refuse(
      `It is of version ${version}, newer than this app. Close the app’s tabs and open it again to update.`,
    );
  const missing = 'Its version, link or data is missing.';
  if (version !== VERSION || !Array.isArray(data)) refuse(missing);
  if (format === FORMATS.all)
    return { type: 'designs', designs: readDesigns(designs), files: readData(data) };
  return typeof link === 'string'
    ? { type: 'design', link, files: readData(data) }
    : refuse(missing);
}
