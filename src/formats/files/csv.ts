import { range, sum } from 'd3-array';
import { dsvFormat } from 'd3-dsv';
import { MAX_POINTS } from '../../network/data/data-file';
import { quoted } from '../refusal';
import { planColumns } from './csv-columns';
import { addRow, refuseTooMany, type Row, type Table } from './table';
import { eachLine, FREQUENCY_POWERS, numberOf, refuseAt, type Progress } from './text';

const SPLITTERS = [
  ...['\t', ';', ',', '|'].map((delimiter) => {
    const format = dsvFormat(delimiter);
    return (content: string) =>
      content.includes('"') && content.includes(delimiter)
        ? (format.parseRows(content)[0] ?? [])
        : content.split(delimiter);
  }),
  (content: string) => content.trim().split(/\s{2,}/),
  (content: string) => content.trim().split(/\s+(?![([])/),
];

/** A spreadsheet's #DIV/0! is a broken cell, and no comment. */
const COMMENT = /^\s*(?!#(N\/A|[A-Z/0]+[!?]))[!#%]/;

/** Headings are looked for this far down. */
const HEAD = 20_000;

/** The first line, alone or with a line of units under it, that names a frequency and a complex value. */
export function findHeadings(text: string) {
  const lines = text.slice(0, HEAD).split('\n');
  for (const [k, content] of lines.entries()) {
    for (const split of SPLITTERS) {
      const own = split(
        content.replace(/^\s*[!#%]\s*(DATA\s)?/, '').replace(/S[([](\d),(\d)[)\]]/gi, 'S$1$2'),
      );
      const under = split(lines[k + 1] ?? '');
      const hasUnits =
        /[a-z°Ω]/i.test(under.join('')) && !under.some((cell) => /^\W*\d/.test(cell));
      const plan =
        own.length > 2 &&
        ((hasUnits &&
          under.length === own.length &&
          planColumns(own.map((cell, j) => `${cell} ${under[j]}`))) ||
          planColumns(own));
      if (plan)
        return {
          plan,
          split,
          line: k + 1,
          width: own.length,
          isBangComment: /^\s*!/.test(content),
          above: lines.slice(0, k).join('\n'),
        };
    }
  }
  return null;
}

type Headings = NonNullable<ReturnType<typeof findHeadings>>;

const GROUPED = {
  '.': /^[+-]?[1-9]\d{0,2}(,\d{3})+(\.\d*)?$/,
  ',': /^[+-]?[1-9]\d{0,2}(\.\d{3})+(,\d*)?$/,
};

/** The table's decimal mark, from the first cell that can be read in one way only. */
function decimalMark(rows: readonly { line: number; cells: string[] }[]): '.' | ',' {
  let doubt: [number, string] | undefined;
  for (const { line, cells } of rows) {
    for (const cell of cells.filter((text) => /^[+-]?[\d.,]+(e[+-]?\d+)?$/i.test(text))) {
      const isPoint = GROUPED['.'].test(cell) || !cell.includes(',');
      const isComma = GROUPED[','].test(cell) || !cell.includes('.');
      const isPlain = (mark: string) => cell.split(mark).length <= 2;
      const [byPoint, byComma] = [isPoint && isPlain('.'), isComma && isPlain(',')];
      if (byPoint !== byComma) return byPoint ? '.' : ',';
      if (cell.includes(',')) doubt ??= [line, cell];
    }
  }
  return doubt
    ? refuseAt(
        doubt[0],
        `the comma in ${quoted(doubt[1])} could mark decimals or thousands. Save it with points`,
      )
    : '.';
}

/** Below this, a frequency without a unit could well be in kHz, MHz or GHz. */
const SURELY_HERTZ = 1e6;

export function readCsv(
  text: string,
  { plan, split, line: headingLine, width, above }: Headings,
  onProgress?: Progress,
): Table {
  const { frequency, parameter, format, sources } = plan;
  const notes: string[] = [];
  const used = [frequency, ...sources];
  const found: { line: number; cells: string[] }[] = [];
  let hasEnded = false;
  eachLine(
    text,
    (content, line) => {
      if (line <= headingLine || hasEnded || COMMENT.test(content)) return;
      const all = split(content).map((cell) => cell.trim());
      if (!all.some((cell) => /^[+-]?([.,]?\d|nan$|inf$)/i.test(cell))) {
        hasEnded = found.length > 0 && /^\W*BEGIN/i.test(content);
        if (hasEnded) notes.push(`Only the first block was read; another begins on line ${line}.`);
        return;
      }
      if (all.length === 1) refuseAt(line, 'its cells are not parted as the headings are');
      const count = all.findLastIndex(Boolean) + 1;
      if (count > width)
        refuseAt(
          line,
          `it has ${count} cells under ${width} headings. Decimal commas need quotes, or semicolons between the cells`,
        );
      if (found.length === MAX_POINTS) refuseTooMany(line);
      const cells = used.map((source) =>
        source ? (all[source.index] ?? '').replace(/^'|(?<=\d)[ '’](?=\d{3})/g, '') : '0',
      );
      found.push({ line, cells });
    },
    onProgress,
  );
  const mark = decimalMark(found);
  const power =
    frequency.power ??
    FREQUENCY_POWERS.get(
      /freq\w* unit\W+(\w+)/i.exec(text.slice(0, HEAD))?.[1]?.toLowerCase() ?? '',
    );
  const rows: Row[] = [];
  for (const { line, cells } of found) {
    const read = (k: number, shift: number) => {
      const cell = cells[k] || refuseAt(line, 'a cell is empty');
      const bare = GROUPED[mark].test(cell) ? cell.replaceAll(mark === '.' ? ',' : '.', '') : cell;
      return (
        numberOf(bare.replace(mark, '.'), shift) ??
        refuseAt(line, `${quoted(cell)} is not a number`)
      );
    };
    const unmeasured = (k: number) => (format === 'DB' && k % 2 === 0 ? -Infinity : 0);
    const numbers = sources.map((source, k) =>
      source ? read(k + 1, source.power) * source.factor : unmeasured(k),
    );
    addRow(rows, { line, frequency: read(0, power ?? 0), numbers });
  }
  if (power === undefined && rows.length > 0) {
    if (!rows.some((row) => row.frequency >= SURELY_HERTZ))
      refuseAt(
        headingLine,
        'the frequency has no unit. Add one to its heading, such as “Frequency (MHz)”',
      );
    notes.push('The frequency has no unit; hertz were assumed.');
  }
  if (plan.loss !== undefined && sum(rows, ({ numbers }) => Math.sign(numbers[0]!)) > 0) {
    for (const { numbers } of rows) numbers[0] = 0 - numbers[0]!;
  }
  const stated = Number(
    /\b(?:Z0|Zo|reference(?: impedance)?)[\s:=,;"]+(\d+(?:\.\d+)?)/i.exec(above)?.[1],
  );
  if (parameter === 'S' && !stated)
    notes.push('It states no reference impedance; 50 Ω was assumed.');
  const ports = sources.length === 2 ? 1 : 2;
  const references = range(ports).map(() => stated || 50);
  return {
    ports,
    parameter,
    format,
    references,
    isNormalised: false,
    rows,
    pairAt: (row, column) => row * ports + column,
    notes,
  };
}
