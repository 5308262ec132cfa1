import type { Amplitude } from '../../link/view';
import { complex } from '../../math/complex';
import { clamp } from '../../math/rounding';
import type { Sample } from '../../network/power/profile';
import { plain, rectangular, shortQuantity, significant } from '../../text/display';
import { AMPLITUDE_NAMES, MEASURE_UNITS, measureText } from '../../text/power-text';

type Key = Exclude<keyof Sample, 'place'>;

export interface RowLook {
  readonly title: string;
  readonly tick: (value: number) => string;
  readonly curves: readonly {
    readonly key: Key;
    readonly colour: string;
    readonly dash?: string;
  }[];
  /** Where it is one, its crests and troughs are marked. */
  readonly measure?: 'volts' | 'amps';
  readonly axis: (sorted: Float64Array) => readonly [number, number];
  readonly text: (sample: Sample, amplitude: Amplitude) => string;
}

const at = (sorted: Float64Array, share: number) =>
  sorted[Math.round(share * (sorted.length - 1))] ?? 0;

const ofSize = (title: string, measure: 'volts' | 'amps'): RowLook => ({
  title,
  measure,
  tick: (value) => shortQuantity(value, MEASURE_UNITS[measure]),
  curves: [{ key: measure, colour: 'ink' }],
  axis: (sorted) => [0, 1.05 * at(sorted, 1) || 1],
  text: (sample, amplitude) =>
    `${measureText(measure, sample[measure], amplitude)} ${AMPLITUDE_NAMES[amplitude]}`,
});

export const ROWS: readonly RowLook[] = [
  ofSize('|V|', 'volts'),
  ofSize('|I|', 'amps'),
  {
    title: 'R and X',
    tick: (value) => shortQuantity(value, 'Ω'),
    curves: [
      { key: 'r', colour: 'ink' },
      { key: 'x', colour: 'inverse', dash: '6 3' },
    ],
    // Unless a pole would flatten the rest.
    axis(sorted) {
      const room = 8 * Math.max(1, at(sorted, 0.85) - at(sorted, 0.15), Math.abs(at(sorted, 0.85)));
      return [clamp(at(sorted, 0), -room, 0), clamp(at(sorted, 1), 1, room)];
    },
    text: ({ r, x }) => rectangular(r === Infinity ? null : complex(r, x), 'Ω'),
  },
  {
    title: 'VSWR',
    tick: (value) => plain(value),
    curves: [{ key: 'vswr', colour: 'ink' }],
    axis: (sorted) => [1, clamp(1.05 * at(sorted, 1), 1.5, Math.max(1.5, 2 * at(sorted, 0.8)))],
    text: ({ vswr }) => (Number.isNaN(vswr) ? 'none: |Γ| > 1' : significant(vswr, 3)),
  },
];
