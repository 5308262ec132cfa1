import { range } from 'd3-array';
import { clamp } from './rounding';

/** It writes the gradient, and returns the value. */
export type Smooth = (place: Float64Array, gradient: Float64Array) => number;

export interface Box {
  readonly low: ArrayLike<number>;
  readonly high: ArrayLike<number>;
}

const LONGEST_STEP = 1.5;

/** Moves `place` downhill within a box, by the BFGS method, and returns the value there. */
export function descend(
  f: Smooth,
  place: Float64Array,
  { low, high }: Box,
  steps: number,
  tolerance: number,
) {
  const n = place.length;
  const [gradient, next, nextGradient, way, bent] = range(5).map(() => new Float64Array(n)) as [
    Float64Array,
    Float64Array,
    Float64Array,
    Float64Array,
    Float64Array,
  ];
  const inverse = new Float64Array(n * n);
  const reset = (size: number) => {
    inverse.fill(0);
    for (let k = 0; k < n; k++) inverse[k * (n + 1)] = size;
  };
  /** A value that is pressed against the box has no say. */
  const evaluate = (at: Float64Array, slopes: Float64Array) => {
    const value = f(at, slopes);
    for (let k = 0; k < n; k++)
      if (slopes[k]! > 0 ? at[k]! <= low[k]! : at[k]! >= high[k]!) slopes[k] = 0;
    return value;
  };

  for (let k = 0; k < n; k++) place[k] = clamp(place[k]!, low[k]!, high[k]!);
  let value = evaluate(place, gradient);
  let isFresh = true;
  let stalls = 0;
  reset(1);
  for (let step = 0; step < steps && stalls < 3; step++) {
    let slope = 0;
    let longest = 0;
    for (let j = 0; j < n; j++) {
      way[j] = 0;
      if (gradient[j] !== 0)
        for (let k = 0; k < n; k++) way[j]! -= inverse[j * n + k]! * gradient[k]!;
      slope += way[j]! * gradient[j]!;
      longest = Math.max(longest, Math.abs(way[j]!));
    }

    let stride = Math.min(1, LONGEST_STEP / longest);
    let nextValue = NaN;
    for (let tries = 0; slope < 0 && tries < 16; tries++, stride *= 0.3) {
      for (let k = 0; k < n; k++) next[k] = clamp(place[k]! + stride * way[k]!, low[k]!, high[k]!);
      nextValue = evaluate(next, nextGradient);
      if (nextValue < value + 1e-4 * stride * slope) break;
    }
    if (!(nextValue < value)) {
      if (isFresh) break;
      reset(1);
      isFresh = true;
      continue;
    }

    // From here on, `way` is the step that was taken and `gradient` its change.
    let curving = 0;
    let square = 0;
    for (let k = 0; k < n; k++) {
      way[k] = next[k]! - place[k]!;
      gradient[k] = nextGradient[k]! - gradient[k]!;
      curving += way[k]! * gradient[k]!;
      square += gradient[k]! ** 2;
    }
    if (curving > 0) {
      if (isFresh) reset(curving / square);
      isFresh = false;
      let weight = curving;
      for (let j = 0; j < n; j++) {
        bent[j] = 0;
        for (let k = 0; k < n; k++) bent[j]! += inverse[j * n + k]! * gradient[k]!;
        weight += bent[j]! * gradient[j]!;
      }
      for (let j = 0; j < n; j++)
        for (let k = 0; k < n; k++)
          inverse[j * n + k]! +=
            ((weight / curving) * way[j]! * way[k]! - bent[j]! * way[k]! - way[j]! * bent[k]!) /
            curving;
    } else for (let k = 0; k < inverse.length; k++) inverse[k]! *= 3;

    stalls = value - nextValue < tolerance ? stalls + 1 : 0;
    value = nextValue;
    place.set(next);
    gradient.set(nextGradient);
  }
  return value;
}
