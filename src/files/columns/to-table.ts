import { sum } from 'd3-array';
import { abs, neg, ZERO, type Complex } from '../../math/complex';
import { counted, plain } from '../../text/display';
import { quoted } from '../../text/refusal';
import { addRow, type Row, type Table } from '../table';
import { refuseAt } from '../text';
import { cellReader } from './cells';
import { IN_DECIBELS, type Entry } from './forms';
import { basesFor, type Columns, type ColumnMeaning } from './column-meaning';
import { columnsOf, frequencyFor, type Network } from './networks';
import type { Sheet, SheetRow } from './sheet';
import { factorOf } from './units';

const USUAL_OHMS = 50;

/** A column's numbers in hertz, ohms, siemens, henries, farads, degrees or decibels. */
function columnReader(sheet: Sheet, rows: readonly SheetRow[], { meanings, reference }: Columns) {
  const read = cellReader(sheet);
  return (column: number): number[] => {
    const meaning = meanings[column]!;
    const { base = '', power = 0 } = meaning.unit ?? {};
    const ohms = reference ?? USUAL_OHMS;
    const own = base === '×Z₀' ? (meaning.term?.letter === 'Y' ? 1 / ohms : ohms) : factorOf(base);
    const bases = basesFor(meaning);
    return rows.map(({ line, cells }) => {
      const cell = cells[column] || refuseAt(line, 'a cell is empty');
      const { value, unit } =
        read(cell, power) ?? refuseAt(line, `${quoted(cell)} is not a number`);
      if (unit?.base && !bases.includes(unit.base))
        refuseAt(line, `the unit of ${quoted(cell)} does not suit its column`);
      return (meaning.isNegated ? 0 - value : value) * (unit?.base ? factorOf(unit.base) : own);
    });
  };
}

type ColumnReader = ReturnType<typeof columnReader>;
type Pair = Entry & { readonly numbers: readonly [number[], number[]] };

/** A size is never negative, so a "Magnitude" that is must be in dB, and the table's others with it. */
function pairsOf(
  { entries, letter }: Network,
  meanings: readonly ColumnMeaning[],
  read: ColumnReader,
  notes: string[],
): (Pair | null)[] {
  const pairs = entries.map(
    (entry): Pair | null =>
      entry && { ...entry, numbers: [read(entry.columns[0]), read(entry.columns[1])] },
  );
  const isOpen = (pair: Pair) =>
    letter === 'S' && pair.form.parts[0] === 'size' && !meanings[pair.columns[0]]?.unit;
  const isDecibels = pairs.some(
    (pair) => pair && isOpen(pair) && pair.numbers[0].some((x) => x < -1e-6),
  );
  if (isDecibels)
    notes.push('Its magnitudes have no unit and go below 0, so they were read as dB.');
  return pairs.map((pair) => {
    if (!pair) return null;
    const [first, second] = pair.numbers;
    if (isDecibels && isOpen(pair)) return { ...pair, form: IN_DECIBELS };
    const isPositiveLoss = pair.form.parts[0] === 'loss' && sum(first, Math.sign) > 0;
    return isPositiveLoss ? { ...pair, numbers: [first.map((db) => 0 - db), second] } : pair;
  });
}

/** Of a two-port with S₂₂ but no S₁₂. What has no gain is as good as always reciprocal. */
function withReverse(pairs: readonly (Pair | null)[], notes: string[]) {
  const [, s12, s21, s22] = pairs;
  if (pairs.length !== 4 || !s21 || (s12 === null) === (s22 === null)) return pairs;
  const isPassive = s21.numbers[0].every(
    (first, k) => abs(s21.form.value(first, s21.numbers[1][k]!, 0)) <= 1.05,
  );
  notes.push(
    s12
      ? 'It has no S₂₂, which was taken as 0.'
      : `It has no S₁₂, which was taken ${isPassive ? 'to equal S₂₁' : 'as 0'}.`,
  );
  return !s12 && isPassive ? pairs.with(1, s21) : pairs;
}

/** Each port's reference at each row, real and imaginary, where columns give them. */
function referenceColumns(
  { ports, variation }: Network,
  meanings: readonly ColumnMeaning[],
  read: ColumnReader,
) {
  const find = (wanted: string, port: string) => {
    const suits = ({ role, variation: own = variation }: ColumnMeaning) =>
      role === wanted && own === variation;
    const named = meanings.findIndex(
      (meaning) => suits(meaning) && meaning.term?.to === (port || '1'),
    );
    return named >= 0 ? named : meanings.findIndex((meaning) => suits(meaning) && !meaning.term);
  };
  const columns = ports.flatMap((port) => [find('reference', port), find('reference-im', port)]);
  if (columns.some((column, k) => k % 2 === 0 && column < 0)) return null;
  return columns.map((column) => (column < 0 ? null : read(column)));
}

/** A differential port's reference is twice its wires', and a common one's half. */
const modeFactor = (port: string) => (/^D\d$/.test(port) ? 2 : /^C\d$/.test(port) ? 0.5 : 1);

function filledRows(rows: readonly SheetRow[], columns: readonly number[], notes: string[]) {
  const filled = rows.filter(({ cells }) => columns.some((column) => cells[column]));
  if (filled.length < rows.length)
    notes.push(`Left out: ${counted(rows.length - filled.length, 'row')} with no values.`);
  return filled;
}

/** Where each trace has a frequency column of its own, they must agree. */
function frequenciesOf(
  network: Network,
  meanings: readonly ColumnMeaning[],
  rows: readonly SheetRow[],
  read: ColumnReader,
) {
  const [first = [], ...others] = [
    ...new Set(columnsOf(network).map((column) => frequencyFor(meanings, column))),
  ].map(read);
  const odd = rows.find((_, k) =>
    others.some(
      (other) => Math.abs(other[k]! - first[k]!) > 0 && Number.isFinite(other[k]! + first[k]!),
    ),
  );
  return odd
    ? refuseAt(odd.line, 'the columns of one network are at different frequencies')
    : first;
}

/** The numbers of one network in some of a sheet's rows. */
export function toTable(
  sheet: Sheet,
  group: readonly SheetRow[],
  columns: Columns,
  network: Network,
): Table {
  const { meanings, reference } = columns;
  const { letter, ports } = network;
  const notes: string[] = [];
  const source = filledRows(group, columnsOf(network), notes);
  const read = columnReader(sheet, source, columns);
  const frequencies = frequenciesOf(network, meanings, source, read);
  const pairs = withReverse(pairsOf(network, meanings, read, notes), notes);
  const isReversed = columns.isReversed && letter !== 'S';
  const formats = new Set(pairs.flatMap((pair) => (pair ? [pair.form.format] : [])));
  // The file's own digits pack best, so they are kept where they can be.
  const kept = formats.size === 1 && !isReversed ? [...formats][0] : undefined;
  const numbersAt = (pair: Pair | null, k: number): number[] => {
    if (kept)
      return pair ? [pair.numbers[0][k]!, pair.numbers[1][k]!] : [kept === 'DB' ? -Infinity : 0, 0];
    const value: Complex =
      pair?.form.value(pair.numbers[0][k]!, pair.numbers[1][k]!, 2 * Math.PI * frequencies[k]!) ??
      ZERO;
    return Object.values(isReversed ? neg(value) : value).map((x) => x + 0);
  };
  const perRow = letter === 'S' ? referenceColumns(network, meanings, read) : null;
  const rows: Row[] = [];
  source.forEach(({ line }, k) =>
    addRow(rows, {
      line,
      frequency: frequencies[k]!,
      numbers: pairs.flatMap((pair) => numbersAt(pair, k)),
      references: perRow?.map((numbers) => numbers?.[k] ?? 0),
    }),
  );
  const references = ports.map((port) => reference ?? USUAL_OHMS * modeFactor(port));
  const needsReference =
    letter === 'S' || columnsOf(network).some((column) => meanings[column]?.unit?.base === '×Z₀');
  if (needsReference && !perRow && reference === null)
    notes.push(
      `It states no reference impedance; ${[...new Set(references)].map((ohms) => plain(ohms)).join(' and ')} Ω was assumed.`,
    );
  const isNumbered = ports.length === 1 || ports.every((port, k) => port === String(k + 1));
  return {
    ports: ports.length,
    portNames: isNumbered ? undefined : ports,
    parameter: letter,
    format: kept ?? 'RI',
    references,
    isNormalised: false,
    rows,
    pairAt: (row, column) => row * ports.length + column,
    notes,
  };
}
