import { TWO_PI } from '../../math/complex';
import { TOLERANCE } from '../../math/rounding';
import type { Element, Leaf } from '../circuit/design';
import { kindOf } from '../circuit/element';
import { leafPort } from '../circuit/ports';
import { cascade } from '../two-port/two-port';
import { portAt, putPort, STRIDE, type Matrices } from './matrices';

/** A coil or a capacitor of the plainest model. */
export const isRational = (element: Element): element is Leaf =>
  Boolean(kindOf(element).branch?.rational?.(element.values));

/**
 * Puts coils and capacitors behind `matrices`. One in series adds Z times the first column to the
 * second, and one in shunt Y times the second to the first, so a point stays in registers through
 * all of them. A break, or sizes far from 1, go the careful way.
 */
export function appendLumped(
  matrices: Matrices,
  parts: readonly Leaf[],
  frequencies: Float64Array,
  z0: number,
) {
  const rows = Float64Array.from(
    parts.flatMap((part) => {
      const { mount, rational } = kindOf(part).branch!;
      const { r0, r1, x0, x1, x2, g0, g1 } = rational!(part.values)!;
      return [r0, r1, x0, x1, x2, g0 * z0, g1 * z0, Number(mount === 'series')];
    }),
  );
  const stride = STRIDE;
  const turn = TWO_PI;
  const { length } = rows;
  const most = 1 / TOLERANCE;
  // prettier-ignore
  for (let point = 0, k = 0; point < frequencies.length; point++, k += stride) {
    const w = turn * frequencies[point]!;
    let ar = matrices[k]!, ai = matrices[k + 1]!, br = matrices[k + 2]!, bi = matrices[k + 3]!;
    let cr = matrices[k + 4]!, ci = matrices[k + 5]!, dr = matrices[k + 6]!, di = matrices[k + 7]!;
    let sizes = 0;
    for (let j = 0; j < length; j += 8) {
      const r = rows[j]! + rows[j + 1]! * w, x = rows[j + 2]! + (rows[j + 3]! + rows[j + 4]! * w) * w, g = rows[j + 5]! + rows[j + 6]! * w;
      if (rows[j + 7]! > 0) {
        const over = 1 / g, p = r * over, q = x * over;
        br += ar * p - ai * q; bi += ar * q + ai * p; dr += cr * p - ci * q; di += cr * q + ci * p;
        sizes += p * p + q * q;
      } else {
        const over = g / (r * r + x * x), p = r * over, q = -x * over;
        ar += br * p - bi * q; ai += br * q + bi * p; cr += dr * p - di * q; ci += dr * q + di * p;
        sizes += p * p + q * q;
      }
    }
    const square = ar * ar + ai * ai + br * br + bi * bi + cr * cr + ci * ci + dr * dr + di * di;
    if (!(sizes < most && square > 0 && square < 1e200)) {
      const context = { frequency: frequencies[point]!, z0 };
      putPort(matrices, point, parts.reduce((whole, part) => cascade(whole, leafPort(part, context)), portAt(matrices, point)));
      continue;
    }
    const s = square < 1e18 ? 1 : 1 / Math.sqrt(square);
    matrices[k] = ar * s; matrices[k + 1] = ai * s; matrices[k + 2] = br * s; matrices[k + 3] = bi * s;
    matrices[k + 4] = cr * s; matrices[k + 5] = ci * s; matrices[k + 6] = dr * s; matrices[k + 7] = di * s;
    if (s !== 1) for (let j = k + 8; j < k + stride; j++) matrices[j]! *= s;
  }
}
