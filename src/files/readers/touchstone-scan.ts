import { MAX_PORTS, type Measurement } from '../../network/data/data-file';
import { grouped } from '../../text/display';
import { quoted, refuse } from '../../text/refusal';
import { readOptionLine, type Options } from './option-line';
import { plainNumbers } from './plain-numbers';
import type { Source } from './reader';
import { addRow, type Row } from '../table';
import { eachLine, numberOf, refuseAt } from '../text';

/** A Touchstone file's lines, sorted by what they are. */
export interface Scan {
  readonly options: Options & { readonly line: number };
  /** Version 2's keywords in lower case, with the words that follow each. */
  readonly keywords: ReadonlyMap<string, { readonly line: number; readonly words: string[] }>;
  readonly rows: Row[];
  readonly noiseRows: Row[];
  readonly waves: Measurement['waves'];
  readonly notes: string[];
  /** The S-parameters that the comments above the data name, such as S21. */
  readonly named: ReadonlySet<string>;
  /** The modes whose reflections they name, in that order: D1 for Sdd11. */
  readonly modes: ReadonlySet<string>;
}

/** Where blanks or semicolons part the numbers, a comma inside one marks its decimals or thousands. */
function wordsOf(text: string): string[] {
  if (!/[,;"]/.test(text)) return text.split(/\s+/);
  const bare = text.replace(/"([^"]*)",?/g, ' $1 ').replace(/^[\s,;]+/, '');
  if (!/\d[\s;]+[^\s,;]/.test(bare)) return bare.split(/[\s,;]+/).filter(Boolean);
  // Beside numbers with points, "1,000" could be either, so it stays as it is and is refused.
  const plain = (word: string) =>
    /^\d{1,3}((,\d{3}){2,}(\.\d*)?|,\d{3}\.\d*)$/.test(word)
      ? word.replaceAll(',', '')
      : bare.includes('.')
        ? word
        : word.replace(',', '.');
  return bare
    .split(/[\s;]+/)
    .map((word) => word.replace(/(?<!,),+$/, ''))
    .filter(Boolean)
    .map(plain);
}

export function wholeNumberOf(
  keywords: Scan['keywords'],
  name: string,
  max: number,
): number | undefined {
  const found = keywords.get(name.toLowerCase());
  const count = Number(found?.words[0]);
  if (!found || (Number.isInteger(count) && count >= 0 && count <= max)) return found && count;
  return refuseAt(found.line, `[${name}] must be a whole number up to ${grouped(max)}`);
}

export const matrixFormatOf = (keywords: Scan['keywords']) =>
  keywords.get('matrix format')?.words[0]?.toLowerCase() ?? 'full';

/** How many numbers follow each frequency, where version 2's keywords tell. */
export function declaredWidth(keywords: Scan['keywords']): number | undefined {
  const ports = wholeNumberOf(keywords, 'Number of Ports', MAX_PORTS);
  return ports && (matrixFormatOf(keywords) === 'full' ? 2 * ports * ports : ports * (ports + 1));
}

/** As in “Measurement: S21”, “ReS21”, “Trc1_S21”, “S(2,1)” and “S2_1”, but not the serial number “S21-004”. */
const NAMED =
  /(?<=^|[^a-z\d]|re|im|db|mag|ang)S[([_]?([1-4])(?:[,_] ?|\]\[)?([1-4])(?![\da-z]|-\d)/gi;

export function scanTouchstone(source: Source): Scan {
  const keywords = new Map<string, { line: number; words: string[] }>();
  const rows: Row[] = [];
  const noiseRows: Row[] = [];
  let options: Scan['options'] | undefined;
  let optionFault: [line: number, cause: string] | undefined;
  /** A lone # may be the defaults, or an empty line of prose. */
  let isBare = false;
  let namesFormat = false;
  const notes: string[] = [];
  const named = new Set<string>();
  const modes = new Set<string>();
  /** Where words began after the last point. */
  let footer: [line: number, cause: string] | undefined;
  let section = '';
  let width: number | undefined;
  let waves: Scan['waves'] = 'travelling';
  /** The port impedances that a comment of numbers alone would continue. */
  let impedances: number[] | undefined;

  const readComment = (comment: string) => {
    const row = rows.at(-1);
    if (!row) {
      if (/power (wave )?definition|power waves/i.test(comment)) waves = 'power';
      const start = comment.slice(0, 500);
      for (const [, to, from] of start.matchAll(NAMED)) named.add(`S${to}${from}`);
      for (const [, mode, port] of start.matchAll(/S([dcs])\1(\d)\2\b/g))
        modes.add(mode!.toUpperCase() + port);
      return;
    }
    const [label] = /^[\s!]*port\s+impedance[\s!]*/i.exec(comment) ?? [];
    if (!label && !impedances) return;
    const numbers = wordsOf(comment.slice(label?.length).trim()).map((word) => numberOf(word));
    if (label) impedances = [];
    if (!impedances || !numbers.every((x) => x !== undefined)) return void (impedances = undefined);
    for (const number of numbers) impedances.push(number);
    row.references = impedances;
  };

  const readOptions = (content: string, line: number) => {
    const read = readOptionLine(content);
    if (typeof read === 'string') {
      // Some programs write prose after a #, so a fault counts only if no sound line comes.
      const isLikely = /\b(RI|MA|DB)\b/i.test(content);
      if (!optionFault || isLikely) [optionFault, namesFormat] = [[line, read], isLikely];
    } else if (!options || (rows.length === 0 && isBare)) {
      [options, isBare] = [{ ...read, line }, !/\w/.test(content)];
    } else if (
      /\w/.test(content) &&
      JSON.stringify({ ...read, line: options.line }) !== JSON.stringify(options) &&
      rows.length > 0
    ) {
      notes[0] ??= `The option line on line ${line} differs from the first, and was ignored.`;
    }
  };

  /** The comma in a mode such as D1,2 parts nothing. */
  const wordsIn = (content: string) =>
    section === 'mixed mode order' && !/^[\d.]/.test(content)
      ? content.split(/\s+/)
      : wordsOf(content);

  const readKeyword = (content: string, line: number) => {
    const [, name, rest = ''] = /^\[([^\]]*)\](.*)$/.exec(content) ?? [];
    if (name === undefined) return refuseAt(line, 'a keyword lacks its closing ]');
    section = name
      .trim()
      .toLowerCase()
      .replace(/[\s_-]+/g, ' ');
    keywords.set(section, { line, words: wordsIn(rest.trim()).filter(Boolean) });
    width = declaredWidth(keywords);
  };

  const readData = (words: string[], line: number) => {
    const lists =
      (section === 'mixed mode order' && numberOf(words[0] ?? '') === undefined) ||
      (section === 'reference' &&
        keywords.get(section)!.words.length <
          (wholeNumberOf(keywords, 'Number of Ports', MAX_PORTS) ?? MAX_PORTS));
    if (lists) return void keywords.get(section)?.words.push(...words.slice(0, MAX_PORTS + 1));
    const isTitle =
      rows.length === 0 &&
      (options ? words : words.slice(0, 1)).every((word) => numberOf(word) === undefined);
    if (isTitle || /^end$/i.test(words.join())) return;
    const isProse = words.filter((word) => numberOf(word) === undefined).length > words.length / 2;
    if (rows.length > 0 && isProse && numberOf(words[0]!) === undefined)
      return void (footer = [line, `${quoted(words[0]!)} is not a number`]);
    if (optionFault && (!options || (isBare && namesFormat))) refuseAt(...optionFault);
    if (!options)
      return refuseAt(
        line,
        'data begins here, but the option line (#) is missing. Add one that says what the numbers are, such as “# MHz S RI R 50”',
      );
    const target = section === 'noise data' ? noiseRows : rows;
    const last = target.at(-1);
    // Version 1 continues a point in whole pairs; version 2 anywhere, until it has its count.
    const continues =
      last &&
      (width && target === rows
        ? last.numbers.length < width
        : words.length % 2 === 0 && last.numbers.length !== target.at(-2)?.numbers.length);
    const read = (word: string, power = 0) =>
      numberOf(word, power) ?? refuseAt(line, `${quoted(word)} is not a number`);
    const numbers = words.map((word, k) => read(word, k === 0 && !continues ? options?.power : 0));
    if (!continues)
      return addRow(target, { line, frequency: numbers[0]!, numbers: numbers.slice(1) });
    for (const number of numbers) last.numbers.push(number);
    last.lastLine = line;
  };

  /** Most lines are one more whole point like the last two, and need none of the care below. */
  const readUsual = (content: string, line: number) => {
    const count = rows[rows.length - 1]?.numbers.length;
    if (
      !count ||
      count !== rows[rows.length - 2]?.numbers.length ||
      !/^(network data)?$/.test(section)
    )
      return false;
    if (optionFault || (width ?? count) !== count) return false;
    const numbers = plainNumbers(content, options!.power);
    if (numbers?.length !== count + 1) return false;
    addRow(rows, { line, frequency: numbers[0]!, numbers: numbers.slice(1) });
    impedances = undefined;
    return true;
  };

  eachLine(source, (whole, line) => {
    if (footer) {
      const words = wordsOf(whole.split('!')[0]!.trim());
      if (words.length > 2 && words.every((word) => numberOf(word) !== undefined))
        refuseAt(...footer);
      return;
    }
    if (readUsual(whole, line)) return;
    const bang = whole.indexOf('!');
    const content = (bang < 0 ? whole : whole.slice(0, bang)).trim().replace(/^"(?=[#[]|$)/, '');
    if (section === 'end' || (section === 'begin information' && !/^\[end/i.test(content))) return;
    if (content) impedances = undefined;
    if (content.startsWith('#')) readOptions(content.slice(1), line);
    else if (content.startsWith('[')) readKeyword(content, line);
    else if (/[^\s,;"]/.test(content)) readData(wordsIn(content), line);
    if (bang >= 0) readComment(whole.slice(bang + 1));
  });
  if (!options && optionFault) refuseAt(...optionFault);
  if (!options)
    refuse('It is neither Touchstone nor a table of numbers: the option line (#) is missing.');
  if (footer) notes.push(`The text after the last point, from line ${footer[0]} on, was ignored.`);
  return { options, keywords, rows, noiseRows, waves, notes, named, modes };
}
