import { lookOf } from '../../scene/roles';
import { cssColour } from '../../ui/colours';
import { pixelText } from '../../controls/figure/figure';
import { toPixel, type Lens } from './camera';
import type { Projection } from './project';

/** The fill of flat sheets that cut through the sphere. */
export function Sheets({ projection, lens }: { projection: Projection; lens: Lens }) {
  return projection.strokes.map(({ mark }) => {
    const { colour, fill } = lookOf(mark);
    if (mark.kind !== 'chord' || !fill) return null;
    const points = mark.corners.map((corner) => pixelText(toPixel(lens, corner))).join(' ');
    return (
      <polygon
        key={mark.id}
        points={points}
        fill={cssColour(colour)}
        fillOpacity={fill}
        pointerEvents="none"
      />
    );
  });
}
