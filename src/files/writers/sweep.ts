import { range } from 'd3-array';
import { abs, arg, complex, toDegrees, ZERO, type Complex } from '../../math/complex';
import { toDecibels } from '../../math/decibels';
import { mapFour } from '../../math/lorentz';
import { toPlane } from '../../math/point';
import { variedOf, variedText } from '../../network/circuit/variation';
import { hasOwnNoise } from '../../network/noise/element-noise';
import { noiseParameters } from '../../network/noise/noise';
import { placesOf } from '../../network/circuit/tree';
import { isWithin, NOISE_ROW, spanOf } from '../../network/data/data-file';
import { filesInUse } from '../../network/circuit/measured';
import { ohmsOf, type Design } from '../../network/circuit/design';
import type { Measure } from '../../network/power/crossing';
import { atPower, readingsOver } from '../../network/power/flow';
import { slotOf, WHOLE } from '../../network/power/meter';
import { ownSource } from '../../network/circuit/source';
import { portAt } from '../../network/sweep/matrices';
import { reflectionAt } from '../../network/sweep/reflections';
import { mergedPoints } from '../../network/sweep/grid';
import { noisesOf } from '../../network/sweep/noise';
import { QUANTITIES, seriesOf } from '../../network/sweep/quantities';
import type { Series } from '../../network/sweep/series';
import { sourceAt } from '../../network/sweep/sources';
import type { Swept } from '../../network/sweep/sweeper';
import { toScattering } from '../../network/two-port/two-port';
import { real } from './real';

const number = (value: number) => String(real(value) ?? '');

const NO_ROW = '! S is infinite at ';

/** How many points of one of these files have a comment in the place of their row. */
export const rowsWithoutS = (text: string) => text.split(`\n${NO_ROW}`).length - 1;

function touchstone(
  { frequencies, circuit: { z0 } }: Swept,
  title: string,
  entriesAt: (point: number) => readonly Complex[] | null,
) {
  const lines = [...frequencies].map((frequency, point) => {
    const entries = entriesAt(point);
    return entries
      ? [frequency, ...entries.flatMap(({ re, im }) => [re, im])].map(number).join(' ')
      : `${NO_ROW}${frequency} Hz`;
  });
  return [`! Smith Sphere: ${title}`, `# Hz S RI R ${z0}`, ...lines, ''].join('\n');
}

export const inputTouchstone = (swept: Swept) =>
  touchstone(swept, 'the input, with the load in place', (point) => [
    reflectionAt(swept.input, point),
  ]);

/** Touchstone 1's noise block. Any reader can work out a passive network's noise at 290 K from S. */
function noiseLines({ frequencies, circuit }: Swept): string[] {
  if (!hasOwnNoise(circuit.elements)) return [];
  const stated = filesInUse(circuit).map(({ noise }) =>
    noise.filter((f, k) => k % NOISE_ROW === 0 && isWithin(spanOf(frequencies), f)),
  );
  const all = mergedPoints(frequencies, ...stated);
  const noises = noisesOf({ circuit, frequencies: all });
  const lines = [...all].flatMap((frequency, point) => {
    const vector = mapFour((k) => noises[4 * point + k]!);
    if (Number.isNaN(vector[3])) return [];
    const { leastFactor, optimum, rnOhms } = noiseParameters(vector, circuit.z0);
    const gamma = (optimum && toPlane('gamma', optimum)) ?? ZERO;
    return [
      frequency,
      toDecibels(leastFactor),
      abs(gamma),
      toDegrees(arg(gamma)),
      rnOhms / circuit.z0,
    ]
      .map(number)
      .join(' ');
  });
  return lines.length > 0
    ? ['! Noise: Hz, NFmin in dB, size and angle of the best source reflection, Rn/R', ...lines]
    : ['! The noise is unknown at every frequency of this sweep.'];
}

export const cascadeTouchstone = (swept: Swept) =>
  touchstone(swept, 'the network, without the load', (point) => {
    const s = toScattering(portAt(swept.matrices, point));
    return s && [s.s11, s.s21, s.s12, s.s22];
  }) +
  noiseLines(swept)
    .map((line) => `${line}\n`)
    .join('');

function powerColumns(swept: Swept, power: number): Record<string, Series> {
  const columns: (readonly [heading: string, Measure, place: number])[] = [
    ['Reflected (W)', 'watts', WHOLE.reflected],
    ['Delivered (W)', 'watts', WHOLE.delivered],
    ...placesOf(swept.circuit.elements).flatMap(({ index, label }) => [
      [`Part ${label} heat (W)`, 'watts', slotOf(index, 'heat')] as const,
      [`Part ${label} (V RMS)`, 'volts', slotOf(index, 'volts')] as const,
      [`Part ${label} (A RMS)`, 'amps', slotOf(index, 'amps')] as const,
    ]),
  ];
  const series = readingsOver(
    swept,
    columns.map(([, , place]) => place),
  );
  return Object.fromEntries(
    columns.map(([heading, measure], k) => [
      heading,
      (point: number) => atPower(measure, series[k]![point]!, power),
    ]),
  );
}

/** Its link's name for the value that is swept: "2.c (F)". */
function headingOf(design: Design) {
  const unit = variedOf(design)!.unit.replace('Ω', 'ohm').replace('°', 'deg');
  return variedText(design) + (unit && ` (${unit})`);
}

export function sweepColumns(swept: Swept, power: number | null): Record<string, Series> {
  const { frequencies, input, circuit, sources, varied } = swept;
  const source = (point: number) =>
    ohmsOf(sourceAt(sources, point), circuit.z0) ?? complex(Infinity);
  return {
    ...(varied && { [headingOf(varied.designAt(0))]: (point) => varied.values[point]! }),
    'Frequency (Hz)': (point) => frequencies[point]!,
    'R (ohm)': seriesOf(QUANTITIES.resistance, swept),
    'X (ohm)': seriesOf(QUANTITIES.reactance, swept),
    'Gamma real': (point) => reflectionAt(input, point).re,
    'Gamma imag': (point) => reflectionAt(input, point).im,
    'Return loss (dB)': seriesOf(QUANTITIES.returnLossDb, swept),
    VSWR: seriesOf(QUANTITIES.vswr, swept),
    'S21 (dB)': seriesOf(QUANTITIES.s21Db, swept),
    'S21 phase (deg)': seriesOf(QUANTITIES.s21Degrees, swept),
    'Group delay (s)': seriesOf(QUANTITIES.s21Delay, swept),
    'Z0 (ohm)': () => circuit.z0,
    ...(ownSource(varied?.designAt(0) ?? circuit) && {
      'Source R (ohm)': (point) => source(point).re,
      'Source X (ohm)': (point) => source(point).im,
    }),
    ...(power !== null && powerColumns(swept, power)),
  };
}

const ROWS_IN_CHUNK = 256;

/** Only fixed headings and numbers go in, so a spreadsheet finds nothing to run. */
export function* csvChunks(swept: Swept, power: number | null) {
  const columns = sweepColumns(swept, power);
  const series = Object.values(columns);
  const rowAt = (point: number) => `${series.map((value) => number(value(point))).join()}\r\n`;
  const { length } = swept.frequencies;
  yield `${Object.keys(columns).join()}\r\n`;
  for (let first = 0; first < length; first += ROWS_IN_CHUNK)
    yield range(first, Math.min(first + ROWS_IN_CHUNK, length))
      .map(rowAt)
      .join('');
}

export const sweepCsv = (swept: Swept, power: number | null = null) =>
  [...csvChunks(swept, power)].join('');
