import type { Terms } from '../../math/newton';

// What becomes of the waves at a problem's point. The fast paths have the case of a loss written out, since V8 inlines neither.

/** The term for the pair at the input. It keeps F, and for a VSWR the reflection, in `waves`. */
// prettier-ignore
export function termAt(points: Float64Array, p: number, vr: number, vi: number, ir: number, ii: number, waves: Float64Array, at: number) {
  const fr = points[p + 5]! * vr - points[p + 6]! * vi + points[p + 7]! * ir - points[p + 8]! * ii;
  const fi = points[p + 5]! * vi + points[p + 6]! * vr + points[p + 7]! * ii + points[p + 8]! * ir;
  const square = fr * fr + fi * fi, measure = points[p + 13]!;
  waves[at] = fr; waves[at + 1] = fi;
  if (measure * measure < 2) return measure * (Math.log(square) - points[p + 14]!);
  const br = points[p + 9]! * vr - points[p + 10]! * vi + points[p + 11]! * ir - points[p + 12]! * ii;
  const bi = points[p + 9]! * vi + points[p + 10]! * vr + points[p + 11]! * ii + points[p + 12]! * ir;
  const size = Math.min(1 - 1e-12, Math.sqrt((br * br + bi * bi) / square));
  waves[at + 2] = (br * fr + bi * fi) / square; waves[at + 3] = (bi * fr - br * fi) / square;
  return (measure / 2) * (Math.log((1 + size) / (1 - size)) - points[p + 14]!);
}

/** Adds to a variable's slope and curvature, from its dF/F and dB/F. */
// prettier-ignore
export function addDerivative({ slope, curvatureRe, curvatureIm }: Terms, k: number, measure: number, waves: Float64Array, at: number, dfr: number, dfi: number, dbr: number, dbi: number) {
  const isConvex = measure > 0 ? 1 : 0;
  if (measure * measure < 2) { slope[k]! += 2 * measure * dfr; curvatureRe[k]! += isConvex * dbr; curvatureIm[k]! += isConvex * dbi; return; }
  // dΓ, along Γ and across it.
  const gr = waves[at + 2]!, gi = waves[at + 3]!, size = Math.min(1 - 1e-12, Math.sqrt(gr * gr + gi * gi) + 1e-9);
  const er = dbr - gr * dfr + gi * dfi, ei = dbi - gr * dfi - gi * dfr, room = 1 - size * size;
  slope[k]! += (measure * (gr * er + gi * ei)) / (size * room);
  curvatureRe[k]! += (isConvex * (gr * ei - gi * er)) / (size * Math.sqrt(size * room));
}
