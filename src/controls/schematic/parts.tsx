import type { Element } from '../../network/circuit/design';
import { elementColour } from '../../scene/roles';
import { cssColour } from '../../ui/colours';
import { drawingOf, HALF_SYMBOL, RAIL_GAP, UPRIGHT } from './symbols';

/** Both rails, with a gap for each part in series. */
export function railsPath(
  elements: readonly Element[],
  middles: readonly number[],
  from: number,
  to: number,
) {
  const gaps = middles.filter((_, k) => !drawingOf(elements[k]!).isShunt && !elements[k]!.bypassed);
  return `M${from} 0${gaps.map((x) => `H${x - HALF_SYMBOL}M${x + HALF_SYMBOL} 0`).join('')}H${to}M${from} ${RAIL_GAP}H${to}`;
}

/** An element in its colour, about the middle of its place on the upper rail. */
export function PartSymbol({ element, index }: { element: Element; index: number }) {
  const { d, text, isShunt } = drawingOf(element);
  const colour = cssColour(elementColour(index));
  return (
    <g opacity={element.bypassed ? 0.3 : undefined}>
      <path
        d={d}
        transform={isShunt ? UPRIGHT : undefined}
        fill={text ? cssColour('paper') : undefined}
        stroke={colour}
        strokeWidth={2}
      />
      {text && (
        <text y={27} fill={colour} stroke="none" fontSize={10.5} textAnchor="middle">
          {text}
        </text>
      )}
    </g>
  );
}

export function RepeatBracket({ from, to, repeat }: { from: number; to: number; repeat: number }) {
  const middle = (from + to) / 2;
  return (
    <g stroke={cssColour('muted')} strokeWidth={1}>
      <path d={`M${from} ${RAIL_GAP + 7}v5H${middle - 15}m30 0H${to}v-5`} />
      <text
        x={middle}
        y={RAIL_GAP + 15}
        fill={cssColour('muted')}
        stroke="none"
        fontSize={10.5}
        textAnchor="middle"
      >
        ×{repeat}
      </text>
    </g>
  );
}
