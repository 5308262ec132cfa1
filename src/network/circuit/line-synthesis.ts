import { range } from 'd3-array';
import { NO_RANGE } from '../kinds/parameters';
import { toRadians } from '../../math/complex';
import { rootBetween } from '../../math/root';
import { roundToDigits } from '../../math/rounding';
import { isReason, type Reason } from '../reason';
import type { Element } from './design';
import { elementWith, kindOf, valuesOf, withFallbacks } from './element';
import type { Context } from '../kinds/parameter';
import { radiansPerMetre } from '../lines/board';
import type { Cable } from '../lines/cable';
import type { Coplanar } from '../lines/coplanar';
import { printedFault } from '../lines/faults';
import {
  degreesOf,
  isPrinted,
  lineAt,
  wavelength,
  wavesOf,
  type IdealLine,
  type Line,
  type Medium,
  type Printed,
} from '../lines/line';
import type { Microstrip } from '../lines/microstrip';
import { LIGHT_SPEED } from '../lines/wave';

/** A cross-section without its width. */
export type Stack = Omit<Microstrip, 'w'> | Omit<Coplanar, 'w'>;

/** What lines are to be made of. */
export type Material = Cable | Stack;

/** Enough that the impedance and the angle read back as they were asked for. */
const DIGITS = 6;

export const ohmsAt = (medium: Medium, frequency: number) => wavesOf(medium)(frequency).ohms.re;

export const effectivePermittivity = (medium: Medium, frequency: number) =>
  (wavesOf(medium)(frequency).radians / radiansPerMetre(1, frequency)) ** 2;

/** A cable's nominal impedance, and a printed line's at the frequency. */
export const nominalOhms = (line: Line, frequency: number) =>
  isPrinted(line) ? ohmsAt(line, frequency) : line.z0;

/** The widths that are possible, and within the models' range. */
function widthsOf(stack: Stack) {
  const all = range(-40, 41).map((k) => stack.h * 10 ** (k / 20));
  return all.filter((w) => !printedFault({ ...stack, w }));
}

/** The strip that has an impedance, or why there is none. */
export function stripOf(stack: Stack, ohms: number, frequency: number): Printed | Reason {
  const widths = widthsOf(stack);
  if (widths.length < 2) return { why: 'no width', fault: printedFault({ ...stack, w: stack.h })! };
  const at = (w: number) => ohmsAt({ ...stack, w }, frequency);
  const narrowest = widths[0]!;
  const widest = widths.at(-1)!;
  const least = at(widest);
  const most = at(narrowest);
  if (!(ohms >= least && ohms <= most))
    return { why: 'no strip', ohms, least, most, hasGap: stack.medium === 'cpwg' };
  const miss = (logarithm: number) => Math.log(at(Math.exp(logarithm)) / ohms);
  const w = Math.exp(rootBetween(miss, Math.log(narrowest), Math.log(widest)));
  return { ...stack, w: roundToDigits(w, DIGITS) };
}

/** The length that has an angle. */
export const cutTo = (medium: Medium, degrees: number, frequency: number): Line => ({
  ...medium,
  len: roundToDigits(toRadians(degrees) / wavesOf(medium)(frequency).radians, DIGITS),
});

/** A line with the same angle at the frequency, and the same impedance unless it is a cable. Or why there is none. */
export function madeOf(material: Material, line: Line, frequency: number): Line | Reason {
  const medium =
    material.medium === 'cable'
      ? material
      : stripOf(material, nominalOhms(line, frequency), frequency);
  return isReason(medium) ? medium : cutTo(medium, lineAt(line, frequency).degrees, frequency);
}

/** The ideal line that is the same at the frequency, but for its loss. */
export function idealised(line: Line, frequency: number): IdealLine {
  if (line.medium === 'ideal') return line;
  const round = (value: number) => roundToDigits(value, DIGITS);
  return {
    medium: 'ideal',
    deg: round(degreesOf(line, frequency)),
    z0: round(nominalOhms(line, frequency)),
    vf: Math.min(1, round((wavelength(line, frequency) * frequency) / LIGHT_SPEED)),
    loss: 0,
    at: frequency,
  };
}

export function materialOf(line: Medium): Material {
  if (line.medium === 'cable') {
    const { medium, name, z0, vf, k0, k1, k2 } = line;
    return { medium, name, z0, vf, k0, k1, k2 };
  }
  const { h, t, er, tand } = line;
  return line.medium === 'cpwg'
    ? { medium: 'cpwg', gap: line.gap, h, t, er, tand }
    : { medium: 'microstrip', h, t, er, tand };
}

/** The same element as another line. It keeps its end, its tolerance and whatever else is not the medium's. */
export function withLine(element: Element, line: Line, context: Context): Element {
  const kind = kindOf(element);
  const keepsUnit = 'len' in element.values === (line.len !== undefined);
  const kept = Object.entries(valuesOf(element)).filter(
    ([key]) => key !== 'len' && !kind.parameters[key]!.when && (keepsUnit || !(key in NO_RANGE)),
  );
  return elementWith(
    element,
    withFallbacks(kind, { ...Object.fromEntries(kept), ...line }, context),
  );
}
