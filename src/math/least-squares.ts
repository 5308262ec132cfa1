import { sum } from 'd3-array';
import { solveReal } from './linear-real';

const NUDGE = 1e-7;

const squared = (misses: ArrayLike<number>) => sum(misses as number[], (miss) => miss * miss);

/** Levenberg and Marquardt's method. The values should be of about the same weight, and none goes below 0. */
export function leastSquares(
  missesAt: (values: number[]) => number[],
  start: number[],
  steps = 60,
) {
  const n = start.length;
  let values = start;
  let misses = missesAt(start);
  let damping = 1e-3;
  for (let step = 0; step < steps && damping < 1e8; step++) {
    const slopes = values.map((value, k) =>
      missesAt(values.with(k, value + NUDGE)).map((miss, j) => (miss - misses[j]!) / NUDGE),
    );
    const dot = (a: number[], b: number[]) => sum(a, (x, j) => x * b[j]!);
    const downhill = slopes.map((slope) => -dot(slope, misses));
    // One that is at 0 and would go lower stays out of the step.
    const isHeld = (k: number) => values[k] === 0 && downhill[k]! <= 0;
    const normal = new Float64Array(n * n).map((_, at) => {
      const row = Math.floor(at / n);
      const column = at % n;
      const entry = dot(slopes[row]!, slopes[column]!);
      if (row === column) return entry * (1 + damping) + 1e-12;
      return isHeld(row) || isHeld(column) ? 0 : entry;
    });
    const move = solveReal(normal, Float64Array.from(downhill));
    const trial = values.map((value, k) => Math.max(0, value + move[k]!));
    const left = missesAt(trial);
    const before = squared(misses);
    if (!(squared(left) < before)) {
      damping *= 10;
      continue;
    }
    [values, misses, damping] = [trial, left, damping / 10];
    if (squared(left) > before * (1 - 1e-9)) break;
  }
  return { values, rms: Math.sqrt(squared(misses) / misses.length) };
}
