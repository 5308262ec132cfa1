import { atEdge, isInside, type Dot, type Stroke } from '../../controls/figure/figure';
import { sampleOnSphere } from '../../math/arc';
import { outline } from '../../math/circle';
import { toSphere } from '../../math/point';
import { rememberEach } from '../../math/remember';
import type { Reflections } from '../../network/sweep/reflections';
import type { Mark } from '../../scene/marks';
import { lookOf } from '../../scene/roles';
import type { Pixel } from '../../ui/figure/labels';
import { distanceToSegment } from '../../ui/figure/polyline';
import { lengthOf, segmentsIn } from '../../ui/figure/segments';
import { toPixel, type Lens } from './camera';
import { isSheet, sheetOf, type Sheet } from './depth';
import {
  runsInSpace,
  runsOnSurface,
  spaceDepth,
  stepFor,
  surfaceDepth,
  wrapped,
  type Run,
} from './runs';
import { tracePoints } from './trace-points';

export interface SphereStroke extends Stroke {
  readonly runs: readonly Run[];
}

export interface Projection {
  readonly dots: readonly Dot[];
  readonly strokes: readonly SphereStroke[];
  readonly sheet?: Sheet;
}

const traceRuns = rememberEach((gamma: Reflections, lens: Lens, sheet: Sheet | undefined) =>
  tracePoints(gamma, lens, stepFor(lens)).flatMap((points) => runsOnSurface(points, lens, sheet)),
);

type LineMark = Exclude<Mark, { kind: 'point' | 'spot' }>;

function runsOf(mark: LineMark, lens: Lens, sheet: Sheet | undefined): Run[] {
  if (mark.kind === 'chord') return runsInSpace(mark.corners, lens, sheet);
  if (mark.kind === 'trace') return traceRuns(mark.gamma, lens, sheet);
  const curves = mark.kind === 'circle' ? [outline(mark.circle)] : mark.runs;
  return curves.flatMap((curve) =>
    runsOnSurface(sampleOnSphere(curve, stepFor(lens)), lens, sheet),
  );
}

const strokeOf = rememberEach(
  (mark: LineMark, lens: Lens, sheet: Sheet | undefined): SphereStroke => {
    // What is hidden shows faintly, as in a drawing. A grid would only be a tangle.
    const runs = runsOf(mark, lens, sheet).filter(
      ({ depth }) => depth !== 'behind' || !lookOf(mark).isBackground,
    );
    const segments: number[] = [];
    const seen: number[] = [];
    for (const { line, depth } of runs) {
      segmentsIn(line, lens, segments);
      if (depth !== 'behind' && (mark.label || mark.isDirected)) segmentsIn(line, lens, seen);
    }
    return { mark, runs, segments, plain: lengthOf(seen) > 20 ? seen : segments };
  },
);

/** The scene's marks as this lens sees them, for WebGL and SVG alike. */
export function project(marks: readonly Mark[], lens: Lens): Projection {
  const dots: Dot[] = [];
  const strokes: SphereStroke[] = [];
  const sheetMark = lens.wrap ? undefined : marks.find(isSheet);
  const sheet = sheetMark && sheetOf(sheetMark, lens);
  for (const mark of marks) {
    // Only what lies on the surface can ride along with it.
    if (mark.only === 'plane' || (lens.wrap && (mark.kind === 'spot' || mark.kind === 'chord')))
      continue;
    if (mark.kind === 'point' || mark.kind === 'spot') {
      const at = mark.kind === 'spot' ? mark.at : wrapped(lens, toSphere(mark.at));
      const depth = (mark.kind === 'spot' ? spaceDepth : surfaceDepth)(lens, sheet, at);
      const pixel = toPixel(lens, at);
      const shown = lens.wrap ? { ...mark, handle: undefined } : mark;
      if (depth && isInside(lens, pixel))
        dots.push({ mark: shown, ...pixel, isDim: depth === 'behind' });
      else if (depth && mark.label) dots.push({ mark: shown, ...atEdge(pixel, lens) });
    } else strokes.push(strokeOf(mark, lens, sheet));
  }
  return { dots, strokes, sheet };
}

/** The topmost line with a hover group that passes under a pixel. */
export function markAt({ strokes }: Projection, pixel: Pixel) {
  const passes = ({ line }: Run) =>
    line.some(
      (x, k) =>
        k > 0 &&
        k % 2 === 0 &&
        distanceToSegment(pixel, { x: line[k - 2]!, y: line[k - 1]! }, { x, y: line[k + 1]! }) < 6,
    );
  const stroke = strokes.findLast(({ mark, runs }) => mark.hoverGroup && runs.some(passes));
  return (
    stroke && {
      mark: stroke.mark,
      isDim: stroke.runs.filter(passes).every(({ depth }) => depth === 'behind'),
    }
  );
}
