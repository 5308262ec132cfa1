export type Glyph = 'disc' | 'ring' | 'dot' | 'cross' | 'sink' | 'source';

export interface Look {
  /** The name of a colour of the theme. */
  readonly colour: string;
  /** Pixels. */
  readonly width?: number;
  readonly dash?: readonly [on: number, off: number];
  /** The opacity with which a circle's cap is filled. */
  readonly fill?: number;
  readonly glyph?: Glyph;
}

/** One meaning, one look, in every view. Shape or dash always backs up the colour. */
const LOOKS = {
  load: { colour: 'ink', glyph: 'ring' },
  input: { colour: 'ink', glyph: 'disc' },
  node: { colour: 'ink', glyph: 'dot' },
  part: { colour: 'ink', width: 2.75 },
  flow: { colour: 'ink', width: 2.5, dash: [7, 5] },
  jump: { colour: 'ink', width: 2, dash: [2, 5] },
  direct: { colour: 'direct', width: 1.6, fill: 0.05, glyph: 'dot' },
  inverse: { colour: 'inverse', width: 1.6, dash: [6, 4], fill: 0.05, glyph: 'dot' },
  fixed: { colour: 'fixed', glyph: 'cross' },
  attracting: { colour: 'fixed', glyph: 'sink' },
  repelling: { colour: 'fixed', glyph: 'source' },
  axis: { colour: 'fixed', width: 1.25, dash: [3, 3] },
} as const satisfies Record<string, Look>;

export type Role = keyof typeof LOOKS;

const ELEMENT_COLOURS = 6;
export const elementColour = (index: number) => `element-${index % ELEMENT_COLOURS}`;

export function lookOf({ role, element }: { role: Role; element?: number }): Look {
  return element === undefined ? LOOKS[role] : { ...LOOKS[role], colour: elementColour(element) };
}
