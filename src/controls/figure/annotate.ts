import { polarDegrees } from '../../math/complex';
import { dot, type Vec3 } from '../../math/vector';
import type { Mark } from '../../scene/marks';
import { lookOf, type Glyph } from '../../scene/roles';
import { Ink } from '../../ui/figure/ink';
import type { Box, Pixel } from '../../ui/figure/labels';
import { along, around, placeLabels, type LabelRequest } from '../../ui/figure/placing';
import { headingAfter, lengthOf, runsOf } from '../../ui/figure/segments';
import { pixelText, type Dot, type Stroke } from './figure';

/** Pixels from a glyph's middle to its edge. */
const REACHES: Record<Glyph, number> = {
  disc: 6,
  ring: 8,
  dot: 3,
  cross: 6,
  sink: 7,
  source: 7,
  square: 5,
  triangle: 15,
};

const ARROW_SPACING = 260;
const MOST_DIRECTED = 14;

function arrowsOn({ mark, plain }: Stroke, ink: Ink) {
  let d = '';
  for (const run of runsOf(plain).slice(0, MOST_DIRECTED)) {
    const length = lengthOf(run);
    const count = length < 22 ? 0 : Math.min(4, Math.ceil(length / ARROW_SPACING));
    for (let k = 0; k < count; k++) {
      const { x, y, dx, dy } = headingAfter(run, ((k + 0.55) * length) / count)!;
      const corner = (ahead: number, aside: number) =>
        pixelText({ x: x + ahead * dx - aside * dy, y: y + ahead * dy + aside * dx });
      d += `M${corner(6, 0)} ${corner(-5, 5)} ${corner(-2.5, 0)} ${corner(-5, -5)}z`;
      ink.fill({ x, y, width: 10, height: 10 });
    }
  }
  return { id: mark.id, colour: lookOf(mark).colour, d };
}

/** A label that names a shaded side stands on that side, and that of a patch of grid beside it. */
function sideRule(mark: Mark, placeOf: (pixel: Pixel) => Vec3): LabelRequest['allows'] {
  const isInside = Boolean(lookOf(mark).fill);
  if (mark.kind !== 'circle' || !(isInside || mark.role === 'region')) return undefined;
  return (pixel) => dot(mark.circle.normal, placeOf(pixel)) > mark.circle.offset === isInside;
}

const gapTo = ({ x, y }: Pixel, box: Box) =>
  Math.hypot(
    Math.max(0, Math.abs(x - box.x) - box.width / 2),
    Math.max(0, Math.abs(y - box.y) - box.height / 2),
  );

/** A point's label is nearer to it than to any other point, but for one that lies on it. */
const nearestRule = (own: Dot, dots: readonly Dot[]) => (box: Box) =>
  dots.every(
    (other) =>
      Math.hypot(other.x - own.x, other.y - own.y) < 6 || gapTo(other, box) > gapTo(own, box),
  );

export interface Picture {
  readonly dots: readonly Dot[];
  readonly strokes: readonly Stroke[];
}

/**
 * The arrows and the labels of a picture, which keep clear of its lines and points. Points get first
 * choice of a place, the topmost first; then lines, `others`, and what is minor.
 */
export function annotate(
  { dots, strokes }: Picture,
  ink: Ink,
  placeOf: (pixel: Pixel) => Vec3,
  others: readonly LabelRequest[] = [],
) {
  const major: LabelRequest[] = [];
  const minor: LabelRequest[] = [];
  const request = (
    mark: Mark,
    text: string,
    anchor: LabelRequest['anchor'],
    reach: number,
    allows: LabelRequest['allows'],
  ) =>
    (mark.isMinor ? minor : major).push({
      id: mark.id,
      text,
      colour: lookOf(mark).colour,
      anchor,
      reach,
      isMinor: mark.isMinor,
      allows,
    });
  const points: Box[] = [];
  for (let k = dots.length - 1; k >= 0; k--) {
    const { mark, x, y, beyond, label = mark.label } = dots[k]!;
    const reach = REACHES[lookOf(mark).glyph ?? 'dot'];
    points.push({ x, y, width: 1.6 * reach, height: 1.6 * reach });
    ink.fill(points.at(-1)!);
    const tip = beyond === undefined ? null : polarDegrees(13, beyond);
    if (tip) ink.fill({ x: x + tip.re, y: y + tip.im, width: 8, height: 8 });
    if (label) request(mark, label, around({ x, y }), reach, nearestRule(dots[k]!, dots));
  }
  const arrows: ReturnType<typeof arrowsOn>[] = [];
  for (let k = strokes.length - 1; k >= 0; k--) {
    const { mark, segments, plain } = strokes[k]!;
    if (!lookOf(mark).isBackground) ink.draw(segments);
    if (mark.isDirected) arrows.push(arrowsOn(strokes[k]!, ink));
    if (mark.label) request(mark, mark.label, along(plain), 1, sideRule(mark, placeOf));
  }
  return { arrows, labels: placeLabels([...major, ...others, ...minor], ink, points) };
}
