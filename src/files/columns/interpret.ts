import { abs } from '../../math/complex';
import { pairToComplex } from '../../network/data/data-file';
import type { Mounting } from '../../network/data/mounting';
import { counted, plain } from '../../text/display';
import { quoted, Refusal } from '../../text/refusal';
import type { Table } from '../table';
import { whyAsk, whyNoNetwork } from './ambiguities';
import { guessColumns } from './guess';
import { isRatio, isSourceRatio } from './heading-terms';
import { hasFrequency, isSize, type Columns } from './column-meaning';
import { statedColumns } from './stated-columns';
import {
  columnsOf,
  frequencyFor,
  networksIn,
  portsIn,
  transmissionIn,
  type Network,
} from './networks';
import { sampled, type Sheet, type SheetRow } from './sheet';
import { toTable } from './to-table';
import { rowGroups, type RowGroup } from './variations';

/** How a table is to be read, where that is not left to its headings. */
export interface Reading {
  /** The user's word for the columns of the sheets that have these headings. */
  readonly columns?: Columns & { readonly headings: readonly string[] };
  /** Which of the file's variations, from 0. */
  readonly pick?: number;
  /** For a transmission alone: how the part lay, or that the numbers are a reflection after all. */
  readonly measured?: Mounting | 'reflection';
  /** Ask about the columns even if they are plain. */
  readonly isAsking?: boolean;
}

/** What the user is shown in order to say what the columns are. */
export interface Question {
  readonly why: string;
  readonly firstRows: readonly SheetRow[];
  /** Enough of the rows for a chart. */
  readonly sample: Sheet;
  readonly guess: Columns;
}

export interface Answer {
  readonly table: Table;
  /** The names of all that the file holds. */
  readonly variations: readonly string[];
}

/** A refusal that the user can overrule by saying what the columns are. */
export class ColumnsRefusal extends Refusal {}

interface Choice {
  readonly sheet: Sheet;
  readonly columns: Columns;
  readonly network: Network;
  readonly group: RowGroup;
  readonly label: string;
}

/** Past this many, nobody could pick one from a list. */
const MOST_VARIATIONS = 1000;

function choicesIn(sheet: Sheet, columns: Columns): Choice[] {
  const { meanings } = columns;
  const networks = hasFrequency(meanings) ? networksIn(meanings) : [];
  if (!networks[0]) return [];
  const groups = rowGroups(sheet, meanings, networks.flatMap(columnsOf));
  const isSideBySide = new Set(networks.map(({ variation }) => variation)).size === networks.length;
  const nameOf = (network: Network) =>
    [
      network.variation,
      networks.length > 1 &&
        !isSideBySide &&
        sheet.headings[columnsOf(network)[0]!]?.replace(/^(re|db|mag):/i, ''),
    ]
      .filter(Boolean)
      .join(', ');
  return groups.slice(0, MOST_VARIATIONS).flatMap((group) =>
    networks.slice(0, MOST_VARIATIONS).map((network) => ({
      sheet,
      columns,
      network,
      group,
      label: [sheet.label, group.label, nameOf(network)].filter(Boolean).join(', '),
    })),
  );
}

const listed = (names: readonly string[], most: number) =>
  names.slice(0, most).map(quoted).join(', ') +
  (names.length > most ? ` and ${names.length - most} more` : '');

/** Sentences on what the headings left to be assumed, and on the columns that go unused. */
function notesOn(
  { sheet, columns: { meanings, reference }, network, group }: Choice,
  all: readonly Choice[],
): string[] {
  const own = columnsOf(network);
  const used = new Set([
    ...group.keys,
    ...all.flatMap((other) => (other.sheet === sheet ? columnsOf(other.network) : [])),
  ]);
  const spare = [...meanings.keys()].filter(
    (k) => !used.has(k) && sheet.headings[k] && !/frequency|reference/.test(meanings[k]!.role),
  );
  const through = spare
    .map((k) => meanings[k]!)
    .filter(({ term }) => term && term.to !== term.from);
  const isOpenCircuit =
    network.letter !== 'S' &&
    network.ports.length === 1 &&
    network.ports[0] &&
    portsIn(meanings).size > 1;
  const negated = own.filter((k) => meanings[k]!.isNegated);
  const headingsOf = (columns: readonly number[]) => columns.map((k) => sheet.headings[k]!);
  return [
    ...(sheet.notes ?? []),
    network.isMirrored &&
      `It has only one of ${network.letter}₂₁ and ${network.letter}₁₂, so it was taken to be reciprocal.`,
    !meanings[frequencyFor(meanings, own[0]!)]?.unit &&
      'The frequency has no unit; hertz were assumed.',
    network.letter === 'S' &&
      reference !== null &&
      reference !== 50 &&
      `Its reference impedance is ${plain(reference)} Ω.`,
    network.entries[0]?.form.parts[1] === 'unsigned' &&
      'Its reactance has no sign, and was read as inductive. It may be capacitive.',
    negated.length > 0 &&
      `The minus sign in ${listed(headingsOf(negated), 2)} was taken into account.`,
    through.length > 0 &&
      through.every(isSize) &&
      'Its transmission (S₂₁) has no phase, so it was left out.',
    isOpenCircuit &&
      `${network.letter}-parameters of one port among several hold with the others ${network.letter === 'Z' ? 'open' : 'shorted'}, not terminated.`,
    spare.length > 0 &&
      `Read: ${listed(headingsOf(own), 4)}. Not used: ${listed(headingsOf(spare), 3)}.`,
  ].filter((note): note is string => Boolean(note));
}

function questionOn(sheet: Sheet, columns: Columns, why: string): Question {
  const [first] = choicesIn(sheet, columns);
  const sample = sampled({ ...sheet, rows: first?.group.rows ?? sheet.rows }, 400);
  return { why, firstRows: sheet.rows.slice(0, 6), sample, guess: guessColumns(sample, columns) };
}

function isNegativeThroughout({ rows, format }: Table): boolean {
  const values = rows.map(({ numbers: [first = 0, second = 0] }) =>
    pairToComplex(format, first, second),
  );
  return values.every(({ re }) => re <= 0) && values.some((value) => value.re < -1e-6 * abs(value));
}

function answerTo(choice: Choice, all: readonly Choice[], isConfirmed: boolean): Answer | Question {
  const { sheet, columns, network, group } = choice;
  const ambiguity =
    !isConfirmed && whyAsk({ ...sheet, rows: group.rows }, columns.meanings, network);
  if (ambiguity) return questionOn(sheet, columns, ambiguity);
  let table = toTable(sheet, group.rows, columns, network);
  const notes = notesOn(choice, all);
  const heading = sheet.headings[columnsOf(network)[0]!]!;
  if (!isConfirmed && isRatio(heading) && isNegativeThroughout(table)) {
    const reversed = { ...columns, isReversed: true };
    if (!isSourceRatio(heading))
      return questionOn(
        sheet,
        reversed,
        'The resistance is negative throughout. The current may be counted the other way.',
      );
    table = toTable(sheet, group.rows, reversed, network);
    notes.push('SPICE counts a source’s current into it, so the sign was reversed.');
  }
  const variations = all.map(({ label }, k) => label || `set ${k + 1}`);
  if (all.length > 1) {
    const place = all.indexOf(choice);
    notes.unshift(
      `It holds ${all.length === MOST_VARIATIONS ? 'at least ' : ''}${all.length} variations or sources. Only ${place === 0 ? 'the first' : `number ${place + 1}`}, ${quoted(variations[place]!)}, was read.`,
    );
  }
  return { table: { ...table, notes: [...notes, ...table.notes] }, variations };
}

/** A sheet with S₂₁ and nothing else, marked as such, where its headings leave no doubt. */
function transmissionAnswer(sheet: Sheet, columns: Columns): Answer | undefined {
  const { meanings } = columns;
  const network = hasFrequency(meanings) && transmissionIn(meanings);
  if (!network || whyAsk(sheet, meanings, network)) return;
  const [group] = rowGroups(sheet, meanings, columnsOf(network));
  const table = toTable(sheet, group!.rows, columns, network);
  return { table: { ...table, transmission: 'S21' }, variations: [sheet.label || 'set 1'] };
}

/** The network in a file's sheets, or else a question about their columns. Throws a `Refusal`. */
export function interpret(
  sheets: readonly Sheet[],
  { columns: given, pick = 0, isAsking }: Reading,
): Answer | Question {
  const isGiven = (sheet: Sheet) => given?.headings.join('\n') === sheet.headings.join('\n');
  const known = sheets
    .slice(0, MOST_VARIATIONS)
    .map((sheet) => ({ sheet, columns: given && isGiven(sheet) ? given : statedColumns(sheet) }));
  const open = given ? known.filter(({ sheet }) => isGiven(sheet)) : known;
  const choices: Choice[] = [];
  for (const { sheet, columns } of open)
    if (choices.length < MOST_VARIATIONS)
      choices.push(...choicesIn(sheet, columns).slice(0, MOST_VARIATIONS - choices.length));
  const choice = choices[pick] ?? choices[0];
  const { sheet, columns } = choice ?? open[0] ?? known[0]!;
  if (isAsking) return questionOn(sheet, columns, '');
  if (choice) {
    const answer = answerTo(choice, choices, given !== undefined);
    const others = known.length - new Set(choices.map((other) => other.sheet)).size;
    if (others === 0 || !('table' in answer) || choices.length === MOST_VARIATIONS) return answer;
    return {
      ...answer,
      table: {
        ...answer.table,
        notes: [...answer.table.notes, `Left out: ${counted(others, 'other table')} in the file.`],
      },
    };
  }
  const cause = whyNoNetwork(sampled(sheet, 400), columns.meanings);
  const transmission = cause && transmissionAnswer(sheet, columns);
  if (transmission) return transmission;
  // Where every column is plainly a magnitude, no other choice of columns could help.
  const canChoose =
    sheet.headings.length > 2 &&
    columns.meanings.some(
      (meaning) =>
        meaning.isGuess ||
        !(meaning.term ? isSize(meaning) : /frequency|unused/.test(meaning.role)),
    );
  if (cause) throw new (canChoose ? ColumnsRefusal : Refusal)(cause);
  return questionOn(
    sheet,
    columns,
    sheet.headings.some(Boolean)
      ? 'Its headings do not say what the columns are.'
      : 'It has no headings.',
  );
}
