import { rememberLast } from '../math/remember';
import type * as Api from './api';
import { variedOf } from '../network/circuit/variation';
import { sweptAlong } from '../network/sweep/axis';
import { gridOf } from '../network/sweep/grid';
import { inputsOver } from '../network/sweep/inputs';
import { portAt } from '../network/sweep/matrices';
import { QUANTITIES, seriesOf } from '../network/sweep/quantities';
import { sweptOf, type Swept } from '../network/sweep/sweeper';
import { toScattering, type Scattering } from '../network/two-port/two-port';
import { refuse } from '../text/refusal';
import { csvChunks, rowsWithoutS, sweepColumns } from '../files/writers/sweep';
import { entryIn, portOf } from './arguments';
import {
  leftOutOfSweep,
  NO_POINTS,
  SWEEP_WRITERS,
  tooLargeTable,
  withNameAndNotes,
} from './exports';
import { documentOf } from './handles';

function* jsonChunks(swept: Swept, power: number | null) {
  for (const [k, [heading, series]] of Object.entries(sweepColumns(swept, power)).entries()) {
    const column = Array.from(swept.frequencies, (_, point) => series(point));
    yield `${k > 0 ? ',' : '{'}${JSON.stringify(heading)}:${JSON.stringify(column)}`;
  }
  yield '}\n';
}

/** Some entries of S, each as its row and its column from 0, for one point after another. */
export function scatteringOver(
  { frequencies, matrices }: Swept,
  entries: readonly (readonly [number, number])[],
) {
  const numbers = new Float64Array(2 * entries.length * frequencies.length);
  const names = entries.map(([row, column]) => `s${row + 1}${column + 1}` as keyof Scattering);
  let at = 0;
  frequencies.forEach((_, point) => {
    const s = toScattering(portAt(matrices, point));
    for (const name of names) {
      numbers[at++] = s?.[name].re ?? NaN;
      numbers[at++] = s?.[name].im ?? NaN;
    }
  });
  return numbers;
}

export const sweep: typeof Api.sweep = (given) => {
  const { design, view } = documentOf(given);
  if (design.vary && !variedOf(design))
    refuse('The value that “vary” names went with the load or the part that was replaced.');
  const swept = rememberLast(() => sweptAlong(design));
  const { frequencies } = design.vary ? swept() : gridOf(design);
  if (frequencies.length === 0) refuse([NO_POINTS.title, ...NO_POINTS.details].join(' '));
  const touchstone = (format: 's1p' | 's2p') => () => [
    withNameAndNotes(SWEEP_WRITERS[format](design.vary ? sweptOf(design) : swept()), '!', view),
  ];
  const chunks = {
    csv: () => csvChunks(swept(), design.power),
    s1p: touchstone('s1p'),
    s2p: touchstone('s2p'),
  };
  return {
    frequencies: frequencies.slice(),
    varied: design.vary && swept().varied!.values.slice(),
    gamma: design.vary ? swept().input.slice() : inputsOver(design, frequencies),
    values(quantity) {
      const series = seriesOf(
        entryIn(QUANTITIES, quantity satisfies keyof typeof QUANTITIES, 'quantity'),
        swept(),
      );
      return frequencies.map((_, point) => series(point));
    },
    s: (to, from) => scatteringOver(swept(), [[portOf(to, 2), portOf(from, 2)]]),
    write(format) {
      const reason = format === 'csv' && tooLargeTable(design);
      return reason
        ? refuse(reason)
        : [...entryIn<() => Iterable<string>>(chunks, format, 'format')()].join('');
    },
    stream(format) {
      const all = entryIn<() => Iterable<string>>(
        { ...chunks, json: () => jsonChunks(swept(), design.power) },
        format,
        'format',
      );
      return (function* () {
        let infinite = 0;
        for (const text of all()) {
          infinite += rowsWithoutS(text);
          yield text;
        }
        return design.vary && !format.startsWith('s') ? [] : leftOutOfSweep(design, infinite);
      })();
    },
  };
};
