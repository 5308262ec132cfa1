import { type Design } from '../../network/design';
import { isLine, nameOf } from '../../network/element';
import type { LineValues } from '../../network/kinds/lines';
import { metresOf } from '../../network/lines/line';
import { onOneLine } from '../../text/display';
import { distanceText, mediumText } from '../../text/line-text';
import { partText } from '../../text/part-text';
import { toleranceText } from '../../text/tolerance-text';

/** A spreadsheet would run a name that starts like a formula, and unquote one that starts with a quote. */
const asCell = (text: string) => onOneLine(text).replace(/^(?=\s*[-=+@"])/, "'");

const cuttingText = (line: LineValues) =>
  line.medium === 'ideal'
    ? `${distanceText(metresOf(line), line.unit, 4)} at VF ${line.vf}`
    : mediumText(line);

/** With tabs, for a spreadsheet. */
export function partsList({ elements, repeat }: Design): string {
  const rows = elements.flatMap((element, index) => {
    if (element.bypassed) return [];
    const cut = isLine(element) ? `, ${cuttingText(element.values)}` : '';
    return [
      [
        index + 1,
        asCell(nameOf(element)),
        element.kind === 'file' ? 'as measured' : asCell(partText(element, 5) + cut),
        toleranceText(element),
        element.isOnce ? 1 : repeat,
      ],
    ];
  });
  return [['No.', 'Part', 'Value', 'Tolerance', 'Quantity'], ...rows]
    .map((row) => `${row.join('\t')}\n`)
    .join('');
}
