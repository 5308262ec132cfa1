import { rememberEach } from '../../math/remember';
import type { Reflections } from '../../network/sweep/reflections';
import { linePath, pixelBuffer, thinnedLine } from '../../ui/figure/polyline';
import { segmentsIn } from '../../ui/figure/segments';
import type { Viewport } from './viewport';

/** Browsers draw in single precision, so points further out are pulled in to here. */
const FAR_PIXELS = 1e5;

export const tracePath = rememberEach(pathThrough);

function pathThrough(
  gamma: Reflections,
  isScattered: boolean | undefined,
  { plane, frame, scale, width, height }: Viewport,
) {
  const points = gamma.length / 2;
  const xy = pixelBuffer(points);
  const jumps: number[] = [];
  let lastRe = 0;
  let lastIm = 0;
  const { x: middleX, y: middleY } = frame;
  const isZ = plane === 'z';
  for (let k = 0; k < points; k++) {
    let re = gamma[2 * k]!;
    let im = gamma[2 * k + 1]!;
    if (isZ) {
      const square = (1 - re) * (1 - re) + im * im;
      re = square === 0 ? 1e15 : (1 - re * re - im * im) / square;
      im = square === 0 ? 0 : (2 * im) / square;
    }
    // Between far points on opposite sides, the short way is through infinity and not across the chart.
    if (re * lastRe + im * lastIm < -2) jumps.push(k);
    lastRe = re;
    lastIm = im;
    const dx = (re - middleX) * scale;
    const dy = (middleY - im) * scale;
    const reach = Math.abs(dx) + Math.abs(dy);
    const shrink = reach > FAR_PIXELS ? FAR_PIXELS / reach : 1;
    xy[2 * k] = width / 2 + dx * shrink;
    xy[2 * k + 1] = height / 2 + dy * shrink;
  }
  const { line, d } = isScattered ? dotsAt(xy, points) : lineThrough(xy, points, jumps);
  return { d, segments: segmentsIn(line, { width, height }) };
}

function lineThrough(xy: Float64Array, points: number, jumps: readonly number[]) {
  const line = thinnedLine(xy, points, jumps);
  return { line, d: linePath(line) };
}

/** Each dot is a stroke of no length, of which a round cap shows. */
function dotsAt(xy: Float64Array, points: number) {
  const line: number[] = [];
  let d = '';
  for (let k = 0; k < points; k++) {
    const x = Math.round(10 * xy[2 * k]!) / 10;
    const y = Math.round(10 * xy[2 * k + 1]!) / 10;
    line.push(x, y, NaN, NaN);
    if (!Number.isNaN(x)) d += `M${x} ${y}h0`;
  }
  return { line, d };
}
