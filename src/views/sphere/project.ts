import { sampleOnSphere } from '../../math/arc';
import { outline } from '../../math/circle';
import { toSphere } from '../../math/point';
import { rememberEach } from '../../math/remember';
import { combine, type Vec3 } from '../../math/vector';
import type { Reflections } from '../../network/sweep/band';
import type { Mark } from '../../scene/marks';
import { atEdge, isInside, type Dot, type Stroke } from '../../controls/figure/figure';
import type { Pixel } from '../../ui/figure/labels';
import { distanceToSegment } from '../../ui/figure/polyline';
import { isHidden, toPixel, type Lens } from './camera';
import { tracePoints } from './trace-points';

/** A stretch of a line that lies wholly on one half of the sphere. */
export interface Run {
  readonly points: readonly Vec3[];
  readonly isDim: boolean;
}

export interface SphereStroke extends Stroke {
  readonly runs: readonly Run[];
}

export interface Projection {
  readonly dots: readonly Dot[];
  readonly strokes: readonly SphereStroke[];
}

export const DIM_OPACITY = 0.35;

/** Radians between samples, for a chord within a tenth of a pixel of its arc. */
export const stepFor = (lens: Lens) => Math.sqrt(0.8 / lens.radius);

export function splitBySide(points: readonly Vec3[], lens: Lens): Run[] {
  const runs: { points: Vec3[]; isDim: boolean }[] = [];
  let last: (typeof runs)[number] | undefined;
  for (let k = 0, wasHidden = false; k < points.length; k++) {
    const hidden = isHidden(lens, points[k]!);
    const isDim = hidden || wasHidden;
    if (last?.isDim === isDim) last.points.push(points[k]!);
    else if (k > 0) runs.push((last = { points: [points[k - 1]!, points[k]!], isDim }));
    wasHidden = hidden;
  }
  return runs;
}

const traceRuns = rememberEach((gamma: Reflections, lens: Lens) =>
  tracePoints(gamma, lens, stepFor(lens)).flatMap((points) => splitBySide(points, lens)),
);

function runsOf(mark: Exclude<Mark, { kind: 'point' | 'spot' }>, lens: Lens): Run[] {
  if (mark.kind === 'chord') return [{ points: mark.corners, isDim: false }];
  if (mark.kind === 'trace') return traceRuns(mark.gamma, lens);
  const curves = mark.kind === 'circle' ? [outline(mark.circle)] : mark.runs;
  return curves.flatMap((curve) => splitBySide(sampleOnSphere(curve, stepFor(lens)), lens));
}

const runsOnce = rememberEach(runsOf);

function anchorsOf(runs: readonly Run[], lens: Lens): Pixel[] {
  const { points = [] } = runs.findLast(({ isDim }) => !isDim) ?? runs.at(-1) ?? {};
  return [0.5, 0.35, 0.65, 0.2, 0.8].flatMap((fraction) => {
    const place = fraction * (points.length - 1);
    const [from, to] = [points[Math.floor(place)], points[Math.ceil(place)]];
    return from && to ? [toPixel(lens, combine(1 - (place % 1), from, place % 1, to))] : [];
  });
}

/** The scene's marks as this lens sees them, for WebGL and SVG alike. */
export function project(marks: readonly Mark[], lens: Lens): Projection {
  const dots: Dot[] = [];
  const strokes: SphereStroke[] = [];
  for (const mark of marks) {
    if (mark.only === 'plane') continue;
    if (mark.kind === 'point' || mark.kind === 'spot') {
      const at = mark.kind === 'spot' ? mark.at : toSphere(mark.at);
      const [pixel, isDim] = [toPixel(lens, at), mark.kind === 'point' && isHidden(lens, at)];
      if (isInside(lens, pixel)) dots.push({ mark, ...pixel, isDim });
      else if (mark.label) dots.push({ mark, ...atEdge(pixel, lens) });
    } else {
      const runs = runsOnce(mark, lens);
      strokes.push({ mark, runs, anchors: mark.label ? anchorsOf(runs, lens) : [] });
    }
  }
  return { dots, strokes };
}

/** The topmost line with a hover group that passes under a pixel. */
export function markAt({ strokes }: Projection, lens: Lens, pixel: Pixel) {
  const passes = ({ points }: Run) =>
    points.some(
      (p, k) => distanceToSegment(pixel, toPixel(lens, points[k - 1] ?? p), toPixel(lens, p)) < 6,
    );
  const stroke = strokes.findLast(({ mark, runs }) => mark.hoverGroup && runs.some(passes));
  return (
    stroke && { mark: stroke.mark, isDim: stroke.runs.filter(passes).every((run) => run.isDim) }
  );
}
