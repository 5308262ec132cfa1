import { max, range } from 'd3-array';
import { quoted, refuse } from '../../text/refusal';
import { withComplexSplit } from '../columns/complex-cells';
import { readHeading } from '../columns/heading';
import { checkSize, type Sheet } from '../columns/sheet';
import { readUnit } from '../columns/units';
import { eachLine, refuseAt } from '../text';
import { findHeadings, misfitWidth, namesFrequency } from './find-headings';
import type { Reader, Source } from './reader';
import { isValue, splitterOfRow, SPLITTERS, type Splitter } from './splitting';

/** A run of rows, with what stood above it. */
interface Block {
  readonly label: string;
  readonly title: string;
  readonly split: Splitter;
  readonly headings: string[];
  readonly rows: { line: number; cells: string[] }[];
}

/** A spreadsheet's #DIV/0! is a broken cell, and no comment. */
const COMMENT = /^[\s"]*(?!#(N\/A|[A-Z/0]+[!?]))([!#%*]|\/\/)/;

/** Lines by which programs name the block that follows. */
const LABEL =
  /^[\s"#!]*(?:Step Information:|Parameters =|BEGIN\b|(?=(?:Trace|Run|Curve) \d))(.{0,200})/;

/** The lines above a block that are searched for its headings, and for its title. */
const HEADING_LINES = 8;
const TITLE_LINES = 200;
const MOST_BLOCKS = 20_000;

const hasHeadings = ({ headings }: Block) => headings.some(Boolean);

const refuseWidth = (line: number, cells: number, headings: number) =>
  refuseAt(
    line,
    `it has ${cells} cells under ${headings} headings. Decimal commas need quotes, or semicolons between the cells`,
  );

function beginBlock(
  above: readonly string[],
  split: Splitter,
  cells: string[],
  line: number,
  last?: Block,
): Block {
  const near = above.slice(-HEADING_LINES);
  const found = findHeadings(
    near.map((text) => (LABEL.test(text) ? '' : text)),
    cells.length,
  );
  const label = near.map((text) => LABEL.exec(text)?.[1]).findLast((text) => text !== undefined);
  const isSameShape =
    last &&
    split === last.split &&
    (cells.length === last.headings.length ||
      (hasHeadings(last) && cells.length < last.headings.length));
  // Words between two rows, such as N/A, are no headings unless they name a frequency.
  if (isSameShape && label === undefined && !(found && namesFrequency(found.headings))) return last;
  const misfit =
    !found && cells.every((cell) => /^[+-]?\d+$/.test(cell)) && misfitWidth(near.at(-1));
  if (misfit && misfit < cells.length) refuseWidth(line, cells.length, misfit);
  return {
    label: (label ?? '').replace(/\((Run|Step):.*|[{}"]/g, '').trim(),
    title:
      above
        .slice(0, found ? found.at - near.length : undefined)
        .map((text) => text.slice(0, 500))
        .join('\n') ||
      (last?.title ?? ''),
    split,
    headings: found?.headings ?? (isSameShape ? [...last.headings] : cells.map(() => '')),
    rows: [],
  };
}

function blocksIn(source: Source): Block[] {
  const blocks: Block[] = [];
  let above: string[] = [];
  let cellCount = 0;
  const take = (block: Block, cells: string[], line: number) => {
    checkSize(cells.length, (cellCount += Math.max(cells.length, block.headings.length)), line);
    if (cells.length > block.headings.length)
      refuseWidth(line, cells.length, block.headings.length);
    if (block !== blocks.at(-1) && blocks.push(block) > MOST_BLOCKS)
      refuseAt(line, 'a file may hold at most 20,000 tables');
    block.rows.push({ line, cells });
    above = [];
  };
  eachLine(source, (whole, line) => {
    if (!/[^\s,;"|]/.test(whole)) return;
    // A spreadsheet that did not know the delimiter quotes the whole line.
    const content = /^"[^"]*"$/.test(whole) ? whole.slice(1, -1) : whole;
    const last = blocks.at(-1);
    const isComment = COMMENT.test(content);
    // A line or two of numbers at the top can be a title.
    const isSettled = last && (hasHeadings(last) || last.rows.length > 2);
    const cells = isSettled && !isComment && above.length === 0 ? last.split(content) : [];
    const isRow =
      cells.length > 1 &&
      (isValue(cells[0]!) || (cells.length === last!.headings.length && cells.some(isValue)));
    if (isRow) return take(last!, cells, line);
    const split = isComment ? null : splitterOfRow(content);
    if (cells.length > 0 && (split || (cells.length === 1 && isValue(cells[0]!))))
      refuseAt(
        line,
        split
          ? 'its cells are not parted as those above are'
          : 'it has one number only. The file may be cut short',
      );
    const way =
      split ?? (!isComment && /^\W?[\d.]/.test(content) && brokenRow(content, above, last));
    if (way) return take(beginBlock(above, way, way(content), line, last), way(content), line);
    if (above.push(content) > 2 * TITLE_LINES) above.splice(TITLE_LINES / 2, TITLE_LINES);
  });
  return blocks;
}

/** The splitter of a row that stands where one is due and has its frequency, but too few other numbers. */
function brokenRow(content: string, above: readonly string[], last?: Block): Splitter | undefined {
  const width = misfitWidth(above.at(-1)) ?? last?.headings.length;
  return SPLITTERS.find((split) => split(content).length === width && isValue(split(content)[0]!));
}

/** An analyser that shows one number a point writes it as the real part, beside zeros. */
const isScalarTrace = ({ headings, rows }: Block) =>
  headings.length === 3 && rows.length > 1 && rows.every(({ cells }) => Number(cells[2]) === 0);

/** Two such traces at the same frequencies, such as |Z| and its phase, as one table. */
function withScalarTracesPaired(blocks: Block[]): Block[] {
  const [first, second] = blocks;
  const isPair =
    blocks.length === 2 &&
    blocks.every(isScalarTrace) &&
    first!.headings.join() === second!.headings.join() &&
    !readHeading(first!.headings[1]!).term &&
    first!.rows.length === second!.rows.length &&
    first!.rows.every(({ cells }, k) => cells[0] === second!.rows[k]!.cells[0]);
  if (!isPair) return blocks;
  const rows = first!.rows.map(({ line, cells }, k) => ({
    line,
    cells: cells.with(2, second!.rows[k]!.cells[1]!),
  }));
  return [{ ...first!, headings: [first!.headings[0]!, 'First trace', 'Second trace'], rows }];
}

/** Appends the next page of a table, or sets another trace at the same frequencies beside it. */
function merge(into: Block, next: Block): boolean {
  const frequencyOf = ({ headings }: Block) =>
    headings.findIndex((heading) => readHeading(heading).role === 'frequency');
  if (into.label !== next.label || into.headings.length > 2000) return false;
  const isSameTrace = (from: number) =>
    next.headings.every((heading, k) => heading === into.headings[from + k]);
  if (into.headings.length === next.headings.length && isSameTrace(0)) {
    for (const row of next.rows) into.rows.push(row);
    return true;
  }
  const own = frequencyOf(into);
  const other = frequencyOf(next);
  const isAlongside =
    own >= 0 &&
    into.rows.length === next.rows.length &&
    next.rows.every(({ cells }, k) => cells[other] === into.rows[k]!.cells[own]);
  if (!isAlongside) return false;
  into.rows.forEach(({ cells }, k) => {
    while (cells.length < into.headings.length) cells.push('');
    cells.push(...next.rows[k]!.cells);
  });
  into.headings.push(...next.headings);
  return true;
}

const mergedBy = (blocks: readonly Block[], suits: (into: Block, next: Block) => boolean) =>
  blocks.reduce<Block[]>((all, next) => {
    const into = all.at(-1);
    if (!into || !suits(into, next) || !merge(into, next)) all.push(next);
    return all;
  }, []);

/** A column of units belongs to the numbers before it, or to the frequency behind it. */
function joinUnitCells({ headings, rows }: Block) {
  const isUnit = (cell = '') => (readUnit(cell)?.base ?? '') !== '';
  for (const k of headings.keys()) {
    if (2 * rows.filter(({ cells }) => isUnit(cells[k])).length <= rows.length) continue;
    const isFrequency = (column: number) =>
      readHeading(headings[column] ?? '').role === 'frequency';
    const isHertz = rows.some(({ cells }) => readUnit(cells[k] ?? '')?.base === 'Hz');
    const own = isHertz && isFrequency(k + 1) && !isFrequency(k - 1) ? k + 1 : k - 1;
    if (!rows.every(({ cells }) => isValue(cells[own] ?? ''))) continue;
    for (const { line, cells } of rows) {
      if (!isUnit(cells[k])) refuseAt(line, `${quoted(cells[k] ?? '')} is no unit`);
      cells[own] = `${cells[own]} ${cells[k]}`;
      cells[k] = '';
    }
  }
}

function toSheet(block: Block): Sheet {
  joinUnitCells(block);
  const { label, title, headings, rows } = block;
  const filled = range(headings.length).filter((k) => rows.some(({ cells }) => cells[k]));
  const pick = (all: readonly string[]) => filled.map((k) => all[k] ?? '');
  const kept =
    filled.length === headings.length
      ? rows
      : rows.map(({ line, cells }) => ({ line, cells: pick(cells) }));
  return withComplexSplit({ label, title, headings: pick(headings), rows: kept });
}

/** The tables in a text whose cells are parted by commas, semicolons, tabs or spaces. */
export function delimitedSheets(source: Source): Sheet[] {
  const pages = mergedBy(
    withScalarTracesPaired(blocksIn(source)),
    (into, next) => into.headings.join() === next.headings.join(),
  );
  const blocks = mergedBy(pages, () => true);
  const longest = max(blocks, ({ rows }) => rows.length);
  if (!longest)
    refuse(
      'It holds no table of numbers. Export a Touchstone file, or CSV with a frequency and both parts of a value.',
    );
  const isAnyHeaded = blocks.some(hasHeadings);
  const isTitle = (block: Block) =>
    block.rows.length <= 2 && !hasHeadings(block) && (block.rows.length < longest || isAnyHeaded);
  const isKnown = (block: Block) => namesFrequency(block.headings);
  const tables = blocks.filter((block) => !isTitle(block));
  return [
    ...tables.filter(isKnown),
    ...tables.filter((block) => !isKnown(block)).sort((a, b) => b.rows.length - a.rows.length),
  ].map(toSheet);
}

export const delimited: Reader = { recognises: () => true, read: delimitedSheets };
