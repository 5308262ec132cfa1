import { memo } from 'react';
import type { Element } from '../../network/circuit/design';
import { elementNames, nameOf } from '../../network/circuit/element';
import { elementHoverGroup } from '../../scene/marks';
import { elementColour } from '../../scene/roles';
import { cssColour } from '../../ui/colours';
import { hoverProps } from '../../ui/hover-group';
import { PartSymbol, railsPath, RepeatBracket } from './parts';
import { drawingOf, LOAD_SYMBOL, RAIL_GAP, SLOT, UPRIGHT } from './symbols';

interface Props {
  readonly elements: readonly Element[];
  readonly repeat?: number;
  /** The least width of the drawing. */
  readonly width?: number;
  readonly lit?: string | null;
  /** Makes the drawing answer the pointer. */
  readonly onSelect?: (index: number) => void;
}

const TOP = 24;
const HEIGHT = 88;
const MARGIN = 14;

function Circuit({ elements, repeat = 1, width: leastWidth = 0, lit, onSelect }: Props) {
  const width = Math.max(leastWidth, elements.length * SLOT + 2 * MARGIN + 24);
  const loadX = width - MARGIN;
  const slot = (width - 2 * MARGIN - 24) / (elements.length || 1);
  const middles = elements.map((_, k) => MARGIN + 4 + slot * (k + 0.5));
  const repeatFrom =
    MARGIN +
    2 +
    slot *
      Math.max(
        0,
        elements.findIndex(({ isOnce }) => !isOnce),
      );
  const highlight = (hoverGroup: string) => ({
    fill: cssColour('accent'),
    fillOpacity: lit === hoverGroup ? 0.12 : 0,
    stroke: 'none',
    rx: 5,
    y: -TOP + 1,
    height: HEIGHT - 2,
  });
  const live = (hoverGroup: string) => (onSelect ? hoverProps(hoverGroup) : {});
  return (
    <svg
      className="schematic"
      viewBox={`0 ${-TOP} ${width} ${HEIGHT}`}
      style={{ minWidth: 0.62 * width }}
      role="img"
      aria-label={`Schematic: ${['input', ...elementNames(elements), 'load'].join(', ')}`}
      fill="none"
      stroke={cssColour('ink')}
      strokeWidth={1.4}
      strokeLinejoin="round"
      fontSize={10.5}
      textAnchor="middle"
    >
      <path d={railsPath(elements, middles, MARGIN - 3, loadX)} />
      <circle cx={MARGIN - 6} r={3} />
      <circle cx={MARGIN - 6} cy={RAIL_GAP} r={3} />
      <g transform={`translate(${loadX})`} {...live('load')}>
        <rect x={-12} width={24} {...highlight('load')} />
        <path d={LOAD_SYMBOL} transform={UPRIGHT} />
      </g>
      {elements.map((element, index) => (
        <g
          key={element.id}
          transform={`translate(${middles[index]})`}
          onClick={() => onSelect?.(index)}
          {...live(elementHoverGroup(index))}
        >
          <rect x={-SLOT / 2} width={SLOT} {...highlight(elementHoverGroup(index))} />
          <PartSymbol element={element} index={index} />
          <text x={-17} y={-11} fill={cssColour(elementColour(index))} stroke="none">
            {index + 1}
          </text>
        </g>
      ))}
      {repeat > 1 && <RepeatBracket from={repeatFrom} to={loadX - 18} repeat={repeat} />}
    </svg>
  );
}

const outlineOf = ({ elements }: Props) =>
  elements
    .map(
      (element) =>
        `${element.id}${nameOf(element)}${element.bypassed}${element.isOnce}${JSON.stringify(drawingOf(element))}`,
    )
    .join();

/** Drawn again only when the circuit changes, not when a value does. */
export const Schematic = memo(
  Circuit,
  (old, next) =>
    old.lit === next.lit && old.repeat === next.repeat && outlineOf(old) === outlineOf(next),
);
