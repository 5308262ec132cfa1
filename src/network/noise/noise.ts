import type { FourVector, Point } from '../../math/point';
import { isNegligible } from '../../math/rounding';
import { cascadeOf } from '../analysis/analysis';
import type { Design } from '../circuit/design';
import { shownNames } from '../circuit/designators';
import { foldEach, joinSections, sectionsOf } from '../circuit/fold';
import { because, type Reason } from '../reason';
import { cascade, chainMatrix, THROUGH, type TwoPort } from '../two-port/two-port';
import { NO_NOISE } from './element-noise';
import { isUnknown, noiseTable, plus, referredThrough } from './noise-table';
import { leastRatio, ratioAt, ratioCircle } from '../analysis/ratio';

export interface Noise {
  /** (P₁, P₂, P₃, P₀) at the input, over 4kT₀Δf. */
  readonly vector: FourVector;
  /** What each element adds to it, in all its sections. */
  readonly partOf: (index: number) => FourVector;
}

/** Its square must stay within the range of numbers. */
export const MOST_NOISE = 1e150;

const BLOCKED = because('next to nothing');

type Circuit = Pick<Design, 'elements' | 'repeat' | 'frequency' | 'z0'>;

/** A stretch of the cascade, with what each element adds to the noise at its input. */
interface Shares {
  readonly port: TwoPort;
  readonly parts: readonly FourVector[];
}

/** P = P⁽¹⁾ + L⁽¹⁾·P⁽²⁾, kept apart for each element. */
const SHARES = {
  through: { port: THROUGH, parts: [] } as Shares,
  cascade(first: Shares, second: Shares): Shares {
    const parts = first.parts.slice();
    second.parts.forEach(
      (p, k) => (parts[k] = plus(parts[k] ?? NO_NOISE, referredThrough(first.port, p))),
    );
    return { port: cascade(first.port, second.port), parts };
  },
};

/** The noise of the whole network. Or why it is unknown. */
export function noiseOf(design: Circuit): Noise | Reason {
  const each: Shares[] = [];
  for (const [index, { port, noise }] of foldEach(noiseTable(design), design.elements).entries()) {
    if (isUnknown(noise))
      return {
        why: 'in element',
        name: shownNames({ ...design, load: 'open' })[noise.index ?? index]!,
        cause: noise.reason,
      };
    each.push({ port, parts: Object.assign([], { [index]: noise }) });
  }
  const { parts } = joinSections(SHARES, sectionsOf(design, each));
  const vector = parts.reduce(plus, NO_NOISE);
  return vector[3] < MOST_NOISE && chainMatrix(cascadeOf(each))
    ? { vector, partOf: (index) => parts[index] ?? NO_NOISE }
    : BLOCKED;
}

/** The ratio that is F − 1. */
const excessForm = (p: FourVector): FourVector => [2 * p[0], 2 * p[1], -2 * p[2], 2 * p[3]];

/** F − 1 from a source; null unless it has a positive resistance. */
export function excessNoise(p: FourVector, source: Point): number | null {
  const excess = ratioAt(excessForm(p), source);
  return excess === null ? null : Math.max(0, excess);
}

export const noiseCircle = (p: FourVector, factor: number) =>
  ratioCircle(excessForm(p), factor - 1);

/** Without noise, no source is better than another, and `optimum` is null. */
export function noiseParameters(p: FourVector, z0: number) {
  const { value, at } = leastRatio(excessForm(p));
  return {
    leastFactor: 1 + Math.max(0, value),
    optimum: at,
    rnOhms: Math.max(0, z0 * (p[3] + p[2])),
  };
}

/** P₀² − P₁² − P₂² − P₃²: 0 where voltage and current are fully correlated. */
export function uncorrelated(p: FourVector): number {
  const value = p[3] ** 2 - p[0] ** 2 - p[1] ** 2 - p[2] ** 2;
  return isNegligible(value, p[3] ** 2) ? 0 : value;
}
