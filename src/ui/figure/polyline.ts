import { clamp } from '../../math/rounding';
import type { Pixel } from './labels';
import type { Line } from './segments';

/** Pixels by which a point may leave the straight way before it is kept. */
const SLEEVE = 0.5;

let scratch = new Float64Array();

/** Room for x and y of each point. It is shared, and holds until the next call. */
export function pixelBuffer(points: number): Float64Array {
  if (scratch.length < 2 * points) scratch = new Float64Array(2 * points);
  return scratch;
}

/**
 * The points that a line needs in order to look the same, in one pass. A point is dropped only while
 * the line runs straight on, so the tip of the narrowest spike stays.
 */
function tellingIndices(xy: Float64Array, from: number, to: number): number[] {
  const kept = [from];
  // prettier-ignore
  let x0 = xy[2 * from]!, y0 = xy[2 * from + 1]!, ux = 0, uy = 0, reach = 0;
  for (let k = from + 1; k < to; k++) {
    const dx = xy[2 * k]! - x0;
    const dy = xy[2 * k + 1]! - y0;
    if (reach === 0) {
      if (dx * dx + dy * dy < 1) continue;
      reach = Math.sqrt(dx * dx + dy * dy);
      ux = dx / reach;
      uy = dy / reach;
      continue;
    }
    const along = dx * ux + dy * uy;
    if (along > reach - SLEEVE && Math.abs(dx * uy - dy * ux) < SLEEVE) {
      if (along > reach) reach = along;
      continue;
    }
    kept.push(--k);
    x0 = xy[2 * k]!;
    y0 = xy[2 * k + 1]!;
    reach = 0;
  }
  kept.push(to - 1);
  return kept;
}

/** A line with more corners than this is solid ink, and would hold the page up. */
export const MOST_CORNERS = 12_000;
const KEPT_CORNERS = 1500;
const STRETCH = 15;

/** Evenly spread stretches of such a line. Each is true, which a line through every n-th corner would not be. */
function stretchesOf(runs: readonly number[][], corners: number): number[][] {
  const every = Math.ceil(corners / KEPT_CORNERS);
  let count = 0;
  return runs.flatMap((run) => {
    const kept: number[][] = [];
    for (let from = 0; from < run.length; from += STRETCH)
      if (count++ % every === 0) kept.push(run.slice(from, from + STRETCH + 1));
    return kept;
  });
}

/** The same for a line with gaps: at points that are NaN, and before those listed in `jumps`. */
export function tellingRuns(
  xy: Float64Array,
  points: number,
  jumps: readonly number[] = [],
): number[][] {
  const runs: number[][] = [];
  for (let k = 0, from = 0, next = 0; k <= points; k++) {
    const isGap = k === points || Number.isNaN(xy[2 * k]! + xy[2 * k + 1]!);
    const isJump = next < jumps.length && k === jumps[next];
    if (isJump) next++;
    if (!isGap && !isJump) continue;
    if (k > from) runs.push(tellingIndices(xy, from, k));
    from = isGap ? k + 1 : k;
  }
  const corners = runs.reduce((sum, { length }) => sum + length, 0);
  return corners > MOST_CORNERS ? stretchesOf(runs, corners) : runs;
}

/** The telling corners of a line, to a tenth of a pixel. */
export function thinnedLine(xy: Float64Array, points: number, jumps?: readonly number[]): Line {
  const line: number[] = [];
  for (const run of tellingRuns(xy, points, jumps)) {
    for (const k of run)
      line.push(Math.round(xy[2 * k]! * 10) / 10, Math.round(xy[2 * k + 1]! * 10) / 10);
    line.push(NaN, NaN);
  }
  return line;
}

export function linePath(line: Line): string {
  let path = '';
  for (let k = 0, joint = 'M'; k < line.length; k += 2) {
    if (!Number.isNaN(line[k])) path += `${joint}${line[k]} ${line[k + 1]}`;
    joint = Number.isNaN(line[k]) ? 'M' : ' ';
  }
  return path;
}

export function distanceToSegment(p: Pixel, a: Pixel, b: Pixel): number {
  const dx = b.x - a.x;
  const dy = b.y - a.y;
  const t = clamp(((p.x - a.x) * dx + (p.y - a.y) * dy) / (dx * dx + dy * dy || 1), 0, 1);
  return Math.hypot(p.x - a.x - t * dx, p.y - a.y - t * dy);
}
