import { abs, arg, toDegrees, type Complex } from '../../math/complex';
import { toDecibels } from '../../math/decibels';
import { TOLERANCE } from '../../math/rounding';
import { portAt, reflectionAt } from '../../network/sweep/band';
import {
  groupDelay,
  impedanceAt,
  reflectedPower,
  transmissionAt,
  vswrOf,
  type Series,
} from '../../network/sweep/series';
import type { Swept } from '../../network/sweep/sweeper';
import { toScattering } from '../../network/two-port';

const number = (value: number) =>
  Number.isFinite(value)
    ? String(value + 0)
    : Number.isNaN(value)
      ? ''
      : value > 0
        ? 'inf'
        : '-inf';

function touchstone(
  { frequencies, z0 }: Swept,
  title: string,
  entriesAt: (point: number) => readonly Complex[] | null,
) {
  const lines = [...frequencies].map((frequency, point) => {
    const entries = entriesAt(point);
    return entries
      ? [frequency, ...entries.flatMap(({ re, im }) => [re, im])].map(number).join(' ')
      : `! S is infinite at ${frequency} Hz`;
  });
  return [`! Smith Sphere: ${title}`, `# Hz S RI R ${z0}`, ...lines, ''].join('\n');
}

export const inputTouchstone = (swept: Swept) =>
  touchstone(swept, 'the input, with the load in place', (point) => [
    reflectionAt(swept.input, point),
  ]);

export const cascadeTouchstone = (swept: Swept) =>
  touchstone(swept, 'the network, without the load', (point) => {
    const s = toScattering(portAt(swept.band, point));
    return s && [s.s11, s.s21, s.s12, s.s22];
  });

/** Only fixed headings and numbers go in, so a spreadsheet finds nothing to run. */
export function sweepCsv(swept: Swept): string {
  const { frequencies, input, z0 } = swept;
  const power = reflectedPower(input);
  const s21 = (point: number) => transmissionAt(swept, point);
  const columns: Record<string, Series> = {
    'Frequency (Hz)': (point) => frequencies[point]!,
    'R (ohm)': (point) => impedanceAt(swept, point).re,
    'X (ohm)': (point) => impedanceAt(swept, point).im,
    'Gamma real': (point) => reflectionAt(input, point).re,
    'Gamma imag': (point) => reflectionAt(input, point).im,
    'Return loss (dB)': (point) => -toDecibels(power(point)),
    VSWR: (point) => (power(point) > 1 + TOLERANCE ? NaN : vswrOf(power(point))),
    'S21 (dB)': (point) => 20 * Math.log10(abs(s21(point))),
    'S21 phase (deg)': (point) => toDegrees(arg(s21(point))),
    'Group delay (s)': groupDelay(frequencies, s21),
    'Z0 (ohm)': () => z0,
  };
  const series = Object.values(columns);
  const lines = [...frequencies].map((_, point) =>
    series.map((value) => number(value(point))).join(),
  );
  return [Object.keys(columns).join(), ...lines, ''].join('\r\n');
}
