import { abs2, add, complex, conj, mul, scale, type Complex } from '../../../math/complex';
import type { Mobius } from '../../../math/mobius';
import type { Point } from '../../../math/point';
import type { Design } from '../../circuit/design';
import type { Goal } from '../../circuit/job';
import type { Context } from '../../circuit/parameter';
import type { Span } from '../../data/data-file';
import type { Stock } from '../../parts/stock';
import { MARGIN_DB } from '../../spec/cost';
import { createGainMeter } from '../../spec/gains';
import { pointsInBands, someOf } from '../../spec/points';
import { inEachState } from '../../spec/states';
import { portAt } from '../../sweep/matrices';
import { reflectionAt } from '../../sweep/reflections';
import { sourceAt } from '../../sweep/sources';
import { createSweeper } from '../../sweep/sweeper';
import type { ValueRange } from '../../circuit/job';
import type { PartQualities } from '../lossy';
import { endsOver, judgedDesign, judgedNode, nodeOf } from '../node';
import type { Demands } from './shapes';

export interface Constraints extends PartQualities, Demands, ValueRange {
  readonly most: number;
  /** Henries from each shunt part to ground. Only a search among a stock's parts counts it. */
  readonly via?: number | null;
}

/**
 * The numbers of a point: the frequency over the middle one; the load's pair (v, i); two rows that
 * take the ladder's input pair to the waves F and B; what is measured, with its sign; and its limit.
 * For a loss, |F|² is that loss as a ratio. For a VSWR, B/F is the reflection at the design's input.
 */
export const POINT = 15;
export const FIELDS = { load: 1, forward: 5, backward: 9, measure: 13, limit: 14 };
export const MEASURES = { loss: 1, vswr: 2 };

/** Decibels in a unit of the search, which works in natural logarithms. */
export const DB = 10 / Math.LN10;

/** The points of one band or goal, in one state. */
export interface Stretch {
  readonly first: number;
  readonly count: number;
  readonly isBand: boolean;
}

/** A search in plain numbers. The bands' points come first, and then the goals'. */
export interface LadderProblem extends Context {
  readonly constraints: Constraints;
  readonly points: Float64Array;
  readonly stretches: readonly Stretch[];
  /** How many points the bands have. */
  readonly objectives: number;
  /** Where a goal asks for rejection, over the middle frequency. */
  readonly stopBands: readonly Span[];
  /** The parts to choose from. Without it, they have any value and the constraints' Q. */
  readonly stock?: Stock;
  readonly hasTraps: boolean;
  readonly hasStates: boolean;
  /** What the rest of the chain loses in any case, in dB. */
  readonly floorDb: number;
}

export interface Obstacle {
  readonly cause: 'noise' | 'active' | 'reactive' | 'source' | 'blocked';
  readonly frequency: number;
  readonly state: number;
}

/** For each state's bands, and for each goal. The results are then judged at every point. */
const MOST_POINTS = { bands: 1500, goal: 300 };

/** Of the power that is offered. A load that takes less is reactive but for rounding. */
const LEAST_TAKEN = 1e-9;

/** How many of a judged design's elements lie behind the new parts. */
export const countBehind = (design: Design) => design.elements.length - nodeOf(design);

const NOTHING: Mobius = { a: complex(1), b: complex(0), c: complex(0), d: complex(1) };

/** F = v + Zs·i and B = v − Zs*·i, behind the chain `m`. */
function waveRows({ v, i }: Point, size: number, { a, b, c, d }: Mobius = NOTHING) {
  const row = (ohms: Complex) =>
    [add(mul(i, a), mul(ohms, c)), add(mul(i, b), mul(ohms, d))].flatMap(({ re, im }) => [
      re * size,
      im * size,
    ]);
  return [...row(v), ...row(scale(conj(v), -1))];
}

/** What a ladder works between at each frequency, and the true gain without it. */
function* surroundings(design: Design, frequencies: Float64Array) {
  const { load, sources } = endsOver(design, frequencies);
  const gains = createGainMeter()(judgedDesign(design, []), frequencies, countBehind(design));
  for (const [point, frequency] of frequencies.entries()) {
    const { re: x, im: y } = reflectionAt(load, point);
    const source = sourceAt(sources, point);
    const drive = abs2(
      add(scale(complex(1 + x, y), source.i.re), mul(source.v, complex(1 - x, -y))),
    );
    const taken = 1 - x * x - y * y;
    yield {
      point,
      frequency,
      pair: [1 + x, y, 1 - x, -y],
      source,
      taken,
      drive,
      gain: gains(point),
    };
  }
}

function bandRows(design: Design, frequencies: Float64Array): number[][] | Omit<Obstacle, 'state'> {
  const rows: number[][] = [];
  for (const { frequency, pair, source, taken, drive, gain } of surroundings(design, frequencies)) {
    const offered = 4 * source.v.re * source.i.re;
    if (Number.isNaN(taken)) return { cause: 'noise', frequency };
    if (taken < LEAST_TAKEN)
      return { cause: taken < -LEAST_TAKEN ? 'active' : 'reactive', frequency };
    if (offered < LEAST_TAKEN) return { cause: 'source', frequency };
    // The share of what crosses the node that the rest of the chain passes on.
    const passed = design.aim === 'noise' ? 1 : (gain * drive) / (taken * offered);
    if (!(passed > 0 && passed < Infinity)) return { cause: 'blocked', frequency };
    const waves = waveRows(source, 1 / Math.sqrt(taken * offered * passed));
    rows.push([frequency, ...pair, ...waves, MEASURES.loss, -Math.log(passed)]);
  }
  return rows;
}

/** Only what the waves at the input tell has rows. A network is brought within the other goals afterwards. */
export const hasRows = ({ quantity }: Goal) => ['loss', 'gain', 'vswr'].includes(quantity);

/** A point at which a loss has no value is left to afterwards too. */
function goalRows(given: Design, goal: Goal, frequencies: Float64Array): number[][] {
  const { quantity, sense, limit } = goal;
  if (!hasRows(goal)) return [];
  const design: Design = given.aim === 'noise' ? { ...given, aim: 'input', target: null } : given;
  const sign = (sense === 'max') === (quantity === 'gain') ? -1 : 1;
  const level = quantity === 'vswr' ? Math.log(limit) : (quantity === 'gain' ? -limit : limit) / DB;
  const tail = [
    sign * MEASURES[quantity === 'vswr' ? 'vswr' : 'loss'],
    level - (sign * MARGIN_DB) / DB,
  ];
  const judged = judgedDesign(design, []);
  const ahead = createSweeper()(
    { ...judged, elements: judged.elements.slice(0, judgedNode(design)), load: 'open' },
    frequencies,
  );
  return [...surroundings(design, frequencies)]
    .map(({ point, frequency, pair, source, drive, gain }) => {
      const waves =
        quantity === 'vswr'
          ? waveRows(sourceAt(ahead.sources, point), 1, portAt(ahead.matrices, point).m)
          : waveRows(source, 1 / Math.sqrt(gain * drive));
      return [frequency, ...pair, ...waves, ...tail];
    })
    .filter((row) => row.every(Number.isFinite));
}

/** The data must cover the bands and the goals. `extra` are frequencies to take as well, wherever they fall. */
export function problemOf(
  design: Design,
  bands: readonly Span[],
  constraints: Constraints,
  extra: readonly number[] = [],
): LadderProblem | Obstacle {
  const { goals } = design;
  const inBands: number[][][] = [];
  const inGoals: number[][][] = [];
  const isLoadReplaced = design.aim === 'output' && design.target !== null;
  for (const [state, own] of inEachState(design)
    .slice(0, isLoadReplaced ? 1 : undefined)
    .entries()) {
    for (const { span, points: list } of pointsInBands(own, [...bands, ...goals]).pieces) {
      const goal = goals[span - bands.length];
      const most = goal ? MOST_POINTS.goal : Math.ceil(MOST_POINTS.bands / bands.length);
      const frequencies = someOf(list, most, extra);
      const rows = goal ? goalRows(own, goal, frequencies) : bandRows(own, frequencies);
      if ('cause' in rows) return { ...rows, state };
      if (rows.length > 0) (goal ? inGoals : inBands).push(rows);
    }
  }

  const middle = Math.sqrt(
    Math.min(...bands.map(({ start }) => start)) * Math.max(...bands.map(({ stop }) => stop)),
  );
  const objectives = inBands.flat();
  const floor = objectives.reduce((lowest, row) => Math.min(lowest, row[FIELDS.limit]!), Infinity);
  for (const row of objectives) row[FIELDS.limit] = floor;
  const rows = [...objectives, ...inGoals.flat()];
  const points = new Float64Array(POINT * rows.length);
  rows.forEach((row, k) => points.set(row.with(0, row[0]! / middle), POINT * k));
  let end = 0;
  return {
    constraints,
    frequency: middle,
    z0: design.z0,
    points,
    stretches: [...inBands, ...inGoals].map(({ length: count }, k) => ({
      first: (end += count) - count,
      count,
      isBand: k < inBands.length,
    })),
    objectives: objectives.length,
    stopBands: goals
      .filter(({ quantity, sense }) => quantity === (sense === 'min' ? 'loss' : 'gain'))
      .map(({ start, stop }) => ({ start: (start || stop / 2) / middle, stop: stop / middle })),
    hasTraps: goals.length > 0 && !constraints.pads?.length,
    hasStates: design.states.length > 0,
    floorDb: DB * floor,
  };
}
