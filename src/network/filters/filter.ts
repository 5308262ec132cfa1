import { extent, range } from 'd3-array';
import { complex, TWO_PI } from '../../math/complex';
import { roundToDigits, roundToStep } from '../../math/rounding';
import { EMPTY_DESIGN, type Design, type Element } from '../circuit/design';
import { type Goal } from '../circuit/job';
import { createMaker, type Maker } from '../circuit/edits';
import type { Span } from '../data/data-file';
import { coversSpan } from '../data/gaps';
import type { Mount } from '../kinds/kind';
import type { PartQualities } from '../matching/lossy';
import { otherMount } from '../matching/part';
import { areAllMet, excessOf } from '../problem/limits';
import { createGoalJudge } from '../problem/verdicts';
import { armsOf, MAX_ORDER, type Arm, type Response } from './prototype';

export const FILTER_TYPES = ['low-pass', 'high-pass', 'band-pass', 'band-stop'] as const;
export type FilterType = (typeof FILTER_TYPES)[number];

export const hasTwoEdges = (type: FilterType) => type.startsWith('band');

export interface FilterSpec extends PartQualities {
  readonly response: Response;
  readonly type: FilterType;
  /** The edge of the pass band in hertz, or its two edges. */
  readonly edges: readonly number[];
  readonly rippleDb: number;
  /** A frequency at which the stop band begins, and the loss that is wanted from there on. */
  readonly stopEdge: number;
  readonly stopDb: number;
  /** Null for the least that meets the goals. */
  readonly order: number | null;
  readonly first: Mount;
  /** Of both ends. */
  readonly ohms: number;
}

/** Radians a second. */
const centreOf = ({ edges: [low = 1, high = low] }: FilterSpec) => TWO_PI * Math.sqrt(low * high);
const widthOf = ({ edges: [low = 1, high = low] }: FilterSpec) => TWO_PI * (high - low);

/** The prototype's frequency for one in hertz (Pozar, section 8.4). */
export function inPrototype(spec: FilterSpec, frequency: number) {
  const w = TWO_PI * frequency;
  const centre = centreOf(spec);
  const passing = hasTwoEdges(spec.type)
    ? Math.abs(w - centre ** 2 / w) / widthOf(spec)
    : w / centre;
  return spec.type === 'low-pass' || spec.type === 'band-pass' ? passing : 1 / passing;
}

/** An arm as parts in series or in parallel. */
type Circuit =
  | { readonly key: 'l' | 'c'; readonly value: number }
  | { readonly joined: Mount; readonly of: readonly Circuit[] };

/** What takes the place of a prototype's coil (`series`: it adds an impedance) or capacitor of the value g. */
function transformed(spec: FilterSpec, adds: Mount, g: number): Circuit {
  const centre = centreOf(spec);
  const part = (rises: boolean, value: number): Circuit =>
    (adds === 'series') === rises
      ? { key: 'l', value: value * spec.ohms }
      : { key: 'c', value: value / spec.ohms };
  const pair = (joined: Mount, rises: boolean, value: number): Circuit => ({
    joined,
    of: [part(rises, value), part(!rises, 1 / (value * centre ** 2))],
  });
  if (spec.type === 'low-pass') return part(true, g / centre);
  if (spec.type === 'high-pass') return part(false, 1 / (g * centre));
  return spec.type === 'band-pass'
    ? pair(adds, true, g / widthOf(spec))
    : pair(otherMount(adds), false, 1 / (g * widthOf(spec)));
}

function circuitOf(spec: FilterSpec, mount: Mount, { g, notch }: Arm): Circuit {
  const own = transformed(spec, mount, g);
  return notch
    ? {
        joined: otherMount(mount),
        of: [own, transformed(spec, otherMount(mount), 1 / (g * notch))],
      }
    : own;
}

/** Neighbours with one mount are in series, or across each other. Anything else takes a branch. */
function elementsOf(circuit: Circuit, mount: Mount, spec: FilterSpec, make: Maker): Element[] {
  if ('key' in circuit) {
    const q = circuit.key === 'l' ? spec.coilQ : spec.capacitorQ;
    // Without loss, resonators that rounding has detuned would pass a hair's width of the stop band.
    const digits = spec.type === 'band-stop' && q === Infinity ? 13 : 6;
    return [
      make.element(`${mount}-${circuit.key}`, {
        [circuit.key]: roundToDigits(circuit.value, digits),
        q: q < Infinity ? q : undefined,
      }),
    ];
  }
  const inner = circuit.of.flatMap((one) => elementsOf(one, circuit.joined, spec, make));
  return circuit.joined === mount
    ? inner
    : [make.branch(mount, inner, mount === 'series' ? 'open' : 'short')];
}

/** Null where a part would be negative. */
function filterOf(spec: FilterSpec, order: number): Element[] | null {
  const arms = armsOf({ ...spec, order, stopEdge: inPrototype(spec, spec.stopEdge) });
  if (!arms.every(({ g }) => g > 0)) return null;
  const make = createMaker(EMPTY_DESIGN);
  return arms.flatMap((arm, k) => {
    const mount = k % 2 ? otherMount(spec.first) : spec.first;
    return elementsOf(circuitOf(spec, mount, arm), mount, spec, make);
  });
}

/** A pass band or a stop band with no other end is judged so many times beyond its edge. */
const REACH = 4;

export function bandsOf(spec: FilterSpec): Record<'pass' | 'stop', Span[]> {
  const {
    type,
    edges: [low = 1, high = low],
    stopEdge,
  } = spec;
  const span = (start: number, stop: number) => ({
    start: roundToDigits(start, 6),
    stop: roundToDigits(stop, 6),
  });
  const below = (edge: number) => span(edge / REACH, edge);
  const above = (edge: number) => span(edge, edge * REACH);
  const mirrored = (low * high) / stopEdge;
  const lower = Math.min(stopEdge, mirrored);
  const upper = Math.max(stopEdge, mirrored);
  return {
    'low-pass': { pass: [below(low)], stop: [above(stopEdge)] },
    'high-pass': { pass: [above(low)], stop: [below(stopEdge)] },
    'band-pass': { pass: [span(low, high)], stop: [below(lower), above(upper)] },
    'band-stop': { pass: [below(low), above(high)], stop: [span(lower, upper)] },
  }[type];
}

/** The edges of the pass band and the stop band, with some room beyond them. */
export function skirtsOf({ type, edges, stopEdge }: FilterSpec): Span {
  const mirrored = hasTwoEdges(type) ? (edges[0]! * edges[1]!) / stopEdge : stopEdge;
  const [low, high] = extent([...edges, stopEdge, mirrored]) as [number, number];
  const room = (high - low) / 4;
  const start = type === 'low-pass' ? low / 2 / REACH : Math.max(low - room, low / 2);
  const stop = type === 'high-pass' ? high * REACH : high + room;
  return {
    start: roundToStep(start, Math.min(start, room) / 5),
    stop: roundToStep(stop, room / 5),
  };
}

export interface Filter {
  readonly order: number;
  readonly elements: readonly Element[];
  /** With the parts' loss, between its own ends. */
  readonly passDb: number;
  readonly stopDb: number;
  /** It has the stop band's loss that was asked for, and that of the goals in its stop band. */
  readonly isEnough: boolean;
  /** What it is to pass: the design's bands that lie in its pass band, or else all of that. */
  readonly passed: readonly Span[];
  /** What keeps it a filter, beyond the design's own goals. The pass band's leaves room for standard values. */
  readonly goals: readonly Goal[];
}

/** What a design asks already. */
export interface Given {
  readonly goals: readonly Goal[];
  readonly bands: readonly Span[];
}

const implies = (one: Goal, other: Goal) =>
  one.quantity === other.quantity &&
  one.sense === other.sense &&
  coversSpan([one], other) &&
  excessOf(other, one.limit) <= 0;

/** Its edges may have been rounded. */
export const passes = (spec: FilterSpec, { start, stop }: Span) =>
  [start, Math.sqrt(start * stop), stop].every((f) => inPrototype(spec, f) < 1.01);

/** A design's goals for rejection that lie in a filter's stop band. */
export const rejectionsIn = (goals: readonly Goal[], spec: FilterSpec) =>
  goals.filter(
    ({ quantity, sense, start, stop }) =>
      quantity === 'loss' &&
      sense === 'min' &&
      [start, Math.sqrt(start * stop), stop].every((f) => !(inPrototype(spec, f) <= 1)),
  );

function judged(spec: FilterSpec, order: number, given: Given): Filter | null {
  const elements = filterOf(spec, order);
  if (!elements) return null;
  const { pass, stop } = bandsOf(spec);
  const limits = (spans: readonly Span[], sense: Goal['sense'], limit: number) =>
    spans.map((span): Goal => ({ quantity: 'loss', sense, limit, ...span }));
  const alone: Design = { ...EMPTY_DESIGN, z0: spec.ohms, load: complex(spec.ohms), elements };
  const verdictsOn = (goals: readonly Goal[]) => createGoalJudge()({ ...alone, goals });
  const lossIn = (spans: readonly Span[]) =>
    Math.max(...verdictsOn(limits(spans, 'max', 0)).map(({ worst }) => worst!.value));
  const stopDb = Math.min(...verdictsOn(limits(stop, 'min', 0)).map(({ worst }) => worst!.value));
  const inside = given.bands.filter((band) => passes(spec, band));
  const passed = inside.length > 0 ? inside : pass;
  const goals = [
    ...limits(passed, 'max', Math.ceil(11 * lossIn(passed) + 2) / 10),
    ...limits(stop, 'min', spec.stopDb),
  ];
  return {
    order,
    elements,
    passDb: lossIn(pass),
    stopDb,
    passed,
    isEnough: stopDb >= spec.stopDb && areAllMet(verdictsOn(rejectionsIn(given.goals, spec))),
    goals: goals.filter((goal) => !given.goals.some((own) => implies(own, goal))),
  };
}

export type FilterFault = 'edges' | 'stop-edge' | 'negative' | 'order';

export function designFilter(
  spec: FilterSpec,
  given: Given = { goals: [], bands: [] },
): Filter | FilterFault {
  if (hasTwoEdges(spec.type) && widthOf(spec) <= 0) return 'edges';
  const ratio = inPrototype(spec, spec.stopEdge);
  if (!(ratio > 1.001 && ratio < 1e6)) return 'stop-edge';
  if (spec.order) return judged(spec, spec.order, given) ?? 'negative';
  for (const order of range(1, MAX_ORDER + 1)) {
    const filter = judged(spec, order, given);
    if (filter?.isEnough) return filter;
  }
  return 'order';
}
