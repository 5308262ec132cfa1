import type { KeyboardEvent, PointerEvent } from 'react';
import { toSphere, type Point } from '../../math/point';
import { distance } from '../../math/vector';
import type { Handle } from '../../scene/marks';
import { lookOf } from '../../scene/roles';
import { moveHandle } from '../../state/handles';
import { beginDrag, endDrag } from '../../state/store';
import { cssColour } from '../colours';
import { ARROWS, dragUntilRelease, pointerIn } from '../drag';
import { hoverProps } from '../subject';
import { pixelText, type Dot } from './figure';
import { Glyph } from './Glyph';
import type { Pixel } from './labels';

/** Called when a dot is grabbed. It returns the view's way from a pixel to a point, for that drag. */
export type Locator = (dot: Dot) => (pixel: Pixel) => { at: Point; beside: Point };

interface Props {
  readonly dots: readonly Dot[];
  readonly lit: string | null;
  readonly locator: Locator;
}

const KEY_PIXELS = { normal: 6, fine: 1 };

function handleProps(dot: Dot, handle: Handle, locator: Locator) {
  const mover = () => {
    const locate = locator(dot);
    return (pixel: Pixel) => {
      const { at, beside } = locate(pixel);
      moveHandle(handle, { at, blur: distance(toSphere(at), toSphere(beside)) });
    };
  };
  return {
    className: 'handle',
    tabIndex: 0,
    role: 'button',
    'aria-roledescription': 'movable point',
    'aria-label': `${dot.mark.label} point: drag it, or use the arrow keys`,
    onPointerDown(event: PointerEvent<SVGElement>) {
      const svg = event.currentTarget.ownerSVGElement;
      if (!svg || event.button !== 0) return;
      event.stopPropagation();
      const [move, grabbed] = [mover(), pointerIn(svg, event)];
      dragUntilRelease({
        onMove(moved) {
          const { x, y } = pointerIn(svg, moved);
          move({ x: x + dot.x - grabbed.x, y: y + dot.y - grabbed.y });
        },
      });
    },
    onKeyDown(event: KeyboardEvent) {
      const arrow = ARROWS[event.key];
      if (!arrow) return;
      event.preventDefault();
      event.stopPropagation();
      beginDrag();
      const step = event.shiftKey ? KEY_PIXELS.fine : KEY_PIXELS.normal;
      mover()({ x: dot.x + arrow[0] * step, y: dot.y + arrow[1] * step });
    },
    onKeyUp: endDrag,
  };
}

export function Dots({ dots, lit, locator }: Props) {
  return dots.map((dot) => {
    const { mark, isDim, beyond } = dot;
    const { glyph = 'dot', colour } = lookOf(mark);
    return (
      <g
        key={mark.id}
        data-mark={mark.id}
        transform={`translate(${pixelText(dot)})`}
        {...hoverProps(mark.subject)}
        {...(mark.handle && handleProps(dot, mark.handle, locator))}
      >
        {(mark.handle ?? mark.subject === lit) && (
          <circle r={13} fill={cssColour(colour)} fillOpacity={mark.subject === lit ? 0.16 : 0} />
        )}
        <g opacity={isDim ? 0.45 : undefined}>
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
