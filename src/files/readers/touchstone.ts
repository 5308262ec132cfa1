import { range } from 'd3-array';
import { roundToDigits } from '../../math/rounding';
import { MAX_POINTS, MAX_PORTS, NOISE_ROW } from '../../network/data/data-file';
import { POSITIVE } from '../../network/kinds/parameter';
import { counted } from '../../text/display';
import { domainFault } from '../../text/element-reasons';
import { refuse } from '../../text/refusal';
import type { Row, Table } from '../table';
import { numberOf, refuseAt } from '../text';
import { withModes } from './mixed-mode';
import { readOptionLine } from './option-line';
import type { Reader, Source } from './reader';
import {
  declaredWidth,
  matrixFormatOf,
  scanTouchstone,
  wholeNumberOf,
  type Scan,
} from './touchstone-scan';

type Layout = Pick<Table, 'ports' | 'pairAt' | 'rows' | 'notes'> & {
  readonly noiseRows: readonly Row[];
};

const NOISE_WIDTH = NOISE_ROW - 1;

const fullOrder = (ports: number, isByColumns: boolean) => (row: number, column: number) =>
  isByColumns ? column * ports + row : row * ports + column;

function checkWidths(rows: readonly Row[], width: number, what: string) {
  const odd = rows.find(({ numbers }) => numbers.length !== width);
  if (!odd) return;
  const cause = `the point ${odd.lastLine ? `from here to line ${odd.lastLine}` : 'here'} has ${counted(odd.numbers.length + 1, 'number')}, but ${what} has ${width + 1}`;
  refuseAt(
    odd.line,
    odd === rows.at(-1) && odd.numbers.length < width
      ? `${cause}. The file may be cut short`
      : cause,
  );
}

/** Version 1 does not state its ports, and extensions are often wrong, so the numbers are counted. */
function firstLayout({ rows: all }: Scan, name: string): Layout {
  const [first] = all;
  if (!first) return refuse('It holds no data points.');
  // A broken first point must not be blamed on the sound ones after it.
  const {
    numbers: { length: width },
  } = all.find(({ numbers }) => Number.isInteger(Math.sqrt(numbers.length / 2))) ?? first;
  if (width === 1)
    refuseAt(
      first.line,
      'it has one number for each frequency. A magnitude alone gives no impedance; export the phase too',
    );
  const hasExtraPair = width === 4 && !first.lastLine && !/\.s2p$/i.test(name);
  const ports = hasExtraPair ? 1 : Math.sqrt(width / 2);
  if (!Number.isInteger(ports) || ports < 1 || ports > MAX_PORTS) {
    refuseAt(
      first.line,
      `the point that begins here has ${counted(width + 1, 'number')}; a one-port has 3, a two-port 9, a three-port 19`,
    );
  }
  const end =
    ports === 2
      ? all.findLastIndex(({ numbers }) => numbers.length !== NOISE_WIDTH) + 1
      : all.length;
  const isNoise = all
    .slice(0, end)
    .some(({ frequency }) => frequency >= (all[end]?.frequency ?? Infinity));
  const rows = isNoise ? all.slice(0, end) : all;
  checkWidths(rows, width, `a ${ports}-port`);
  const notes = hasExtraPair
    ? ['It has five columns. The first pair was read as a one-port, and the second left out.']
    : [];
  return {
    ports,
    pairAt: fullOrder(ports, ports === 2),
    rows,
    noiseRows: all.slice(rows.length),
    notes,
  };
}

function secondLayout({ keywords, rows, noiseRows }: Scan): Layout {
  const check = (keyword: string, isSound: (word: string) => boolean, cause: string) => {
    const found = keywords.get(keyword);
    if (found && !isSound(found.words[0] ?? '')) refuseAt(found.line, cause);
  };
  check('version', (word) => /^2(\.[01])?$/.test(word), 'only Touchstone 1, 2.0 and 2.1 are read');
  check(
    'matrix format',
    (word) => /^(full|lower|upper)$/i.test(word),
    '[Matrix Format] must be Full, Lower or Upper',
  );
  check(
    'two port data order',
    (word) => /^(12_21|21_12)$/.test(word),
    '[Two-Port Data Order] must be 12_21 or 21_12',
  );
  const ports =
    wholeNumberOf(keywords, 'Number of Ports', MAX_PORTS) ||
    refuse('[Number of Ports] is missing.');
  checkWidths(rows, declaredWidth(keywords) ?? 0, `a ${ports}-port`);
  checkWidths(noiseRows, NOISE_WIDTH, 'a noise point');
  for (const [keyword, { length }] of [
    ['Number of Frequencies', rows],
    ['Number of Noise Frequencies', noiseRows],
  ] as const) {
    const declared = wholeNumberOf(keywords, keyword, MAX_POINTS);
    check(
      keyword.toLowerCase(),
      () => declared === length,
      `[${keyword}] is ${declared}, but the file has ${length}`,
    );
  }
  const shape = matrixFormatOf(keywords);
  const triangle = (row: number, column: number) => {
    const low = Math.min(row, column);
    const high = Math.max(row, column);
    return shape === 'lower'
      ? (high * (high + 1)) / 2 + low
      : low * ports - (low * (low + 1)) / 2 + high;
  };
  const isByColumns = ports === 2 && keywords.get('two port data order')?.words[0] !== '12_21';
  return {
    ports,
    pairAt: shape === 'full' ? fullOrder(ports, isByColumns) : triangle,
    rows,
    noiseRows,
    notes: [],
  };
}

function referencesIn({ options, keywords }: Scan, ports: number): number[] {
  const keyword = keywords.get('reference');
  const given = keyword?.words.map((word) => numberOf(word) ?? NaN) ?? options.resistances;
  const { line } = keyword ?? options;
  if (given.some((ohms) => domainFault(ohms, POSITIVE)))
    refuseAt(line, 'each reference must be a positive real number');
  if (given.length !== 1 && given.length !== ports)
    refuseAt(line, `there are ${counted(given.length, 'reference')} for ${counted(ports, 'port')}`);
  return range(ports).map((port) => given[port] ?? given[0]!);
}

function read(source: Source): Table {
  const scan = scanTouchstone(source);
  const {
    parameter,
    format,
    resistances: [resistance = 50],
    line,
  } = scan.options;
  const isFirst =
    !scan.keywords.has('number of ports') &&
    !scan.keywords.get('version')?.words[0]?.match(/^[^1]/);
  const { noiseRows, ...layout } = isFirst ? firstLayout(scan, source.name) : secondLayout(scan);
  const { references, portNames, notes = [] } = withModes(scan, referencesIn(scan, layout.ports));
  if ('HG'.includes(parameter) && layout.ports !== 2)
    refuseAt(line, `${parameter}-parameters need a two-port`);
  if (noiseRows[0] && layout.ports !== 2)
    refuseAt(noiseRows[0].line, 'noise data needs a two-port');
  if (isFirst && parameter !== 'S' && new Set(references).size > 1) {
    refuseAt(
      line,
      `${parameter}-parameters normalised to unequal references are ambiguous. Export S-parameters`,
    );
  }
  // Version 1 gives Rₙ over the reference.
  if (isFirst)
    for (const { numbers } of noiseRows) numbers[3] = roundToDigits(numbers[3]! * resistance, 15);
  const named = [...scan.named];
  const isTransmission =
    layout.ports === 1 && parameter === 'S' && named.every((one) => one[1] !== one[2]);
  return {
    ...layout,
    transmission: isTransmission ? named[0] : undefined,
    notes: [...scan.notes, ...layout.notes, ...notes],
    parameter,
    format,
    references,
    portNames,
    isNormalised: isFirst,
    waves: scan.waves,
    noise: { rows: noiseRows, reference: resistance },
  };
}

/** Touchstone's comments often name its columns too, so an option line or a keyword decides. */
function recognises({ name, start }: Source): boolean {
  if (/^[ \t"]*\[(version|number of ports)]/im.test(start)) return true;
  return [...start.matchAll(/^[ \t"]*#([^!\n]*)/gm)].some(([, rest = '']) => {
    // A table's row of units, such as "# Hz ohm ohm".
    if (/(ohms?|Ω)\s+(ohms?|Ω)/i.test(rest.slice(0, 2000))) return false;
    const isSound = typeof readOptionLine(rest) !== 'string';
    // One letter, as in "#z", is as likely a comment.
    if (isSound)
      return (
        /\w.*\w/.test(rest) ||
        (/\w/.test(rest) && hasTouchstoneName(name)) ||
        (hasTouchstoneName(name) && !/^[ \t]*\p{L}/mu.test(start))
      );
    return (
      rest.length < 80 &&
      /(^|\s)(S|R +\S?\d\S*)(\s|$)/.test(rest) &&
      /(^|\s)([kMG]?Hz|RI|MA|DB)(\s|$)/i.test(rest) &&
      !/[,;()]\D|freq/i.test(rest)
    );
  });
}

export const hasTouchstoneName = (name: string) => /\.([syz]\d+p|ts)$/i.test(name);

export const touchstone: Reader = { recognises, read };
