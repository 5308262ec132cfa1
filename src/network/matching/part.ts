import { div, ONE, type Complex } from '../../math/complex';
import { isNegligible, roundToDigits } from '../../math/rounding';
import type { Values } from '../circuit/design';
import type { Mount } from '../kinds/kind';
import type { KindName } from '../kinds/kinds';
import type { Context } from '../kinds/parameter';
import type { Reason } from '../reason';

/** An element that is not yet in a design. */
export interface Part {
  readonly kind: KindName;
  readonly values: Values;
}

/** What is to be matched, and to what. Both are normalised to Z₀. */
export interface PointMatch extends Context {
  readonly load: Complex;
  readonly target: Complex;
}

/** Parts from the load to the input. A null is a part that turned out not to be needed. */
export type Chain = readonly (Part | null)[];

export const otherMount = (mount: Mount): Mount => (mount === 'series' ? 'shunt' : 'series');

/** Series parts add to an impedance and shunt parts to an admittance, so one formula serves both. */
export const immittance = (mount: Mount, z: Complex) => (mount === 'series' ? z : div(ONE, z));

/** The square root of a difference: none where it is negative, and exactly 0 where its terms cancel. */
export function rootsOf(plus: number, minus: number): number[] {
  if (isNegligible(plus - minus, plus)) return [0];
  return plus > minus ? [1, -1].map((sign) => sign * Math.sqrt(plus - minus)) : [];
}

export const tidy = (value: number) => roundToDigits(value, 15);

export const FAMILY_NAMES = {
  l: 'L section',
  quarterWave: 'Quarter wave',
  seriesLine: 'Series line',
  singleStub: 'Single stub',
  pi: 'Π network',
  tee: 'T network',
  doubleStub: 'Double stub',
  binomial: 'Binomial transformer',
  chebyshev: 'Chebyshev transformer',
};

export type Topology = keyof typeof FAMILY_NAMES;

/** A family's chains, or why it has none. */
export interface Found {
  readonly topology: Topology;
  readonly chains: readonly Chain[] | Reason;
  readonly note?: Reason;
}
