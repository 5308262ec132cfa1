import { Annotations } from '../../controls/figure/Annotations';
import { Dots } from '../../controls/figure/Dots';
import { LATE_OPACITY, strokeWidth } from '../../controls/figure/emphasis';
import { dragHandle, type Locator } from '../../controls/figure/handle-events';
import { toSphere } from '../../math/point';
import { distance } from '../../math/vector';
import { lookOf } from '../../scene/roles';
import { toggleSelected } from '../../state/elements';
import { hover } from '../../state/store';
import { cssColour } from '../../ui/colours';
import type { Pixel } from '../../ui/figure/labels';
import type { LaidOut } from './lay-out';
import { pointAtPixel, type Viewport } from './viewport';

interface LineProps {
  readonly id: string;
  readonly d: string;
  readonly x?: number;
  readonly y?: number;
  readonly r?: number;
  readonly cap?: string;
  readonly colour: string;
  readonly width: number;
  readonly dash?: string;
  readonly fill?: number;
  readonly isScattered?: boolean;
  readonly isLate?: boolean;
  /** The class of the wide, unseen line that answers the pointer. */
  readonly hit?: string;
  /** Nothing answers the pointer during a drag, so that line need not follow. */
  readonly isDragging: boolean;
}

/** It has plain values only, so that a line which has not moved costs nothing. */
function Line({
  id,
  d,
  x,
  y,
  r,
  cap,
  colour,
  width,
  dash,
  fill,
  isScattered,
  isLate,
  hit,
  isDragging,
}: LineProps) {
  const ink = cssColour(colour);
  const line = {
    'data-mark': id,
    stroke: ink,
    strokeWidth: width,
    strokeDasharray: dash,
    ...(isScattered && ({ strokeLinecap: 'round', strokeOpacity: 0.6 } as const)),
    ...(isLate && { strokeOpacity: LATE_OPACITY }),
  };
  return (
    <>
      {Boolean(fill) && cap && <path d={cap} fill={ink} fillOpacity={fill} fillRule="evenodd" />}
      {r === undefined ? <path d={d} {...line} /> : <circle cx={x} cy={y} r={r} {...line} />}
      {hit && (
        <path className={hit} data-hit={id} d={isDragging ? undefined : d} strokeWidth={12} />
      )}
    </>
  );
}

interface Props {
  readonly laidOut: LaidOut;
  readonly lit: string | null;
  readonly viewport: Viewport;
  readonly isDragging: boolean;
}

export function Marks({
  laidOut: { dots, strokes, annotations },
  lit,
  viewport,
  isDragging,
}: Props) {
  const pointAt = (pixel: Pixel) => pointAtPixel(viewport, pixel);
  const locator: Locator = () => (pixel) => ({
    at: pointAt(pixel),
    blur: distance(toSphere(pointAt(pixel)), toSphere(pointAt({ x: pixel.x + 1, y: pixel.y }))),
  });
  const markOf = ({ target }: { target: EventTarget }) =>
    strokes.find(({ mark }) => mark.id === (target as Element).getAttribute('data-hit'))?.mark;
  return (
    <>
      <g
        fill="none"
        strokeLinejoin="round"
        pointerEvents="none"
        onPointerOver={(event) => hover(markOf(event)?.hoverGroup ?? null)}
        onPointerLeave={() => hover(null)}
        onPointerDown={(event) => {
          const handle = markOf(event)?.handle;
          const svg = event.currentTarget.ownerSVGElement;
          if (handle && svg) dragHandle(event, svg, handle, locator({}));
        }}
        onClick={(event) => {
          const element = markOf(event)?.element;
          if (element !== undefined) toggleSelected(element);
        }}
      >
        {strokes.map(({ mark, d, round, cap }) => {
          const { colour, dash, fill } = lookOf(mark);
          return (
            <Line
              key={mark.id}
              {...{ id: mark.id, d, cap, colour, fill }}
              {...round}
              width={strokeWidth(mark, lit)}
              dash={dash?.join(' ')}
              isLate={mark.isLate}
              isScattered={mark.kind === 'trace' && mark.isScattered}
              hit={mark.handle ? 'hit handle' : mark.hoverGroup && 'hit'}
              isDragging={isDragging}
            />
          );
        })}
      </g>
      <Annotations {...annotations} />
      <Dots dots={dots} lit={lit} locator={locator} />
    </>
  );
}
