import { DETAIL_FONT, LINE_HEIGHT, MAIN_FONT, type SchematicLayout } from './layout';

/** One line of text, by its baseline. */
export interface TextLine {
  readonly text: string;
  readonly x: number;
  readonly y: number;
  readonly font: number;
  readonly colour: string;
  readonly anchor: 'start' | 'middle' | 'end';
}

export interface Words {
  readonly main: string;
  readonly details: string;
  readonly colour?: string;
  readonly detailColour?: string;
}

/** Places count from the source, at 0, through the parts to the load. */
export function columnAt({ margin, middles, width }: SchematicLayout, place: number) {
  if (place === 0) return { x: margin, anchor: 'start' } as const;
  const x = middles[place - 1];
  return x === undefined
    ? ({ x: width - margin, anchor: 'end' } as const)
    : ({ x, anchor: 'middle' } as const);
}

/** A main line and its details. Without details, the main line takes their place. */
export function twoLines(
  { x, anchor }: Pick<TextLine, 'x' | 'anchor'>,
  baseline: number,
  { main, details, colour = 'ink', detailColour = 'muted' }: Words,
  isSmall = false,
): TextLine[] {
  const y = details ? baseline - LINE_HEIGHT : baseline;
  const [mainFont, font] = isSmall ? [MAIN_FONT - 1, DETAIL_FONT - 0.5] : [MAIN_FONT, DETAIL_FONT];
  return [
    { text: main, x, y, anchor, font: mainFont, colour },
    { text: details, x, y: baseline, anchor, font, colour: detailColour },
  ];
}
