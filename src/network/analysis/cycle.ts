import { polarDegrees } from '../../math/complex';
import { roundToDigits } from '../../math/rounding';
import { combine, dot, type Vec3 } from '../../math/vector';
import type { LSectionValues } from '../kinds/blocks';

export const hasCycle = ({ r1 }: LSectionValues) => r1 !== 0 && Number.isFinite(r1);

/** The line u·across + z·up = level, in the plane of the figure. For φ = 0, u is x. */
export interface FigureLine {
  readonly across: number;
  readonly up: number;
  readonly level: number;
}

/** The paper's Fig. XVII-6 for normalised R₁ and R₂. A line's pole is (across, up)/level. */
export function cycleLines(r1: number, r2: number): { limit: FigureLine; turning: FigureLine } {
  const [above, below] = Number.isFinite(r2) ? [r2, 1] : [1, 0];
  return {
    limit: { across: 1, up: r1 / 2, level: r1 / 2 },
    turning: { across: r1 * below, up: -(below + r1 * above), level: below - r1 * above },
  };
}

/** A point of the figure's plane in space. */
export function inFigure(phi: number, u: number, z: number): Vec3 {
  const { re, im } = polarDegrees(u, phi);
  return [re, im, z];
}

/**
 * The R₂, in ohms, whose line L₁ meets a line of sight; null if the figure is seen edge on. Within
 * `snap` of touching the outline it is exactly parabolic.
 */
export function shuntArmThrough(
  values: LSectionValues,
  z0: number,
  from: Vec3,
  along: Vec3,
  snap: number,
) {
  const normal = inFigure(values.phi + 90, 1, 0);
  if (Math.abs(dot(along, normal)) < 0.05) return null;
  const hit = combine(1, from, -dot(from, normal) / dot(along, normal), along);
  const u = dot(hit, inFigure(values.phi, 1, 0));
  const z = hit[2];
  const r1 = values.r1 / z0;
  const parabolic = [-values.r1 / 4, Infinity].find((ohms) => {
    const { across, up, level } = cycleLines(r1, ohms / z0).turning;
    return Math.abs(u * across + z * up - level) < snap * Math.hypot(across, up);
  });
  return parabolic ?? roundToDigits((z0 * (r1 * u - z - 1)) / (r1 * (z - 1)), 4);
}
