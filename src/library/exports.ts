import { placesOf } from '../network/circuit/tree';
import { plottedGridOf } from '../network/sweep/plotted-grid';
import { spansText } from '../text/coverage-text';
import { resultsOf, specResults } from '../files/writers/results';
import { cascadeTouchstone, inputTouchstone, sweepCsv } from '../files/writers/sweep';
import type { Snapshot } from '../link/link';
import type { View } from '../link/view';
import { analyse } from '../network/analysis/analysis';
import type { Design } from '../network/circuit/design';
import { isWithin, spanOf } from '../network/data/data-file';
import { filesInUse } from '../network/circuit/measured';
import { gridOf } from '../network/sweep/grid';
import { counted } from '../text/display';

// What the page's Export menu and the command both write.

export const resultsFile = ({ design, view }: Snapshot) => ({
  name: view.name || null,
  notes: view.notes || null,
  ...resultsOf(analyse(design)),
  ...specResults(design),
});

export const SWEEP_WRITERS = { csv: sweepCsv, s1p: inputTouchstone, s2p: cascadeTouchstone };

export const NO_POINTS = {
  title: 'The sweep has no points to export.',
  details: ['It must share a frequency above 0 Hz with every file in use.'],
};

/** At up to 25 characters each, more would not fit a JavaScript string. */
const MOST_PART_CELLS = 18e6;

/** Why the sweep's table cannot be made as one text, if it cannot. */
export function tooLargeTable(design: Design) {
  const parts = design.power === null ? 0 : placesOf(design.elements).length;
  const length = design.vary?.points ?? gridOf(design).frequencies.length;
  return 3 * parts * length > MOST_PART_CELLS
    ? `The stresses of ${counted(parts, 'part')} at ${counted(length, 'point')} are too many for one table. Sweep fewer points, or use the command’s “sweep”, which has no such limit.`
    : null;
}

/** The design's name and notes as comment lines, to follow a file's first line. */
export function withNameAndNotes(text: string, commentMark: string, { name, notes }: View): string {
  // Behind a label, no word of the user's can be taken for a simulator's keyword.
  const lines = [
    ...(name ? [`Name: ${name}`] : []),
    ...(notes ? notes.split('\n').map((line) => `Note: ${line}`) : []),
  ];
  const afterFirst = text.indexOf('\n') + 1;
  const comments = lines.map((line) => `${commentMark} ${line}\n`).join('');
  return text.slice(0, afterFirst) + comments + text.slice(afterFirst);
}

export function leftOutOfSweep(design: Design, infinite: number): string[] {
  const { frequencies, isCut } = gridOf(design);
  const files = design.sweep ? [] : filesInUse(design);
  const fewer = files.filter(
    (file) =>
      file.frequencies.length > frequencies.length ||
      !file.frequencies.every((f) => isWithin(spanOf(frequencies), f)),
  );
  const span = spansText(plottedGridOf(design).runs);
  return [
    isCut && `Only ${span} is swept, since there is no more data.`,
    ...fewer.map(
      (file) =>
        `${file.name} has points that are at 0 Hz, repeated, or outside the other files. The export has ${counted(frequencies.length, 'point')}, from ${span}.`,
    ),
    infinite > 0 &&
      `At ${counted(infinite, 'point')} S is infinite, which Touchstone cannot hold. A comment stands in each one’s place.`,
  ].filter((sentence) => sentence !== false);
}
