import { range } from 'd3-array';
import { complex, conj, div, mul, scale, sqrt, sub, type Complex } from '../../math/complex';
import { imaginaryArcsn, sn } from '../../math/jacobi';
import { overResonance, plusMultiple, valueOf, withRoots } from '../../math/polynomial';

// Low-pass prototypes between two ends of 1 Ω, with the pass band up to ω = 1.

export const RESPONSES = ['butterworth', 'chebyshev', 'elliptic'] as const;
export type Response = (typeof RESPONSES)[number];

export const MAX_ORDER = 11;

export interface Prototype {
  readonly response: Response;
  readonly order: number;
  /** The loss at the edge of the pass band, in dB: the ripple, or for Butterworth usually 3.01. */
  readonly rippleDb: number;
  /** Where an elliptic filter's stop band begins. */
  readonly stopEdge: number;
}

/** One arm: its g value, and in a trap the square of the frequency that it blocks. */
export interface Arm {
  readonly g: number;
  readonly notch?: number;
}

/** The poles of the upper half plane, with a real one last; and the squares of the frequencies of no loss and of no transmission. */
interface Roots {
  readonly poles: readonly Complex[];
  readonly matches: readonly number[];
  readonly notches: readonly number[];
}

const epsilonOf = (rippleDb: number) => Math.sqrt(10 ** (rippleDb / 10) - 1);
const timesJ = ({ re, im }: Complex) => complex(-im, re);

/** With the modulus k = 0 this is Chebyshev's. */
function equalRipple(order: number, rippleDb: number, k: number): Roots {
  const places = range(1, order, 2).map((odd) => odd / order);
  const discrimination = places.reduce((all, u) => all * sn(complex(u), k).re ** 4, k ** order);
  const v = imaginaryArcsn(1 / epsilonOf(rippleDb), discrimination) / order;
  const matches = places.map((u) => sn(complex(1 - u), k).re ** 2);
  return {
    poles: [...places, ...(order % 2 ? [1] : [])].map((u) => timesJ(sn(complex(1 - u, v), k))),
    matches,
    notches: k > 0 ? matches.map((square) => 1 / (k * k * square)) : [],
  };
}

/**
 * An even order has loss at 0 Hz, and an elliptic one passes something at infinity, which no ladder
 * between equal ends can do. A map of ω² moves the lowest match to 0 and the highest notch to
 * infinity, and keeps the ripple (Saal and Ulbrich 1958, their case c).
 */
function evenMap({ matches, notches }: Roots) {
  const lowest = matches.at(-1)!;
  const over = 1 / (notches.at(-1) ?? Infinity);
  return (square: Complex) =>
    scale(
      div(sub(square, complex(lowest)), sub(complex(1), scale(square, over))),
      (1 - over) / (1 - lowest),
    );
}

function betweenEqualEnds(roots: Roots): Roots {
  const map = evenMap(roots);
  const real = (square: number) => map(complex(square)).re;
  const moved = (pole: Complex) => {
    const root = sqrt(scale(map(scale(mul(pole, pole), -1)), -1));
    return complex(-Math.abs(root.re), Math.abs(root.im));
  };
  return {
    poles: roots.poles.map(moved),
    matches: roots.matches.map(real),
    notches: roots.notches.slice(0, -1).map(real),
  };
}

function rootsOf({ response, order, rippleDb, stopEdge }: Prototype): Roots {
  if (response === 'chebyshev' || order < 3) {
    const roots = equalRipple(order, rippleDb, 0);
    return order % 2 ? roots : betweenEqualEnds(roots);
  }
  if (order % 2) return equalRipple(order, rippleDb, 1 / stopEdge);
  // The map moves the stop band's edge up, so the original's must lie lower.
  let low = 1;
  let high = stopEdge;
  for (let step = 0; step < 50; step++) {
    const middle = (low + high) / 2;
    if (evenMap(equalRipple(order, rippleDb, 1 / middle))(complex(middle ** 2)).re > stopEdge ** 2)
      high = middle;
    else low = middle;
  }
  return betweenEqualEnds(equalRipple(order, rippleDb, 1 / high));
}

/**
 * Darlington's synthesis. The input's immittance is (E + F)/(E − F), for the polynomials of the poles
 * and of the matches. Each notch takes so much of the pole at infinity that a zero lands on it.
 */
function ladderOf({ poles, matches, notches }: Roots, order: number): Arm[] {
  const pairs = Math.floor(order / 2);
  const e = withRoots([...poles, ...poles.slice(0, pairs).map(conj)]);
  const f = withRoots([
    ...matches.flatMap((square) =>
      [1, -1].map((sign) => complex(0, sign * Math.sqrt(Math.max(0, square)))),
    ),
    ...(order % 2 ? [complex(0)] : []),
  ]);
  let above = plusMultiple(e, 1, 0, f);
  let below = plusMultiple(e, -1, 0, f).slice(0, -1);
  // With the notches nearest the pass band in the middle, the end parts stay positive.
  const falling = notches.toReversed();
  const arms: Arm[] = [];
  for (const notch of [
    ...falling.filter((_, k) => k % 2 === 0),
    ...falling.filter((_, k) => k % 2).reverse(),
  ]) {
    const s = complex(0, Math.sqrt(notch));
    const g = div(valueOf(above, s), mul(s, valueOf(below, s))).re;
    above = overResonance(plusMultiple(above, -g, 1, below), notch);
    const residue = div(valueOf(below, s), mul(s, valueOf(above, s))).re;
    below = overResonance(plusMultiple(below, -residue, 1, above), notch).slice();
    arms.push({ g }, { g: residue / notch, notch });
  }
  while (arms.length < order) {
    const g = above.at(-1)! / below.at(-1)!;
    const rest = plusMultiple(above, -g, 1, below).slice(0, Math.max(1, below.length - 1));
    arms.push({ g });
    above = below;
    below = rest;
  }
  return arms;
}

/** The arms from one end. The first is a plain part, in series or in shunt. A value may be negative, where no ladder exists. */
export function armsOf(prototype: Prototype): Arm[] {
  const { response, order, rippleDb } = prototype;
  if (response !== 'butterworth') return ladderOf(rootsOf(prototype), order);
  // g = 2·sin((2k − 1)π/2n), for 3.01 dB at the edge (Pozar, section 8.3).
  const size = epsilonOf(rippleDb) ** (1 / order);
  return range(order).map((k) => ({
    g: 2 * size * Math.sin(((2 * k + 1) * Math.PI) / (2 * order)),
  }));
}
