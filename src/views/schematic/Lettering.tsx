import type { SketchedPart } from '../../controls/schematic/sketch';
import { colourAt } from '../../controls/schematic/SketchView';
import { complex } from '../../math/complex';
import { isInUse, isNested } from '../../network/circuit/fold';
import { designatorOf } from '../../network/circuit/designators';
import { allPlacesOf, placesOf } from '../../network/circuit/tree';
import { elementColour } from '../../scene/roles';
import type { State } from '../../state/store';
import { endText } from '../../text/part-text';
import { cssColour } from '../../ui/colours';
import { Live } from '../../ui/live/Live';
import { captionOf, innerCaption } from './captions';
import { DETAIL_FONT, LINE_HEIGHT, type SchematicLayout } from './layout';
import { powerLines } from './power-words';
import { columnAt, twoLines, type TextLine, type Words } from './words';

function innerLines(
  { index, isEnd, isUpright, label }: SketchedPart,
  state: State,
  isCompact: boolean,
): TextLine[] {
  const [main, details] = innerCaption(state.design, index, isEnd, isCompact);
  const line = {
    x: isUpright ? label.x : label.x + label.width / 2,
    anchor: isUpright ? 'start' : 'middle',
    font: DETAIL_FONT,
  } as const;
  const y = label.y + DETAIL_FONT;
  return [
    { ...line, y, text: main, colour: colourAt(allPlacesOf(state.design)[index]) },
    { ...line, y: y + LINE_HEIGHT, text: details, colour: 'muted' },
  ];
}

/** All that is written about the circuit, in the order in which one would read it aloud. */
function linesOf(layout: SchematicLayout, state: State): TextLine[] {
  const { elements, source, load, z0, power } = state.design;
  const at = (place: number, words: Words) => [
    ...twoLines(columnAt(layout, place), layout.baselines[place]!, words),
    ...(power === null ? [] : powerLines(layout, state, place)),
  ];
  return [
    ...at(0, { main: 'Source', details: endText(source ?? complex(z0)) }),
    ...elements.slice(0, layout.middles.length).flatMap((element, index) => {
      const [size, details] = captionOf(element, z0);
      const name = designatorOf(placesOf(elements)[index]!);
      const main = size || !isNested(element) ? `${name} · ${size}` : '';
      const words =
        layout.isCompact && main
          ? { main: name, details: isInUse(element) ? size : 'bypassed', detailColour: 'ink' }
          : { main, details };
      return at(index + 1, { ...words, colour: elementColour(index) });
    }),
    ...at(layout.middles.length + 1, { main: 'Load', details: endText(load) }),
    ...layout.sketch.parts.flatMap((part) => innerLines(part, state, layout.isCompact)),
  ].filter(({ text }) => text);
}

/** For a figure that leaves the page. It goes inside the `Drawing`. */
export const SvgLettering = ({ layout }: { layout: SchematicLayout }) => (
  <Live as="g">
    {(state) =>
      linesOf(layout, state).map(({ text, x, y, font, colour, anchor }, k) => (
        <text key={k} x={x} y={y} fontSize={font} fill={cssColour(colour)} textAnchor={anchor}>
          {text}
        </text>
      ))
    }
  </Live>
);

interface Props {
  readonly layout: SchematicLayout;
  readonly scale: number;
}

function HtmlLine({ text, x, y, font, colour, anchor, layout, scale }: TextLine & Props) {
  // Its box is as wide as the sheet allows, since it must not grow with the text.
  const half = Math.min(x, layout.width - x);
  const [from, to] = { start: [x, layout.width], middle: [x - half, x + half], end: [0, x] }[
    anchor
  ] as [number, number];
  const pixels = (length: number) => `${length * scale}px`;
  const style = {
    left: pixels(from),
    width: pixels(to - from),
    top: pixels(y - font - layout.top),
    fontSize: pixels(font),
    color: cssColour(colour),
    textAlign: anchor === 'middle' ? ('center' as const) : anchor,
  };
  return <p style={style}>{text}</p>;
}

/** For the screen, over the `Drawing`: HTML text is quicker to change, and a screen reader reads it. */
export const HtmlLettering = (props: Props) => (
  <Live as="div" className="schematic-lettering">
    {(state) =>
      linesOf(props.layout, state).map((line, k) => <HtmlLine key={k} {...line} {...props} />)
    }
  </Live>
);
