import { fourByFour, mapFour, transformFour } from '../../math/lorentz';
import type { FourVector, Point } from '../../math/point';
import { isNegligible } from '../../math/rounding';
import { bySquaring } from '../../math/squaring';
import type { Design } from '../circuit/design';
import { elementNames, twoPortOf } from '../circuit/element';
import { cascade, chainMatrix, THROUGH, type TwoPort } from '../two-port/two-port';
import { elementNoise, NO_NOISE } from './element-noise';
import { leastRatio, ratioAt, ratioCircle } from './ratio';

export interface Noise {
  /** (P₁, P₂, P₃, P₀) at the input, over 4kT₀Δf. */
  readonly vector: FourVector;
  /** What each element adds to it, in all its sections. */
  readonly partOf: (index: number) => FourVector;
}

const plus = (p: FourVector, q: FourVector) => mapFour((k) => p[k] + q[k]);

/** Its square must stay within the range of numbers. */
export const MOST_NOISE = 1e150;

const BLOCKED = 'Next to nothing gets through the network.';

type Circuit = Pick<Design, 'elements' | 'repeat' | 'frequency' | 'z0'>;

/** Noise behind a two-port, as seen at its input. Infinite where next to nothing gets through. */
function referredThrough(port: TwoPort, p: FourVector): FourVector {
  if (p[3] === 0) return NO_NOISE;
  const chain = chainMatrix(port);
  return chain ? transformFour(fourByFour(chain), p) : mapFour(() => Infinity);
}

/** Each element's noise at the input of one section, and that section. */
function sectionNoise(design: Circuit, isFirst: boolean) {
  const referred = design.elements.map(() => NO_NOISE);
  let ahead = THROUGH;
  for (const [index, element] of design.elements.entries()) {
    if (element.isOnce && !isFirst) continue;
    const port = twoPortOf(element, design);
    const own = elementNoise(element, port, design);
    if (typeof own === 'string') return `${elementNames(design.elements)[index]}: ${own}.`;
    referred[index] = referredThrough(ahead, own);
    ahead = cascade(ahead, port);
    if (!chainMatrix(ahead)) return BLOCKED;
  }
  return { referred, ahead };
}

/** P = P⁽¹⁾ + L⁽¹⁾·P⁽²⁾ along the cascade. A string says why it is unknown, and names the element. */
export function noiseOf(design: Circuit): Noise | string {
  const first = sectionNoise(design, true);
  if (typeof first === 'string') return first;
  const later = design.repeat > 1 ? sectionNoise(design, false) : first;
  if (typeof later === 'string') return later;
  const repeated = (pick: (referred: FourVector[]) => FourVector) => {
    let section = pick(later.referred);
    let behind = NO_NOISE;
    let { ahead } = later;
    const through = (p: FourVector) => plus(section, referredThrough(ahead, p));
    bySquaring(
      design.repeat - 1,
      () => (behind = through(behind)),
      () => ([section, ahead] = [through(section), cascade(ahead, ahead)]),
    );
    return plus(pick(first.referred), referredThrough(first.ahead, behind));
  };
  const vector = repeated((all) => all.reduce(plus, NO_NOISE));
  return vector[3] < MOST_NOISE
    ? { vector, partOf: (index) => repeated((all) => all[index] ?? NO_NOISE) }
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
