import { refuse } from '../../text/refusal';
import { eachLine } from '../text';
import { impedanceSheets, type SourceRow } from './impedance-sheets';
import type { Reader } from './reader';

/** Fixed columns, so a minus sign may be all that parts two numbers. */
const NUMBER = /[+-]?\d\.\d+E[+-]\d+/gi;

const CURRENT_SOURCE =
  'Its source is a current source, made of a dummy segment and a network. The impedance is that at the real feed point.';

/** The transfer susceptance of a network's row of Y₁₁, Y₁₂ and Y₂₂, if that is all it has. */
function inverterIn(numbers: readonly string[]): number | undefined {
  const values = numbers.map(Number);
  const isInverter = values.length === 6 && values.every((x, k) => (x !== 0) === (k === 3));
  return isInverter ? values[3] : undefined;
}

/** The printed output of NEC-2 and its ports, which has each source's impedance at each frequency. */
export const nec: Reader = {
  recognises: ({ start }) =>
    /NUMERICAL ELECTROMAGNETICS CODE|- ANTENNA INPUT PARAMETERS -/.test(start),
  read(file) {
    const rows: SourceRow[] = [];
    // NEC has no current source. Its users put a voltage source on a far segment, behind an inverter.
    const inverters = new Map<string, { readonly feed: string; readonly siemens: number }>();
    /** The dummy segments' own susceptances, which are no part of the antenna. */
    const ownSiemens = new Map<string, number>();
    const fedByCurrent = new Set<string>();
    let megahertz = '';
    let table = '';
    eachLine(file, (content, line) => {
      if (content.length > 300) return;
      megahertz = /FREQUENCY ?[=:] *(\S+) MHZ/i.exec(content)?.[1] ?? megahertz;
      if (/^\s*-[- ]+[A-Z]/.test(content) && !/- FROM -/.test(content)) table = content;
      const [, tag, segment, farTag, farSegment] =
        /^\s*(\d+) +(\d+)(?: +(\d+) +(\d+) )?/.exec(content) ?? [];
      if (!segment) return;
      const place = `tag ${tag}, segment ${segment}`;
      const numbers = content.match(NUMBER) ?? [];
      const siemens = table.includes('NETWORK DATA') && farSegment && inverterIn(numbers);
      if (siemens) {
        const far = `tag ${farTag}, segment ${farSegment}`;
        inverters.set(place, { feed: far, siemens }).set(far, { feed: place, siemens });
      }
      // Voltage, current, impedance and admittance, each in two parts, and power.
      if (numbers.length !== 9) return;
      if (table.includes('CONNECTION POINTS')) ownSiemens.set(place, Number(numbers[7]));
      if (!table.includes('ANTENNA INPUT PARAMETERS')) return;
      const inverter = inverters.get(place);
      const g = Number(numbers[6]);
      const b = Number(numbers[7]) - (ownSiemens.get(place) ?? 0);
      // Behind an inverter of susceptance B, Y = B² Z.
      const ohms = inverter
        ? [g, b].map((part) => (part / inverter.siemens ** 2).toPrecision(5))
        : numbers.slice(4, 6);
      const source = inverter?.feed ?? place;
      if (inverter) fedByCurrent.add(source);
      rows.push({ source, line, cells: [megahertz, ...ohms] });
    });
    if (rows.length === 0)
      refuse(
        'It is NEC output with no “antenna input parameters”. Run a frequency sweep with a source.',
      );
    return impedanceSheets(rows, 'MHz').map((sheet) =>
      fedByCurrent.has(sheet.label) ? { ...sheet, notes: [CURRENT_SOURCE] } : sheet,
    );
  },
};
