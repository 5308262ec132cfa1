import type { Camera, CameraPreset, Orbit } from '../../link/view';
import type { Circle } from '../../math/circle';
import { polarDegrees } from '../../math/complex';
import type { Matrix4 } from '../../math/lorentz';
import { clamp, roundToStep } from '../../math/rounding';
import { combine, cross, dot, length, stretch, type Vec3 } from '../../math/vector';
import type { Pixel } from '../../ui/figure/labels';
import type { Size } from '../../ui/use-size';

const PRESETS: Record<CameraPreset, Orbit> = {
  xz: { azimuth: -90, elevation: 0, roll: 0 },
  yz: { azimuth: 0, elevation: 0, roll: 0 },
  xy: { azimuth: -90, elevation: 90, roll: 0 },
  figure: { azimuth: -90, elevation: 0, roll: 0 },
  // From outside at +x the chart is mirrored, so this looks from −x into the far half.
  smith: { azimuth: 180, elevation: 0, roll: 90 },
};

export const orbitOf = (camera: Camera) => (typeof camera === 'string' ? PRESETS[camera] : camera);

/** A plane on its way to being the sphere is a cap of a larger one. */
export interface Wrap {
  /** From the true sphere to that one, and back. */
  readonly there: Matrix4;
  readonly back: Matrix4;
  readonly cap: Circle;
}

/** An orthographic projection of the unit sphere into a box of pixels. */
export interface Lens extends Size {
  readonly right: Vec3;
  readonly up: Vec3;
  /** Towards the viewer. */
  readonly out: Vec3;
  /** Which half is on show: 1 for the near one, −1 where that is cut away. */
  readonly side: 1 | -1;
  /** The sphere's, in pixels. */
  readonly centre: Pixel;
  readonly radius: number;
  /** Where the sphere is only partly closed. */
  readonly wrap?: Wrap;
}

/** `isCut` takes the near half away. */
export function lensOf(
  { azimuth, elevation, roll }: Orbit,
  zoom: number,
  { width, height }: Size,
  isCut = false,
): Lens {
  const a = polarDegrees(1, azimuth);
  const e = polarDegrees(1, elevation);
  const r = polarDegrees(1, roll);
  const out: Vec3 = [e.re * a.re, e.re * a.im, e.im];
  const level: Vec3 = [-a.im, a.re, 0];
  const upright = cross(out, level);
  return {
    width,
    height,
    out,
    right: combine(r.re, level, r.im, upright),
    up: combine(r.re, upright, -r.im, level),
    side: isCut ? -1 : 1,
    centre: { x: width / 2, y: height / 2 },
    radius: zoom * Math.max(20, Math.min(width / 2 - 54, height / 2 - 26)),
  };
}

export const toPixel = (lens: Lens, p: Vec3): Pixel => ({
  x: lens.centre.x + lens.radius * dot(p, lens.right),
  y: lens.centre.y - lens.radius * dot(p, lens.up),
});

/** The line of sight through a pixel. */
export const sightThrough = (lens: Lens, { x, y }: Pixel) => ({
  from: combine(
    (x - lens.centre.x) / lens.radius,
    lens.right,
    (lens.centre.y - y) / lens.radius,
    lens.up,
  ),
  along: lens.out,
});

/** The point of the near (1) or far (−1) half under a pixel; outside the outline, the nearest. */
export function fromPixel(lens: Lens, pixel: Pixel, side: number) {
  const { from } = sightThrough(lens, pixel);
  const reach = Math.max(1, length(from));
  const flat = stretch(from, 1 / reach);
  const depth = Math.sqrt(Math.max(0, 1 - dot(flat, flat)));
  return { at: combine(1, flat, side * depth, lens.out), reach };
}

export const shortWay = (degrees: number) => degrees - 360 * Math.round(degrees / 360);

/** The camera after the sphere is dragged by so many degrees to the right and down. */
export function turned(camera: Camera, dx: number, dy: number): Orbit {
  const { azimuth, elevation, roll } = orbitOf(camera);
  const { re: cos, im: sin } = polarDegrees(1, roll);
  const turn = azimuth - (dx * cos + dy * sin);
  return {
    azimuth: roundToStep(shortWay(turn), 0.1),
    elevation: roundToStep(clamp(elevation + dy * cos - dx * sin, -90, 90), 0.1),
    roll,
  };
}
