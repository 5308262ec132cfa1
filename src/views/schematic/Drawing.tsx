import type { ReactNode } from 'react';
import { PartSymbol, railsPath, RepeatBracket } from '../../controls/schematic/parts';
import { SketchView } from '../../controls/schematic/SketchView';
import { LOAD_SYMBOL, RAIL_GAP, UPRIGHT } from '../../controls/schematic/symbols';
import type { Design } from '../../network/circuit/design';
import { elementNames } from '../../network/circuit/element';
import { isNested } from '../../network/circuit/fold';
import { allPlacesOf, isCircuit } from '../../network/circuit/tree';
import { elementColour } from '../../scene/roles';
import type { State } from '../../state/store';
import { isOverloaded } from '../../state/stress';
import { cssColour } from '../../ui/colours';
import { Live } from '../../ui/live/Live';
import { captionOf } from './captions';
import { boxWidth, DETAIL_FONT, type SchematicLayout } from './layout';

const SOURCE_SYMBOL = 'M0 0v9m0 28v9M0 9a14 14 0 0 0 0 28a14 14 0 0 0 0-28M-7 23q3.5-8 7 0t7 0';
const WARNING = 'M0-6.5l6.5 11.5h-13zM0-2.5v4m0 1v1.3';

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

const OverRating = ({ x, y }: { x: number; y: number }) => (
  <g data-mark="over-rating" transform={`translate(${x} ${y})`}>
    <title>Over its rating</title>
    <path
      d={WARNING}
      fill="none"
      stroke={cssColour('danger')}
      strokeWidth={1.4}
      strokeLinejoin="round"
    />
  </g>
);

/** What a slider can change in the drawing itself. */
function boxesAndWarnings({ middles }: SchematicLayout, state: State) {
  const { elements, z0 } = state.design;
  return elements.slice(0, middles.length).map((element, index) => {
    const x = middles[index]!;
    const [, , rows] = captionOf(element, z0);
    return [
      rows && <Box key="box" {...{ x, rows }} colour={elementColour(index)} />,
      isOverloaded(state, index) && <OverRating key="over" x={x + 20} y={20} />,
    ];
  });
}

const innerWarnings = ({ sketch }: SchematicLayout, state: State) =>
  sketch.parts.map(
    ({ index, isEnd, isUpright, at: [x, y] }, k) =>
      !isEnd &&
      isOverloaded(state, index) && (
        <OverRating key={k} x={x + (isUpright ? -10 : 20)} y={y + (isUpright ? 6 : 10)} />
      ),
  );

interface Props {
  readonly design: Design;
  readonly layout: SchematicLayout;
  readonly scale?: number;
  readonly children?: ReactNode;
}

/** The circuit from the source to the load, without its lettering. */
export function Drawing({ design, layout, scale = 1, children }: Props) {
  const { elements, load } = design;
  const { width, height, top, nodes, middles, ends, ground, halves, sketch } = layout;
  /** An end's symbol is in the middle between the rails. */
  const lead = (ground - RAIL_GAP) / 2;
  const leads = (x: number) => `M${x} 0v${lead}m0 ${RAIL_GAP}v${lead}`;
  return (
    <svg
      width={width * scale}
      height={height * scale}
      viewBox={`0 ${top} ${width} ${height}`}
      role="img"
      aria-label={`Schematic: ${['source', ...elementNames(elements), 'load'].join(', ')}`}
    >
      <g fill="none" stroke={cssColour('ink')} strokeWidth={1.4} strokeLinejoin="round">
        <path
          d={
            railsPath(elements, middles, [ends.source, ends.load], ground, halves) +
            leads(ends.source) +
            (isCircuit(load) ? '' : leads(ends.load))
          }
        />
        <path d={SOURCE_SYMBOL} transform={`translate(${ends.source} ${lead})`} />
        {!isCircuit(load) && (
          <path d={LOAD_SYMBOL} transform={`translate(${ends.load} ${lead}) ${UPRIGHT}`} />
        )}
        {elements.map(
          (element, index) =>
            !isNested(element) && (
              <g key={element.id} transform={`translate(${middles[index]})`}>
                <PartSymbol {...{ element, index, ground }} />
              </g>
            ),
        )}
        <SketchView sketch={sketch} places={allPlacesOf(design)} />
        <RepeatBracket network={design} edges={nodes} ground={ground} />
      </g>
      <Live as="g">
        {(state) => [boxesAndWarnings(layout, state), innerWarnings(layout, state)]}
      </Live>
      {children}
    </svg>
  );
}
