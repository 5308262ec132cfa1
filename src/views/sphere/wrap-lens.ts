import { scaleLinear } from 'd3-scale';
import { complex, ZERO } from '../../math/complex';
import { fourByFour } from '../../math/lorentz';
import { IDENTITY, mapFrom } from '../../math/mobius';
import { fromPlane, toSphere, type Plane } from '../../math/point';
import { stretch } from '../../math/vector';
import type { Size } from '../../ui/use-size';
import { lensOf, toPixel, type Lens } from './camera';

/** The camera faces each flat chart from the inside of the bowl that it curls into, and tilts on the way. */
const KEYS = [
  [0, -90, 90, 0],
  [0.12, -84, 52, 0],
  [0.3, -72, 34, 0],
  [0.5, -60, 20, 0],
  [0.66, -124, 18, 0],
  [0.82, -144, 14, 22],
  [1, -180, 0, 90],
] as const;
const angleAt = (column: 1 | 2 | 3) =>
  scaleLinear(
    KEYS.map(([scrub]) => scrub),
    KEYS.map((key) => key[column]),
  );
const azimuthAt = angleAt(1);
const elevationAt = angleAt(2);
const rollAt = angleAt(3);

/** How much of each plane is on show while it is flat, in Z/Z₀ and in Γ. */
const FLAT_REACH = { z: 2.6, gamma: 1.22 };
/** A sphere this much too large is flat to the eye. */
const LEAST_CLOSED = 0.012;

/**
 * From the Z-plane (0) over the sphere (½) to the Smith chart (1). A plane w touches the sphere at
 * its origin; on the way it is the sphere of k·w, enlarged, so every stage keeps angles and circles.
 */
export function wrapLens(scrub: number, size: Size): Lens {
  const plane: Plane = scrub <= 0.5 ? 'z' : 'gamma';
  const closed = Math.max(LEAST_CLOSED, 1 - Math.abs(2 * scrub - 1));
  const slope = Math.PI / 2 / FLAT_REACH[plane];
  const k = closed * (slope + (1 - slope) * closed);
  const scaling = (factor: number) =>
    fourByFour(mapFrom(plane, { ...IDENTITY, a: complex(factor) }));
  const touching = toSphere(fromPlane(plane, ZERO));
  const angle = Math.PI * closed;
  const lens = lensOf(
    { azimuth: azimuthAt(scrub), elevation: elevationAt(scrub), roll: rollAt(scrub) },
    1,
    size,
  );
  // The sheet grows a little as it closes, so that the picture keeps its size.
  const radius = (lens.radius * (1 + 1.9 * closed ** 2)) / angle;
  const middle = toPixel({ ...lens, radius }, stretch(touching, -(1 + Math.cos(angle)) / 2));
  return {
    ...lens,
    radius,
    centre: middle,
    wrap: {
      there: scaling(k),
      back: scaling(1 / k),
      cap: { normal: touching, offset: Math.cos(angle) },
    },
  };
}
