import { polarDegrees, toDegrees, ZERO } from '../../math/complex';
import type { Mark } from '../../scene/marks';
import { lookOf } from '../../scene/roles';
import type { Size } from '../../ui/use-size';
import { placeLabels, type Box, type Label, type Pixel } from '../../ui/figure/labels';

/** A mark drawn as a glyph. */
export interface Dot extends Pixel {
  readonly mark: Mark;
  /** On the far side of the sphere. */
  readonly isDim?: boolean;
  /** For a point outside the frame, drawn at its edge: the direction in which it lies, in degrees. */
  readonly beyond?: number;
  readonly label?: string;
}

/** A mark drawn as a line, with the places where its label could stand. */
export interface Stroke {
  readonly mark: Mark;
  readonly anchors: readonly Pixel[];
}

export const pixelText = ({ x, y }: Pixel) =>
  `${Math.round(x * 100) / 100} ${Math.round(y * 100) / 100}`;

/** Points get first choice of a place, the topmost first; then lines. */
export function labelMarks(
  dots: readonly Dot[],
  strokes: readonly Stroke[],
  size: Size,
  obstacles: readonly Box[],
): Label[] {
  const request = (mark: Mark, text: string | undefined, anchors: readonly Pixel[]) =>
    text ? [{ id: mark.id, text, colour: lookOf(mark).colour, anchors }] : [];
  const requests = [
    ...dots.toReversed().flatMap((dot) => request(dot.mark, dot.label ?? dot.mark.label, [dot])),
    ...strokes.toReversed().flatMap(({ mark, anchors }) => request(mark, mark.label, anchors)),
  ];
  const glyphs = dots.flatMap(({ x, y, beyond }) => {
    const arrow = beyond === undefined ? [] : [polarDegrees(13, beyond)];
    return [ZERO, ...arrow].map(({ re, im }) => ({ x: x + re, y: y + im, width: 11, height: 11 }));
  });
  return placeLabels(requests, size, [...obstacles, ...glyphs]);
}

export const isInside = ({ width, height }: Size, { x, y }: Pixel, margin = 0) =>
  x >= margin && y >= margin && x <= width - margin && y <= height - margin;

const EDGE = 20;

/** Where the marker for a pixel outside the frame stands, and which way it points. */
export function atEdge({ x, y }: Pixel, { width, height }: Size) {
  const [dx, dy] = [x - width / 2, y - height / 2];
  const shrink = Math.min((width / 2 - EDGE) / Math.abs(dx), (height / 2 - EDGE) / Math.abs(dy));
  return {
    x: width / 2 + dx * shrink,
    y: height / 2 + dy * shrink,
    beyond: toDegrees(Math.atan2(dy, dx)),
  };
}
