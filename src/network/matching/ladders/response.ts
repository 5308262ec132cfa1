import { complex, div, ONE } from '../../../math/complex';
import type { Box, Smooth } from '../../../math/descent';
import { clamp, roundToDigits } from '../../../math/rounding';
import type { Element } from '../../design';
import { createElement } from '../../element';
import { angularFrequency, type Context } from '../../parameter';
import { POINT, type LadderProblem } from './problem';
import { isCoil, isLowPass, isSeries, type Rung, type Shape } from './shapes';

// A part's size is the logarithm of its reactance if it is in series, or else of its susceptance,
// normalised and at the middle frequency. So a part that does nothing has a size far below 0.

/** Its henries or farads at size 0, and whether they grow (1) or shrink (−1) with it. */
const unitOf = (rung: Rung, context: Context) =>
  [
    (isCoil(rung) ? context.z0 : 1 / context.z0) / angularFrequency(context),
    isLowPass(rung) ? 1 : -1,
  ] as const;

export function partsOf(shape: Shape, sizes: ArrayLike<number>, problem: LadderProblem): Element[] {
  const { coilQ, capacitorQ } = problem.wishes;
  return shape.map((rung, k) => {
    const [[unit, sign], q] = [unitOf(rung, problem), isCoil(rung) ? coilQ : capacitorQ];
    const value = roundToDigits(unit * Math.exp(sign * sizes[k]!), 6);
    return createElement(k, rung, problem, {
      [isCoil(rung) ? 'l' : 'c']: value,
      q: q < Infinity ? q : undefined,
    });
  });
}

const WIDEST_SIZE = 14;

/** The sizes that can be bought. */
export function boxOf(shape: Shape, problem: LadderProblem): Box {
  const { lmin, lmax, cmin, cmax } = problem.wishes;
  const ends = shape.map((rung) => {
    const [unit, sign] = unitOf(rung, problem);
    const [least, most] = isCoil(rung) ? [lmin, lmax] : [cmin, cmax];
    const [from, to] = [least ?? 0, most ?? Infinity]
      .map((value) => sign * Math.log(value / unit))
      .sort((a, b) => a - b) as [number, number];
    return [clamp(-WIDEST_SIZE, from, to), clamp(WIDEST_SIZE, from, to)] as const;
  });
  return { low: ends.map(([low]) => low), high: ends.map(([, high]) => high) };
}

/** Keeps the logarithm of a loss finite at a perfect match. It is 0.002 dB. */
const SLIGHT = 5e-4;

/** A shape's loss at any sizes, in plain loops: a search asks some millions of times. */
export function createResponse(shape: Shape, { points, wishes }: LadderProblem) {
  const n = shape.length;
  const [series, rising] = [
    Uint8Array.from(shape, (rung) => Number(isSeries(rung))),
    Uint8Array.from(shape, (rung) => Number(isLowPass(rung))),
  ];
  const units = shape.map((rung) => {
    const z = isCoil(rung) ? complex(1 / wishes.coilQ, 1) : complex(1 / wishes.capacitorQ, -1);
    return isSeries(rung) ? z : div(ONE, z);
  });
  const [re, im, added] = [new Float64Array(n), new Float64Array(n), new Float64Array(2 * n)];
  // Outside a bundle, reading an import is a call, which the inner loop cannot afford.
  const stride = POINT;
  const count = points.length / stride;
  const [losses, slopes] = [new Float64Array(count), new Float64Array(count * n)];

  function set(sizes: ArrayLike<number>) {
    for (let k = 0; k < n; k++) {
      const size = Math.exp(sizes[k]!);
      re[k] = units[k]!.re * size;
      im[k] = units[k]!.im * size;
    }
  }

  /** The natural logarithm of the loss at a point. Its slopes go to `slopes`, from `at` on, unless that is negative. */
  // prettier-ignore
  function lossAt(point: number, at: number) {
    const p = stride * point, up = points[p]!, down = 1 / up;
    let vr = points[p + 1]!, vi = points[p + 2]!, ir = points[p + 3]!, ii = points[p + 4]!;
    for (let k = n - 1; k >= 0; k--) {
      const w = rising[k] ? up : down, x = re[k]! * w, y = im[k]! * w;
      if (series[k]) { vr += added[2 * k] = x * ir - y * ii; vi += added[2 * k + 1] = x * ii + y * ir; }
      else { ir += added[2 * k] = x * vr - y * vi; ii += added[2 * k + 1] = x * vi + y * vr; }
    }
    const g = points[p + 5]!, sr = points[p + 6]!, si = points[p + 7]!;
    const ur = g * vr + sr * ir - si * ii, ui = g * vi + sr * ii + si * ir, square = ur * ur + ui * ui;
    if (at < 0) return Math.log(square);
    // The source's row, times twice the conjugate of the drive over its square, goes down the ladder.
    const cr = (2 * ur) / square, ci = (-2 * ui) / square;
    let ar = g * cr, ai = g * ci, br = sr * cr - si * ci, bi = sr * ci + si * cr;
    for (let k = 0; k < n; k++) {
      const w = rising[k] ? up : down, x = re[k]! * w, y = im[k]! * w;
      if (series[k]) { slopes[at + k] = ar * added[2 * k]! - ai * added[2 * k + 1]!; br += ar * x - ai * y; bi += ar * y + ai * x; }
      else { slopes[at + k] = br * added[2 * k]! - bi * added[2 * k + 1]!; ar += br * x - bi * y; ai += br * y + bi * x; }
    }
    return Math.log(square);
  }

  return {
    /** At every point. It holds until the next call. */
    lossesAt(sizes: ArrayLike<number>) {
      set(sizes);
      for (let point = 0; point < count; point++) losses[point] = lossAt(point, -1);
      return losses;
    },

    /** The worst loss has corners. This is the logarithm of the losses' norm of order 2^`sharpness`, which has none. */
    norm:
      (chosen: readonly number[], sharpness: number): Smooth =>
      (sizes, gradient) => {
        set(sizes);
        let [worst, total] = [0, 0];
        for (let j = 0; j < chosen.length; j++)
          worst = Math.max(worst, (losses[j] = lossAt(chosen[j]!, j * n) + SLIGHT));
        gradient.fill(0);
        for (let j = 0; j < chosen.length; j++) {
          let weight = losses[j]! / worst;
          for (let k = 0; k < sharpness; k++) weight = weight > 1e-20 ? weight * weight : 0;
          total += weight;
          for (let k = 0; k < n; k++) gradient[k]! += (weight / losses[j]!) * slopes[j * n + k]!;
        }
        for (let k = 0; k < n; k++) gradient[k]! /= total;
        return Math.log(worst) + Math.log(total) / 2 ** sharpness;
      },
  };
}

export type Response = ReturnType<typeof createResponse>;
