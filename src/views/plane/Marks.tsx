import { fromPlane, toSphere } from '../../math/point';
import { distance } from '../../math/vector';
import { lookOf } from '../../scene/roles';
import { useScene } from '../../state/derived';
import { toggleSelected } from '../../state/elements';
import { cssColour } from '../../ui/colours';
import { Dots } from '../../ui/figure/Dots';
import { LabelLayer } from '../../ui/figure/LabelLayer';
import { strokeWidth, useLitSubject } from '../../ui/figure/emphasis';
import { labelMarks } from '../../ui/figure/figure';
import { dragHandle, type Locator } from '../../ui/figure/handle-events';
import { MARK_FONT, type Box, type Pixel } from '../../ui/figure/labels';
import { hoverProps } from '../../ui/subject';
import { project, type PlaneStroke } from './project';
import { fromPixel, type Viewport } from './viewport';

function Line({
  stroke: { mark, d, round, cap },
  lit,
  locator,
}: {
  stroke: PlaneStroke;
  lit: string | null;
  locator: Locator;
}) {
  const { colour, dash, fill } = lookOf(mark);
  const { element, subject, handle } = mark;
  const ink = cssColour(colour);
  const line = {
    'data-mark': mark.id,
    stroke: ink,
    strokeWidth: strokeWidth(mark, lit),
    strokeDasharray: dash?.join(' '),
    ...(mark.kind === 'trace' &&
      mark.isScattered &&
      ({ strokeLinecap: 'round', strokeOpacity: 0.6 } as const)),
  };
  return (
    <>
      {Boolean(fill) && cap && <path d={cap} fill={ink} fillOpacity={fill} fillRule="evenodd" />}
      {round ? (
        <circle cx={round.x} cy={round.y} r={round.r} {...line} />
      ) : (
        <path d={d} {...line} />
      )}
      {subject && (
        <path
          className={handle ? 'hit handle' : 'hit'}
          onPointerDown={
            handle &&
            ((event) =>
              dragHandle(event, event.currentTarget.ownerSVGElement!, handle, locator({})))
          }
          d={d}
          strokeWidth={12}
          {...hoverProps(subject)}
          onClick={element === undefined ? undefined : () => toggleSelected(element)}
        />
      )}
    </>
  );
}

export function Marks({ viewport, obstacles }: { viewport: Viewport; obstacles: readonly Box[] }) {
  const { marks } = useScene();
  const lit = useLitSubject();
  const { dots, strokes } = project(marks, viewport);
  const pointAt = (pixel: Pixel) => fromPlane(viewport.plane, fromPixel(viewport, pixel));
  const locator: Locator = () => (pixel) => ({
    at: pointAt(pixel),
    blur: distance(toSphere(pointAt(pixel)), toSphere(pointAt({ x: pixel.x + 1, y: pixel.y }))),
  });
  return (
    <>
      <g fill="none" strokeLinejoin="round" pointerEvents="none">
        {strokes.map((stroke) => (
          <Line key={stroke.mark.id} stroke={stroke} lit={lit} locator={locator} />
        ))}
      </g>
      <LabelLayer labels={labelMarks(dots, strokes, viewport, obstacles)} font={MARK_FONT} />
      <Dots dots={dots} lit={lit} locator={locator} />
    </>
  );
}
