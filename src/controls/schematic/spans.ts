import { max, sum } from 'd3-array';
import type { Size } from '../../ui/use-size';
import type { Sketch, Subject } from './sketch';
import { HALF_SYMBOL } from './symbols';

// One-ports on the schematic. Each is a box with a terminal in two opposite sides, so that boxes
// can be put end to end or side by side, and no wire has to cross another.

export interface Box {
  /** From one terminal to the other. */
  readonly length: number;
  /** How far it reaches to each side of that line: up and down if it lies, left and right if it is upright. */
  readonly before: number;
  readonly after: number;
  /** From its left or upper terminal. */
  draw(sketch: Sketch, x: number, y: number): void;
}

export interface Span {
  layOut(isUpright: boolean): Box;
  /** Of one that is several side by side. */
  readonly arms?: readonly Span[];
}

const step = (isUpright: boolean, x: number, y: number, along: number, aside = 0) =>
  (isUpright ? [x + aside, y + along] : [x + along, y - aside]) as [number, number];

const HALF_WIDTH = 11;

/** `reach` is how far the symbol stands out on the side of its label. */
export const symbolSpan = (subject: Subject, label: Size, reach = HALF_WIDTH): Span => ({
  layOut(isUpright) {
    const length = isUpright ? 2 * HALF_SYMBOL + 4 : Math.max(2 * HALF_SYMBOL + 4, label.width + 8);
    const lead = length / 2 - HALF_SYMBOL;
    return {
      length,
      before: isUpright ? HALF_WIDTH : reach + 2 + label.height,
      after: isUpright ? reach + 5 + label.width : HALF_WIDTH,
      draw(sketch, x, y) {
        const at = (along: number, aside?: number) => step(isUpright, x, y, along, aside);
        sketch.wire(at(0), at(lead));
        sketch.wire(at(length - lead), at(length));
        if (subject.isBridged) sketch.wire(at(lead), at(length - lead));
        const [left, top] = isUpright
          ? at((length - label.height) / 2, reach + 4)
          : at((length - label.width) / 2, reach + 1 + label.height);
        sketch.part(subject, at(isUpright ? lead : length / 2), isUpright, {
          x: left,
          y: top,
          ...label,
        });
      },
    };
  },
});

/** A wire, or a gap in one. */
export const plainSpan = (end: 'open' | 'short'): Span => ({
  layOut: (isUpright) => ({
    length: 30,
    before: 4,
    after: 4,
    draw(sketch, x, y) {
      const at = (along: number) => step(isUpright, x, y, along);
      if (end === 'short') return sketch.wire(at(0), at(30));
      sketch.wire(at(0), at(7));
      sketch.wire(at(23), at(30));
      sketch.terminals.push(at(9), at(21));
    },
  }),
});

export const inSeries = (...spans: Span[]): Span => ({
  layOut(isUpright) {
    const boxes = spans.map((span) => span.layOut(isUpright));
    return {
      length: sum(boxes, ({ length }) => length),
      before: max(boxes, ({ before }) => before)!,
      after: max(boxes, ({ after }) => after)!,
      draw: (sketch, x, y) =>
        void boxes.reduce((along, box) => {
          box.draw(sketch, ...step(isUpright, x, y, along));
          return along + box.length;
        }, 0),
    };
  },
});

/** From a terminal to the bar that joins the arms, and between two arms. */
const LEAD = 8;
const GAP = 5;

/** The first arm stays on the line, and the others go above it or to its right. */
export function inParallel(...spans: Span[]): Span {
  const arms = spans.flatMap((span) => span.arms ?? span);
  return {
    arms,
    layOut(isUpright) {
      const boxes = arms.map((arm) => arm.layOut(isUpright));
      const [near, far] = isUpright
        ? (['before', 'after'] as const)
        : (['after', 'before'] as const);
      let edge = -GAP - boxes[0]![near];
      const offsets = boxes.map((box) => (edge += GAP + box[near] + box[far]) - box[far]);
      const inner = max(boxes, ({ length }) => length)!;
      return {
        length: inner + 2 * LEAD,
        before: isUpright ? boxes[0]!.before : edge,
        after: isUpright ? edge : boxes[0]!.after,
        draw(sketch, x, y) {
          const at = (along: number, aside = 0) => step(isUpright, x, y, LEAD + along, aside);
          sketch.wire(at(-LEAD), at(0), at(0, offsets.at(-1)));
          sketch.wire(at(inner + LEAD), at(inner), at(inner, offsets.at(-1)));
          boxes.forEach((box, k) => {
            const aside = offsets[k]!;
            const spare = (inner - box.length) / 2;
            sketch.wire(at(0, aside), at(spare, aside));
            sketch.wire(at(inner - spare, aside), at(inner, aside));
            box.draw(sketch, ...at(spare, aside));
            if (k < boxes.length - 1) sketch.junctions.push(at(0, aside), at(inner, aside));
          });
        },
      };
    },
  };
}
