import { inHertz, pairHeadings, type Sheet } from '../columns/sheet';
import { delimitedSheets } from './delimited';
import type { Reader } from './reader';

/** `wrdata` writes a complex vector's name twice, over its real and its imaginary part. */
function withPairsNamed(sheet: Sheet): Sheet {
  const headings = [...sheet.headings];
  for (let k = 1; k < headings.length; k++) {
    if (headings[k] && headings[k] === headings[k - 1])
      headings.splice(k - 1, 2, ...pairHeadings(headings[k]!, 'RI'));
  }
  // A complex scale has its imaginary part, all zeros, written too.
  return {
    ...sheet,
    headings: headings.map((heading) =>
      heading.replace(/^frequency \[re]$/, 'frequency').replace(/^frequency \[im]$/, 'index'),
    ),
  };
}

/** The output of `print`, and of `wrdata` with `wr_vecnames` set. */
export const ngspice: Reader = {
  recognises: ({ start }) =>
    /^Index +frequency\b/m.test(start) ||
    /^\s*frequency\s(?:[^\n]{0,2000}\s)?(\S{1,200})[ \t]+\1\s/.test(start.slice(0, 4000)),
  read(source) {
    // `print` puts a tab after the comma between a value's two parts.
    const text = source.text.replaceAll(',\t', ',');
    return delimitedSheets({ ...source, text })
      .map(withPairsNamed)
      .map(inHertz);
  },
};
