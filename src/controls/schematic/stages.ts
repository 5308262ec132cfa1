import { max, sum } from 'd3-array';
import type { Size } from '../../ui/use-size';
import type { Sketch, Subject } from './sketch';
import type { Span } from './spans';
import { HALF_SYMBOL, RAIL_GAP } from './symbols';

// Two-ports on the schematic. Each is a box with the signal's line through it, which stands on a
// ground rail that its owner draws.

export interface Rail {
  readonly y: number;
  /** For the symbols that join a path's own rail to this one. It is empty for the main chain's. */
  letter?: string;
}

export interface Column {
  readonly width: number;
  /** Its room over the signal's line, and the least distance from there down to the rail. */
  readonly above: number;
  readonly depth: number;
  /** Where it touches the rail, from its left edge. */
  readonly feet: readonly number[];
  draw(sketch: Sketch, x: number, y: number, rail: Rail): void;
}

export function seriesStage(span: Span): Column {
  const box = span.layOut(false);
  return {
    width: box.length,
    above: box.before,
    depth: box.after + 12,
    feet: [],
    draw: (sketch, x, y) => box.draw(sketch, x, y),
  };
}

const MARGIN = 6;

export function shuntStage(span: Span): Column {
  const box = span.layOut(true);
  const foot = MARGIN + box.before;
  const width = foot + box.after + MARGIN;
  return {
    width,
    above: 4,
    depth: box.length + MARGIN,
    feet: [foot],
    draw(sketch, x, y, rail) {
      const top = (y + rail.y - box.length) / 2;
      sketch.wire([x, y], [x + width, y]);
      sketch.wire([x + foot, y], [x + foot, top]);
      box.draw(sketch, x + foot, top);
      sketch.wire([x + foot, top + box.length], [x + foot, rail.y]);
      sketch.junctions.push([x + foot, y]);
    },
  };
}

/** A line has no foot of its own, and gets one from its outer conductor. */
export function symbolStage(subject: Subject, label: Size): Column {
  const [xs, footY] = subject.drawing.feet ?? [[0], 5];
  const width = Math.max(2 * HALF_SYMBOL, label.width) + 10;
  return {
    width,
    above: 10 + label.height,
    depth: Math.max(30, footY > RAIL_GAP ? footY + 8 : footY),
    feet: xs.map((foot) => width / 2 + foot),
    draw(sketch, x, y, rail) {
      const middle = x + width / 2;
      sketch.wire([x, y], [middle - HALF_SYMBOL, y]);
      sketch.wire([middle + (subject.isBridged ? -HALF_SYMBOL : HALF_SYMBOL), y], [x + width, y]);
      for (const foot of xs) sketch.wire([middle + foot, y + footY], [middle + foot, rail.y]);
      sketch.part(subject, [middle, y], false, {
        x: middle - label.width / 2,
        y: y - 9 - label.height,
        ...label,
      });
    },
  };
}

/** One after another, with wire on each side to fill `leastWidth`. */
export function inRow(stages: readonly Column[], leastWidth = 20): Column {
  const own = sum(stages, ({ width }) => width);
  const width = Math.max(own, leastWidth);
  const spare = (width - own) / 2;
  let edge = spare;
  const lefts = stages.map((stage) => (edge += stage.width) - stage.width);
  return {
    width,
    above: max(stages, ({ above }) => above) ?? 4,
    depth: max(stages, ({ depth }) => depth) ?? 14,
    feet: stages.flatMap(({ feet }, k) => feet.map((foot) => lefts[k]! + foot)),
    draw(sketch, x, y, rail) {
      sketch.wire([x, y], [x + spare, y]);
      sketch.wire([x + width - spare, y], [x + width, y]);
      stages.forEach((stage, k) => stage.draw(sketch, x + lefts[k]!, y, rail));
    },
  };
}

/** Draws a stage on a rail of its own, and gives the middle of that rail. */
function drawOnOwnRail(stage: Column, sketch: Sketch, x: number, y: number, rail: Rail) {
  const [from, to] = railEnds(stage);
  stage.draw(sketch, x, y, rail);
  sketch.wire([x + from, rail.y], [x + to, rail.y]);
  return x + (from + to) / 2;
}

const railEnds = ({ feet, width }: Column) =>
  feet.length > 0
    ? ([Math.min(...feet), Math.max(...feet)] as const)
    : ([width / 2 - 8, width / 2 + 8] as const);

/** Room under a rail for a ground symbol. */
const GROUND_ROOM = 16;

export function withLead(device: Column, lead: Span): Column {
  const box = lead.layOut(true);
  const foot = sum(railEnds(device)) / 2;
  const width = Math.max(device.width, foot + box.after + MARGIN);
  return {
    width,
    above: device.above,
    depth: device.depth + 4 + box.length,
    feet: [foot],
    draw(sketch, x, y, rail) {
      const own: Rail = { y: y + device.depth };
      const middle = drawOnOwnRail(device, sketch, x, y, own);
      sketch.wire([x + device.width, y], [x + width, y]);
      sketch.wire([middle, own.y], [middle, own.y + 4]);
      box.draw(sketch, middle, own.y + 4);
      sketch.wire([middle, own.y + 4 + box.length], [middle, rail.y]);
    },
  };
}

/** The second path goes over the first. Its way to ground would cross that, so a pair of symbols stands for it. */
export function withPathAbove(main: readonly Column[], path: readonly Column[]): Column {
  const inner = Math.max(inRow(main).width, inRow(path).width) + 8;
  const lower = inRow(main, inner);
  const upper = inRow(path, inner);
  const isGrounded = upper.feet.length > 0;
  const rise = lower.above + upper.depth + (isGrounded ? GROUND_ROOM : -8);
  return {
    width: inner + 2 * MARGIN,
    above: rise + upper.above,
    depth: lower.depth,
    feet: [...(isGrounded ? [MARGIN] : []), ...lower.feet.map((foot) => MARGIN + foot)],
    draw(sketch, x, y, rail) {
      const left = x + MARGIN;
      const right = left + inner;
      sketch.wire([x, y], [left, y], [left, y - rise]);
      sketch.wire([right + MARGIN, y], [right, y], [right, y - rise]);
      sketch.junctions.push([left, y], [right, y]);
      lower.draw(sketch, left, y, rail);
      if (!isGrounded) return upper.draw(sketch, left, y - rise, rail);
      const letters = new Set(sketch.grounds.map(({ letter }) => letter).filter(Boolean));
      const letter = (rail.letter ??= String.fromCharCode(97 + letters.size));
      const own = { y: y - rise + upper.depth, letter };
      sketch.grounds.push({ at: [left, rail.y], letter });
      sketch.grounds.push({
        at: [drawOnOwnRail(upper, sketch, left, y - rise, own), own.y],
        letter,
      });
    },
  };
}

/** A chain with two-ports in it, as a one-port: its two rails are its terminals. */
export const ladderSpan = (stages: readonly Column[]): Span => ({
  layOut(isUpright) {
    const ladder = inRow(stages);
    const { width, above, depth } = ladder;
    return isUpright
      ? {
          length: above + depth + GROUND_ROOM,
          before: 4,
          after: width + MARGIN,
          draw(sketch, x, y) {
            const rail = { y: y + above + depth };
            sketch.wire([x, y], [x, y + above], [x + MARGIN, y + above]);
            ladder.draw(sketch, x + MARGIN, y + above, rail);
            sketch.wire([x, rail.y + GROUND_ROOM], [x, rail.y], [x + MARGIN + width, rail.y]);
          },
        }
      : {
          length: width + 4 * MARGIN,
          before: above + depth,
          after: GROUND_ROOM,
          draw(sketch, x, y) {
            const start = x + 3 * MARGIN;
            sketch.wire([x, y], [x + MARGIN, y], [x + MARGIN, y - depth], [start, y - depth]);
            ladder.draw(sketch, start, y - depth, { y });
            sketch.wire([start, y], [start + width + MARGIN, y]);
          },
        };
  },
});
