import { sum } from 'd3-array';
import { combine, distance, stretch, type Vec3 } from '../../math/vector';
import { sphereOfReflection, type Reflections } from '../../network/sweep/reflections';
import { MOST_CORNERS, pixelBuffer, tellingRuns } from '../../ui/figure/polyline';
import type { Lens } from './camera';

/** A trace's points in space, as few as this lens can tell apart. */
export function tracePoints(gamma: Reflections, lens: Lens, step: number): Vec3[][] {
  const points = gamma.length / 2;
  const xy = pixelBuffer(points);
  const [rx, ry, rz] = lens.right;
  const [ux, uy, uz] = lens.up;
  // A wrap's radius grows without limit, but its marks do not.
  const radius = Math.min(lens.radius, 2000);
  for (let k = 0; k < points; k++) {
    const re = gamma[2 * k]!;
    const im = gamma[2 * k + 1]!;
    const square = re * re + im * im;
    const size = radius / (1 + square);
    xy[2 * k] = size * ((1 - square) * rx + 2 * (im * ry + re * rz));
    xy[2 * k + 1] = size * ((1 - square) * ux + 2 * (im * uy + re * uz));
  }
  const runs = tellingRuns(xy, points);
  const mostPieces = Math.ceil(MOST_CORNERS / 4 / sum(runs, ({ length }) => length));
  return runs.map((run) => {
    const line: Vec3[] = [];
    run.forEach((point, k) => {
      const from = line.at(-1);
      const to = sphereOfReflection(gamma, point);
      // Neighbours that are far apart are joined along the surface, not through the ball.
      const pieces =
        from && run[k - 1] === point - 1
          ? Math.min(mostPieces, Math.ceil(distance(from, to) / step))
          : 1;
      for (let piece = 1; from && piece < pieces; piece++) {
        const between = combine(pieces - piece, from, piece, to);
        line.push(stretch(between, 1 / (Math.hypot(...between) || 1)));
      }
      line.push(to);
    });
    return line;
  });
}
