import { cascadeCircles } from '../../math/circle-method';
import type { Plane } from '../../math/point';
import { clamp } from '../../math/rounding';
import { cascadeOf, type Analysis } from './analysis';
import { geometryOf } from '../two-port/geometry';

/** The cascade cut at a node: part 1 is at the input. Null with fewer than two stages. */
export function splitAt({ stages }: Analysis, asked: number | null, plane: Plane) {
  if (stages.length < 2) return null;
  const node = clamp(asked ?? stages.length >> 1, 1, stages.length - 1);
  const parts = [
    geometryOf(cascadeOf(stages.slice(0, node))),
    geometryOf(cascadeOf(stages.slice(node))),
  ] as const;
  const first = parts[0].isometric[plane];
  const second = parts[1].isometric[plane];
  return {
    node,
    parts,
    first,
    second,
    resultant: first && second && cascadeCircles(first, second),
  };
}
