import { refuse } from '../../text/refusal';
import { eachLine } from '../text';
import { impedanceSheets, type SourceRow } from './impedance-sheets';
import type { Reader } from './reader';

const SOURCE = /DATA OF THE (VOLTAGE|CURRENT) SOURCE NO\.\s*(\d+)/i;

/** FEKO's printed output, which has a block for each source at each frequency. */
export const feko: Reader = {
  recognises: ({ start }) =>
    SOURCE.test(start) || (/\bFEKO\b/i.test(start) && /\bFREQ\s+=\s/.test(start)),
  read(file) {
    const rows: SourceRow[] = [];
    let hertz = '';
    let source: string | undefined;
    eachLine(file, (content, line) => {
      if (content.length > 300) return;
      hertz = /\bFREQ\s*=\s*(\S+)/.exec(content)?.[1] ?? hertz;
      const [, kind, number] = SOURCE.exec(content) ?? [];
      if (kind) source = `${kind.toLowerCase()} source ${number}`;
      const [, r, x] = /^\s*Impedance\s+in\s+Ohm\s+(\S+)\s+(\S+)/i.exec(content) ?? [];
      if (!source || !r || !x) return;
      rows.push({ source, line, cells: [hertz, r, x] });
      source = undefined;
    });
    return rows.length > 0
      ? impedanceSheets(rows, 'Hz')
      : refuse(
          'It is FEKO output with no voltage or current source. Export the S-parameters as Touchstone.',
        );
  },
};
