import { midway } from '../../math/arc';
import { circleIn, circleToPlane, outline } from '../../math/circle';
import { abs, abs2, complex, mulConj } from '../../math/complex';
import { toPlane, unitPair, type Point } from '../../math/point';
import { rememberEach } from '../../math/remember';
import type { CircleMark, CurveMark, Mark, PointMark } from '../../scene/marks';
import { atEdge, isInside, pixelText, type Dot, type Stroke } from '../../controls/figure/figure';
import type { Pixel } from '../../ui/figure/labels';
import { curvePath } from './curve-path';
import { tracePath } from './trace-path';
import { toPixel, type Viewport } from './viewport';

export interface PlaneStroke extends Stroke {
  readonly d: string;
  /** A circle of ordinary size, to be drawn as one. */
  readonly round?: Pixel & { readonly r: number };
  /** The outline of a circle's inside, for the even-odd rule. */
  readonly cap?: string;
}

/** Browsers draw in single precision, so a larger circle would wobble. */
const LARGEST_RADIUS = 20_000;

function dotOf(mark: PointMark, viewport: Viewport): Dot {
  const w = toPlane(viewport.plane, mark.at);
  const pixel = w && toPixel(viewport, w);
  if (pixel && isInside(viewport, pixel)) return { mark, ...pixel };
  // Infinity lies in every direction; a corner keeps it clear of the axes.
  const label = pixel || !mark.label ? mark.label : `${mark.label} at ∞`;
  return { mark, label, ...atEdge(pixel ?? { x: viewport.width, y: 0 }, viewport) };
}

/** A huge circle is as good as its tangent: this is the side of it that is inside. */
function halfPlane(mark: CircleMark, viewport: Viewport) {
  const { frame, scale, width, height } = viewport;
  const { quadratic, linear, constant } = circleIn(viewport.plane, mark.circle);
  const middle = complex(frame.x, frame.y);
  const value = quadratic * abs2(middle) + 2 * mulConj(middle, linear).re + constant;
  const slope = complex(quadratic * middle.re + linear.re, quadratic * middle.im + linear.im);
  const far = width + height;
  const steepness = abs(slope) || 1e-300;
  const depth = Math.max(-far, Math.min(far, (value * scale) / (2 * steepness)));
  const [nx, ny] = abs(slope) ? [slope.re / steepness, -slope.im / steepness] : [1, 0];
  const at = (inward: number, along: number) => ({
    x: width / 2 + nx * (inward - depth) - ny * along,
    y: height / 2 + ny * (inward - depth) + nx * along,
  });
  const corners = [at(0, -far), at(0, far), at(2 * far, far), at(2 * far, -far)];
  return {
    cap: `M${corners.map(pixelText).join('L')}Z`,
    anchors: [at(0, 60), at(0, -60), at(0, 0)],
  };
}

function circleStroke(mark: CircleMark, viewport: Viewport): PlaneStroke {
  const circle = circleToPlane(viewport.plane, mark.circle);
  const r = circle ? circle.radius * viewport.scale : Infinity;
  if (!circle || r > LARGEST_RADIUS) {
    return { mark, d: curvePath([outline(mark.circle)], viewport), ...halfPlane(mark, viewport) };
  }
  const { x, y } = toPixel(viewport, circle.centre);
  const { width, height } = viewport;
  const inward = Math.atan2(height / 2 - y, width / 2 - x);
  const stride = Math.min(0.5, 90 / r);
  const isInsideOut = circleIn(viewport.plane, mark.circle).quadratic > 0;
  // A label that names the shaded side must stand on that side.
  const reach = mark.role.startsWith('unstable') ? Math.max(0, r + (isInsideOut ? 60 : -60)) : r;
  const anchors = [1, -1, 2, -2, 0, 3, -3, 5, -5].map((k) => ({
    x: x + reach * Math.cos(inward + k * stride),
    y: y + reach * Math.sin(inward + k * stride),
  }));
  const arc = (dx: number) => `A${r} ${r} 0 1 0 ${pixelText({ x: x + dx, y })}`;
  const d = `M${pixelText({ x: x - r, y })}${arc(r)}${arc(-r)}`;
  return {
    mark,
    d,
    round: { x, y, r },
    anchors,
    cap: isInsideOut ? `${d}M0 0H${width}V${height}H0Z` : d,
  };
}

function curveStroke(mark: CurveMark, viewport: Viewport): PlaneStroke {
  const run = mark.runs.at(-1) ?? [];
  const [before, after] = [run[(run.length - 1) >> 1], run[run.length >> 1]];
  const middle = before && after && midway(unitPair(before), unitPair(after));
  const sides = middle
    ? [run[0], run.at(-1)].map((end) => end && midway(unitPair(end), middle))
    : [];
  const pixelOf = (point: Point) => {
    const w = toPlane(viewport.plane, point);
    return w ? [toPixel(viewport, w)] : [];
  };
  return {
    mark,
    d: curvePath(mark.runs, viewport),
    anchors: [middle, ...sides].flatMap((point) => (point ? pixelOf(point) : [])),
  };
}

const curveStrokeOnce = rememberEach(curveStroke);

/** The scene's marks in pixels. */
export function project(marks: readonly Mark[], viewport: Viewport) {
  const dots: Dot[] = [];
  const strokes: PlaneStroke[] = [];
  for (const mark of marks) {
    if (mark.only === 'sphere') continue;
    if (mark.kind === 'point') dots.push(dotOf(mark, viewport));
    else if (mark.kind === 'circle') strokes.push(circleStroke(mark, viewport));
    else if (mark.kind === 'trace')
      strokes.push({ mark, d: tracePath(mark.gamma, mark.isScattered, viewport), anchors: [] });
    else strokes.push(curveStrokeOnce(mark, viewport));
  }
  // Only what has a name is worth a marker at the edge.
  return { dots: dots.filter(({ beyond, label }) => beyond === undefined || label), strokes };
}
