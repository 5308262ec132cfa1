import { cumsum, sum } from 'd3-array';
import { loadBox, nestedStages, type LabelSize } from '../../controls/schematic/nesting';
import { createSketch } from '../../controls/schematic/sketch';
import { complex } from '../../math/complex';
import type { Design, Load } from '../../network/circuit/design';
import { isLine } from '../../network/circuit/element';
import { isCircuit, placesOf } from '../../network/circuit/tree';
import { endText } from '../../text/part-text';
import { textSize } from '../../ui/figure/labels';
import { RAIL_GAP } from '../../controls/schematic/symbols';
import { captionOf, innerCaption, type Caption } from './captions';

export const MAIN_FONT = 12.5;
export const DETAIL_FONT = 11;
const LEAST_SLOT = 76;
const LEAST_END = 56;
const COMPACT = [58, 44] as const;
const MARGIN = 12;
const END_SYMBOL = 16;
/** Room for the two lines of watts, volts and amps. */
const POWER_SLOT = 93;
const POWER_END = 96;
const POWER_HEIGHT = 28;

/** On the two sides of a nested circuit together, for the buttons at the nodes. */
const NODE_ROOM = 28;

export const boxWidth = (rows: readonly string[]) =>
  Math.max(...rows.map((row) => textSize(row, DETAIL_FONT).width)) + 6;

/** With room for the digits that a drag adds. */
const widthOf = ([main, details, rows]: Caption, isCompact: boolean) =>
  Math.max(
    isCompact ? 0 : textSize(`C0 · ${main}00`, MAIN_FONT).width,
    textSize(isCompact ? main : details, DETAIL_FONT).width + 6,
    rows ? boxWidth(rows) + 34 : 0,
  );

export const LINE_HEIGHT = 14;

const innerSizes =
  (design: Design, isCompact: boolean): LabelSize =>
  (index, isEnd) => {
    const [main, details] = innerCaption(design, index, isEnd, isCompact);
    return {
      width: Math.max(
        textSize(`${main}0`, DETAIL_FONT).width,
        textSize(details, DETAIL_FONT).width,
      ),
      height: details ? 2 * LINE_HEIGHT : LINE_HEIGHT,
    };
  };

/** Where everything stands, with the upper rail at y = 0. It is stretched to fill `leastWidth`. A compact one names each part over its size, and leaves the rest to its card. */
export function schematicLayout(design: Design, leastWidth = 0, isCompact = false) {
  const { elements, z0, source, load, repeat, power } = design;
  const [leastSlot, leastEnd] =
    power !== null ? [POWER_SLOT, POWER_END] : isCompact ? COMPACT : [LEAST_SLOT, LEAST_END];
  const stages = nestedStages(elements, innerSizes(design, isCompact));
  const inLoad = isCircuit(load)
    ? loadBox(load, placesOf(elements).length, innerSizes(design, isCompact))
    : null;
  const own = elements.map((element, k) =>
    Math.max(
      leastSlot + (power !== null && isLine(element) ? 12 : 0),
      widthOf(captionOf(element, z0), isCompact),
      (stages[k]?.width ?? 0) + NODE_ROOM,
    ),
  );
  const endWidth = (end: Load) =>
    Math.max(leastEnd, textSize(`${endText(end)}0`, DETAIL_FONT).width);
  const first = endWidth(source ?? complex(z0));
  const last = Math.max(endWidth(load), inLoad ? inLoad.before + inLoad.after + NODE_ROOM : 0);
  const natural = 2 * MARGIN + first + last + sum(own);
  const width = Math.max(leastWidth, natural);
  const spare = (width - natural) / (elements.length + 1);
  const nodes = [0, ...cumsum(own)].map((x, k) => MARGIN + first + x + spare * (k + 0.5));
  const middles = own.map((_, k) => (nodes[k]! + nodes[k + 1]!) / 2);
  const ends = {
    source: MARGIN + END_SYMBOL,
    load: width - MARGIN - (inLoad?.after ?? END_SYMBOL),
  };
  const ground = Math.max(
    RAIL_GAP,
    inLoad?.length ?? 0,
    ...stages.map((stage) => stage?.depth ?? 0),
  );

  const sketch = createSketch();
  stages.forEach((stage, k) =>
    stage?.draw(sketch, middles[k]! - stage.width / 2, 0, { y: ground, letter: '' }),
  );
  if (inLoad) {
    inLoad.draw(sketch, ends.load, 0);
    sketch.wire([ends.load, inLoad.length], [ends.load, ground]);
  }

  // A stub in series stands up from the rail.
  const usual = elements.some(({ kind }) => kind === 'series-stub') ? -26 : -15;
  /** The baseline of each place's lower line of text: the source's, each element's and the load's. */
  const baselines = [
    usual,
    ...own.map((_, k) => Math.min(usual, -5 - (stages[k]?.above ?? 0))),
    usual,
  ];
  const top = Math.min(
    usual - 30,
    ...stages.map((stage, k) =>
      stage
        ? baselines[k + 1]! - LINE_HEIGHT * captionOf(elements[k]!, z0).filter(Boolean).length
        : 0,
    ),
  );
  const under = ground + (repeat > 1 ? 28 : 13);
  return {
    isCompact,
    width,
    nodes,
    middles,
    ends,
    ground,
    sketch,
    halves: stages.map((stage) => stage && stage.width / 2),
    margin: MARGIN,
    baselines,
    top,
    powerBaseline: under + 24,
    height: under + (power === null ? 0 : POWER_HEIGHT) - top,
  };
}

export type SchematicLayout = ReturnType<typeof schematicLayout>;
