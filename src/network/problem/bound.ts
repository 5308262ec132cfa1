import { range } from 'd3-array';
import { isPassive, lossDbAt, smallestDisc } from '../../math/hyperbolic';
import { fromPlane } from '../../math/point';
import type { Design } from '../circuit/design';
import { filesInUse } from '../circuit/measured';
import { fillLoad } from '../sweep/load';
import { reflectionAt } from '../sweep/reflections';
import { bandsOrFrequency, pointsAmong } from '../sweep/points';
import { againstTarget } from './judged';

export interface Bound {
  readonly lossDb: number;
  /** What a lossless network leaves at best. Loss can lower it. */
  readonly vswr: number;
  /** Where it is greatest, and the states that set it there. 0 is the design's own load. */
  readonly frequency: number;
  readonly states: readonly number[];
}

export const loadsOf = ({ load, states }: Design) => [load, ...states.map((state) => state.load)];

/**
 * The loss that no passive network can beat for the worst state: 20 log cosh(ρ/2), where ρ is the radius of the smallest
 * hyperbolic circle round the loads. Null without states or data, or where a load has no positive resistance.
 */
export function boundOf(design: Design): Bound | null {
  if (againstTarget(design).states.length === 0) return null;
  const loads = loadsOf(design);
  const files = loads.flatMap((load) => filesInUse({ load, elements: [] }));
  const { frequencies } = pointsAmong(bandsOrFrequency(design.bands, design.frequency), files);
  const reflections = loads.map((load) => {
    const out = new Float64Array(2 * frequencies.length);
    fillLoad(out, load, frequencies, design.z0);
    return out;
  });
  let bound: Bound | null = null;
  for (const point of range(frequencies.length)) {
    const points = reflections.map((own) => fromPlane('gamma', reflectionAt(own, point)));
    if (!points.every(isPassive)) return null;
    const { radius, setBy } = smallestDisc(points);
    if (!bound || Math.exp(radius) > bound.vswr)
      bound = {
        lossDb: lossDbAt(radius),
        vswr: Math.exp(radius),
        frequency: frequencies[point]!,
        states: setBy,
      };
  }
  return bound;
}
