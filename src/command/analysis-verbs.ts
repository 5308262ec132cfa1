import { areAllMet } from '../network/problem/limits';
import { csvChunks, rowsWithoutS, sweepColumns } from '../files/writers/sweep';
import {
  leftOutOfSweep,
  NO_POINTS,
  resultsFile,
  SWEEP_WRITERS,
  withNameAndNotes,
} from '../library/exports';
import { filesOutOfRange } from '../network/data/measured';
import { sweptOf, type Swept } from '../network/sweep/sweeper';
import { quoted, refuse } from '../text/refusal';
import type { Snapshot } from '../link/link';
import { verdictsOn } from '../network/problem/verdicts';
import { summaryOf } from '../text/goal-text';
import { jsonText, type Host, type Verb } from './verb';

function meetsGoals({ design }: Snapshot, host: Host) {
  const verdicts = verdictsOn(design);
  if (areAllMet(verdicts)) return true;
  const { title, detail } = summaryOf(design, verdicts);
  host.tell(`${title}; ${detail}.`);
  return false;
}

export const results: Verb = {
  run({ snapshot, host }) {
    for (const { name } of filesOutOfRange(snapshot.design))
      host.tell(`${name} has no data at this frequency, so its nearest point stands in.`);
    host.print(jsonText(resultsFile(snapshot)));
    return meetsGoals(snapshot, host);
  },
};

function* jsonChunks(swept: Swept, power: number | null) {
  for (const [k, [heading, series]] of Object.entries(sweepColumns(swept, power)).entries()) {
    const column = Array.from(swept.frequencies, (_, point) => series(point));
    yield `${k > 0 ? ',' : '{'}${JSON.stringify(heading)}:${JSON.stringify(column)}`;
  }
  yield '}\n';
}

export const sweep: Verb = {
  flags: ['format'],
  run({ snapshot: { design, view }, flags: { format = 'csv', json }, host }) {
    if (!Object.hasOwn(SWEEP_WRITERS, format))
      refuse(`The format is csv, s1p or s2p, not ${quoted(format)}.`);
    if (json && format !== 'csv') refuse('Give either --json or --format.');
    const swept = sweptOf(design);
    if (swept.frequencies.length === 0) refuse([NO_POINTS.title, ...NO_POINTS.details].join(' '));
    // A table may be larger than any string.
    const chunks =
      format === 'csv'
        ? (json ? jsonChunks : csvChunks)(swept, design.power)
        : [withNameAndNotes(SWEEP_WRITERS[format as 's1p' | 's2p'](swept), '!', view)];
    let infinite = 0;
    for (const text of chunks) {
      infinite += rowsWithoutS(text);
      if (host.print(text) === false) break;
    }
    for (const note of leftOutOfSweep(design, infinite)) host.tell(note);
    return meetsGoals({ design, view }, host);
  },
};
