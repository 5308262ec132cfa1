import { entryOf, type DataFile } from '../network/data/data-file';
import { partFromTransmission } from '../network/data/part';
import { attempt, Refusal, refuse } from '../text/refusal';
import {
  ColumnsRefusal,
  interpret,
  type Answer,
  type Question,
  type Reading,
} from './columns/interpret';
import { readDesignFile } from '../link/design-file';
import { sealed } from '../link/packing';
import { refuseOtherKinds } from './other-kinds';
import { withoutPlaceholders } from './placeholders';
import type { Source } from './readers/reader';
import { READERS } from './readers/readers';
import { hasTouchstoneName } from './readers/touchstone';
import { plausibilityWarnings } from './plausibility';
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

export function sourceOf(name: string, bytes: Uint8Array, onProgress?: Progress): Source {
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

/** A refusal that the user can answer by saying how a part lay between the two ports. */
export class TransmissionRefusal extends Refusal {}

function toContent(
  name: string,
  { table, variations }: Pick<Answer, 'table'> & Partial<Answer>,
  { measured }: Reading,
): DataContent {
  const { measurement, notes } = measurementOf(name, table);
  if (table.transmission && !measured)
    throw new TransmissionRefusal(
      `It holds only a transmission, ${table.transmission}, which gives no impedance. Export S₁₁ as well, or a two-port. If one part lay between the ports, say how.`,
    );
  if (table.transmission && measured && measured !== 'reflection') {
    const s21At = (point: number) => entryOf(measurement, point, 0, 0);
    const part = partFromTransmission(measurement, table.references[0]!, s21At, measured);
    return { type: 'data', file: sealed(part), notes, variations };
  }
  const data = withoutPlaceholders(measurement, notes);
  return {
    type: 'data',
    file: sealed(data),
    notes: [...notes, ...plausibilityWarnings(data, table, variations !== undefined)],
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
  refuseOtherKinds(source);
  const reader = READERS.find((candidate) => candidate.recognises(source))!;
  const isPlainText = reader === READERS.at(-1);
  if (isPlainText && /^\s*\{/.test(source.start)) return readDesignFile(source.text);
  const lacksOptions = isPlainText && hasTouchstoneName(name) && !reading.isAsking;
  const found = attempt(
    () => reader.read(source),
    (reason) => refuse(lacksOptions ? NO_OPTIONS : reason),
  );
  if ('ports' in found) return toContent(name, { table: found }, reading);
  const outcome = interpret(found, reading);
  if ('table' in outcome) return toContent(name, outcome, reading);
  if (lacksOptions && !outcome.sample.headings.some(Boolean)) throw new ColumnsRefusal(NO_OPTIONS);
  return { type: 'question', ...outcome };
}
