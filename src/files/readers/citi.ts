import { range } from 'd3-array';
import { roundToDigits } from '../../math/rounding';
import { MAX_POINTS } from '../../network/data/data-file';
import { quoted, refuse } from '../../text/refusal';
import { pairHeadings, type Sheet } from '../columns/sheet';
import { refuseTooMany } from '../table';
import { eachLine, refuseAt } from '../text';
import { sheetOfArrays } from './arrays';
import type { Reader } from './reader';

/** One of a file's packages. Its lists and blocks come in the order in which they were declared. */
interface Package {
  name: string;
  readonly line: number;
  readonly comments: string[];
  readonly variables: string[];
  readonly lists: string[][];
  readonly declared: { name: string; headings: string[] }[];
  readonly blocks: { line: number; values: string[][] }[];
}

function headingsOf(name: string, format: string, line: number): string[] {
  if (format === 'RI') return pairHeadings(name, 'RI');
  if (/^MA(GANGLE)?$/.test(format)) return pairHeadings(name, 'MA');
  if (format === 'DBANGLE') return pairHeadings(name, 'DB');
  if (format === 'MAG' || format === 'DB') return [`${name} [${format.toLowerCase()}]`];
  return refuseAt(line, `${quoted(format)} is not RI, MAGANGLE, DBANGLE, MAG or DB`);
}

function segment(
  [start = NaN, stop = NaN, points = NaN]: number[],
  room: number,
  line: number,
): string[] {
  if (!Number.isFinite(start + stop) || !Number.isInteger(points) || points < 1)
    refuseAt(line, 'a segment needs a start, a stop and a count');
  if (points > room) refuseTooMany(line);
  return range(points).map((k) =>
    String(roundToDigits(start + ((stop - start) * k) / (points - 1 || 1), 15)),
  );
}

function toSheet({ name, line, comments, variables, lists, declared, blocks }: Package): Sheet {
  if (lists.length < variables.length || variables.length === 0)
    refuseAt(
      line,
      'this package lists no frequencies. Save the data with its stimulus, or as Touchstone',
    );
  if (blocks.length < declared.length)
    refuseAt(
      line,
      `this package lacks the values of ${quoted(declared[blocks.length]!.name)}. The file may be cut short`,
    );
  const axes = variables.map((variable, k) => ({ name: variable, values: lists[k]! })).reverse();
  return sheetOfArrays(
    name,
    comments.join('\n'),
    axes,
    declared.map((array, k) => ({ ...array, ...blocks[k]! })),
  );
}

/** CITIfile, as network analysers and ADS write it. */
export const citi: Reader = {
  recognises: ({ start }) => /^[ \t]*CITIFILE\b/im.test(start),
  read(source) {
    const packages: Package[] = [];
    let inside: 'list' | 'block' | undefined;
    let listed = 0;
    eachLine(source, (whole, line) => {
      const content = whole.trim();
      const [word = '', ...rest] = content.split(/\s+/);
      const keyword = word.toUpperCase();
      if (keyword === 'CITIFILE')
        packages.push({
          name: '',
          line,
          comments: [],
          variables: [],
          lists: [],
          declared: [],
          blocks: [],
        });
      const own = packages.at(-1);
      if (!own || !content) return;
      if (/^([!#]|COMMENT$|CONSTANT$)/.test(keyword)) own.comments.push(content.slice(0, 200));
      else if (keyword.endsWith('END')) inside = undefined;
      else if (keyword === 'SEG') {
        const values = segment(rest.map(Number), 10 * MAX_POINTS - listed, line);
        listed += values.length;
        for (const value of values) own.lists.at(-1)?.push(value);
      } else if (inside === 'list') own.lists.at(-1)?.push(content);
      else if (inside === 'block') own.blocks.at(-1)?.values.push(content.split(/[,\s]+/));
      else if (keyword === 'NAME') own.name = rest.join(' ');
      else if (keyword === 'VAR') own.variables.push(rest[0] ?? '');
      else if (keyword === 'DATA') {
        const name = rest.slice(0, -1).join(' ');
        own.declared.push({
          name,
          headings: headingsOf(name, rest.at(-1)?.toUpperCase() ?? '', line),
        });
      } else if (keyword.endsWith('LIST_BEGIN')) {
        own.lists.push([]);
        inside = 'list';
      } else if (keyword === 'BEGIN') {
        own.blocks.push({ line: line + 1, values: [] });
        inside = 'block';
      }
    });
    const filled = packages.filter(({ declared }) => declared.length > 0);
    return filled.length > 0 ? filled.map(toSheet) : refuse('It is a CITIfile with no DATA in it.');
  },
};
