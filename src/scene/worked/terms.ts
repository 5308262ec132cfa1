import { circleFromPlane, circleOf } from '../../math/circle';
import { abs, arg, toDegrees, ZERO, type Complex } from '../../math/complex';
import type { Point } from '../../math/point';
import { readoutOf } from '../../network/analysis/readout';
import type { Context } from '../../network/kinds/parameter';
import type { Mount } from '../../network/kinds/kind';
import { measured, polarTerm, real, rectangularTerm } from '../../text/tex';

/** Series parts add to an impedance and shunt parts to an admittance, so one text serves both. */
export const LETTERS = {
  series: { whole: 'z', re: 'r', im: 'x', imaginary: 'reactance' },
  shunt: { whole: 'y', re: 'g', im: 'b', imaginary: 'susceptance' },
} as const;

/** A point of the chart under a subscript, as a paper chart is read: normalised. */
export function nodeAt(at: Point, name: string) {
  const { z, y, gamma } = readoutOf(at, { z0: 1, frequency: 1 });
  const side = (mount: Mount, value: Complex | null) => ({
    value,
    whole: rectangularTerm(`${LETTERS[mount].whole}_{${name}}`, value),
    re: real(`${LETTERS[mount].re}_{${name}}`, value?.re ?? Infinity),
    im: real(`${LETTERS[mount].im}_{${name}}`, value?.im ?? 0),
  });
  const series = side('series', z);
  const shunt = side('shunt', y);
  const reflection = polarTerm(`\\Gamma_{${name}}`, gamma);
  return {
    at,
    name,
    gamma,
    series,
    shunt,
    reflection,
    readings: [series.whole, shunt.whole, reflection],
  };
}

export type Node = ReturnType<typeof nodeAt>;

export const givenIn = ({ z0, frequency }: Context) => ({
  z0: measured('Z_0', z0, 'Ω', 6),
  f: measured('f', frequency, 'Hz', 6),
});

/** The outer scale: 0 at the short, and clockwise to a half wave. */
export const towardsGenerator = (gamma: Complex) => ((180 - toDegrees(arg(gamma))) / 720) % 0.5;

/** Where r, or for a shunt part g, has this value. */
export const realCircle = (mount: Mount, value: number) =>
  circleOf([1, 0, mount === 'series' ? value : -value, -value]);

export const vswrCircle = (gamma: Complex) => circleFromPlane('gamma', ZERO, abs(gamma));
