import { rememberFew } from '../../math/remember';
import type { Design, Element } from '../circuit/design';
import { elementWith } from '../circuit/element';
import { isNested } from '../circuit/fold';
import { mapElements, placesOf } from '../circuit/tree';
import { fillElement } from '../sweep/filling';
import { createMatrices, STRIDE, type Matrices } from '../sweep/matrices';
import { DB, POINT, type Problem } from './compile';
import type { SampledTerms } from './descent';
import { addDerivative, termAt } from './waves';

// The general path. At the input, the waves F and B are linear in each element's matrix. So one pass from the load and one
// from the input give every derivative, from that of each element alone, which is a difference quotient.

/** Of a variable's coordinate. */
const STEP = 1e-6;

/** One number of one element, as a function of its coordinate. */
export interface Coordinate {
  readonly id: number;
  readonly key: string;
  readonly valueAt: (x: number) => number;
}

const LEAK = 1e-12;

/** Each matrix is divided by what it passes forward. A break becomes a very poor passage. */
function fillNormalised(
  matrices: Matrices,
  element: Element,
  frequencies: Float64Array,
  z0: number,
) {
  fillElement(matrices, element, frequencies, z0);
  // prettier-ignore
  for (let k = 0; k < matrices.length; k += STRIDE) {
    if (!matrices[k + 8] && !matrices[k + 9]) { matrices[k]! += LEAK; matrices[k + 6]! += LEAK; matrices[k + 8] = LEAK; }
    const fr = matrices[k + 8]!, fi = matrices[k + 9]!, over = 1 / (fr * fr + fi * fi);
    for (let j = k; j < k + 8; j += 2) {
      const x = matrices[j]!, y = matrices[j + 1]!;
      matrices[j] = (x * fr + y * fi) * over; matrices[j + 1] = (y * fr - x * fi) * over;
    }
  }
}

/** An element of the chain over the chosen points, and the same with each of its variables a step on. */
interface Section {
  readonly element: Element;
  matrices: Matrices;
  readonly stepped: { readonly variable: number; matrices: Matrices }[];
}

/** The terms of any chain at some of a problem's points: the logarithm of each loss or VSWR, less its limit. */
export class ChainTerms implements SampledTerms {
  readonly values: Float64Array;
  readonly slope: Float64Array;
  readonly curvatureRe: Float64Array;
  readonly curvatureIm: Float64Array;
  private chosen: Int32Array = new Int32Array();
  private frequencies = new Float64Array();
  private readonly sections: Section[];
  /** From the input. A repeat has a section several times. */
  private readonly chain: Section[];
  private readonly place: Float64Array;
  /** For each point, the pair behind each section, and then the waves. */
  private pairs = new Float64Array();
  private readonly waves: Float64Array;
  private isStepped = false;
  private swept: number[][] = [];

  constructor(
    private readonly problem: Problem,
    private readonly design: Design,
    chain: readonly Element[],
    private readonly coordinates: readonly Coordinate[],
  ) {
    const { length } = coordinates;
    this.values = new Float64Array(problem.points.length / POINT);
    this.waves = new Float64Array(4 * this.values.length);
    this.slope = new Float64Array(length);
    this.curvatureRe = new Float64Array(length);
    this.curvatureIm = new Float64Array(length);
    this.place = new Float64Array(length);
    const none = createMatrices(0);
    this.sections = [...new Set(chain)].map((element) => {
      const ids = placesOf([element]).map((place) => place.element.id);
      const stepped = coordinates.flatMap(({ id }, variable) =>
        ids.includes(id) ? { variable, matrices: none } : [],
      );
      return { element, matrices: none, stepped };
    });
    this.chain = chain.map((element) => this.sections.find((one) => one.element === element)!);
  }

  /** Whether the curvature that it gives is far from all of it. */
  get lacksCurvature() {
    return this.problem.swept !== undefined;
  }

  private readonly arraysFor = rememberFew(4, (chosen: Int32Array) => {
    const { points, frequency, z0 } = this.problem;
    const frequencies = Float64Array.from(
      chosen,
      (point) => frequency * (points[POINT * point]! || 1),
    );
    const lists = this.sections.map(({ element, stepped }) => {
      const all = [element, ...stepped].map(() => createMatrices(chosen.length));
      if (stepped.length === 0) fillNormalised(all[0]!, element, frequencies, z0);
      return all;
    });
    return { frequencies, lists, pairs: new Float64Array(4 * chosen.length * this.chain.length) };
  });

  choose(chosen: Int32Array) {
    if (chosen === this.chosen) return;
    const { frequencies, lists, pairs } = this.arraysFor(chosen);
    Object.assign(this, { chosen, frequencies, pairs });
    this.sections.forEach((section, k) => {
      section.matrices = lists[k]![0]!;
      section.stepped.forEach((one, j) => (one.matrices = lists[k]![j + 1]!));
    });
  }

  /** With one variable a step on, if that is not −1. */
  private elementAt({ element, stepped }: Section, moved: number) {
    const change = (own: Element) => {
      for (const { variable } of stepped) {
        const { id, key, valueAt } = this.coordinates[variable]!;
        if (id === own.id)
          own = elementWith(own, {
            ...own.values,
            [key]: valueAt(this.place[variable]! + (variable === moved ? STEP : 0)),
          });
      }
      return own;
    };
    return isNested(element) ? mapElements([element], change)[0]! : change(element);
  }

  private fillSection(out: Matrices, section: Section, moved: number) {
    fillNormalised(out, this.elementAt(section, moved), this.frequencies, this.problem.z0);
  }

  private sweptAt(moved: number) {
    const changed = new Map(
      this.sections.map((one) => [one.element.id, this.elementAt(one, moved)]),
    );
    const elements = this.design.elements.map((element) => changed.get(element.id) ?? element);
    return this.problem.swept!({ ...this.design, elements });
  }

  fill(place: Float64Array) {
    const { chosen, chain, pairs, waves, values } = this;
    const { points, swept } = this.problem;
    this.place.set(place.subarray(0, this.place.length));
    this.isStepped = false;
    for (const section of this.sections)
      if (section.stepped.length > 0) this.fillSection(section.matrices, section, -1);
    this.swept = swept ? [this.sweptAt(-1)] : [];
    // prettier-ignore
    for (let j = 0; j < chosen.length; j++) {
      const p = POINT * chosen[j]!, k = STRIDE * j;
      let vr = points[p + 1]!, vi = points[p + 2]!, ir = points[p + 3]!, ii = points[p + 4]!;
      if (points[p + 13] === 0) { values[j] = this.swept[0]![vr | 0]! / DB - points[p + 14]!; continue; }
      for (let s = chain.length - 1, at = 4 * (j * chain.length + s); s >= 0; s--, at -= 4) {
        const m = chain[s]!.matrices;
        pairs[at] = vr; pairs[at + 1] = vi; pairs[at + 2] = ir; pairs[at + 3] = ii;
        const xr = m[k]! * vr - m[k + 1]! * vi + m[k + 2]! * ir - m[k + 3]! * ii, xi = m[k]! * vi + m[k + 1]! * vr + m[k + 2]! * ii + m[k + 3]! * ir;
        const yr = m[k + 4]! * vr - m[k + 5]! * vi + m[k + 6]! * ir - m[k + 7]! * ii, yi = m[k + 4]! * vi + m[k + 5]! * vr + m[k + 6]! * ii + m[k + 7]! * ir;
        vr = xr; vi = xi; ir = yr; ii = yi;
      }
      values[j] = termAt(points, p, vr, vi, ir, ii, waves, 4 * j);
    }
  }

  // prettier-ignore
  differentiate(j: number) {
    const { chain, pairs, waves, slope, curvatureRe, curvatureIm } = this, { points } = this.problem;
    const p = POINT * this.chosen[j]!, k = STRIDE * j, measure = points[p + 13]!;
    slope.fill(0); curvatureRe.fill(0); curvatureIm.fill(0);
    if (measure === 0) {
      for (let n = 0; n < slope.length; n++)
        slope[n] = ((this.swept[n + 1] ??= this.sweptAt(n))[points[p + 1]! | 0]! - this.swept[0]![points[p + 1]! | 0]!) / (DB * STEP);
      return;
    }
    if (!this.isStepped)
      for (const section of this.sections) for (const { variable, matrices } of section.stepped) this.fillSection(matrices, section, variable);
    this.isStepped = true;
    // Both rows, over F, go down the chain.
    const fr = waves[4 * j]!, fi = waves[4 * j + 1]!, over = 1 / (fr * fr + fi * fi), ur = fr * over, ui = -fi * over;
    let ar = points[p + 5]! * ur - points[p + 6]! * ui, ai = points[p + 5]! * ui + points[p + 6]! * ur;
    let br = points[p + 7]! * ur - points[p + 8]! * ui, bi = points[p + 7]! * ui + points[p + 8]! * ur;
    let cr = points[p + 9]! * ur - points[p + 10]! * ui, ci = points[p + 9]! * ui + points[p + 10]! * ur;
    let dr = points[p + 11]! * ur - points[p + 12]! * ui, di = points[p + 11]! * ui + points[p + 12]! * ur;
    for (let s = 0, at = 4 * j * chain.length; s < chain.length; s++, at += 4) {
      const { matrices: m, stepped } = chain[s]!, vr = pairs[at]!, vi = pairs[at + 1]!, ir = pairs[at + 2]!, ii = pairs[at + 3]!;
      const m0 = m[k]!, m1 = m[k + 1]!, m2 = m[k + 2]!, m3 = m[k + 3]!, m4 = m[k + 4]!, m5 = m[k + 5]!, m6 = m[k + 6]!, m7 = m[k + 7]!;
      for (let n = 0; n < stepped.length; n++) {
        const { variable, matrices: e } = stepped[n]!;
        const e0 = e[k]! - m0, e1 = e[k + 1]! - m1, e2 = e[k + 2]! - m2, e3 = e[k + 3]! - m3;
        const e4 = e[k + 4]! - m4, e5 = e[k + 5]! - m5, e6 = e[k + 6]! - m6, e7 = e[k + 7]! - m7;
        const xr = (e0 * vr - e1 * vi + e2 * ir - e3 * ii) / STEP, xi = (e0 * vi + e1 * vr + e2 * ii + e3 * ir) / STEP;
        const yr = (e4 * vr - e5 * vi + e6 * ir - e7 * ii) / STEP, yi = (e4 * vi + e5 * vr + e6 * ii + e7 * ir) / STEP;
        addDerivative(this, variable, measure, waves, 4 * j,
          ar * xr - ai * xi + br * yr - bi * yi, ar * xi + ai * xr + br * yi + bi * yr,
          cr * xr - ci * xi + dr * yr - di * yi, cr * xi + ci * xr + dr * yi + di * yr);
      }
      const pr = ar * m0 - ai * m1 + br * m4 - bi * m5, pi = ar * m1 + ai * m0 + br * m5 + bi * m4, qr = ar * m2 - ai * m3 + br * m6 - bi * m7;
      bi = ar * m3 + ai * m2 + br * m7 + bi * m6; br = qr; ar = pr; ai = pi;
      const rr = cr * m0 - ci * m1 + dr * m4 - di * m5, ri = cr * m1 + ci * m0 + dr * m5 + di * m4, sr = cr * m2 - ci * m3 + dr * m6 - di * m7;
      di = cr * m3 + ci * m2 + dr * m7 + di * m6; dr = sr; cr = rr; ci = ri;
    }
  }
}
