import { max, min, range, sort, sum } from 'd3-array';
import { abs2, add, complex, conj, mul, scale, type Complex } from '../../math/complex';
import { IDENTITY, type Mobius } from '../../math/mobius';
import type { Point } from '../../math/point';
import { isAmplifier } from '../amplifier/active';
import type { Design, Element } from '../circuit/design';
import type { Goal } from '../circuit/job';
import type { Context } from '../kinds/parameter';
import { transducerGains } from '../sweep/amplifier-series';
import { portAt } from '../sweep/matrices';
import { reflectionAt } from '../sweep/reflections';
import { sourceAt } from '../sweep/sources';
import { COARSE, createTerms, MARGIN_DB, type Margins } from './cost';
import { quietestLoads, surroundingsOf } from './ends';
import { aimedOf, type Objective } from './objective';
import { judgedOf } from './judged';
import { joined, pointsInBands, someOf } from '../sweep/points';
import { inEachState } from '../sweep/states';

// A design as plain numbers, for a descent that changes some of its elements. All that lies round those is worked out once.

/**
 * The numbers of a point: the frequency over the middle one; the load's pair (v, i); two rows that
 * take the changed elements' input pair to the waves F and B; what is measured, with its sign; and its limit.
 * For a loss, |F|² is that loss as a ratio. For a VSWR, B/F is the reflection at the design's input.
 * A term that no wave tells has the measure 0, and in the load's place its number among the `swept` ones.
 */
export const POINT = 15;
export const FIELDS = { load: 1, forward: 5, backward: 9, measure: 13, limit: 14 };
export const ROW_MEASURES = { swept: 0, loss: 1, vswr: 2 };

/** Decibels in a unit of a descent, which works in natural logarithms. */
export const DB = 10 / Math.LN10;

/** The points of one band or limit, in one state. */
export interface Run {
  readonly first: number;
  readonly count: number;
  /** Its number, or −1 for the objective. */
  readonly limit: number;
}

/** The objective's points come first, and then the limits'. */
export interface Problem extends Context {
  readonly points: Float64Array;
  readonly runs: readonly Run[];
  /** How many points the objective has. */
  readonly objectives: number;
  /** What the rest of the chain loses in any case, in dB. */
  readonly floorDb: number;
  /** Where the elements can do nothing for the loss. */
  readonly obstacle?: Obstacle;
  /** The terms that take the whole analysis, in dB. */
  readonly swept?: (trial: Design) => number[];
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

/** F = v + Zs·i and B = v − Zs*·i, behind the chain `m`. */
function waveRows({ v, i }: Point, size: number, { a, b, c, d }: Mobius = IDENTITY) {
  const row = (ohms: Complex) =>
    [add(mul(i, a), mul(ohms, c)), add(mul(i, b), mul(ohms, d))].flatMap(({ re, im }) => [
      re * size,
      im * size,
    ]);
  return [...row(v), ...row(scale(conj(v), -1))];
}

/** Only what the waves at the input tell has rows. */
export const hasRows = ({ quantity }: Pick<Goal, 'quantity'>) =>
  ['loss', 'gain', 'vswr'].includes(quantity);

type Term = Pick<Goal, 'quantity' | 'sense' | 'limit'>;

function rowsOf(
  state: Design,
  isChanged: Chosen,
  frequencies: Float64Array,
  { quantity, sense, limit }: Term,
  isQuiet = false,
) {
  const {
    load: own,
    sources,
    front,
    without,
    behind,
  } = surroundingsOf(state, isChanged, frequencies);
  const load = isQuiet ? quietestLoads({ ...state, ...behind }, frequencies) : own;
  const gains = transducerGains(without);
  const sign = (sense === 'max') === (quantity === 'gain') ? -1 : 1;
  const measure = sign * ROW_MEASURES[quantity === 'vswr' ? 'vswr' : 'loss'];
  const level = quantity === 'vswr' ? Math.log(limit) : (quantity === 'gain' ? -limit : limit) / DB;
  const rows: number[][] = [];
  let floor = Infinity;
  let obstacle: Omit<Obstacle, 'state'> | undefined;
  frequencies.forEach((frequency, point) => {
    const { re: x, im: y } = reflectionAt(load, point);
    const source = sourceAt(sources, point);
    const taken = 1 - x * x - y * y;
    const offered = 4 * source.v.re * source.i.re;
    const drive = abs2(
      add(scale(complex(1 + x, y), source.i.re), mul(source.v, complex(1 - x, -y))),
    );
    // The share of what crosses the node that the rest of the chain passes on.
    const passed = isQuiet ? 1 : (gains(point) * drive) / (taken * offered);
    const cause = Number.isNaN(taken)
      ? 'noise'
      : taken < -LEAST_TAKEN
        ? 'active'
        : taken < LEAST_TAKEN
          ? 'reactive'
          : offered < LEAST_TAKEN
            ? 'source'
            : !(passed > 0 && passed < Infinity) && 'blocked';
    if (cause) obstacle ??= { cause, frequency };
    floor = Math.min(floor, cause ? 0 : -Math.log(passed));
    const waves =
      quantity === 'vswr'
        ? waveRows(
            sourceAt(without.sources, point),
            1,
            front ? portAt(front.matrices, point).m : IDENTITY,
          )
        : waveRows(source, 1 / Math.sqrt(isQuiet ? taken * offered : gains(point) * drive));
    const row = [frequency, 1 + x, y, 1 - x, -y, ...waves, measure, level];
    if (row.every(Number.isFinite)) rows.push(row);
  });
  return { rows, floor, obstacle };
}

export type Chosen = (element: Element) => boolean;

/** The objective's rows. The noise and an active input have none. */
function termsFor(design: Design, { merit, levelDb }: Objective): Term[] {
  if (merit === 'loss') return [{ quantity: 'loss', sense: 'max', limit: 0 }];
  if (merit === 'gain')
    return (['max', 'min'] as const).map((sense) => ({ quantity: 'gain', sense, limit: levelDb }));
  return merit === 'vswr' && !isAmplifier(design)
    ? [{ quantity: 'vswr', sense: 'max', limit: 1 }]
    : [];
}

interface Options {
  /** Frequencies to take as well, wherever they fall. */
  readonly extra?: readonly number[];
  /** For the search's fast path: only the waves count, and the objective is a match, perhaps to the source of the least noise. */
  readonly match?: 'power' | 'noise';
}

/** The data must cover the bands and the goals. */
export function compile(
  design: Design,
  isChanged: Chosen,
  objective: Objective,
  { extra = [], match }: Options = {},
): Problem {
  const { bands } = objective;
  const lists: { limit: number; rows: number[][] }[] = [];
  let floor = Infinity;
  let obstacle: Obstacle | undefined;
  const own = termsFor(design, match ? { ...objective, merit: 'loss' } : objective);
  inEachState(aimedOf(design, objective)).forEach((state, number) => {
    for (const { points } of pointsInBands(state, bands).pieces)
      for (const term of own) {
        const frequencies = someOf(points, Math.ceil(MOST_POINTS.bands / bands.length), extra);
        const found = rowsOf(state, isChanged, frequencies, term, match === 'noise');
        lists.push({ limit: -1, rows: found.rows });
        floor = Math.min(floor, term.quantity === 'loss' ? found.floor : 0);
        obstacle ??= found.obstacle && { ...found.obstacle, state: number };
      }
  });
  floor = floor < Infinity ? floor : 0;
  for (const row of lists.flatMap(({ rows }) => rows)) row[FIELDS.limit]! += floor;
  for (const state of inEachState(judgedOf(design)))
    for (const { span, points } of pointsInBands(state, design.goals).pieces) {
      const goal = design.goals[span]!;
      if (hasRows(goal))
        lists.push({
          limit: span,
          rows: rowsOf(state, isChanged, someOf(points, MOST_POINTS.goal, extra), goal).rows,
        });
    }

  const rest = match
    ? null
    : createTerms(design, objective, { ...COARSE, extra }, (limit) =>
        limit < 0 ? own.length === 0 : !hasRows(design.goals[limit]!),
      );
  let count = 0;
  rest?.eachTerm(design, (_, limit) => {
    const row = Array<number>(POINT).fill(0).with(FIELDS.load, count++);
    if (count > 1 && lists.at(-1)!.limit === limit) lists.at(-1)!.rows.push(row);
    else lists.push({ limit, rows: [row] });
  });
  function swept(trial: Design) {
    const terms: number[] = [];
    rest!.eachTerm(trial, (term) => terms.push(term));
    return terms;
  }

  const middle = Math.sqrt(min(bands, ({ start }) => start)! * max(bands, ({ stop }) => stop)!);
  const blocks = lists.map(({ limit, rows }) => {
    const points = new Float64Array(POINT * rows.length);
    rows.forEach((row, k) => points.set(row.with(0, row[0]! / middle), POINT * k));
    return { limit, points };
  });
  const problem = {
    ...laidOut(blocks),
    frequency: middle,
    z0: design.z0,
    floorDb: DB * floor,
    obstacle,
    ...(count > 0 && { swept }),
  };
  return withMargins(
    problem,
    range(1 + (max(lists, ({ limit }) => limit) ?? 0)).map(() => MARGIN_DB),
  );
}

function laidOut(blocks: readonly { limit: number; points: Float64Array }[]) {
  const ordered = sort(
    blocks.filter(({ points }) => points.length > 0),
    ({ limit }) => Number(limit >= 0),
  );
  let end = 0;
  const runs = ordered.map(({ limit, points: { length } }) => ({
    first: (end += length / POINT) - length / POINT,
    count: length / POINT,
    limit,
  }));
  return {
    points: joined(ordered.map(({ points }) => points)),
    runs,
    objectives: sum(runs, (run) => (run.limit < 0 ? run.count : 0)),
  };
}

/** The problem of coming as near as one can to some limits, with their margins, while others are kept as they are stated. */
export function towards(
  problem: Problem,
  margins: Margins,
  sought: readonly boolean[],
  kept: readonly boolean[],
): Problem {
  const blocksOf = ({ points, runs }: Problem, isTaken: readonly boolean[]) =>
    runs.flatMap(({ first, count, limit }) =>
      isTaken[limit]
        ? { limit, points: points.subarray(POINT * first, POINT * (first + count)) }
        : [],
    );
  const objective = blocksOf(withMargins(problem, margins), sought).map((block) => ({
    ...block,
    limit: -1,
  }));
  return { ...problem, ...laidOut([...objective, ...blocksOf(problem, kept)]), floorDb: 0 };
}

/** It stands for −∞, so that a limit that is out of the job keeps its numbers. */
const NO_LIMIT_DB = -1e4;

/** The problem with each limit so much tighter. */
export function withMargins<P extends Problem>(problem: P, margins: Margins): P {
  const points = problem.points.slice();
  for (const { first, count, limit } of problem.runs) {
    const margin = Math.max(NO_LIMIT_DB, margins[limit] ?? 0) / DB;
    for (let at = POINT * first; at < POINT * (first + count); at += POINT)
      points[at + FIELDS.limit]! -= (Math.sign(points[at + FIELDS.measure]!) || 1) * margin;
  }
  return { ...problem, points };
}
