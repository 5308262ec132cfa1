import { abs2, mulConj } from './complex';
import type { Mobius } from './mobius';
import type { FourVector } from './point';

/** By rows, in the order x, y, z, w. */
export type Matrix4 = readonly [FourVector, FourVector, FourVector, FourVector];

export const AXES = ['x', 'y', 'z', 'w'] as const;
export const INDICES = [0, 1, 2, 3] as const;

/** L[m][n] = ½ tr(σₘ M σₙ Mᴴ), written out. It takes the four-vector of (v, i) to that of M·(v, i). */
export function fourByFour({ a, b, c, d }: Mobius): Matrix4 {
  const ad = mulConj(a, d);
  const bc = mulConj(b, c);
  const ac = mulConj(a, c);
  const bd = mulConj(b, d);
  const ab = mulConj(a, b);
  const cd = mulConj(c, d);
  const aa = abs2(a);
  const bb = abs2(b);
  const cc = abs2(c);
  const dd = abs2(d);
  return [
    [ad.re + bc.re, bc.im - ad.im, ac.re - bd.re, ac.re + bd.re],
    [ad.im + bc.im, ad.re - bc.re, ac.im - bd.im, ac.im + bd.im],
    [ab.re - cd.re, cd.im - ab.im, (aa - bb - (cc - dd)) / 2, (aa + bb - (cc + dd)) / 2],
    [ab.re + cd.re, -ab.im - cd.im, (aa - bb + (cc - dd)) / 2, (aa + bb + (cc + dd)) / 2],
  ];
}

export const mapFour = <T>(f: (index: 0 | 1 | 2 | 3) => T) => [f(0), f(1), f(2), f(3)] as const;

export const transformFour = (l: Matrix4, p: FourVector): FourVector =>
  mapFour((row) => l[row][0] * p[0] + l[row][1] * p[1] + l[row][2] * p[2] + l[row][3] * p[3]);
