import { dot } from './least-squares';
import { smoothed, type Smoothing } from './minimax';
import { clamp } from './rounding';

/** Values that depend on a place. The second derivative of each is near 2·Re(b*·bᵀ), for its complex `curvature` b. */
export interface Terms {
  readonly values: Float64Array;
  readonly slope: Float64Array;
  readonly curvatureRe: Float64Array;
  readonly curvatureIm: Float64Array;
  /** What is missing is then learnt from the steps. */
  readonly lacksCurvature?: boolean;
  fill(place: Float64Array): void;
  /** Writes the slope and the curvature of one value, at the place that was last filled. */
  differentiate(term: number): void;
}

export interface Box {
  readonly low: ArrayLike<number>;
  readonly high: ArrayLike<number>;
}

const MOST_VARIABLES = 768;
const LONGEST_STEP = 1.5;
const LEAST_WEIGHT = 1e-5;

const gradient = new Float64Array(MOST_VARIABLES);
const step = new Float64Array(MOST_VARIABLES);
const next = new Float64Array(MOST_VARIABLES);
let hessian = new Float64Array(24 ** 2);
let factor = hessian.slice();
let weights = new Float64Array(0);

/** With the soft maximum's weights w, its Hessian is p·cov(∇g) + Σ w·∇²g. Only the lower half is written. */
// prettier-ignore
function differentiate(terms: Terms, { objectives, count, sharpness, stiffness }: Smoothing, n: number) {
  const { slope, curvatureRe, curvatureIm } = terms;
  for (let k = 0; k < n; k++) gradient[k] = 0;
  for (let k = 0; k < n * n; k++) hessian[k] = 0;
  let total = 0;
  for (let j = 0; j < count; j++) {
    const weight = weights[j]!, isObjective = j < objectives;
    if (weight > (isObjective ? LEAST_WEIGHT : 0)) {
      terms.differentiate(j);
      const outer = isObjective ? sharpness * weight : stiffness, twice = 2 * weight;
      if (isObjective) total += weight;
      for (let a = 0, row = 0; a < n; a++, row += n) {
        const s = slope[a]!, x = outer * s, re = twice * curvatureRe[a]!, im = twice * curvatureIm[a]!;
        gradient[a]! += weight * s;
        for (let b = 0; b <= a; b++) hessian[row + b]! += x * slope[b]! + re * curvatureRe[b]! + im * curvatureIm[b]!;
      }
    }
    // So far the gradient is the objective's mean slope.
    if (j === objectives - 1)
      for (let a = 0, share = sharpness / total; a < n; a++) for (let b = 0; b <= a; b++) hessian[a * n + b]! -= share * gradient[a]! * gradient[b]!;
  }
}

/** Adds what the steps so far have shown of the curvature that the terms lack: the BFGS update of a structured quasi-Newton method. */
function createSecant(n: number) {
  const learnt = new Float64Array(n * n);
  let last: { place: Float64Array; gradient: Float64Array } | undefined;
  const times = (matrix: Float64Array, vector: Float64Array) =>
    vector.map((_, a) =>
      vector.reduce((sum, own, b) => sum + matrix[Math.max(a, b) * n + Math.min(a, b)]! * own, 0),
    );
  return (place: Float64Array) => {
    const { place: from = place, gradient: before = gradient } = last ?? {};
    last = { place: place.slice(), gradient: gradient.slice(0, n) };
    const taken = place.map((x, k) => x - from[k]!);
    const change = times(hessian, taken).map((known, k) => gradient[k]! - before[k]! - known);
    const expected = times(learnt, taken);
    const [seen, told] = [change, expected].map((own) => dot(own, taken)) as [number, number];
    const isConvex = seen > 1e-3 * Math.sqrt(dot(change, change) * dot(taken, taken));
    for (let a = 0; a < n; a++)
      for (let b = 0; b <= a; b++) {
        if (!isConvex) learnt[a * n + b]! /= 2;
        else
          learnt[a * n + b]! +=
            (change[a]! * change[b]!) / seen -
            (told > 0 ? (expected[a]! * expected[b]!) / told : 0);
        hessian[a * n + b]! += learnt[a * n + b]!;
      }
  };
}

/** Solves (H + λ)·step = −gradient by Cholesky's method. The factor's diagonal holds reciprocals. A value that is pressed against the box stays there. */
// prettier-ignore
function solve(damping: number, place: Float64Array, { low, high }: Box, n: number) {
  for (let a = 0; a < n; a++) {
    const isHeld = gradient[a]! > 0 ? place[a]! <= low[a]! : place[a]! >= high[a]!;
    let rest = -gradient[a]!;
    for (let b = 0; b <= a; b++) {
      let sum = hessian[a * n + b]!;
      for (let k = 0; k < b; k++) sum -= factor[a * n + k]! * factor[b * n + k]!;
      if (b < a) rest -= (factor[a * n + b] = sum * factor[b * n + b]!) * step[b]!;
      else factor[a * n + a] = isHeld ? 1e-30 : 1 / Math.sqrt((sum > 0 ? sum : 0) + damping);
    }
    step[a] = rest * factor[a * n + a]!;
  }
  for (let a = n - 1; a >= 0; a--) {
    for (let b = a + 1; b < n; b++) step[a]! -= factor[b * n + a]! * step[b]!;
    step[a]! *= factor[a * n + a]!;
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
  if (hessian.length < n * n) factor = (hessian = new Float64Array(n * n)).slice();
  let value = smoothed(terms.values, smoothing, weights);
  let damping = 0.02 * Math.abs(value);
  let isFilled = true;
  const learn = terms.lacksCurvature ? createSecant(n) : undefined;
  for (let tries = 0; tries < steps; tries++) {
    if (isFilled) differentiate(terms, smoothing, n);
    if (isFilled) learn?.(place);
    solve(damping, place, box, n);
    let longest = LONGEST_STEP;
    for (let k = 0; k < n; k++) longest = Math.max(longest, Math.abs(step[k]!));
    for (let k = 0; k < n; k++)
      next[k] = clamp(place[k]! + (step[k]! * LONGEST_STEP) / longest, low[k]!, high[k]!);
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
