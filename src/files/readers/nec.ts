import { refuse } from '../../text/refusal';
import type { SheetRow } from '../columns/sheet';
import { eachLine } from '../text';
import type { Reader } from './reader';

/** Fixed columns, so a minus sign may be all that parts two numbers. */
const NUMBER = /[+-]?\d\.\d+E[+-]\d+/gi;

/** The printed output of NEC-2 and its ports, which has each source's impedance at each frequency. */
export const nec: Reader = {
  recognises: ({ start }) =>
    /NUMERICAL ELECTROMAGNETICS CODE|- ANTENNA INPUT PARAMETERS -/.test(start),
  read({ text, onProgress }) {
    const sources = new Map<string, SheetRow[]>();
    let [megahertz, isInTable] = ['', false];
    const visit = (content: string, line: number) => {
      if (content.length > 300) return;
      megahertz = /FREQUENCY ?[=:] *(\S+) MHZ/i.exec(content)?.[1] ?? megahertz;
      if (/^\s*-[- ]+[A-Z]/.test(content)) isInTable = content.includes('ANTENNA INPUT PARAMETERS');
      const [, tag, segment] = (isInTable && /^\s*(\d+) +(\d+)/.exec(content)) || [];
      // Voltage, current, impedance and admittance, each in two parts, and power.
      const numbers = (segment && content.match(NUMBER)) || [];
      if (numbers.length !== 9) return;
      const source = `tag ${tag}, segment ${segment}`;
      if (!sources.has(source)) sources.set(source, []);
      sources.get(source)!.push({ line, cells: [megahertz, ...numbers.slice(4, 6)] });
    };
    eachLine(text, visit, onProgress);
    if (sources.size === 0)
      refuse(
        'It is NEC output with no “antenna input parameters”. Run a frequency sweep with a voltage source.',
      );
    return [...sources].map(([label, rows]) => ({
      label,
      title: '',
      headings: ['Frequency (MHz)', 'R (ohm)', 'X (ohm)'],
      rows,
    }));
  },
};
