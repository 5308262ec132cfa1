import { inHertz, type Sheet } from '../columns/sheet';
import { delimitedSheets } from './delimited';
import type { Reader } from './reader';

const MEASURED = /MEASURE PARAMETER:([^\n"]*)/;

/** The instrument's short names, each with its column's heading. */
const HEADINGS: Record<string, string> = {
  '|Z|': '|Z| (ohm)',
  '|Y|': '|Y| (S)',
  R: 'R (ohm)',
  X: 'X (ohm)',
  G: 'G (S)',
  B: 'B (S)',
  RS: 'Rs (ohm)',
  RP: 'Rp (ohm)',
  LS: 'Ls (H)',
  LP: 'Lp (H)',
  CS: 'Cs (F)',
  CP: 'Cp (F)',
  Q: 'Q',
  D: 'D',
};

/** The headings of traces A and B, where the line that names them is understood. */
function tracesIn(measured: string): string[] | undefined {
  const [, kind] = /(IMPEDANCE|ADMITTANCE).*PHASE/.exec(measured) ?? [];
  const letter = kind === 'IMPEDANCE' ? 'Z' : 'Y';
  if (kind)
    return [
      HEADINGS[`|${letter}|`]!,
      `${letter} phase (${/\bRAD/.test(measured) ? 'rad' : 'deg'})`,
    ];
  const named = measured.split(/[^A-Z|]+/).flatMap((word) => HEADINGS[word] ?? []);
  return named.length === 2 ? named : undefined;
}

/** The text of Agilent's 4294A, which writes hertz without saying so, and each trace as a table of its own. */
export const agilent4294a: Reader = {
  recognises: ({ start }) => /^\W*4294A\b/m.test(start) && MEASURED.test(start),
  read(source) {
    const traces = tracesIn(MEASURED.exec(source.start)![1]!.toUpperCase());
    const named = (sheet: Sheet) =>
      traces && sheet.headings[1] === 'First trace'
        ? { ...sheet, headings: [sheet.headings[0]!, ...traces] }
        : sheet;
    return delimitedSheets(source).map(inHertz).map(named);
  },
};
