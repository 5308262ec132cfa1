export type Glyph = 'disc' | 'ring' | 'dot' | 'cross' | 'sink' | 'source' | 'square' | 'triangle';

export interface Look {
  /** The name of a colour of the theme. */
  readonly colour: string;
  /** Pixels. */
  readonly width?: number;
  readonly dash?: readonly [on: number, off: number];
  /** The opacity with which a circle's cap is filled. Only a region that is good or bad has one. */
  readonly fill?: number;
  /** The colour of a sheet that the line goes round. */
  readonly area?: string;
  readonly glyph?: Glyph;
  /** A line like those of a grid, which a label may lie on. */
  readonly isBackground?: boolean;
}

/** One meaning, one look, in every view. Shape or dash always backs up the colour. */
const LOOKS = {
  load: { colour: 'ink', glyph: 'ring' },
  input: { colour: 'ink', glyph: 'disc' },
  node: { colour: 'ink', glyph: 'dot' },
  part: { colour: 'ink', width: 2.75 },
  flow: { colour: 'ink', width: 2.5, dash: [7, 5] },
  turns: { colour: 'ink', width: 0.8 },
  jump: { colour: 'ink', width: 2, dash: [2, 5] },
  direct: { colour: 'direct', width: 1.6, glyph: 'dot' },
  inverse: { colour: 'inverse', width: 1.6, dash: [6, 4], glyph: 'dot' },
  fixed: { colour: 'fixed', glyph: 'cross' },
  attracting: { colour: 'fixed', glyph: 'sink' },
  repelling: { colour: 'fixed', glyph: 'source' },
  axis: { colour: 'fixed', width: 1.25, dash: [3, 3] },
  guide: { colour: 'ink', width: 1, dash: [4, 3], glyph: 'dot' },
  step: { colour: 'step', width: 2.25, glyph: 'square' },
  mirror: { colour: 'step', width: 1.25, dash: [12, 4] },
  ray: { colour: 'inverse', width: 2, glyph: 'square' },
  sheet: { colour: 'muted', width: 1.25, area: 'sheet' },
  ruling: { colour: 'muted', width: 0.7, isBackground: true },
  tangent: { colour: 'ink', width: 1 },
  limit: { colour: 'direct', width: 1.6, dash: [8, 4], glyph: 'square' },
  pencil: { colour: 'step', width: 2.25, glyph: 'disc' },
  locus: { colour: 'fixed', width: 1.25, dash: [8, 4] },
  image: { colour: 'image', width: 1, isBackground: true },
  region: { colour: 'image', width: 2, glyph: 'square' },
  streamline: { colour: 'fixed', width: 0.8, isBackground: true },
  'input-locus': { colour: 'ink', width: 1.5 },
  'band-locus': { colour: 'ink', width: 3.5 },
  'band-end': { colour: 'ink', glyph: 'dot' },
  'vswr-limit': { colour: 'good', width: 1, dash: [2, 3], fill: 0.07 },
  'map-level': { colour: 'good', width: 0.9, fill: 0.06 },
  'map-limit': { colour: 'good', width: 2.5, fill: 0.16 },
  'map-stress': { colour: 'danger', width: 0.9, fill: 0.05 },
  'map-rating': { colour: 'danger', width: 2.5, fill: 0.14 },
  'any-load': { colour: 'ink', width: 2, dash: [2, 3] },
  'best-load': { colour: 'good', glyph: 'square' },
  'worst-load': { colour: 'danger', glyph: 'cross' },
  'load-in-limit': { colour: 'ink', width: 3.5 },
  bound: { colour: 'fixed', width: 1.6 },
  shown: { colour: 'accent', width: 2.5, glyph: 'dot' },
  aim: { colour: 'good', width: 2, dash: [7, 4], glyph: 'dot' },
  target: { colour: 'good', glyph: 'cross' },
  'pin-1': { colour: 'muted', width: 1.5, dash: [6, 4], glyph: 'dot' },
  'pin-2': { colour: 'fixed', width: 1.5, dash: [2, 3], glyph: 'dot' },
  'pin-3': { colour: 'image', width: 1.5, dash: [12, 4], glyph: 'dot' },
  'pin-4': { colour: 'admittance', width: 1.5, dash: [4, 7], glyph: 'dot' },
  state: { colour: 'muted', width: 1.4, glyph: 'disc' },
  'load-locus': { colour: 'muted', width: 1.25, dash: [5, 3] },
  source: { colour: 'source-side', glyph: 'triangle' },
  'unstable-source': { colour: 'source-side', width: 2, fill: 0.2 },
  'unstable-load': { colour: 'load-side', width: 2, dash: [9, 4], fill: 0.2 },
  'source-gain': { colour: 'source-side', width: 1.25, glyph: 'square' },
  'load-gain': { colour: 'load-side', width: 1.25, dash: [9, 4], glyph: 'square' },
  noise: { colour: 'noise', glyph: 'disc' },
  'noise-circle': { colour: 'noise', width: 1.6, dash: [2, 3], glyph: 'dot' },
  preview: { colour: 'step', width: 3, dash: [3, 4] },
  'preview-locus': { colour: 'step', width: 2 },
  spread: { colour: 'step', width: 2.5 },
  probe: { colour: 'accent', glyph: 'square' },
  marker: { colour: 'step', glyph: 'square' },
  orbit: { colour: 'step', width: 1.25, dash: [2, 3], glyph: 'dot' },
} as const satisfies Record<string, Look>;

export type Role = keyof typeof LOOKS;

export const pinRole = (place: number) => `pin-${place + 1}` as Role;

const ELEMENT_COLOURS = 6;
export const elementColour = (index: number) => `element-${index % ELEMENT_COLOURS}`;

const STATE_COLOURS = ['image', 'inverse', 'fixed', 'direct'];
const STATE_DASHES = [
  [9, 3],
  [3, 2],
  [14, 3],
  [6, 2],
  [1.5, 2],
] as const;

export function lookOf({
  role,
  element,
  state,
  isFaint,
}: {
  role: Role;
  element?: number;
  state?: number;
  isFaint?: boolean;
}): Look {
  const look =
    state !== undefined
      ? { ...LOOKS[role], colour: STATE_COLOURS[state % 4]!, dash: STATE_DASHES[state % 5] }
      : element === undefined
        ? LOOKS[role]
        : { ...LOOKS[role], colour: elementColour(element) };
  return isFaint ? { ...look, width: 0.7, fill: 0 } : look;
}
