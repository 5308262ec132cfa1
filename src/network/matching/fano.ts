import { least, mean, range, sum } from 'd3-array';
import { complex, div, ONE, type Complex } from '../../math/complex';
import { toDecibels } from '../../math/decibels';
import type { Span } from '../data/data-file';
import { vswrOf } from '../analysis/mismatch';
import { POINT } from '../problem/compile';
import type { LadderProblem } from './ladders/problem';
import { mismatch } from './solutions';

export interface FanoEstimate {
  readonly form: 'series' | 'parallel';
  /** Of the resonance; with only one reactance, in the middle of the bands. */
  readonly q: number;
  readonly vswr: number;
  readonly lossDb: number;
}

/** The reflection between the load and its fit, past which it is not one resonance. */
const NEAR = 0.1;

/** R + j(a·w − b/w) by least squares, with neither a nor b negative. */
function fitResonance(form: FanoEstimate['form'], ws: readonly number[], impedances: Complex[]) {
  const values = form === 'series' ? impedances : impedances.map((z) => div(ONE, z));
  const r = mean(values, ({ re }) => re)!;
  const over = (term: (w: number, x: number) => number) =>
    sum(ws, (w, k) => term(w, values[k]!.im));
  const ww = over((w) => w * w);
  const ii = over((w) => 1 / (w * w));
  const wx = over((w, x) => w * x);
  const ix = over((w, x) => x / w);
  const n = ws.length;
  const area = ww * ii - n * n;
  const fits = [
    [(wx * ii - n * ix) / area, (n * wx - ww * ix) / area],
    [wx / ww, 0],
    [0, -ix / ii],
    [0, 0],
  ] as const;
  const missOf = (a: number, b: number) =>
    Math.max(...ws.map((w, k) => mismatch(values[k]!, complex(r, a * w - b / w))));
  return least(
    fits
      .filter(([a, b]) => a >= 0 && b >= 0 && a + b < Infinity)
      .map(([a, b]) => ({ form, r, a, b, miss: missOf(a, b) })),
    ({ miss }) => miss,
  )!;
}

/**
 * The least worst mismatch that any lossless network can have, if the load is near one resonance.
 * ∫ ln(1/|Γ|) dω is at most πR/L, and the same over 1/ω at most πRC. Null for any other load.
 */
export function fanoEstimate(
  { points, frequency, objectives, hasStates }: LadderProblem,
  bands: readonly Span[],
): FanoEstimate | null {
  if (hasStates || bands.some(({ start, stop }) => start === stop)) return null;
  const rows = range(0, POINT * objectives, POINT).map((at) => points.subarray(at));
  const ws = rows.map(([w]) => w!);
  const impedances = rows.map(([, vr, vi, ir, ii]) => div(complex(vr!, vi), complex(ir!, ii)));
  // A typed load is the same at every frequency, so it stores no energy that would set a limit.
  if (impedances.every((z) => mismatch(z, impedances[0]!) < 1e-9)) return null;
  const fits = (['series', 'parallel'] as const).map((form) => fitResonance(form, ws, impedances));
  const { form, r, a, b, miss } = least(fits, (fit) => fit.miss)!;
  if (!(miss < NEAR)) return null;

  // Where bands overlap, that part counts once.
  let reached = 0;
  let width = 0;
  let inverseWidth = 0;
  for (const band of bands.toSorted((one, other) => one.start - other.start)) {
    const start = Math.max(reached, band.start);
    const stop = (reached = Math.max(reached, band.stop));
    width += (stop - start) / frequency;
    inverseWidth += frequency / start - frequency / stop;
  }
  const share = Math.exp((-2 * Math.PI * r) / Math.max(a * width, b * inverseWidth));
  return {
    form,
    q: (Math.sqrt(a * b) || a + b) / r,
    vswr: vswrOf(share),
    lossDb: 0 - toDecibels(1 - share),
  };
}
