import { complex, toDegrees, TWO_PI, type Complex } from '../../math/complex';
import { rememberSome } from '../../math/remember';
import { cableWaves, type Cable } from './cable';
import { coplanarWaves, type Coplanar } from './coplanar';
import { microstripWaves, type Microstrip } from './microstrip';
import { LIGHT_SPEED, NEPERS_PER_DB, type Waves } from './wave';

export type Printed = Microstrip | Coplanar;
export type Medium = Cable | Printed;

/** Its angle and its loss in dB per metre hold at the frequency `at`. It has `deg` or `len`. */
export type IdealLine = {
  medium: 'ideal';
  deg?: number;
  len?: number;
  z0: number;
  vf: number;
  loss: number;
  at: number;
};

export type Line = IdealLine | (Medium & { len: number });

export const isPrinted = <T extends { medium: string }>(line: T): line is Extract<T, Printed> =>
  line.medium === 'microstrip' || line.medium === 'cpwg';

const modelOf = (medium: Medium): Waves =>
  medium.medium === 'cable'
    ? cableWaves(medium)
    : medium.medium === 'cpwg'
      ? coplanarWaves(medium)
      : microstripWaves(medium);

const NUMBERS = ['medium', 'z0', 'vf', 'k0', 'k1', 'k2', 'w', 'gap', 'h', 't', 'er', 'tand'];

/** Lines that differ only in length share their waves, so a slider on a length, or a tolerance, works none out again. */
const sharedWaves = rememberSome(
  64,
  (medium: Medium) => rememberSome(2000, modelOf(medium)),
  (medium) => NUMBERS.map((key) => (medium as Record<string, unknown>)[key]).join(),
);

const known = new WeakMap<Medium, Waves>();

export const wavesOf = (medium: Medium) =>
  known.get(medium) ?? known.set(medium, sharedWaves(medium)).get(medium)!;

/** Where its angle is stated: an ideal line has a frequency of its own, and a real one takes the design's. */
export const statedFrequency = (line: Line, frequency: number) =>
  line.medium === 'ideal' ? line.at : frequency;

const idealWavelength = ({ vf, at }: IdealLine) => (vf * LIGHT_SPEED) / at;

/** In metres, at the stated frequency. */
export const wavelength = (line: Line, frequency: number) =>
  line.medium === 'ideal' ? idealWavelength(line) : TWO_PI / wavesOf(line)(frequency).radians;

export const velocityFactor = (line: Line, frequency: number) =>
  (wavelength(line, frequency) * statedFrequency(line, frequency)) / LIGHT_SPEED;

/** The electrical length at the stated frequency. */
export const degreesOf = (line: Line, frequency: number) =>
  (line.medium === 'ideal' ? line.deg : undefined) ??
  (360 * (line.len ?? 0)) / wavelength(line, frequency);

export const metresOf = (line: Line) =>
  line.medium === 'ideal'
    ? (line.len ?? ((line.deg ?? 0) / 360) * idealWavelength(line))
    : line.len;

/** A whole line at one frequency. */
export interface LineAtFrequency {
  readonly ohms: Complex;
  readonly nepers: number;
  readonly degrees: number;
}

export function lineAt(line: Line, frequency: number): LineAtFrequency {
  if (line.medium !== 'ideal') {
    const { ohms, nepers, radians } = wavesOf(line)(frequency);
    return { ohms, nepers: nepers * line.len, degrees: toDegrees(radians * line.len) };
  }
  const ratio = frequency / line.at;
  return {
    ohms: complex(line.z0),
    nepers: line.loss * metresOf(line) * Math.sqrt(ratio) * NEPERS_PER_DB,
    degrees: degreesOf(line, frequency) * ratio,
  };
}

/** So much of it, counted from its far end. */
export const shareOf = (
  { ohms, nepers, degrees }: LineAtFrequency,
  share: number,
): LineAtFrequency => ({
  ohms,
  nepers: nepers * share,
  degrees: degrees * share,
});
