import type { Circle } from '../math/circle';
import { combine, cross, length, stretch } from '../math/vector';
import { chordMark, type Mark } from './marks';

const MARGIN = 0.38;

/** The plane that cuts a circle from the sphere, as a sheet a little larger than the cut. */
export function sliceMark({ normal, offset }: Circle, label: string): Mark {
  const level = cross(normal, Math.abs(normal[2]) < 0.9 ? [0, 0, 1] : [0, 1, 0]);
  const across = stretch(level, 1 / length(level));
  const up = cross(normal, across);
  const half = Math.sqrt(Math.max(0, 1 - offset ** 2)) + MARGIN;
  const corners = [
    [1, 1],
    [-1, 1],
    [-1, -1],
    [1, -1],
    [1, 1],
  ].map(([u, v]) => combine(offset, normal, half, combine(u!, across, v!, up)));
  return chordMark('slice', 'sheet', corners, { label });
}
