import { scale } from '../../math/complex';
import { fromPlane, unitPair, type Point } from '../../math/point';
import {
  terminationPoint,
  type Design,
  type Element,
  type Load,
  type MeasuredLoad,
} from '../circuit/design';
import { behindLine } from '../lines/removal';
import type { Context } from '../circuit/parameter';
import { isWithin, spanOf, type DataFile, type Measurement, type Span } from './data-file';
import { scatteringAt } from './interpolation';
import { portPair } from './port-pair';

export const isMeasured = (load: Load): load is MeasuredLoad =>
  typeof load === 'object' && 'file' in load;

export const removedLine = (load: Load) => (isMeasured(load) ? load.through : undefined);

export function loadPoint(load: Load, { frequency, z0 }: Context): Point {
  if (!isMeasured(load)) return terminationPoint(load, z0);
  const pair = portPair(load.file, load.port, null);
  const { v, i } = fromPlane('gamma', scatteringAt(pair, frequency).s11);
  const near = unitPair({ v: scale(v, pair.ohms / z0), i });
  return load.through ? behindLine(load.through, near, { frequency, z0 }) : near;
}

export const fileOf = (element: Element) =>
  element.kind === 'file' ? element.values.data : undefined;

type Parts = Pick<Design, 'load' | 'elements'> & Partial<Pick<Design, 'source'>>;

/** Each file that a design holds, once, from the input to the load. */
export function filesOf({ source, load, elements }: Parts): DataFile[] {
  const all: DataFile[] = [];
  const add = (file?: DataFile) => file && !all.some(({ id }) => id === file.id) && all.push(file);
  if (source && isMeasured(source)) add(source.file);
  for (const element of elements) add(fileOf(element));
  if (isMeasured(load)) add(load.file);
  return all;
}

/** The same without those of bypassed elements. */
export const filesInUse = ({ source, load, elements }: Parts) =>
  filesOf({ source, load, elements: elements.filter(({ bypassed }) => !bypassed) });

/** The frequencies that all the files cover. It ends before it starts if they share none. */
export function sharedSpan(files: readonly Measurement[]): Span {
  const spans = files.map(({ frequencies }) => spanOf(frequencies));
  return {
    start: Math.max(0, ...spans.map(({ start }) => start)),
    stop: Math.min(...spans.map(({ stop }) => stop)),
  };
}

/** The files that have no data at the design's frequency, and stand in with their nearest point. */
export const filesOutOfRange = (design: Design) =>
  filesInUse(design).filter(({ frequencies }) => !isWithin(spanOf(frequencies), design.frequency));

export function withFiles(design: Design, replace: (file: DataFile) => DataFile): Design {
  const { source, load, elements } = design;
  const replaced = (end: Load) => (isMeasured(end) ? { ...end, file: replace(end.file) } : end);
  return {
    ...design,
    source: source && replaced(source),
    load: replaced(load),
    elements: elements.map((element) =>
      element.kind === 'file'
        ? { ...element, values: { ...element.values, data: replace(element.values.data) } }
        : element,
    ),
  };
}
