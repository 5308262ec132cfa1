import type { Place } from '../../network/circuit/tree';
import { elementColour } from '../../scene/roles';
import { cssColour } from '../../ui/colours';
import { PlainSymbol } from './parts';
import type { Sketch } from './sketch';

/** Parts have the colour of the element of the main chain that they lie in. */
export const colourAt = (place?: Place) =>
  place && place.top >= 0 ? elementColour(place.top) : 'ink';

/** The wires and symbols of nested circuits, without their labels. */
export function SketchView({ sketch, places }: { sketch: Sketch; places: readonly Place[] }) {
  const { wires, parts, junctions, terminals, grounds } = sketch;
  const ink = cssColour('ink');
  return (
    <>
      <path d={wires.map((corners) => `M${corners.join('L')}`).join('')} />
      {junctions.map(([x, y], k) => (
        <circle key={k} cx={x} cy={y} r={2} fill={ink} stroke="none" />
      ))}
      {terminals.map(([x, y], k) => (
        <circle key={k} cx={x} cy={y} r={2.2} />
      ))}
      {grounds.map(({ at: [x, y], letter }, k) => (
        <g key={k} transform={`translate(${x} ${y})`}>
          <path
            d={letter ? 'M0 0v4m-4 0h8l-4 6z' : 'M0 0v5m-6 0h12m-10 3h8m-6 3h4'}
            strokeWidth={1.2}
          />
          {letter && (
            <text x={-6} y={12} fill={ink} stroke="none" fontSize={10} textAnchor="end">
              {letter}
            </text>
          )}
        </g>
      ))}
      {parts.map(({ index, drawing, at, isUpright }, k) => (
        <g key={k} transform={`translate(${at.join(' ')})`}>
          <PlainSymbol
            {...{ drawing, isUpright }}
            colour={colourAt(places[index])}
            isFaint={places[index]?.isInUse === false}
          />
        </g>
      ))}
    </>
  );
}
