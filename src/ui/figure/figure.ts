import type { Handle, Mark } from '../../scene/marks';
import { lookOf } from '../../scene/roles';
import type { Size } from '../use-size';
import { placeLabels, type Box, type Label, type Pixel } from './labels';

/** A mark drawn as a glyph. */
export interface Dot extends Pixel {
  readonly mark: Mark & { readonly handle?: Handle };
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
  const glyphs = dots.map(({ x, y }) => ({ x, y, width: 11, height: 11 }));
  return placeLabels(requests, size, [...obstacles, ...glyphs]);
}
