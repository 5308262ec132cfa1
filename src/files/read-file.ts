import type { DataFile } from '../network/data/data-file';
import { attempt, refuse } from '../text/refusal';
import {
  ColumnsRefusal,
  interpret,
  type Answer,
  type Question,
  type Reading,
} from './columns/interpret';
import { readDesignFile } from '../link/design-file';
import { sealed } from '../link/packing';
import { withoutPlaceholders } from './placeholders';
import type { Source } from './readers/reader';
import { READERS } from './readers/readers';
import { hasTouchstoneName } from './readers/touchstone';
import { suspicionsOf } from './suspicions';
import { measurementOf } from './table';
import { decodeText, type Progress } from './text';

export interface DataContent {
  readonly type: 'data';
  readonly file: DataFile;
  readonly notes: readonly string[];
  /** For a table, which can be read again in another way: the names of all the variations in it. */
  readonly variations?: readonly string[];
}

export type FileContent =
  DataContent | ({ readonly type: 'question' } & Question) | ReturnType<typeof readDesignFile>;

function sourceOf(name: string, bytes: Uint8Array, onProgress?: Progress): Source {
  let text: string | undefined;
  return {
    name,
    bytes,
    onProgress,
    get text() {
      return (text ??= decodeText(bytes));
    },
    get start() {
      return this.text.slice(0, 200_000);
    },
  };
}

function toContent(
  name: string,
  { table, variations }: Pick<Answer, 'table'> & Partial<Answer>,
): DataContent {
  const { measurement, notes } = measurementOf(name, table);
  const data = withoutPlaceholders(measurement, notes);
  return {
    type: 'data',
    file: sealed(data),
    notes: [...notes, ...suspicionsOf(data, table, variations !== undefined)],
    variations,
  };
}

const NO_OPTIONS =
  'It is named as Touchstone, but the option line (#) is missing. Add one that says what the numbers are, such as “# MHz S RI R 50”.';

/** Any file, told by its content. Throws a `Refusal`. */
export function readFile(
  name: string,
  bytes: Uint8Array,
  reading: Reading = {},
  onProgress?: Progress,
): FileContent {
  const source = sourceOf(name, bytes, onProgress);
  const reader = READERS.find((candidate) => candidate.recognises(source))!;
  const isPlainText = reader === READERS.at(-1);
  if (isPlainText && /^\s*\{/.test(source.start)) return readDesignFile(source.text);
  const lacksOptions = isPlainText && hasTouchstoneName(name) && !reading.isAsking;
  const found = attempt(
    () => reader.read(source),
    (reason) => refuse(lacksOptions ? NO_OPTIONS : reason),
  );
  if ('ports' in found) return toContent(name, { table: found });
  const outcome = interpret(found, reading);
  if ('table' in outcome) return toContent(name, outcome);
  if (lacksOptions && !outcome.sample.headings.some(Boolean)) throw new ColumnsRefusal(NO_OPTIONS);
  return { type: 'question', ...outcome };
}
