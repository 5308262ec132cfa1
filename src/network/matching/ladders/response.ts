import { div, TWO_PI } from '../../../math/complex';
import { capacitor, inductor } from '../../kinds/part-models';
import { rationalAt } from '../../kinds/rational';
import { MOST_RUNGS } from '../../circuit/job';
import { POINT } from '../../problem/compile';
import type { SampledTerms } from '../../problem/descent';
import { addDerivative, termAt } from '../../problem/waves';
import type { LadderProblem } from './problem';
import { addsImpedance, isRising, type Shape } from './shapes';

// The fast path for plain coils and capacitors. At the input, the waves F and B are affine in each arm's impedance or admittance. So one pass from
// the load and one from the input give every derivative exactly. The loops are plain, since a search
// runs them some millions of times. Both mounts share their arithmetic: a branch that is first taken
// late makes V8 compile the loop again, which is much of a short search.

/** For each part at a point: its arm's immittance, and what its size adds to the voltage or the current. */
const KEPT = 4;

/** One shape's terms at some of a problem's points: the logarithm of each loss or VSWR, less its limit. */
export class Response implements SampledTerms {
  readonly values: Float64Array;
  readonly slope = new Float64Array(MOST_RUNGS);
  readonly curvatureRe = new Float64Array(MOST_RUNGS);
  readonly curvatureIm = new Float64Array(MOST_RUNGS);
  private chosen: Int32Array = new Int32Array();

  private parts = 0;
  private readonly points: Float64Array;
  private readonly series = new Uint8Array(MOST_RUNGS);
  private readonly rising = new Uint8Array(MOST_RUNGS);
  private readonly trap = new Uint8Array(MOST_RUNGS);
  /** Each part's immittance at the middle frequency: at size 0, and as it is. */
  private readonly units = new Float64Array(2 * MOST_RUNGS);
  private readonly parted = new Float64Array(2 * MOST_RUNGS);
  private readonly kept: Float64Array;
  private readonly waves: Float64Array;

  constructor(readonly problem: LadderProblem) {
    const count = problem.points.length / POINT;
    this.points = problem.points;
    this.values = new Float64Array(count);
    this.kept = new Float64Array(count * KEPT * MOST_RUNGS);
    this.waves = new Float64Array(4 * count);
  }

  choose(chosen: Int32Array) {
    this.chosen = chosen;
  }

  turnTo(shape: Shape) {
    const { coilQ, capacitorQ } = this.problem.constraints;
    this.parts = shape.length;
    shape.forEach((rung, k) => {
      // The part whose reactance is 1 Ω at ω = 1.
      const part = rung.kind === 'l' ? inductor(1, { q: coilQ }) : capacitor(1, { q: capacitorQ });
      const { v, i } = rationalAt(part, 1 / TWO_PI);
      const { re, im } = addsImpedance(rung) ? div(v, i) : div(i, v);
      this.units.set([re, im], 2 * k);
      this.series[k] = Number(rung.mount === 'series');
      this.rising[k] = Number(isRising(rung));
      this.trap[k] = Number(rung.isTrap);
    });
  }

  // prettier-ignore
  fill(sizes: Float64Array) {
    const { points, chosen, series, rising, trap, units, parted, kept, waves, values, parts: n } = this, stride = POINT;
    for (let k = 0; k < n; k++) {
      const size = Math.exp(sizes[k]!);
      parted[2 * k] = units[2 * k]! * size; parted[2 * k + 1] = units[2 * k + 1]! * size;
    }
    for (let j = 0; j < chosen.length; j++) {
      const p = stride * chosen[j]!, up = points[p]!, down = 1 / up;
      // A series arm adds to the voltage by the current, and a shunt arm the other way round. So the two change places.
      let vr = points[p + 1]!, vi = points[p + 2]!, qr = points[p + 3]!, qi = points[p + 4]!, mount = 1;
      for (let k = n - 1, at = KEPT * (j * n + k); k >= 0; k--, at -= KEPT) {
        if (series[k] !== mount) { const re = vr, im = vi; vr = qr; vi = qi; qr = re; qi = im; }
        mount = series[k]!;
        const w = rising[k] ? up : down;
        let x = parted[2 * k]! * w, y = parted[2 * k + 1]! * w;
        if (trap[k]) {
          // With z = 1/(y₁ + y₂), a size's derivative is −z²·y.
          const u = rising[k] ? down : up, x2 = parted[2 * k - 2]! * u, y2 = parted[2 * k - 1]! * u;
          const over = 1 / ((x + x2) * (x + x2) + (y + y2) * (y + y2) + 1e-100), zr = (x + x2) * over, zi = -(y + y2) * over;
          const mr = zi * zi - zr * zr, mi = -2 * zr * zi, tr = mr * qr - mi * qi, ti = mr * qi + mi * qr;
          kept[at] = kept[at + 1] = 0; kept[at + 2] = tr * x - ti * y; kept[at + 3] = tr * y + ti * x;
          k--; at -= KEPT;
          kept[at + 2] = tr * x2 - ti * y2; kept[at + 3] = tr * y2 + ti * x2;
          vr += zr * qr - zi * qi; vi += zr * qi + zi * qr;
          x = zr; y = zi;
        } else { vr += kept[at + 2] = x * qr - y * qi; vi += kept[at + 3] = x * qi + y * qr; }
        kept[at] = x; kept[at + 1] = y;
      }
      const ir = mount ? qr : vr, ii = mount ? qi : vi;
      if (!mount) { vr = qr; vi = qi; }
      const measure = points[p + 13]!;
      if (measure * measure > 2) { values[j] = termAt(points, p, vr, vi, ir, ii, waves, 4 * j); continue; }
      const fr = points[p + 5]! * vr - points[p + 6]! * vi + points[p + 7]! * ir - points[p + 8]! * ii;
      const fi = points[p + 5]! * vi + points[p + 6]! * vr + points[p + 7]! * ii + points[p + 8]! * ir;
      waves[4 * j] = fr; waves[4 * j + 1] = fi;
      values[j] = measure * (Math.log(fr * fr + fi * fi) - points[p + 14]!);
    }
  }

  // prettier-ignore
  differentiate(j: number) {
    const { points, series, kept, waves, slope, curvatureRe, curvatureIm, parts: n } = this;
    const p = POINT * this.chosen[j]!, measure = points[p + 13]!, fr = waves[4 * j]!, fi = waves[4 * j + 1]!;
    // Both rows, over F, go down the ladder.
    const over = 1 / (fr * fr + fi * fi), ur = fr * over, ui = -fi * over;
    let ar = points[p + 5]! * ur - points[p + 6]! * ui, ai = points[p + 5]! * ui + points[p + 6]! * ur;
    let br = points[p + 7]! * ur - points[p + 8]! * ui, bi = points[p + 7]! * ui + points[p + 8]! * ur;
    let cr = points[p + 9]! * ur - points[p + 10]! * ui, ci = points[p + 9]! * ui + points[p + 10]! * ur;
    let dr = points[p + 11]! * ur - points[p + 12]! * ui, di = points[p + 11]! * ui + points[p + 12]! * ur;
    for (let k = 0, at = KEPT * j * n; k < n; k++, at += KEPT) {
      const x = kept[at]!, y = kept[at + 1]!, tr = kept[at + 2]!, ti = kept[at + 3]!;
      const isSeries = series[k] === 1;
      const pr = isSeries ? ar : br, pi = isSeries ? ai : bi, qr = isSeries ? cr : dr, qi = isSeries ? ci : di;
      const dfr = pr * tr - pi * ti, dfi = pr * ti + pi * tr, dbr = qr * tr - qi * ti, dbi = qr * ti + qi * tr;
      const sr = (isSeries ? br : ar) + (pr * x - pi * y), si = (isSeries ? bi : ai) + (pr * y + pi * x);
      const wr = (isSeries ? dr : cr) + (qr * x - qi * y), wi = (isSeries ? di : ci) + (qr * y + qi * x);
      if (isSeries) { br = sr; bi = si; dr = wr; di = wi; }
      else { ar = sr; ai = si; cr = wr; ci = wi; }
      if (measure === 1) { slope[k] = 2 * dfr; curvatureRe[k] = dbr; curvatureIm[k] = dbi; continue; }
      slope[k] = curvatureRe[k] = curvatureIm[k] = 0;
      addDerivative(this, k, measure, waves, 4 * j, dfr, dfi, dbr, dbi);
    }
  }
}
