import { PartSymbol, railsPath, RepeatBracket } from '../../controls/schematic/parts';
import { LOAD_SYMBOL, RAIL_GAP, UPRIGHT } from '../../controls/schematic/symbols';
import { complex } from '../../math/complex';
import type { Design, Element, Load } from '../../network/design';
import { elementNames } from '../../network/element';
import { elementColour } from '../../scene/roles';
import type { State } from '../../state/store';
import { cssColour } from '../../ui/colours';
import { Live } from '../../ui/live/Live';
import { captionOf, endText } from './captions';
import { boxWidth, DETAIL_FONT, type SchematicLayout } from './layout';
import { powerCaptions } from './power-captions';
import { Words, type WordsProps } from './Words';

const SOURCE_SYMBOL = 'M0 0v9m0 28v9M0 9a14 14 0 0 0 0 28a14 14 0 0 0 0-28M-7 23q3.5-8 7 0t7 0';

/** It covers the small symbol. */
function Box({ x, rows, colour }: { x: number; rows: readonly string[]; colour: string }) {
  const width = boxWidth(rows);
  return (
    <g fill={cssColour(colour)} fontSize={DETAIL_FONT} textAnchor="middle">
      <rect
        x={x - width / 2}
        y={-7}
        width={width}
        height={RAIL_GAP + 14}
        fill={cssColour('paper')}
        stroke={cssColour(colour)}
        strokeWidth={2}
      />
      {rows.map((row, k) => (
        <text key={k} x={x} y={18 + 18 * k}>
          {row}
        </text>
      ))}
    </g>
  );
}

function PartCaption({
  element,
  index,
  z0,
  x,
  lines,
}: Pick<WordsProps, 'x' | 'lines'> & { element: Element; index: number; z0: number }) {
  const [[main, details, rows], colour] = [captionOf(element, z0), elementColour(index)];
  return (
    <>
      <Words {...{ x, lines, colour, details }} main={`${index + 1} · ${main}`} />
      {rows && <Box {...{ x, rows, colour }} />}
    </>
  );
}

function EndCaption({
  end,
  z0,
  ...words
}: Omit<WordsProps, 'details' | 'colour'> & { end: Load | null; z0: number }) {
  return <Words {...words} colour="ink" details={endText(end ?? complex(z0))} />;
}

function captions(
  { middles, lines, margin, width }: SchematicLayout,
  { design: { elements, source, load, z0 } }: State,
) {
  return (
    <>
      <EndCaption x={margin} anchor="start" main="Source" end={source} {...{ lines, z0 }} />
      {elements.slice(0, middles.length).map((element, index) => (
        <PartCaption key={index} x={middles[index]!} {...{ element, index, z0, lines }} />
      ))}
      <EndCaption x={width - margin} anchor="end" main="Load" end={load} {...{ lines, z0 }} />
    </>
  );
}

interface Props {
  readonly design: Design;
  readonly layout: SchematicLayout;
  readonly scale?: number;
}

/** The circuit from the source to the load. Its values follow the sliders. */
export function Drawing({ design: { elements, repeat, power }, layout, scale = 1 }: Props) {
  const { width, height, top, nodes, middles, ends } = layout;
  const firstRepeated = Math.max(
    0,
    elements.findIndex(({ isOnce }) => !isOnce),
  );
  return (
    <svg
      width={width * scale}
      height={height * scale}
      viewBox={`0 ${top} ${width} ${height}`}
      role="img"
      aria-label={`Schematic: ${['source', ...elementNames(elements), 'load'].join(', ')}`}
    >
      <g fill="none" stroke={cssColour('ink')} strokeWidth={1.4} strokeLinejoin="round">
        <path d={railsPath(elements, middles, ends.source, ends.load)} />
        <path d={SOURCE_SYMBOL} transform={`translate(${ends.source})`} />
        <path d={LOAD_SYMBOL} transform={`translate(${ends.load}) ${UPRIGHT}`} />
        {elements.map((element, k) => (
          <g key={element.id} transform={`translate(${middles[k]})`}>
            <PartSymbol element={element} index={k} />
          </g>
        ))}
        {repeat > 1 && (
          <RepeatBracket
            from={nodes[firstRepeated]! + 12}
            to={nodes.at(-1)! - 12}
            repeat={repeat}
          />
        )}
      </g>
      <Live as="g">{(state) => captions(layout, state)}</Live>
      {power !== null && (
        <Live as="g" data-mark="power">
          {(state) => powerCaptions(layout, state)}
        </Live>
      )}
    </svg>
  );
}
