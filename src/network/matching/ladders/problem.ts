import { range } from 'd3-array';
import { abs2, add, complex, mul, scale } from '../../../math/complex';
import { toDecibels } from '../../../math/decibels';
import type { Design } from '../../circuit/design';
import type { Context } from '../../circuit/parameter';
import { reflectionAt } from '../../sweep/reflections';
import { sourceAt } from '../../sweep/sources';
import type { Aim, ValueRange } from '../aim';
import { createGainMeter } from '../gains';
import { atMost, coarse, joined, type Goal } from '../goal';
import type { PartQualities } from '../lossy';
import { endsOver, judgedDesign, nodeOf } from '../node';
import type { Demands } from './shapes';

export interface Constraints extends PartQualities, Demands, ValueRange {
  readonly most: number;
}

/**
 * Each point has the frequency over the middle one, the load's pair and the source's row, scaled so
 * that the square of row·ladder·pair is the loss as a ratio, over the least that it could be.
 */
export const POINT = 8;

/** A search in plain numbers, which a worker can be sent. */
export interface LadderProblem extends Context {
  readonly constraints: Constraints;
  readonly points: Float64Array;
  /** Those that the rough search uses. */
  readonly rough: readonly number[];
  /** What the rest of the chain loses in any case, in dB. */
  readonly floorDb: number;
}

export interface Obstacle {
  readonly cause: 'noise' | 'active' | 'reactive' | 'source' | 'blocked';
  readonly frequency: number;
}

/** The search looks at no more than these. Its results are then judged at every point. */
const MOST_POINTS = 1500;
const ROUGH_POINTS = 22;

/** Of the power that is offered. A load that takes less is reactive but for rounding. */
const LEAST_TAKEN = 1e-9;

/** How many of a judged design's elements lie behind the new parts. */
export const countBehind = (design: Design, aim: Aim) =>
  design.elements.length - nodeOf(design, aim);

export function problemOf(
  design: Design,
  aim: Aim,
  allBands: Goal['bands'],
  constraints: Constraints,
): LadderProblem | Obstacle {
  const { bands } = coarse({ target: null, bands: allBands }, MOST_POINTS);
  const frequencies = joined(bands);
  const middle = Math.sqrt(Math.min(...frequencies) * Math.max(...frequencies));
  const { load, sources } = endsOver(design, aim, frequencies);
  const gains = createGainMeter()(
    judgedDesign(design, aim, []),
    frequencies,
    countBehind(design, aim),
  );

  const rows: { numbers: number[]; passed: number }[] = [];
  for (const [point, frequency] of frequencies.entries()) {
    const { re: x, im: y } = reflectionAt(load, point);
    const { v, i } = sourceAt(sources, point);
    const taken = 1 - x * x - y * y;
    const offered = 4 * v.re * i.re;
    const cause = Number.isNaN(taken)
      ? 'noise'
      : taken < -LEAST_TAKEN
        ? 'active'
        : taken < LEAST_TAKEN
          ? 'reactive'
          : offered < LEAST_TAKEN && 'source';
    if (cause) return { cause, frequency };
    const size = 1 / Math.sqrt(taken * offered);
    const bare =
      size * size * abs2(add(scale(complex(1 + x, y), i.re), mul(v, complex(1 - x, -y))));
    // The share of what crosses the node that the rest of the chain passes on.
    const passed = aim.aim === 'noise' ? 1 : gains(point) * bare;
    if (!(passed > 0 && passed < Infinity)) return { cause: 'blocked', frequency };
    rows.push({
      numbers: [frequency / middle, 1 + x, y, 1 - x, -y, i.re * size, v.re * size, v.im * size],
      passed,
    });
  }

  const most = Math.max(...rows.map(({ passed }) => passed));
  let first = 0;
  return {
    constraints,
    frequency: middle,
    z0: design.z0,
    floorDb: -toDecibels(most),
    points: Float64Array.from(
      rows.flatMap(({ numbers, passed }) =>
        numbers.map((number, k) => (k < 5 ? number : number * Math.sqrt(most / passed))),
      ),
    ),
    rough: bands.flatMap(({ length }) =>
      atMost(Math.max(4, Math.ceil(ROUGH_POINTS / bands.length)), range(first, (first += length))),
    ),
  };
}
