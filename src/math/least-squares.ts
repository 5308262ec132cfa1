import { solveReal } from './linear-real';

const DIFFERENCE_STEP = 1e-7;

export function dot(a: ArrayLike<number>, b: ArrayLike<number>) {
  let total = 0;
  for (let k = 0; k < a.length; k++) total += a[k]! * b[k]!;
  return total;
}

type Residuals = (values: number[]) => number[];

/** J by its columns, and JᵀJ by rows. */
function linearised(residualsAt: Residuals, values: number[], residuals: number[]) {
  const slopes = values.map((value, k) =>
    residualsAt(values.with(k, value + DIFFERENCE_STEP)).map(
      (own, j) => (own - residuals[j]!) / DIFFERENCE_STEP,
    ),
  );
  return {
    slopes,
    products: Float64Array.from(slopes.flatMap((one) => slopes.map((other) => dot(one, other)))),
  };
}

/** Levenberg and Marquardt's method. The values should be of about the same weight, and none goes below 0. */
export function leastSquares(
  residualsAt: Residuals,
  start: number[],
  steps = 60,
  leastGain = 1e-9,
) {
  const n = start.length;
  let values = start;
  let residuals = residualsAt(start);
  let damping = 1e-3;
  let here: ReturnType<typeof linearised> | undefined;
  for (let step = 0; step < steps && damping < 1e8; step++) {
    here ??= linearised(residualsAt, values, residuals);
    const downhill = here.slopes.map((slope) => -dot(slope, residuals));
    // One that is at 0 and would go lower stays out of the step.
    const isHeld = (k: number) => values[k] === 0 && downhill[k]! <= 0;
    const normal = here.products.map((entry, at) => {
      const row = Math.floor(at / n);
      const column = at % n;
      if (row === column) return entry * (1 + damping) + 1e-12;
      return isHeld(row) || isHeld(column) ? 0 : entry;
    });
    const move = solveReal(normal, Float64Array.from(downhill));
    const trial = values.map((value, k) => Math.max(0, value + move[k]!));
    const left = residualsAt(trial);
    const before = dot(residuals, residuals);
    if (!(dot(left, left) < before)) {
      damping *= 10;
      continue;
    }
    values = trial;
    residuals = left;
    damping /= 10;
    here = undefined;
    // A heavily damped step along a narrow trough gains little, though the bottom is far.
    if (dot(left, left) > before * (1 - leastGain) && (leastGain <= 1e-9 || damping < 1e-10)) break;
  }
  return { values, rms: Math.sqrt(dot(residuals, residuals) / residuals.length) };
}

/** Each value's standard error at the least: the root of the diagonal of s²·(JᵀJ)⁻¹. */
export function standardErrors(residualsAt: Residuals, values: number[]) {
  const residuals = residualsAt(values);
  const { length } = values;
  const { products } = linearised(residualsAt, values, residuals);
  const variance = dot(residuals, residuals) / Math.max(1, residuals.length - length);
  return values.map((_, k) => {
    const damped = products.map((entry, at) =>
      at % (length + 1) ? entry : entry * (1 + 1e-15) + 1e-30,
    );
    const column = solveReal(
      damped,
      Float64Array.from(values, (_value, j) => Number(j === k)),
    );
    return column[k]! > 0 ? Math.sqrt(variance * column[k]!) : Infinity;
  });
}
