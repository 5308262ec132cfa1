import { circleFromPlane, outline } from '../../math/circle';
import { complex, polar, polarDegrees, ZERO } from '../../math/complex';
import { fromPlane, ORIGIN, toPlane, toSphere, type Point } from '../../math/point';
import { TOLERANCE } from '../../math/rounding';
import { pointReflecting, shareAtVswr } from '../../network/analysis/mismatch';
import { pixelText } from '../../controls/figure/figure';
import { fixedLabel } from '../../ui/figure/labels';
import { curvePath } from './curve-path';
import type { GridPart } from './smith-grid';
import { toPixel, type Viewport } from './viewport';

function labelAt(text: string, point: Point, viewport: Viewport) {
  const w = toPlane(viewport.plane, point);
  return w ? [fixedLabel(text, toPixel(viewport, w))] : [];
}

/** About the source's conjugate. A source with no resistance has none. */
export function vswrCircles(viewport: Viewport, source: Point): GridPart {
  const levels = toSphere(source)[0] > TOLERANCE ? [2, 1.5, 3, 5, 10] : [];
  const radiusOf = (vswr: number) => Math.sqrt(shareAtVswr(vswr));
  const runs = levels.map((vswr) =>
    outline(circleFromPlane('z', ZERO, radiusOf(vswr))).map((gamma) =>
      pointReflecting(source, gamma),
    ),
  );
  return {
    lines: [{ d: curvePath(runs, viewport), colour: 'muted', opacity: 0.8, dash: '2 3' }],
    labels: levels.flatMap((vswr) =>
      labelAt(
        `${vswr}:1`,
        pointReflecting(source, fromPlane('z', polarDegrees(radiusOf(vswr), -60))),
        viewport,
      ),
    ),
  };
}

export function qArcs(viewport: Viewport): GridPart {
  const values = [1, 2, 5, 0.5];
  const runs = values.flatMap((q) => [q, -q]).map((q) => [ORIGIN, { v: complex(1, q), i: ZERO }]);
  return {
    lines: [{ d: curvePath(runs, viewport), colour: 'muted', opacity: 0.7, dash: '8 3' }],
    labels: values.flatMap((q) =>
      labelAt(`Q ${q}`, fromPlane('z', polar(1.3, Math.atan(q))), viewport),
    ),
  };
}

/** Wavelengths towards the generator: clockwise from the short, outside the rim's own labels. */
export function wavelengthScale(viewport: Viewport): GridPart {
  const radiusAt = (pixels: number) => 1 + pixels / viewport.scale;
  const pixelAt = (hundredths: number, pixels: number) =>
    toPixel(viewport, polarDegrees(radiusAt(pixels), 180 - 7.2 * hundredths));
  const all = Array.from({ length: 50 }, (_, k) => k);
  const ticks = all.map(
    (k) => `M${pixelText(pixelAt(k, 42))}L${pixelText(pixelAt(k, k % 5 ? 46 : 50))}`,
  );
  const ring = curvePath([outline(circleFromPlane('gamma', ZERO, radiusAt(42)))], viewport);
  return {
    lines: [{ d: ring + ticks.join(''), colour: 'muted', opacity: 0.8 }],
    labels: all.filter((k) => k % 5 === 0).map((k) => fixedLabel(`${k / 100}λ`, pixelAt(k, 66))),
  };
}
