import { range } from 'd3-array';
import { prefixOf } from '../../text/prefixes';
import { refuse } from '../../text/refusal';
import { checkSize, pairHeadings, type Sheet } from '../columns/sheet';
import { eachLine, refuseAt } from '../text';
import { readOptionLine, type Options } from './option-line';
import type { Reader } from './reader';

/** What lies between a BEGIN and its END. */
interface Block {
  readonly label: string;
  readonly line: number;
  options?: Options;
  readonly names: string[];
  readonly words: { readonly line: number; readonly text: string }[];
}

/** The older form has `n21x n21y` and an option line; the general one has `S[2,1](complex)`, in hertz. */
function headingsOf(name: string, { power, parameter, format }: Options): string[] {
  const [, bare = name, type = ''] = /^(.*)\((\w+)\)$/.exec(name) ?? [];
  if (/^f(req\w*)?$/i.test(bare)) return [`Frequency (${prefixOf(power)}Hz)`];
  const [, ports, part] = /^n(\d+(?:_\d+)?)([xy])$/i.exec(bare) ?? [];
  const entry = `${parameter}${ports}${parameter === 'S' ? '' : ' normalised'}`;
  if (part) return [pairHeadings(entry, format)[Number(/y/i.test(part))]!];
  return /^(complex|3)$/i.test(type) ? pairHeadings(bare, format) : [bare];
}

const GENERAL: Options = { power: 0, parameter: 'S', format: 'RI', resistances: [] };

function toSheet({ label, line, options = GENERAL, names, words }: Block): Sheet {
  const headings = names.flatMap((name) => headingsOf(name, options));
  if (headings.length === 0)
    refuseAt(line, 'this block has no line that starts with % and names its columns');
  if (words.length % headings.length !== 0)
    refuseAt(
      words.at(-1)!.line,
      `the last point lacks some of its ${headings.length} numbers. The file may be cut short`,
    );
  const rows = range(0, words.length, headings.length).map((at) => ({
    line: words[at]!.line,
    cells: words.slice(at, at + headings.length).map(({ text }) => text),
  }));
  const [ohms] = options.resistances;
  return { label, title: ohms ? `Reference impedance ${ohms} ohm` : '', headings, rows };
}

/** MDIF, as ADS and AWR write it: a block for each value of its variables. A point may run over several lines. */
export const mdif: Reader = {
  recognises: ({ start }) =>
    /^[ \t"]*BEGIN\b[^\n]*\n(?:[ \t"]*(?:[#!][^\n]*)?\n){0,50}[ \t"]*%/im.test(start),
  read(source) {
    const blocks: Block[] = [];
    const variables = new Map<string, string>();
    let open: Block | undefined;
    let cells = 0;
    eachLine(source, (whole, line) => {
      const content = whole
        .split('!')[0]!
        .trim()
        .replace(/^"(.*)"$/, '$1');
      const [, name, value = ''] = /^VAR\s+([^\s(=]+)[^=]*=\s*(.*)/i.exec(content) ?? [];
      if (name) variables.set(name, value.slice(0, 100));
      else if (/^BEGIN\b/i.test(content)) {
        const label = [...variables].map((variable) => variable.join(' = ')).join(', ');
        blocks.push((open = { label, line, names: [], words: [] }));
      } else if (/^END\b/i.test(content)) open = undefined;
      else if (!open || !content || /^REM\b/i.test(content)) return;
      else if (content.startsWith('#')) {
        const options = readOptionLine(content.slice(1).replace(/AC\s*\(|\bFC\b.*|\)/gi, ' '));
        open.options = typeof options === 'string' ? refuseAt(line, options) : options;
      } else if (content.startsWith('%'))
        for (const word of content.slice(1).trim().split(/\s+/)) open.names.push(word);
      else
        for (const word of content.split(/\s+/)) {
          checkSize(open.names.length, ++cells, line);
          open.words.push({ line, text: word });
        }
    });
    const filled = blocks.filter(({ words }) => words.length > 0);
    return filled.length > 0
      ? filled.map(toSheet)
      : refuse('It is an MDIF file with no numbers in it.');
  },
};
