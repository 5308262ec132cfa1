import { range } from 'd3-array';
import { div } from '../../../math/complex';
import type { Box, Smooth } from '../../../math/descent';
import { clamp, roundToDigits } from '../../../math/rounding';
import type { Element } from '../../circuit/design';
import { createElement } from '../../circuit/element';
import { angularFrequency, type Context } from '../../circuit/parameter';
import { capacitor, inductor } from '../../kinds/part-models';
import { rationalAt, TURN } from '../../kinds/rational';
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
  const { coilQ, capacitorQ } = problem.constraints;
  return shape.map((rung, k) => {
    const [unit, sign] = unitOf(rung, problem);
    const q = isCoil(rung) ? coilQ : capacitorQ;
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
  const { lmin, lmax, cmin, cmax } = problem.constraints;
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

/** A ladder at some sizes, with room for its results. */
interface Work {
  readonly points: Float64Array;
  readonly series: Uint8Array;
  readonly rising: Uint8Array;
  /** Each part's immittance at the middle frequency. */
  readonly re: Float64Array;
  readonly im: Float64Array;
  /** What each part adds to the voltage or the current. */
  readonly added: Float64Array;
  readonly losses: Float64Array;
  readonly slopes: Float64Array;
}

/** The natural logarithm of the loss at each chosen point, in plain loops: a search asks some millions of times. */
// prettier-ignore
function fillLosses({ points, series, rising, re, im, added, losses, slopes }: Work, chosen: readonly number[], withSlopes: boolean) {
  // Outside a bundle, reading an import is a call, which the loop cannot afford.
  const n = series.length, stride = POINT;
  for (let j = 0; j < chosen.length; j++) {
    const p = stride * chosen[j]!, up = points[p]!, down = 1 / up;
    let vr = points[p + 1]!, vi = points[p + 2]!, ir = points[p + 3]!, ii = points[p + 4]!;
    for (let k = n - 1; k >= 0; k--) {
      const w = rising[k] ? up : down, x = re[k]! * w, y = im[k]! * w;
      if (series[k]) { vr += added[2 * k] = x * ir - y * ii; vi += added[2 * k + 1] = x * ii + y * ir; }
      else { ir += added[2 * k] = x * vr - y * vi; ii += added[2 * k + 1] = x * vi + y * vr; }
    }
    const g = points[p + 5]!, sr = points[p + 6]!, si = points[p + 7]!;
    const ur = g * vr + sr * ir - si * ii, ui = g * vi + sr * ii + si * ir, square = ur * ur + ui * ui;
    losses[j] = Math.log(square);
    if (!withSlopes) continue;
    // The source's row, times twice the conjugate of the drive over its square, goes down the ladder.
    const cr = (2 * ur) / square, ci = (-2 * ui) / square;
    let ar = g * cr, ai = g * ci, br = sr * cr - si * ci, bi = sr * ci + si * cr;
    for (let k = 0; k < n; k++) {
      const w = rising[k] ? up : down, x = re[k]! * w, y = im[k]! * w;
      if (series[k]) { slopes[j * n + k] = ar * added[2 * k]! - ai * added[2 * k + 1]!; br += ar * x - ai * y; bi += ar * y + ai * x; }
      else { slopes[j * n + k] = br * added[2 * k]! - bi * added[2 * k + 1]!; ar += br * x - bi * y; ai += br * y + bi * x; }
    }
  }
}

/** The worst loss has corners. This is the logarithm of the losses' norm of order 2^`sharpness`, which has none. */
function normOf(
  { losses, slopes }: Work,
  count: number,
  sharpness: number,
  gradient: Float64Array,
) {
  const n = gradient.length;
  let worst = 0;
  let total = 0;
  for (let j = 0; j < count; j++) worst = Math.max(worst, (losses[j]! += SLIGHT));
  for (let k = 0; k < n; k++) gradient[k] = 0;
  for (let j = 0; j < count; j++) {
    let weight = losses[j]! / worst;
    for (let k = 0; k < sharpness; k++) weight = weight > 1e-20 ? weight * weight : 0;
    total += weight;
    const share = weight / losses[j]!;
    for (let k = 0; k < n; k++) gradient[k]! += share * slopes[j * n + k]!;
  }
  for (let k = 0; k < n; k++) gradient[k]! /= total;
  return Math.log(worst) + Math.log(total) / 2 ** sharpness;
}

/** A shape's loss at any sizes. */
export function createResponse(shape: Shape, { points, constraints }: LadderProblem) {
  const n = shape.length;
  const all = range(points.length / POINT);
  const units = shape.map((rung) => {
    // The part whose reactance is 1 Ω at ω = 1.
    const part = isCoil(rung)
      ? inductor(1, { q: constraints.coilQ })
      : capacitor(1, { q: constraints.capacitorQ });
    const { v, i } = rationalAt(part, 1 / TURN);
    return isSeries(rung) ? div(v, i) : div(i, v);
  });
  const work: Work = {
    points,
    series: Uint8Array.from(shape, (rung) => Number(isSeries(rung))),
    rising: Uint8Array.from(shape, (rung) => Number(isLowPass(rung))),
    re: new Float64Array(n),
    im: new Float64Array(n),
    added: new Float64Array(2 * n),
    losses: new Float64Array(all.length),
    slopes: new Float64Array(all.length * n),
  };

  function set(sizes: ArrayLike<number>) {
    for (let k = 0; k < n; k++) {
      const size = Math.exp(sizes[k]!);
      work.re[k] = units[k]!.re * size;
      work.im[k] = units[k]!.im * size;
    }
  }

  return {
    /** At every point. It holds until the next call. */
    lossesAt(sizes: ArrayLike<number>) {
      set(sizes);
      fillLosses(work, all, false);
      return work.losses;
    },

    norm:
      (chosen: readonly number[], sharpness: number): Smooth =>
      (sizes, gradient) => {
        set(sizes);
        fillLosses(work, chosen, true);
        return normOf(work, chosen.length, sharpness, gradient);
      },
  };
}

export type Response = ReturnType<typeof createResponse>;
