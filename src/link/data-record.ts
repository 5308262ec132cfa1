import * as v from 'valibot';
import { range } from 'd3-array';
import {
  isSoundReference,
  MAX_DB,
  MAX_NAME,
  MAX_POINTS,
  MAX_PORTS,
  NOISE_ROW,
  NUMBER_FORMATS,
  type Measurement,
} from '../network/data/data-file';
import { counted } from '../text/display';
import { domainFault } from '../text/element-reasons';
import { quoted, refuse } from '../text/refusal';

/** Far quicker than a schema for each of millions of numbers. */
const numbers = v.pipe(
  v.custom<number[]>(
    (list) =>
      Array.isArray(list) && list.every((x) => typeof x === 'number' && Math.abs(x) <= 1e30),
  ),
  v.transform((list) => Float64Array.from(list)),
);
const count = (min: number, max: number) =>
  v.pipe(v.number(), v.integer(), v.minValue(min), v.maxValue(max));

const RECORD = v.object({
  name: v.pipe(v.string(), v.maxLength(MAX_NAME)),
  ports: count(1, MAX_PORTS),
  portNames: v.optional(
    v.pipe(v.array(v.pipe(v.string(), v.maxLength(MAX_NAME))), v.maxLength(MAX_PORTS)),
  ),
  format: v.picklist(NUMBER_FORMATS),
  frequencies: numbers,
  // The length comes first, or a million empty columns would each be looked at.
  columns: v.pipe(
    v.custom<unknown[]>((list) => Array.isArray(list) && list.length <= 2 * MAX_PORTS ** 2),
    v.array(numbers),
  ),
  references: numbers,
  waves: v.picklist(['travelling', 'power']),
  noise: numbers,
  noiseReference: v.pipe(v.number(), v.minValue(1e-30), v.maxValue(1e30)),
  thinnedFrom: count(0, MAX_POINTS),
  gaps: v.optional(v.pipe(v.array(v.number()), v.maxLength(MAX_POINTS))),
  isUncalibrated: v.optional(v.boolean()),
});

/** S-parameters against real ohms, by rows, with no noise. */
export const plainData = (
  own: Pick<Measurement, 'name' | 'ports' | 'frequencies' | 'values'>,
  ohms = 50,
): Measurement => ({
  ...own,
  format: 'RI',
  references: Float64Array.from(range(own.ports).flatMap(() => [ohms, 0])),
  waves: 'travelling',
  noise: new Float64Array(),
  noiseReference: 50,
  thinnedFrom: 0,
});

/** As JSON holds it. The values go by columns, where like digits stand together and pack better. */
export function toRecord(data: Measurement): v.InferInput<typeof RECORD> {
  const { name, ports, format, waves, noiseReference, thinnedFrom, values } = data;
  const width = 2 * ports * ports;
  const frequencies = [...data.frequencies];
  const columns = range(width).map((column) =>
    frequencies.map((_, point) => values[point * width + column]!),
  );
  return {
    name,
    ports,
    ...(data.portNames && { portNames: [...data.portNames] }),
    format,
    frequencies,
    columns,
    references: [...data.references],
    waves,
    noise: [...data.noise],
    noiseReference,
    thinnedFrom,
    ...(data.gaps && { gaps: [...data.gaps] }),
    ...(data.isUncalibrated && { isUncalibrated: true }),
  };
}

/** Records from before that field have only the name that the app gave such a sweep. */
const OLD_UNCALIBRATED = /, uncalibrated$/;

export function fromRecord(record: unknown): Measurement {
  const parsed = v.safeParse(RECORD, record, { abortEarly: true });
  if (!parsed.success)
    refuse(`its field ${quoted(v.getDotPath(parsed.issues[0]) ?? 'name')} is damaged`);
  const { columns, ...rest } = parsed.output;
  const { ports, frequencies, references, noise, format } = rest;
  const points = frequencies.length;
  if (points > MAX_POINTS) refuse(`it has more than ${counted(MAX_POINTS, 'point')}`);
  const isSound =
    points > 0 &&
    frequencies.every((f, k) => f >= (frequencies[k - 1] ?? 0) && !domainFault(f)) &&
    columns.length === 2 * ports * ports &&
    columns.every(
      (column, k) =>
        column.length === points &&
        (format !== 'DB' || k % 2 === 1 || column.every((db) => db <= MAX_DB)),
    ) &&
    [2 * ports, 2 * ports * points].includes(references.length) &&
    isSoundReference(references) &&
    noise.length % NOISE_ROW === 0;
  if (!isSound) refuse('its numbers do not fit together');
  const width = columns.length;
  return {
    ...(OLD_UNCALIBRATED.test(rest.name) && { isUncalibrated: true }),
    ...rest,
    values: new Float64Array(points * width).map(
      (_, k) => columns[k % width]![Math.floor(k / width)]!,
    ),
  };
}

/** Two 32-bit multiplicative hashes over every bit of the data. Links depend on it: never change it. */
export function checksumOf(data: Measurement): string {
  let first = 0x811c9dc5;
  let second = 0x9e3779b9;
  const feed = (word: number) => {
    first = Math.imul(first ^ word, 0x01000193);
    first ^= first >>> 15;
    second = Math.imul(second ^ word, 0x5bd1e995);
    second ^= second >>> 13;
  };
  const facts = [
    data.name,
    data.ports,
    data.format,
    data.waves,
    data.noiseReference,
    data.thinnedFrom,
  ];
  new TextEncoder().encode(JSON.stringify(facts)).forEach(feed);
  for (const { buffer, byteOffset, length } of [
    data.frequencies,
    data.values,
    data.references,
    data.noise,
  ]) {
    feed(length);
    new Uint32Array(buffer, byteOffset, 2 * length).forEach(feed);
  }
  return [first, second].map((hash) => (hash >>> 0).toString(36).padStart(7, '0')).join('');
}
