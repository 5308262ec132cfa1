import { lookOf } from '../../scene/roles';
import { cssColour } from '../colours';
import { hoverProps } from '../subject';
import { pixelText, type Dot } from './figure';
import { Glyph } from './Glyph';
import { handleProps, type Locator } from './handle-events';

interface Props {
  readonly dots: readonly Dot[];
  readonly lit: string | null;
  readonly locator: Locator;
}

export function Dots({ dots, lit, locator }: Props) {
  return dots.map((dot) => {
    const { mark, isDim, beyond } = dot;
    const { glyph = 'dot', colour } = lookOf(mark);
    return (
      <g
        key={mark.id}
        data-mark={mark.id}
        // A point that cannot be dragged must not cover one that can.
        pointerEvents={
          !mark.handle &&
          dots.some(
            (other) => other.mark.handle && Math.hypot(other.x - dot.x, other.y - dot.y) < 13,
          )
            ? 'none'
            : undefined
        }
        transform={`translate(${pixelText(dot)})`}
        {...hoverProps(mark.subject)}
        {...(mark.handle && handleProps(dot, mark.handle, locator, dots))}
      >
        {(mark.handle ?? mark.subject === lit) && (
          <circle
            r={glyph === 'triangle' ? 20 : 13}
            fill={cssColour(colour)}
            fillOpacity={mark.subject === lit ? 0.16 : 0}
          />
        )}
        <g opacity={isDim || mark.isFaint ? 0.45 : undefined}>
          <Glyph name={glyph} colour={colour} />
        </g>
        {beyond !== undefined && (
          <path
            d="M10-4.5l6 4.5l-6 4.5z"
            transform={`rotate(${beyond})`}
            fill={cssColour(colour)}
          />
        )}
      </g>
    );
  });
}
