import { scale } from '../../math/complex';
import { fromPlane, unitPair, type Point } from '../../math/point';
import {
  terminationPoint,
  type Design,
  type Element,
  type End,
  type Load,
  type MeasuredLoad,
} from './design';
import { circuitsOf } from './fold';
import { allPlacesOf, endsOf, isCircuit } from './tree';
import { behindLine } from '../lines/behind-line';
import type { Context } from '../kinds/parameter';
import { spanOf, type DataFile, type Measurement, type Span } from '../data/data-file';
import { hasDataAt } from '../data/gaps';
import { scatteringAt } from '../data/interpolation';
import { portPair } from '../data/port-pair';

export const isMeasured = (load: Load): load is MeasuredLoad =>
  typeof load === 'object' && 'file' in load;

export const removedLine = (load: Load) => (isMeasured(load) ? load.through : undefined);

export function endPoint(load: End, { frequency, z0 }: Context): Point {
  if (!isMeasured(load)) return terminationPoint(load, z0);
  const pair = portPair(load.file, load.port, null);
  const { v, i } = fromPlane('gamma', scatteringAt(pair, frequency).s11);
  const near = unitPair({ v: scale(v, pair.ohms / z0), i });
  return load.through ? behindLine(load.through, near, { frequency, z0 }) : near;
}

export const fileOf = (element: Element) =>
  element.kind === 'file' ? element.values.data : undefined;

/** A file's data, or a kit part's. */
export const dataOf = ({ values }: Element) => ('data' in values ? values.data : undefined);

type Parts = Pick<Design, 'load' | 'elements'> & Partial<Pick<Design, 'source' | 'states'>>;

function filesAmong(
  { source, load, elements, states = [] }: Parts,
  isInUseOnly: boolean,
): DataFile[] {
  const all: DataFile[] = [];
  const add = (file?: DataFile) => file && !all.some(({ id }) => id === file.id) && all.push(file);
  const addEnd = (end?: Load | null) => end && isMeasured(end) && add(end.file);
  addEnd(source);
  for (const { element, isInUse } of allPlacesOf({ load, elements })) {
    if (isInUseOnly && !isInUse) continue;
    // A kit part's data sets no sweep, and cuts none short.
    add(isInUseOnly ? fileOf(element) : dataOf(element));
    for (const { end } of circuitsOf(element))
      if (!isInUseOnly || endsOf(element).includes(end)) addEnd(end);
  }
  addEnd(isCircuit(load) ? load.end : load);
  if (!isInUseOnly) for (const state of states) filesOf({ ...state, elements: [] }).forEach(add);
  return all;
}

/** Each file that a design holds, once. */
export const filesOf = (parts: Parts) => filesAmong(parts, false);

/** The same without those that have no effect, and those of its states. */
export const filesInUse = (parts: Parts) => filesAmong(parts, true);

/** The data of each kit's part that has an effect. */
export const kitDataInUse = (parts: Parts) =>
  allPlacesOf(parts).flatMap(({ element, isInUse }) =>
    isInUse && !fileOf(element) ? (dataOf(element) ?? []) : [],
  );

/** From the first frequency that all the files reach to the last. It ends before it starts if they share none. */
export function sharedSpan(files: readonly Measurement[]): Span {
  const spans = files.map(({ frequencies }) => spanOf(frequencies));
  return {
    start: Math.max(0, ...spans.map(({ start }) => start)),
    stop: Math.min(...spans.map(({ stop }) => stop)),
  };
}

/** The files that have no data at the design's frequency, and stand in with their nearest point. */
export const filesOutOfRange = (design: Design) =>
  filesInUse(design).filter((file) => !hasDataAt(file, design.frequency));
