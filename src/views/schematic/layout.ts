import { cumsum, sum } from 'd3-array';
import { complex } from '../../math/complex';
import type { Design } from '../../network/circuit/design';
import { isLine } from '../../network/circuit/element';
import { textSize } from '../../ui/figure/labels';
import { RAIL_GAP } from '../../controls/schematic/symbols';
import { captionOf, endText, type Caption } from './captions';

export const MAIN_FONT = 12.5;
export const DETAIL_FONT = 11;
const LEAST_SLOT = 76;
const LEAST_END = 56;
const MARGIN = 12;
const END_SYMBOL = 16;
/** Room for the two lines of watts, volts and amps. */
const POWER_SLOT = 93;
const POWER_END = 96;
const POWER_HEIGHT = 28;

export const boxWidth = (rows: readonly string[]) =>
  Math.max(...rows.map((row) => textSize(row, DETAIL_FONT).width)) + 6;

/** With room for the digits that a drag adds. */
const widthOf = ([main, details, rows]: Caption) =>
  Math.max(
    textSize(`0 · ${main}00`, MAIN_FONT).width,
    textSize(details, DETAIL_FONT).width + 6,
    rows ? boxWidth(rows) + 34 : 0,
  );

/** Where everything stands, with the upper rail at y = 0. It is stretched to fill `leastWidth`. */
export function schematicLayout(design: Design, leastWidth = 0) {
  const { elements, z0, source, load, repeat, power } = design;
  const [leastSlot, leastEnd] = power === null ? [LEAST_SLOT, LEAST_END] : [POWER_SLOT, POWER_END];
  const own = elements.map((element) =>
    Math.max(
      leastSlot + (power !== null && isLine(element) ? 12 : 0),
      widthOf(captionOf(element, z0)),
    ),
  );
  const [first, last] = [source ?? complex(z0), load].map((end) =>
    Math.max(leastEnd, textSize(`${endText(end)}0`, DETAIL_FONT).width),
  ) as [number, number];
  const natural = 2 * MARGIN + first + last + sum(own);
  const width = Math.max(leastWidth, natural);
  const spare = (width - natural) / (elements.length + 1);
  const nodes = [0, ...cumsum(own)].map((x, k) => MARGIN + first + x + spare * (k + 0.5));
  // A stub in series stands up from the rail.
  const details = elements.some(({ kind }) => kind === 'series-stub') ? -26 : -15;
  const under = RAIL_GAP + (repeat > 1 ? 28 : 13);
  return {
    width,
    nodes,
    middles: own.map((_, k) => (nodes[k]! + nodes[k + 1]!) / 2),
    ends: { source: MARGIN + END_SYMBOL, load: width - MARGIN - END_SYMBOL },
    margin: MARGIN,
    lines: { main: details - 14, details },
    top: details - 30,
    powerLines: { main: under + 10, details: under + 24 },
    height: under + (power === null ? 0 : POWER_HEIGHT) + 30 - details,
  };
}

export type SchematicLayout = ReturnType<typeof schematicLayout>;
