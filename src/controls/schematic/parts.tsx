import type { Element, Leaf } from '../../network/circuit/design';
import { mountOf } from '../../network/circuit/element';
import { isInUse, sectionsOf, type Network } from '../../network/circuit/fold';
import { elementColour } from '../../scene/roles';
import { cssColour } from '../../ui/colours';
import { drawingOf, HALF_SYMBOL, RAIL_GAP, UPRIGHT, type Drawing } from './symbols';

/** Both rails, with a gap for each part in series. `halves` are for elements that are wider than a symbol. */
export function railsPath(
  elements: readonly Element[],
  middles: readonly number[],
  [from, to]: readonly [number, number],
  ground: number,
  halves: readonly (number | undefined)[],
) {
  const gaps = middles.map((x, k) => {
    const isWhole = mountOf(elements[k]!) === 'shunt' || !isInUse(elements[k]!);
    const half = halves[k] ?? HALF_SYMBOL;
    return isWhole ? '' : `H${x - half}M${x + half} 0`;
  });
  return `M${from} 0${gaps.join('')}H${to}M${from} ${ground}H${to}`;
}

interface SymbolProps {
  readonly drawing: Drawing;
  readonly colour: string;
  /** It hangs from its place, and does not lie across it. */
  readonly isUpright?: boolean;
  readonly isFaint?: boolean;
}

export function PlainSymbol({
  drawing: { d, text },
  colour: name,
  isUpright,
  isFaint,
}: SymbolProps) {
  const colour = cssColour(name);
  return (
    <g opacity={isFaint ? 0.3 : undefined}>
      <path
        d={d}
        transform={isUpright ? UPRIGHT : undefined}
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

/** An element of the main chain in its colour, about the middle of its place on the upper rail. */
export function PartSymbol({
  element,
  index,
  ground,
}: {
  element: Leaf;
  index: number;
  ground: number;
}) {
  const drawing = drawingOf(element);
  const isUpright = mountOf(element) === 'shunt';
  const [xs, y] = isUpright ? [[0], RAIL_GAP] : (drawing.feet ?? [[], 0]);
  return (
    <>
      {ground > y && xs.map((x) => <path key={x} d={`M${x} ${y}V${ground}`} />)}
      <PlainSymbol
        {...{ drawing, isUpright }}
        colour={elementColour(index)}
        isFaint={!isInUse(element)}
      />
    </>
  );
}

/** Over the elements that are repeated. `edges` are the places between elements. */
export function RepeatBracket({
  network,
  edges,
  ground,
}: {
  network: Network;
  edges: readonly number[];
  ground: number;
}) {
  const { later, again } = sectionsOf(network, edges.slice(0, -1));
  if (again === 0) return null;
  const from = (later[0] ?? edges[0]!) + 6;
  const to = edges.at(-1)! - 6;
  const middle = (from + to) / 2;
  return (
    <g stroke={cssColour('muted')} strokeWidth={1}>
      <path d={`M${from} ${ground + 7}v5H${middle - 15}m30 0H${to}v-5`} />
      <text
        x={middle}
        y={ground + 15}
        fill={cssColour('muted')}
        stroke="none"
        fontSize={10.5}
        textAnchor="middle"
      >
        ×{again + 1}
      </text>
    </g>
  );
}
