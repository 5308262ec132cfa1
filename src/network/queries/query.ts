import { rememberLast } from '../../math/remember';
import { isNested, networkKey, sectionCount } from '../circuit/fold';
import { allPlacesOf, endsOf, isCircuit } from '../circuit/tree';
import { isMeasured } from '../circuit/measured';
import type { Design, Element, Load } from '../circuit/design';
import { isLine, kindOf } from '../circuit/element';
import { ownSource } from '../circuit/source';
import type { Span } from '../data/data-file';
import { valueAxisOf } from '../sweep/axis';
import { gridOf } from '../sweep/grid';

/** Work on a design that can grow too long for the page to wait for. Its input and result must be plain data. */
export interface Query<Result, Input = void> {
  /** Its key in the worker's table. */
  readonly name: string;
  /** What the result depends on. An old result stands in for a late one while the first of these is the same. */
  key(design: Design, input: Input): readonly unknown[];
  /** A rough guess, which decides where it runs. */
  milliseconds(design: Design, input: Input): number;
  run(design: Design, input: Input): Result;
}

export interface Answer<Result> {
  /** Null while a late result has nothing to stand in for it. */
  readonly value: Result | null;
  /** The value is of an earlier design, and the true one is on its way. */
  readonly isLate: boolean;
}

export type Ask = <Result, Input = void>(
  query: Query<Result, Input>,
  design: Design,
  input?: Input,
) => Answer<Result>;

/** All that a sweep depends on. The design's own frequency is part of it only where a value is swept. */
export const sweepKey = (design: Design) => [
  design.vary ? valueAxisOf(design).points : gridOf(design).frequencies,
  design.vary && design.frequency,
  design.z0,
  ...networkKey(design),
  design.load,
  ownSource(design),
];

/** All that a look over some spans depends on, in every state. */
export const spansKey = (design: Design, spans: readonly Span[]) => [
  spans,
  design.z0,
  ...networkKey(design),
  design.load,
  design.states,
  ownSource(design),
];

const COSTLY_KEYS = ['core', 'data', 'cp', 'qat', 'via'];

/** Microseconds for one point. Between a file's own points, interpolation takes most of it. */
function effortOf(element: Element, isInterpolated: boolean): number {
  const { branch, reciprocalMap, isFlat } = kindOf(element);
  if (isNested(element))
    return 8 * endsOf(element).filter(isMeasured).length + (element.kind === 'group' ? 3 : 0.3);
  if (element.kind === 'file') return isInterpolated ? 15 : 3;
  if (isLine(element) && element.values.medium !== 'ideal') return 1;
  for (const key of COSTLY_KEYS) if (key in element.values) return 1;
  return isFlat ? 0.03 : branch ? 0.1 : reciprocalMap ? 0.2 : 2;
}

/** For sweeping a design from scratch, at its own points or at so many others. */
export function sweepMilliseconds(
  design: Design,
  points?: number,
  isInterpolated = design.sweep !== null || points !== undefined,
): number {
  const { source, load } = design;
  const endEffort = (end: Load | null) =>
    end && isMeasured(end) ? (isInterpolated ? 8 : end.through ? 4 : 0.05) : 0;
  const each = allPlacesOf(design).reduce(
    (total, { element, isInUse }) => total + (isInUse ? effortOf(element, isInterpolated) : 0),
    0.1 +
      0.05 * Math.log2(sectionCount(design)) +
      endEffort(isCircuit(load) ? load.end : load) +
      2 * endEffort(source),
  );
  return (each * (points ?? gridOf(design).frequencies.length)) / 1000;
}

/** The same over the axis, with so many more for each point. Over a value, each point is a sweep of its own. */
export function axisMilliseconds(design: Design, more = 0) {
  const points = design.vary?.points ?? gridOf(design).frequencies.length;
  const own = design.vary
    ? sweepMilliseconds(design, points) + points / 150
    : sweepMilliseconds(design);
  return own + points * more;
}

/** Fresh arrays over one block of memory, since a new block at every move costs more than filling it. Each holds until the next. */
export function reusedNumbers() {
  const blockOf = rememberLast((length: number) => new ArrayBuffer(8 * length));
  return (length: number) => new Float64Array(blockOf(length));
}
