import type { Sheet } from '../columns/sheet';
import { delimitedSheets } from './delimited';
import type { Reader } from './reader';

const PARAMETERS = /^[\s"!]*PARAMETER:?([^\n]*)/im;

/** "LOGMAG2" and "PHASE2.DEG" are of the second trace, and a comment says what that is. */
function withTracesNamed(sheet: Sheet, start: string): Sheet {
  const listed = (PARAMETERS.exec(sheet.title) ?? PARAMETERS.exec(start))?.[1] ?? '';
  const traces = listed.split(/[\s,;"|]+/).filter(Boolean);
  const headings = sheet.headings.map((heading) => {
    const [, form, trace, unit] = /^([a-z]+)(\d+)(?:\.(\w+))?$/i.exec(heading) ?? [];
    if (!form) return /^PNT$/i.test(heading) ? 'Index' : heading;
    const name = /^FREQ/i.test(form)
      ? 'Frequency'
      : `${traces[Number(trace) - 1] ?? `Trace ${trace}`} ${form}`;
    return unit ? `${name} (${unit})` : name;
  });
  return { ...sheet, headings };
}

/** The CSV and text of Anritsu's ShockLine and VectorStar, whose headings only number the traces. */
export const anritsu: Reader = {
  recognises: ({ start }) => /\bFREQ1\.[KMG]?HZ\b/i.test(start),
  read: (source) => delimitedSheets(source).map((sheet) => withTracesNamed(sheet, source.start)),
};
