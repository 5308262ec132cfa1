import { toDegrees } from '../../math/complex';
import type { Mark } from '../../scene/marks';
import type { Pixel } from '../../ui/figure/labels';
import type { Size } from '../../ui/use-size';

/** A mark drawn as a glyph. */
export interface Dot extends Pixel {
  readonly mark: Mark;
  /** On the far side of the sphere. */
  readonly isDim?: boolean;
  /** For a point outside the frame, drawn at its edge: the direction in which it lies, in degrees. */
  readonly beyond?: number;
  readonly label?: string;
}

/** A mark drawn as a line. */
export interface Stroke {
  readonly mark: Mark;
  /** Its pieces in the frame, and those of them that its label and its arrows go on. */
  readonly segments: readonly number[];
  readonly plain: readonly number[];
}

export const pixelText = ({ x, y }: Pixel) =>
  `${Math.round(x * 100) / 100} ${Math.round(y * 100) / 100}`;

export const isInside = ({ width, height }: Size, { x, y }: Pixel, margin = 0) =>
  x >= margin && y >= margin && x <= width - margin && y <= height - margin;

const EDGE = 20;

/** Where the marker for a pixel outside the frame stands, and which way it points. */
export function atEdge({ x, y }: Pixel, { width, height }: Size) {
  const dx = x - width / 2;
  const dy = y - height / 2;
  const shrink = Math.min((width / 2 - EDGE) / Math.abs(dx), (height / 2 - EDGE) / Math.abs(dy));
  return {
    x: width / 2 + dx * shrink,
    y: height / 2 + dy * shrink,
    beyond: toDegrees(Math.atan2(dy, dx)),
  };
}
