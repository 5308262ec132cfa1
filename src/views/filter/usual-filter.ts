import { least } from 'd3-array';
import type { Snapshot } from '../../link/link';
import { roundToDigits } from '../../math/rounding';
import {
  inPrototype,
  rejectionsIn,
  type FilterSpec,
  type FilterType,
} from '../../network/filters/filter';

/** Edges that pass the design's bands, and a stop band from its nearest goal for rejection if it has one. */
export function usualEdges({ design }: Snapshot, old: FilterSpec, type: FilterType): FilterSpec {
  const { frequency } = design;
  const low = Math.min(
    ...design.bands.map(({ start }) => start),
    design.bands.length > 0 ? Infinity : 0.95 * frequency,
  );
  const high = Math.max(
    ...design.bands.map(({ stop }) => stop),
    design.bands.length > 0 ? 1.01 * low : 1.05 * frequency,
  );
  const [stopEdge = 1, ...edges] = {
    'low-pass': [2 * low, 1.05 * high],
    'high-pass': [high / 2, low / 1.05],
    'band-pass': [high ** 3 / low ** 2, low, high],
    'band-stop': [1.9 * frequency, 1.5 * frequency, 2.7 * frequency],
  }[type].map((value) => roundToDigits(value, 4));
  const spec = { ...old, type, edges, stopEdge };
  const ends = rejectionsIn(design.goals, spec).flatMap(({ start, stop, limit }) =>
    [start, stop].map((edge) => ({ stopEdge: edge, stopDb: limit })),
  );
  const nearest = least(ends, (end) => inPrototype(spec, end.stopEdge));
  return nearest || inPrototype(spec, stopEdge) > 1.05
    ? { ...spec, ...nearest }
    : { ...spec, stopEdge: type === 'low-pass' ? 2 * edges[0]! : edges[0]! / 2 };
}

export function usualFilter(snapshot: Snapshot): FilterSpec {
  const { coilQ, capacitorQ } = snapshot.design;
  const blank = { type: 'low-pass', edges: [], stopEdge: 0 } as const;
  const spec = {
    ...blank,
    response: 'chebyshev',
    rippleDb: 0.1,
    stopDb: 30,
    order: null,
    first: 'shunt',
    ohms: snapshot.design.z0,
    coilQ,
    capacitorQ,
  } as const;
  return usualEdges(snapshot, spec, 'low-pass');
}
