// The least worst of some values, while others stay at or below 0. The worst has corners, so it is
// replaced by the soft maximum ln(Σ e^(p·g))/p, and a limit by the penalty (ρ/2)·max(0, h + s)².
// Moving each shift s by its h after a descent makes the limits exact: the augmented Lagrangian
// (Nocedal and Wright, chapter 17).

export interface Smoothing {
  /** The first so many values are those whose worst counts. The rest are limits. */
  readonly objectives: number;
  readonly count: number;
  /** p and ρ. */
  sharpness: number;
  stiffness: number;
  readonly shifts: Float64Array;
}

/** It returns the smoothed value, and writes its derivative against each of `values` to `weights`. */
export function smoothed(
  values: Float64Array,
  { objectives, count, sharpness, stiffness, shifts }: Smoothing,
  weights: Float64Array,
) {
  let worst = -Infinity;
  for (let j = 0; j < objectives; j++) if (values[j]! > worst) worst = values[j]!;
  let total = 0;
  for (let j = 0; j < objectives; j++) {
    const power = sharpness * (values[j]! - worst);
    total += weights[j] = power < -14 ? 0 : Math.exp(power);
  }
  for (let j = 0; j < objectives; j++) weights[j]! /= total;
  let value = worst + Math.log(total) / sharpness;
  for (let j = objectives; j < count; j++) {
    const beyond = Math.max(0, values[j]! + shifts[j]!);
    weights[j] = stiffness * beyond;
    value += (stiffness * beyond * beyond) / 2;
  }
  return value;
}

/** After a descent. Each limit keeps its multiplier, ρ·s, under the new stiffness. */
export function shiftLimits(values: Float64Array, smoothing: Smoothing, stiffness: number) {
  const { objectives, count, shifts } = smoothing;
  for (let j = objectives; j < count; j++)
    shifts[j] = (Math.max(0, shifts[j]! + values[j]!) * smoothing.stiffness) / stiffness;
  smoothing.stiffness = stiffness;
}
