import { refuse } from '../../text/refusal';
import type { SheetRow } from '../columns/sheet';
import { eachLine } from '../text';
import { impedanceSheets } from './impedance-sheets';
import type { Reader } from './reader';

const SOURCE = /DATA OF THE (VOLTAGE|CURRENT) SOURCE NO\.\s*(\d+)/i;

/** FEKO's printed output, which has a block for each source at each frequency. */
export const feko: Reader = {
  recognises: ({ start }) =>
    SOURCE.test(start) || (/\bFEKO\b/i.test(start) && /\bFREQ\s+=\s/.test(start)),
  read({ text, onProgress }) {
    const sources = new Map<string, SheetRow[]>();
    let hertz = '';
    let source: string | undefined;
    const visit = (content: string, line: number) => {
      if (content.length > 300) return;
      hertz = /\bFREQ\s*=\s*(\S+)/.exec(content)?.[1] ?? hertz;
      const [, kind, number] = SOURCE.exec(content) ?? [];
      if (kind) source = `${kind.toLowerCase()} source ${number}`;
      const [, r, x] = /^\s*Impedance\s+in\s+Ohm\s+(\S+)\s+(\S+)/i.exec(content) ?? [];
      if (!source || !r || !x) return;
      if (!sources.has(source)) sources.set(source, []);
      sources.get(source)!.push({ line, cells: [hertz, r, x] });
      source = undefined;
    };
    eachLine(text, visit, onProgress);
    return sources.size > 0
      ? impedanceSheets(sources, 'Hz')
      : refuse(
          'It is FEKO output with no voltage or current source. Export the S-parameters as Touchstone.',
        );
  },
};
