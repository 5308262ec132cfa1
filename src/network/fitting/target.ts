import { cumsum, median, range } from 'd3-array';
import { abs, add, scale, sub } from '../../math/complex';
import type { Design, MeasuredLoad } from '../circuit/design';
import { sharedRuns } from '../data/gaps';
import { filesInUse } from '../circuit/measured';
import { mergedPoints, withinRuns } from '../sweep/grid';
import { fillLoad } from '../sweep/load';
import { reflectionAt, type Reflections } from '../sweep/reflections';
import { createSweeper } from '../sweep/sweeper';

/** A measured input, against a design's Z₀. */
export interface Target {
  readonly frequencies: Float64Array;
  readonly gamma: Reflections;
}

export const FEWEST_POINTS = 5;

/** At the measured points that the design's own files reach. */
export function targetOf(measured: MeasuredLoad, design: Design): Target {
  const frequencies = withinRuns(
    sharedRuns(filesInUse(design)),
    mergedPoints(measured.file.frequencies),
  );
  const gamma = new Float64Array(2 * frequencies.length);
  fillLoad(gamma, measured, frequencies, design.z0);
  return { frequencies, gamma };
}

/** About so many points: half spread evenly, and half along the curve, so that a sharp resonance keeps its share. */
export function thinnedTo(count: number, target: Target): Target {
  const { frequencies, gamma } = target;
  const { length } = frequencies;
  if (length <= count) return target;
  const steps = range(length).map((k) =>
    abs(sub(reflectionAt(gamma, k), reflectionAt(gamma, Math.max(0, k - 1)))),
  );
  // Steps of the usual size may be no more than noise.
  const usual = 2 * median(steps)!;
  const along = cumsum(steps, (step: number) => Math.max(0, step - usual));
  const slotOf = (k: number) =>
    Math.floor((count / 2) * (k / (length - 1) + (along[k]! / along.at(-1)! || k / (length - 1))));
  const kept = range(length).filter((k) => k === 0 || slotOf(k) > slotOf(k - 1));
  return {
    frequencies: Float64Array.from(kept, (k) => frequencies[k]!),
    gamma: Float64Array.from(kept.flatMap((k) => [gamma[2 * k]!, gamma[2 * k + 1]!])),
  };
}

/** A function from a design to its input's Γ less the measured one: the real and the imaginary part at each point. */
export function createMisses({ frequencies, gamma }: Target) {
  const sweep = createSweeper();
  return (design: Design) => {
    const { input } = sweep(design, frequencies);
    const residuals: number[] = [];
    for (let k = 0; k < gamma.length; k++) residuals.push(input[k]! - gamma[k]!);
    return residuals;
  };
}

/** The root mean square of the distance in Γ. It is infinite where the input does not exist. */
export function residualOf(residuals: readonly number[]) {
  const squares = residuals.reduce((sum, miss) => sum + miss * miss, 0);
  return Number.isNaN(squares) ? Infinity : Math.sqrt((2 * squares) / residuals.length);
}

/** The part of that which is noise, from how far each point lies off the line between its neighbours. */
export function noiseIn(residuals: readonly number[]) {
  const all = Float64Array.from(residuals);
  const curvatures = range(1, all.length / 2 - 1).map((k) =>
    abs(
      sub(
        reflectionAt(all, k),
        scale(add(reflectionAt(all, k - 1), reflectionAt(all, k + 1)), 0.5),
      ),
    ),
  );
  // Such a curvature has 1.5 times a point's variance, and its size has the median √(ln 2) of its RMS.
  return (median(curvatures) ?? 0) / Math.sqrt(1.5 * Math.LN2);
}

/** Schwarz's criterion, by which models with different numbers of values compare. Lower is better. */
export const scoreOf = (residual: number, values: number, points: number) =>
  4 * points * Math.log(Math.max(residual, 1e-7)) + values * Math.log(2 * points);

/** Two scores that differ by less tell nothing apart. */
export const AS_LIKELY = 10;
