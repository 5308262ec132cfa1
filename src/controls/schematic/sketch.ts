import type { Drawing } from './symbols';
import type { Pixel } from '../../ui/figure/labels';
import type { Size } from '../../ui/use-size';

export type XY = readonly [x: number, y: number];

/** From its upper left corner. */
type Area = Pixel & Size;

/** What a symbol stands for: the element of a number, or the end of a circuit that this element holds. */
export interface Subject {
  readonly index: number;
  readonly isEnd?: boolean;
  readonly drawing: Drawing;
  /** It is bypassed in series, so a wire runs through it. */
  readonly isBridged?: boolean;
}

export interface SketchedPart extends Subject {
  readonly at: XY;
  readonly isUpright: boolean;
  readonly label: Area;
}

/** What the layout of nested circuits draws on. */
export function createSketch() {
  const wires: XY[][] = [];
  const parts: SketchedPart[] = [];
  return {
    wires,
    parts,
    junctions: [] as XY[],
    /** Open ends. */
    terminals: [] as XY[],
    /** Those with the same letter are joined. Without one, it is the main chain's ground. */
    grounds: [] as { readonly at: XY; readonly letter: string }[],
    wire: (...corners: XY[]) => void wires.push(corners),
    part: (subject: Subject, at: XY, isUpright: boolean, label: Area) =>
      void parts.push({ ...subject, at, isUpright, label }),
  };
}

export type Sketch = ReturnType<typeof createSketch>;
