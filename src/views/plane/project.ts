import { atEdge, isInside, pixelText, type Dot, type Stroke } from '../../controls/figure/figure';
import type { Curve } from '../../math/arc';
import { circleIn, circleToPlane, outline } from '../../math/circle';
import { abs, abs2, complex, mulConj } from '../../math/complex';
import { toPlane } from '../../math/point';
import { rememberEach } from '../../math/remember';
import type { CircleMark, CurveMark, Mark, PointMark } from '../../scene/marks';
import type { Pixel } from '../../ui/figure/labels';
import { circleLine, segmentsIn } from '../../ui/figure/segments';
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
  return `M${corners.map(pixelText).join('L')}Z`;
}

function strokeAlong(mark: Mark, runs: readonly Curve[], viewport: Viewport): PlaneStroke {
  const line: number[] = [];
  const d = curvePath(runs, viewport, line);
  const segments = segmentsIn(line, viewport);
  return { mark, d, segments, plain: segments, cap: 'isClosed' in mark ? d : undefined };
}

function circleStroke(mark: CircleMark, viewport: Viewport): PlaneStroke {
  const circle = circleToPlane(viewport.plane, mark.circle);
  const r = circle ? circle.radius * viewport.scale : Infinity;
  if (!circle || r > LARGEST_RADIUS) {
    return {
      ...strokeAlong(mark, [outline(mark.circle)], viewport),
      cap: halfPlane(mark, viewport),
    };
  }
  const { x, y } = toPixel(viewport, circle.centre);
  const { width, height } = viewport;
  const isInsideOut = circleIn(viewport.plane, mark.circle).quadratic > 0;
  // Its middle, where a label goes first, is at the upper left: the chart's own labels are sparse there.
  const segments = segmentsIn(circleLine({ x, y }, r, 1), viewport);
  const arc = (dx: number) => `A${r} ${r} 0 1 0 ${pixelText({ x: x + dx, y })}`;
  const d = `M${pixelText({ x: x - r, y })}${arc(r)}${arc(-r)}`;
  return {
    mark,
    d,
    round: { x, y, r },
    segments,
    plain: segments,
    cap: isInsideOut ? `${d}M0 0H${width}V${height}H0Z` : d,
  };
}

const circleStrokeOnce = rememberEach(circleStroke);
const curveStrokeOnce = rememberEach((mark: CurveMark, viewport: Viewport) =>
  strokeAlong(mark, mark.runs, viewport),
);

/** The scene's marks in pixels. */
export function project(marks: readonly Mark[], viewport: Viewport) {
  const dots: Dot[] = [];
  const strokes: PlaneStroke[] = [];
  for (const mark of marks) {
    if (mark.only === 'sphere') continue;
    if (mark.kind === 'point') dots.push(dotOf(mark, viewport));
    else if (mark.kind === 'circle') strokes.push(circleStrokeOnce(mark, viewport));
    else if (mark.kind === 'trace') {
      const { d, segments } = tracePath(mark.gamma, mark.isScattered, viewport);
      strokes.push({ mark, d, segments, plain: segments });
    } else strokes.push(curveStrokeOnce(mark, viewport));
  }
  // Only what has a name is worth a marker at the edge.
  return { dots: dots.filter(({ beyond, label }) => beyond === undefined || label), strokes };
}
