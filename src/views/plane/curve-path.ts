import { midway, type Curve } from '../../math/arc';
import { abs2, arg, div, isZero, mulConj } from '../../math/complex';
import { pairIn, unitPair, type Point } from '../../math/point';
import { pixelText } from '../../controls/figure/figure';
import type { Pixel } from '../../ui/figure/labels';
import { toPixel, type Viewport } from './viewport';

/** Up to this turn a cubic is within 5e-6 of its arc's radius. */
const MAX_TURN = Math.PI / 4;
const MAX_DEPTH = 48;

/** The control points of the cubic for an arc that turns by `turn`. */
function controls(from: Pixel, to: Pixel, turn: number): string {
  const reach = 1 / (3 * Math.cos(turn / 4) ** 2);
  const dx = (to.x - from.x) * reach;
  const dy = (to.y - from.y) * reach;
  const cos = Math.cos(turn / 2);
  const sin = Math.sin(turn / 2);
  const first = { x: from.x + dx * cos + dy * sin, y: from.y + dy * cos - dx * sin };
  const second = { x: to.x - dx * cos + dy * sin, y: to.y - dy * cos - dx * sin };
  return `${pixelText(first)} ${pixelText(second)}`;
}

/** Corners along an arc, near enough together that the line stays within a pixel of it. */
function followArc(line: number[], from: Pixel, to: Pixel, turn: number) {
  const dx = to.x - from.x;
  const dy = to.y - from.y;
  const pieces = Math.ceil(Math.sqrt(((Math.abs(dx) + Math.abs(dy)) * Math.abs(turn)) / 4)) || 1;
  for (let piece = 1; piece <= pieces; piece++) {
    const t = piece / pieces;
    const aside = (turn * t * (1 - t)) / 2;
    line.push(from.x + t * dx + aside * dy, from.y + t * dy - aside * dx);
  }
}

/**
 * Curves as SVG path data. Arcs are halved until each piece is a small turn near the frame, and
 * pieces outside it are dropped, so any zoom and any pass through infinity is drawn true. The
 * same way is added to `line`, in straight pieces.
 */
export function curvePath(runs: readonly Curve[], viewport: Viewport, line?: number[]): string {
  const { width, height } = viewport;
  let path = '';
  let isPenDown = false;

  const draw = (p: Point, q: Point, depth: number) => {
    const turn = 2 * arg(mulConj(q.i, p.i));
    if (Math.abs(turn) <= MAX_TURN && !isZero(p.i) && !isZero(q.i)) {
      const from = toPixel(viewport, div(p.v, p.i));
      const to = toPixel(viewport, div(q.v, q.i));
      const chord = Math.sqrt((to.x - from.x) ** 2 + (to.y - from.y) ** 2);
      const bulge = (chord * Math.abs(turn)) / 7 + 4;
      const isOutside =
        Math.max(from.x, to.x) < -bulge ||
        Math.min(from.x, to.x) > width + bulge ||
        Math.max(from.y, to.y) < -bulge ||
        Math.min(from.y, to.y) > height + bulge;
      if (isOutside) return void (isPenDown = false);
      if (chord < width + height) {
        if (!isPenDown) {
          path += `M${pixelText(from)}`;
          line?.push(NaN, NaN, from.x, from.y);
        }
        if (line) followArc(line, from, to, turn);
        path +=
          bulge < 4.02 ? `L${pixelText(to)}` : `C${controls(from, to, turn)} ${pixelText(to)}`;
        return void (isPenDown = true);
      }
    }
    const middle = depth < MAX_DEPTH && !(isZero(p.i) && isZero(q.i)) ? midway(p, q) : null;
    // An arc that sets out from infinity and has not come near the frame is not followed further.
    if (!middle || (depth > 2 && isBeyondReach(p) && isBeyondReach(q) && isBeyondReach(middle))) {
      return void (isPenDown = false);
    }
    draw(p, middle, depth + 1);
    draw(middle, q, depth + 1);
  };

  const { frame, scale } = viewport;
  const reach = 4 * (1 + Math.hypot(frame.x, frame.y) + (width + height) / scale);
  const isBeyondReach = ({ i }: Point) => abs2(i) * reach * reach < 1;

  for (const run of runs) {
    isPenDown = false;
    const pairs = run.map((point) => unitPair(pairIn(viewport.plane, point)));
    pairs.forEach((pair, k) => k > 0 && draw(pairs[k - 1] ?? pair, pair, 0));
  }
  return path;
}
