import { add, complex, div, ONE, scale, TWO_PI } from '../../../math/complex';
import { ohmsOfPart, type StockPart } from '../../parts/stock';
import { DB, POINT } from '../../problem/compile';
import { MARGIN_DB, WEIGHTS } from '../../problem/cost';
import type { Subset } from '../../problem/samples';
import { termAt } from '../../problem/waves';
import type { LadderProblem } from './problem';
import { addsImpedance, isGrounded, type Rung, type Shape } from './shapes';

/** A value that takes two parts must gain so many decibels. */
const PAIR_DB = 0.01;

/** And any part so many, or one that only fills a gap between two steps would come first. */
const PART_DB = 0.002;

export const penaltyOf = (parts: readonly StockPart[]) =>
  PART_DB * parts.length + PAIR_DB * parts.filter(({ values }) => 'first' in values).length;

/** A part on one rung: what it adds at each point of a sample, normalised. */
export interface Column {
  readonly part: StockPart;
  readonly numbers: Float64Array;
  readonly penalty: number;
}

/** The cost of ladders of given parts, by their own impedances. */
export function createStockCost(problem: LadderProblem, { points: chosen, objectives }: Subset) {
  const { points, frequency, z0, floorDb, constraints } = problem;
  const columns = Array.from({ length: 4 }, () => new Map<StockPart, Column>());
  const waves = new Float64Array(4);
  // Most trials are ruled out by one point, so the last point that did so is tried first.
  const order = Int32Array.from(chosen.keys());

  function columnOf(rung: Rung, part: StockPart): Column {
    const isImpedance = addsImpedance(rung);
    const via = (isGrounded(rung) && constraints.via) || 0;
    const known = columns[2 * Number(isImpedance) + Number(via > 0)]!;
    if (!known.has(part)) {
      const numbers = new Float64Array(2 * chosen.length);
      chosen.forEach((point, j) => {
        const f = frequency * points[POINT * point]!;
        const z = scale(add(ohmsOfPart(part, f), complex(0, TWO_PI * f * via)), 1 / z0);
        const { re, im } = isImpedance ? z : div(ONE, z);
        numbers[2 * j] = re;
        numbers[2 * j + 1] = im;
      });
      known.set(part, { part, numbers, penalty: penaltyOf([part]) });
    }
    return known.get(part)!;
  }

  /** A function from the parts on a shape to their cost in dB. It gives up, with Infinity, once that passes `bound`. */
  function costOn(shape: Shape) {
    const n = shape.length;
    const series = Uint8Array.from(shape, ({ mount }) => Number(mount === 'series'));
    const trap = Uint8Array.from(shape, ({ isTrap }) => Number(isTrap));
    const stride = POINT;
    const unit = DB;
    const weight = WEIGHTS.missed;
    const slack = MARGIN_DB / 2 / DB;
    // prettier-ignore
    return (parts: readonly Column[], bound: number) => {
      let base = floorDb, worst = 0, beyond = 0;
      for (let k = 0; k < n; k++) base += parts[k]!.penalty;
      for (let turn = 0; turn < order.length; turn++) {
        const j = order[turn]!, p = stride * chosen[j]!;
        let vr = points[p + 1]!, vi = points[p + 2]!, ir = points[p + 3]!, ii = points[p + 4]!;
        for (let k = n - 1; k >= 0; k--) {
          let x = parts[k]!.numbers[2 * j]!, y = parts[k]!.numbers[2 * j + 1]!;
          if (trap[k]) {
            k--; x += parts[k]!.numbers[2 * j]!; y += parts[k]!.numbers[2 * j + 1]!;
            const over = 1 / (x * x + y * y + 1e-100);
            x *= over; y *= -over;
          }
          if (series[k]) { vr += x * ir - y * ii; vi += x * ii + y * ir; }
          else { ir += x * vr - y * vi; ii += x * vi + y * vr; }
        }
        const fr = points[p + 5]! * vr - points[p + 6]! * vi + points[p + 7]! * ir - points[p + 8]! * ii;
        const fi = points[p + 5]! * vi + points[p + 6]! * vr + points[p + 7]! * ii + points[p + 8]! * ir;
        const measure = points[p + 13]!;
        const value = measure * measure > 2 ? termAt(points, p, vr, vi, ir, ii, waves, 0) : measure * (Math.log(fr * fr + fi * fi) - points[p + 14]!);
        if (j < objectives) { if (!(value <= worst)) worst = value; }
        else if (value - slack > beyond) beyond = value - slack;
        if (!(base + unit * (worst + weight * beyond) < bound)) {
          order[turn] = order[0]!; order[0] = j;
          return Infinity;
        }
      }
      return base + unit * (worst + weight * beyond);
    };
  }

  return { columnOf, costOn };
}

export type StockCost = ReturnType<typeof createStockCost>;
