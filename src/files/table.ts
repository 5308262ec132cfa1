import { range } from 'd3-array';
import { add, complex, scale } from '../math/complex';
import { solveLinear } from '../math/linear';
import {
  isSoundReference,
  LARGEST,
  MAX_DB,
  MAX_NAME,
  MAX_POINTS,
  pairToComplex,
  type Measurement,
  type NumberFormat,
} from '../network/data/data-file';
import { counted } from '../text/display';
import { domainFault } from '../text/element-reasons';
import { refuse } from '../text/refusal';
import { refuseAt } from './text';

export const PARAMETERS = ['S', 'Y', 'Z', 'H', 'G'] as const;

/** One point as a file has it. */
export interface Row {
  readonly line: number;
  /** Where it ends, if that is another line. */
  lastLine?: number;
  readonly frequency: number;
  readonly numbers: number[];
  /** HFSS's port impedances for this point, real and imaginary. */
  references?: number[];
}

/** What a reader found, before it is checked, sorted and turned into S. */
export interface Table {
  readonly ports: number;
  readonly portNames?: readonly string[];
  readonly parameter: (typeof PARAMETERS)[number];
  readonly format: NumberFormat;
  /** Ohms, for each port. */
  readonly references: readonly number[];
  /** Whether Z, Y, H and G are already divided by the references. */
  readonly isNormalised: boolean;
  readonly rows: readonly Row[];
  /** Which of a row's pairs is the matrix entry in this row and column. */
  readonly pairAt: (row: number, column: number) => number;
  /** For a one-port's numbers that the file says are no reflection: what they are. */
  readonly transmission?: string;
  readonly waves?: Measurement['waves'];
  readonly noise?: { readonly rows: readonly Row[]; readonly reference: number };
  /** What was assumed or left out, as sentences. */
  readonly notes: readonly string[];
}

export const refuseTooMany = (line: number) =>
  refuseAt(line, `a file may have at most ${counted(MAX_POINTS, 'point')}`);

export function addRow(rows: Row[], row: Row) {
  if (rows.length === MAX_POINTS) refuseTooMany(row.line);
  if (row.frequency < 0) refuseAt(row.line, 'the frequency is negative');
  rows.push(row);
}

/** A level that is exactly 0 as a size, and can still be written as a number. */
export const NOTHING_IN_DB = -1e4;

/** S = ±(P + I)⁻¹(P − I) for normalised P. The sign is + at a port whose voltage P gives. */
function toScatteringRow(
  { ports, parameter, format, references, isNormalised, pairAt }: Table,
  { numbers, line }: Row,
) {
  const indices = range(ports);
  const signs = indices.map((port) =>
    parameter === 'Z' || parameter === (port === 0 ? 'H' : 'G') ? 1 : -1,
  );
  const weights = signs.map((sign, port) => (isNormalised ? 1 : references[port]! ** (-sign / 2)));
  const shiftedBy = (diagonal: number) =>
    indices.map((row) =>
      indices.map((column) => {
        const at = 2 * pairAt(row, column);
        const entry = scale(
          pairToComplex(format, numbers[at]!, numbers[at + 1]!),
          weights[row]! * weights[column]!,
        );
        return row === column ? add(entry, complex(diagonal)) : entry;
      }),
    );
  const s =
    solveLinear(shiftedBy(1), shiftedBy(-1)) ??
    refuseAt(line, `these ${parameter}-parameters make S infinite`);
  return s.flatMap((entries, row) =>
    entries.flatMap(({ re, im }) => [signs[row]! * re + 0, signs[row]! * im + 0]),
  );
}

function usableRows({ rows, format }: Table, notes: string[]): Row[] {
  if (rows.length === 0) refuse('It holds no data points.');
  const isUsable = ({ frequency, numbers, line }: Row) => {
    for (let k = 0; format === 'DB' && k < numbers.length; k += 2) {
      numbers[k] = Math.max(numbers[k]!, NOTHING_IN_DB);
      if (numbers[k]! > MAX_DB && numbers[k]! < Infinity)
        refuseAt(line, `${numbers[k]} dB is past the limit of ${MAX_DB} dB`);
    }
    if (!Number.isFinite(frequency) || !numbers.every(Number.isFinite)) return false;
    if (domainFault(frequency) || numbers.some((x) => Math.abs(x) > LARGEST))
      refuseAt(line, 'a number is past the limits, 1e-30 and 1e30');
    return true;
  };
  const usable = rows.filter(isUsable);
  if (usable.length < rows.length) {
    const first = rows.find((row, k) => row !== usable[k])?.line;
    if (usable.length === 0)
      refuse(`Its nan/inf values (first on line ${first}) leave no usable point.`);
    notes.push(
      `Left out: ${counted(rows.length - usable.length, 'point')} with nan or inf (first on line ${first}).`,
    );
  }
  const negative =
    format === 'MA'
      ? usable.filter(({ numbers }) => numbers.some((x, k) => k % 2 === 0 && x < -1e-6))
      : [];
  if (negative.length > usable.length / 10)
    refuseAt(
      negative[0]!.line,
      'a magnitude is negative. The numbers may be in dB, or real and imaginary; say which in the option line or the headings',
    );
  const unordered = usable.find((row, k) => row.frequency < (usable[k - 1]?.frequency ?? 0));
  if (unordered)
    notes.push(
      `The points were out of order (first on line ${unordered.line}), and are now sorted.`,
    );
  usable.sort((a, b) => a.frequency - b.frequency);
  const repeated = usable.find((row, k) => row.frequency === usable[k - 1]?.frequency);
  if (repeated)
    notes.push(`A frequency is repeated (first on line ${repeated.line}). Both points are kept.`);
  return usable;
}

/** A frequency in each run of rows that were left out. One alone is bridged, as at a pole that a simulator met. */
function lostRuns(all: readonly Row[], usable: readonly Row[]) {
  if (usable.length === all.length) return [];
  const kept = new Set(usable);
  const isLost = (k: number) => k in all && !kept.has(all[k]!);
  return all.flatMap(({ frequency }, k) =>
    isLost(k) && isLost(k + 1) && !isLost(k - 1) && Number.isFinite(frequency) ? frequency : [],
  );
}

function referencesOf({ references, ports, parameter }: Table, rows: readonly Row[]): number[] {
  if (parameter !== 'S' || !rows.some((row) => row.references))
    return references.flatMap((ohms) => [ohms, 0]);
  const all = rows.map(({ references: given = [], line }) => {
    const step =
      given.length === 2 * ports ? 2 : given.length === 2 * ports * ports ? 2 * ports + 2 : 0;
    if (step === 0)
      refuseAt(
        line,
        `this point needs a “Port Impedance” comment with ${2 * ports} numbers, as others have`,
      );
    const own = range(ports).flatMap((port) => given.slice(port * step, port * step + 2));
    if (!isSoundReference(own)) refuseAt(line, 'a port impedance is not a positive resistance');
    return own;
  });
  const [first = []] = all;
  return all.every((own) => own.every((x, k) => x === first[k])) ? first : all.flat();
}

export function measurementOf(
  name: string,
  table: Table,
): { measurement: Measurement; notes: string[] } {
  const { ports, parameter, pairAt, noise } = table;
  const notes = [...table.notes];
  const rows = usableRows(table, notes);
  const order = range(2 * ports * ports).map(
    (k) => 2 * pairAt(Math.floor(k / 2 / ports), (k >> 1) % ports) + (k % 2),
  );
  const values = new Float64Array(rows.length * order.length);
  rows.forEach((row, point) => {
    const at = point * order.length;
    if (parameter !== 'S') return values.set(toScatteringRow(table, row), at);
    for (let k = 0; k < order.length; k++) values[at + k] = row.numbers[order[k]!]!;
  });
  const noiseRows = (noise?.rows ?? []).map(({ frequency, numbers }) => [frequency, ...numbers]);
  const soundNoise = noiseRows
    .filter((row) => row.every((x) => Math.abs(x) < LARGEST))
    .sort((a, b) => a[0]! - b[0]!);
  if (soundNoise.length < noiseRows.length)
    notes.push(
      `Left out: ${counted(noiseRows.length - soundNoise.length, 'noise point')} with nan or inf.`,
    );
  const gaps = lostRuns(table.rows, rows);
  const measurement: Measurement = {
    name: name.slice(0, MAX_NAME),
    ports,
    ...(table.portNames && { portNames: table.portNames.map((port) => port.slice(0, MAX_NAME)) }),
    format: parameter === 'S' ? table.format : 'RI',
    frequencies: Float64Array.from(rows, (row) => row.frequency),
    values,
    references: Float64Array.from(referencesOf(table, rows)),
    waves: table.waves ?? 'travelling',
    noise: Float64Array.from(soundNoise.flat()),
    noiseReference: noise?.reference ?? 50,
    thinnedFrom: 0,
    ...(gaps.length > 0 && { gaps }),
  };
  return { measurement, notes };
}
