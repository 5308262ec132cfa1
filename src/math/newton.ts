import type { Box } from './descent';
import { smoothed, type Smoothing } from './minimax';

/** Values that depend on a place. The second derivative of each is near 2·Re(b*·bᵀ), for its complex `bend` b. */
export interface Terms {
  readonly values: Float64Array;
  readonly slope: Float64Array;
  readonly bendRe: Float64Array;
  readonly bendIm: Float64Array;
  fill(place: Float64Array): void;
  /** Writes the slope and the bend of one value, at the place that was last filled. */
  differentiate(term: number): void;
}

const MOST_VARIABLES = 8;
const LONGEST_STEP = 1.5;
const LEAST_WEIGHT = 1e-5;

const gradient = new Float64Array(MOST_VARIABLES);
const mean = new Float64Array(MOST_VARIABLES);
const step = new Float64Array(MOST_VARIABLES);
const next = new Float64Array(MOST_VARIABLES);
const hessian = new Float64Array(MOST_VARIABLES ** 2);
const factor = new Float64Array(MOST_VARIABLES ** 2);
let weights = new Float64Array(0);

/** With the soft maximum's weights w, its Hessian is p·cov(∇g) + Σ w·∇²g. Only the lower half is written. */
// prettier-ignore
function differentiate(terms: Terms, { objectives, count, sharpness, stiffness }: Smoothing, n: number) {
  const { slope, bendRe, bendIm } = terms;
  for (let k = 0; k < n; k++) gradient[k] = mean[k] = 0;
  for (let k = 0; k < n * n; k++) hessian[k] = 0;
  let total = 0;
  for (let j = 0; j < count; j++) {
    const weight = weights[j]!, isObjective = j < objectives;
    if (weight <= (isObjective ? LEAST_WEIGHT : 0)) continue;
    terms.differentiate(j);
    const outer = isObjective ? sharpness * weight : stiffness;
    if (isObjective) total += weight;
    for (let a = 0; a < n; a++) {
      const s = slope[a]!, x = outer * s, re = 2 * weight * bendRe[a]!, im = 2 * weight * bendIm[a]!;
      gradient[a]! += weight * s;
      if (isObjective) mean[a]! += weight * s;
      for (let b = 0; b <= a; b++) hessian[a * n + b]! += x * slope[b]! + re * bendRe[b]! + im * bendIm[b]!;
    }
  }
  for (let a = 0; a < n; a++) for (let b = 0; b <= a; b++) hessian[a * n + b]! -= (sharpness * mean[a]! * mean[b]!) / total;
}

/** Solves (H + λ)·step = −gradient by Cholesky's method. A value that is pressed against the box stays there. */
// prettier-ignore
function solve(damping: number, place: Float64Array, { low, high }: Box, n: number) {
  for (let a = 0; a < n; a++) {
    const isHeld = gradient[a]! > 0 ? place[a]! <= low[a]! : place[a]! >= high[a]!;
    let rest = -gradient[a]!;
    for (let b = 0; b <= a; b++) {
      let sum = hessian[a * n + b]!;
      for (let k = 0; k < b; k++) sum -= factor[a * n + k]! * factor[b * n + k]!;
      if (b < a) rest -= (factor[a * n + b] = sum / factor[b * n + b]!) * step[b]!;
      else factor[a * n + a] = isHeld ? 1e30 : Math.sqrt(Math.max(sum, 0) + damping);
    }
    step[a] = rest / factor[a * n + a]!;
  }
  for (let a = n - 1; a >= 0; a--) {
    for (let b = a + 1; b < n; b++) step[a]! -= factor[b * n + a]! * step[b]!;
    step[a]! /= factor[a * n + a]!;
  }
}

/** Moves `place` downhill on the smoothed terms by damped Newton steps (Levenberg and Marquardt), and leaves them filled there. */
export function descendByNewton(
  terms: Terms,
  smoothing: Smoothing,
  place: Float64Array,
  box: Box,
  steps: number,
  tolerance: number,
) {
  const n = place.length;
  const { low, high } = box;
  if (weights.length < smoothing.count) weights = new Float64Array(2 * smoothing.count);
  let value = smoothed(terms.values, smoothing, weights);
  let damping = 0.02 * Math.abs(value);
  let isFilled = true;
  for (let tries = 0; tries < steps; tries++) {
    if (isFilled) differentiate(terms, smoothing, n);
    solve(damping, place, box, n);
    let longest = LONGEST_STEP;
    for (let k = 0; k < n; k++) longest = Math.max(longest, Math.abs(step[k]!));
    for (let k = 0; k < n; k++)
      next[k] = Math.min(
        high[k]!,
        Math.max(low[k]!, place[k]! + (step[k]! * LONGEST_STEP) / longest),
      );
    terms.fill(next);
    const nextValue = smoothed(terms.values, smoothing, weights);
    const gain = value - nextValue;
    isFilled = gain > 0;
    damping *= isFilled ? 0.3 : 6;
    if (isFilled) {
      for (let k = 0; k < n; k++) place[k] = next[k]!;
      value = nextValue;
    }
    if (Math.abs(gain) < tolerance * Math.abs(value)) break;
  }
  if (!isFilled) terms.fill(place);
}
