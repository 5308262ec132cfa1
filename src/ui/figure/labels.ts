import type { Size } from '../use-size';

export interface Pixel {
  readonly x: number;
  readonly y: number;
}

/** By its centre. */
export interface Box extends Pixel, Size {}

export interface Label extends Box {
  readonly id: string;
  readonly text: string;
  readonly colour: string;
}

export interface LabelRequest {
  readonly id: string;
  readonly text: string;
  readonly colour: string;
  /** Places that it could stand beside, the best first. */
  readonly anchors: readonly Pixel[];
}

export const MARK_FONT = 12;
export const GRID_FONT = 10.5;

/** An estimate, because measuring text would force a layout on every move. */
export const textSize = (text: string, font: number): Size => ({
  width: text.replaceAll('_', '').length * font * 0.58 + 2,
  height: font + 2,
});

export const overlaps = (a: Box, b: Box) =>
  2 * Math.abs(a.x - b.x) < a.width + b.width && 2 * Math.abs(a.y - b.y) < a.height + b.height;

export const fitsIn = (box: Box, { width, height }: Size) =>
  2 * Math.min(box.x, width - box.x) >= box.width &&
  2 * Math.min(box.y, height - box.y) >= box.height;

const side = (dx: number, dy: number) => ({ dx, dy });
const SIDES = [
  side(1, -1),
  side(1, 1),
  side(-1, -1),
  side(-1, 1),
  side(1, 0),
  side(-1, 0),
  side(0, -1),
  side(0, 1),
];
const GAPS = [6, 14, 24];

function isCovered(box: Box, taken: readonly Box[]) {
  // The latest come first: in a crowd, they are the likeliest to be in the way.
  for (let k = taken.length - 1; k >= 0; k--) if (overlaps(box, taken[k]!)) return true;
  return false;
}

function freePlace(
  { id, text, colour, anchors }: LabelRequest,
  size: Size,
  taken: readonly Box[],
): Label | null {
  const { width, height } = textSize(text, MARK_FONT);
  const label = { id, text, colour, x: 0.5, y: 0.5, width, height };
  for (const gap of GAPS) {
    for (const { x, y } of anchors) {
      for (const { dx, dy } of SIDES) {
        const reach = dx && dy ? gap : gap + 3;
        label.x = x + dx * (reach + width / 2);
        label.y = y + dy * (reach - 2 + height / 2);
        if (fitsIn(label, size) && !isCovered(label, taken)) return label;
      }
    }
  }
  return null;
}

/** Greedy, in the order given. A label that finds no free place is left out. */
export function placeLabels(
  requests: readonly LabelRequest[],
  size: Size,
  obstacles: readonly Box[],
) {
  const taken = [...obstacles];
  const labels: Label[] = [];
  for (const request of requests) {
    const label = freePlace(request, size, taken);
    if (!label) continue;
    taken.push(label);
    labels.push(label);
  }
  return labels;
}

/** Of labels whose places are fixed, those that fit and do not cover an earlier one. */
export function withoutOverlaps<T extends Box>(labels: readonly T[], size: Size, margin = 0): T[] {
  const kept: T[] = [];
  for (const label of labels) {
    const padded = { ...label, width: label.width + 2 * margin, height: label.height + margin };
    if (fitsIn(label, size) && !kept.some((other) => overlaps(padded, other))) kept.push(label);
  }
  return kept;
}

export const fixedLabel = (
  text: string,
  { x, y }: Pixel,
  colour = 'muted',
  font = GRID_FONT,
): Label => ({
  id: `${text} ${Math.round(x)} ${Math.round(y)}`,
  text,
  colour,
  x,
  y,
  ...textSize(text, font),
});
