import { rememberEach } from '../../math/remember';
import { quoted } from '../../text/refusal';
import { numberOf, refuseAt } from '../text';
import type { Sheet } from './sheet';
import { readUnit, type ColumnUnit } from './units';

const LONGEST_NUMBER = 60;

/** A cell's digits and its unit, if it has the look of a number: "1 000,5", "7.1 MHz", "nan". */
export function partsOfCell(cell: string): { digits: string; unit?: ColumnUnit } | null {
  if (cell.length > LONGEST_NUMBER) return null;
  if (numberOf(cell) !== undefined) return { digits: cell };
  const bare = cell.replace(/^'|(?<=\d)[ '’](?=\d{3}(?!\d))/g, '');
  const [, digits, suffix = ''] =
    /^([+-]?[.,]?\d[\d.,]*(?:[ed][+-]?\d+)?) ?(.*)$/i.exec(bare) ?? [];
  const unit = readUnit(suffix);
  return digits === undefined || (suffix && !unit) || !isOneNumber(digits)
    ? null
    : { digits, unit };
}

const GROUPED = {
  '.': /^[+-]?[1-9]\d{0,2}(,\d{3})+(\.\d*)?$/,
  ',': /^[+-]?[1-9]\d{0,2}(\.\d{3})+(,\d*)?$/,
};

type Mark = keyof typeof GROUPED;

const fits = (digits: string, mark: Mark) =>
  GROUPED[mark].test(digits) ||
  (!digits.includes(mark === '.' ? ',' : '.') && digits.indexOf(mark) === digits.lastIndexOf(mark));

const isOneNumber = (digits: string) => fits(digits, '.') || fits(digits, ',');

/** Such a number has no thousands, and a spreadsheet may leave it as text, with the other mark. */
const hasExponent = (digits: string) => /^[+-]?\d*[.,]?\d*[ed]/i.test(digits);

/** The table's decimal mark, from the first cell that can be read in one way only. */
const decimalMark = rememberEach((sheet: Sheet): Mark => {
  let ambiguous: [line: number, cell: string] | undefined;
  for (const { line, cells } of sheet.rows) {
    for (const cell of cells) {
      const digits = /[.,]/.test(cell) && partsOfCell(cell)?.digits;
      if (!digits || hasExponent(digits)) continue;
      if (fits(digits, '.') !== fits(digits, ',')) return fits(digits, '.') ? '.' : ',';
      if (digits.includes(',')) ambiguous ??= [line, cell];
    }
  }
  return ambiguous
    ? refuseAt(
        ambiguous[0],
        `the comma in ${quoted(ambiguous[1])} could mark decimals or thousands. Save it with points`,
      )
    : '.';
});

/** Reads a sheet's cells. A unit in the cell counts before the column's power of ten. */
export function cellReader(sheet: Sheet) {
  const usual = decimalMark(sheet);
  return (cell: string, power = 0): { value: number; unit?: ColumnUnit } | null => {
    const parts = partsOfCell(cell);
    if (!parts) return null;
    const { digits, unit } = parts;
    const mark = hasExponent(digits) ? (digits.includes(',') ? ',' : '.') : usual;
    if (!fits(digits, mark)) return null;
    const ungrouped = digits.includes(mark === '.' ? ',' : '.')
      ? digits.replaceAll(mark === '.' ? ',' : '.', '')
      : digits;
    const value = numberOf(
      mark === '.' ? ungrouped : ungrouped.replace(',', '.'),
      unit ? unit.power : power,
    );
    return value === undefined ? null : { value, unit };
  };
}

function columnOf(sheet: Sheet, column: number): number[] {
  const read = cellReader(sheet);
  return sheet.rows.map(({ cells }) => read(cells[column] ?? '')?.value ?? NaN);
}

/** A column's finite numbers, for judging what it is. */
export const numbersIn = (sheet: Sheet, column: number) =>
  columnOf(sheet, column).filter(Number.isFinite);

/** Every column's numbers, from the rows in which none is broken, so that they can be compared row by row. */
export function numbersOfSoundRows(sheet: Sheet): number[][] {
  const columns = sheet.headings.map((_, k) => columnOf(sheet, k));
  const numeric = columns.filter((own) => own.some(Number.isFinite));
  const isSound = sheet.rows.map((_, row) => numeric.every((own) => Number.isFinite(own[row])));
  const hasSound = isSound.includes(true);
  return columns.map((own) =>
    own.filter((x, row) => Number.isFinite(x) && (isSound[row] || !hasSound)),
  );
}
