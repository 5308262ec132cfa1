import { memo } from 'react';
import type { Element } from '../../network/circuit/design';
import { elementNames, nameOf } from '../../network/circuit/element';
import { isInUse, isNested } from '../../network/circuit/fold';
import { endsOf, placesOf } from '../../network/circuit/tree';
import { elementHoverGroup } from '../../scene/marks';
import { elementColour } from '../../scene/roles';
import { cssColour } from '../../ui/colours';
import { hoverProps } from '../../ui/hover-group';
import { useCode } from '../../ui/lazy-part';
import { PartSymbol, railsPath, RepeatBracket } from './parts';
import { drawingOf, LOAD_SYMBOL, RAIL_GAP, SLOT, UPRIGHT } from './symbols';

interface Props {
  readonly elements: readonly Element[];
  readonly repeat?: number;
  /** The least width of the drawing. */
  readonly width?: number;
  /** In place of the elements' numbers. */
  readonly labels?: readonly string[];
  /** It is a one-port, and ends in a short in place of a load. */
  readonly isShorted?: boolean;
  readonly lit?: string | null;
  /** Makes the drawing answer the pointer. */
  readonly onSelect?: (index: number) => void;
}

const TOP = 24;
const UNDER = 18;
const MARGIN = 14;
const MOST_HEIGHT = 140;

const loadNesting = () => import('./small-nesting');

function Circuit({
  elements,
  repeat = 1,
  width: leastWidth = 0,
  labels,
  isShorted,
  lit,
  onSelect,
}: Props) {
  const hasNested = elements.some(isNested);
  const code = useCode(loadNesting, hasNested);
  const nesting = hasNested ? code?.smallNesting(elements) : undefined;
  const { halves = [], ground = RAIL_GAP, above = 0 } = nesting ?? {};
  const own = elements.map((_, k) => Math.max(SLOT, 2 * (halves[k] ?? 0)));
  const natural = own.reduce((sum, slot) => sum + slot, 2 * MARGIN + 24);
  const width = Math.max(leastWidth, natural);
  const spare = (width - natural) / (elements.length || 1);
  const edges = own.reduce((all, slot) => [...all, all.at(-1)! + slot + spare], [MARGIN + 4]);
  const middles = own.map((_, k) => (edges[k]! + edges[k + 1]!) / 2);
  const loadX = width - MARGIN;
  const top = Math.max(TOP, above + 2);
  const height = top + ground + UNDER;
  const highlight = (hoverGroup: string) => ({
    fill: cssColour('accent'),
    fillOpacity: lit === hoverGroup ? 0.12 : 0,
    stroke: 'none',
    rx: 5,
    y: -top + 1,
    height: height - 2,
  });
  const live = (hoverGroup: string) => (onSelect ? hoverProps(hoverGroup) : {});
  return (
    <svg
      className="schematic"
      viewBox={`0 ${-top} ${width} ${height}`}
      style={{ minWidth: 0.62 * width, height: nesting && Math.min(0.9 * height, MOST_HEIGHT) }}
      role="img"
      aria-label={`Schematic: ${['input', ...elementNames(elements), isShorted ? 'short' : 'load'].join(', ')}`}
      fill="none"
      stroke={cssColour('ink')}
      strokeWidth={1.4}
      strokeLinejoin="round"
      fontSize={10.5}
      textAnchor="middle"
    >
      <path
        d={
          railsPath(elements, middles, [MARGIN - 3, loadX], ground, halves) +
          `M${loadX} ${RAIL_GAP}V${ground}`
        }
      />
      {nesting?.draw(middles)}
      <circle cx={MARGIN - 6} r={3} />
      <circle cx={MARGIN - 6} cy={ground} r={3} />
      <g transform={`translate(${loadX})`} {...live('load')}>
        <rect x={-12} width={24} {...highlight('load')} />
        <path d={isShorted ? 'M-23 0h46' : LOAD_SYMBOL} transform={UPRIGHT} />
      </g>
      {elements.map((element, index) => (
        <g
          key={element.id}
          transform={`translate(${middles[index]})`}
          onClick={() => onSelect?.(index)}
          {...live(elementHoverGroup(index))}
        >
          <rect x={-own[index]! / 2} width={own[index]} {...highlight(elementHoverGroup(index))} />
          {!isNested(element) && (
            <>
              <PartSymbol {...{ element, index, ground }} />
              <text x={-17} y={-11} fill={cssColour(elementColour(index))} stroke="none">
                {labels?.[index] ?? index + 1}
              </text>
            </>
          )}
        </g>
      ))}
      <RepeatBracket network={{ elements, repeat }} {...{ edges, ground }} />
    </svg>
  );
}

const outlineOf = ({ elements, repeat }: Props) =>
  repeat +
  JSON.stringify(
    placesOf(elements).map(({ element }) => [
      element.id,
      nameOf(element),
      isInUse(element),
      element.isOnce,
      isNested(element)
        ? endsOf(element).map((end) => (typeof end === 'string' ? end : 0))
        : drawingOf(element),
    ]),
  );

/** Drawn again only when the circuit changes, not when a value does. */
export const Schematic = memo(
  Circuit,
  (old, next) => old.lit === next.lit && outlineOf(old) === outlineOf(next),
);
