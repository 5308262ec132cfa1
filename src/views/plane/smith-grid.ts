import { clamp } from '../../math/rounding';
import { plain } from '../../text/display';
import { straightLine, type Curve } from '../../math/arc';
import { complex, J, ONE, ZERO } from '../../math/complex';
import { adjugate, IDENTITY, transform, type Mobius } from '../../math/mobius';
import { fromPlane, quotient, toPlane } from '../../math/point';
import { isInside } from '../../controls/figure/figure';
import { fixedLabel, GRID_FONT, textSize, type Label, type Pixel } from '../../ui/figure/labels';
import { curvePath } from './curve-path';
import { latticeLevels, latticeLines, latticePoint, multiples, type Level } from './lattice';
import { toPixel, type Viewport } from './viewport';

export interface GridLines {
  readonly d: string;
  readonly colour: string;
  readonly opacity: number;
  readonly width?: number;
  readonly dash?: string;
}

export interface GridPart {
  readonly lines: readonly GridLines[];
  /** The most wanted first. */
  readonly labels: readonly Label[];
}

export type GridKind = 'impedance' | 'admittance';

/** The circles that every printed chart has in full. */
const MAJORS = [1, 0.5, 2, 0.2, 5];
const GAPS = { passive: 11, active: 34, major: 70, label: 52 };

/** What one normalised unit is worth on a grid's labels: 1, or so many ohms or millisiemens. */
const unitOf = (kind: GridKind, z0: number | null) =>
  z0 === null ? 1 : kind === 'impedance' ? z0 : 1000 / z0;

/** The Γ-plane has a printed chart's circles, however they are labelled; the Z-plane's lines are at round labels. */
function latticeMap(kind: GridKind, unit: number): Mobius {
  return kind === 'impedance'
    ? { ...IDENTITY, d: complex(unit) }
    : { a: ZERO, b: complex(unit), c: ONE, d: ZERO };
}

const half = ({ step, patch }: Level, side: 1 | -1): Level => ({
  step,
  patch:
    side > 0
      ? { ...patch, left: Math.max(0, patch.left) }
      : { ...patch, right: Math.min(0, patch.right) },
});

function majorCircles(map: Mobius, side: 1 | -1): Curve[] {
  const far = { v: complex(side), i: ZERO };
  const spokes = [0, ...MAJORS, ...MAJORS.map((x) => -x)].map((x) => [
    fromPlane('z', complex(0, x)),
    far,
  ]);
  const circles = MAJORS.map((r) => straightLine('z', complex(side * r), J));
  return [...spokes, ...circles].map((run) => run.map((point) => transform(map, point)));
}

function gridLabels(
  map: Mobius,
  viewport: Viewport,
  colour: string,
  unit: number,
  hasOutside: boolean,
): Label[] {
  const { plane, frame } = viewport;
  const isSmith = plane === 'gamma';
  const number = (value: number) =>
    plain(value * unit, unit === 1 ? 9 : clamp(4 - Math.floor(Math.log10(frame.span)), 4, 9));
  const levels = latticeLevels(map, viewport, GAPS.label);
  const middle =
    quotient(transform(adjugate(map), fromPlane(plane, complex(frame.x, frame.y)))) ?? ZERO;
  const pixelAt = (re: number, im: number) => {
    const w = toPlane(plane, latticePoint(map, re, im));
    return w && toPixel(viewport, w);
  };
  const isShown = (re: number, im: number) => {
    const pixel = pixelAt(re, im);
    return pixel !== null && isInside(viewport, pixel, 24);
  };
  // Labels stand on the two axes, or once those are out of sight, on the roundest lines in the middle.
  const rounded = (x: number) => [0, ...levels.map(({ step }) => Math.round(x / step) * step)];
  const along = (x: number) => (isSmith ? [x, ...MAJORS, 0] : [x]);
  const row = rounded(middle.im).find((im) => along(middle.re).some((re) => isShown(re, im))) ?? 0;
  const column =
    rounded(middle.re).find((re) =>
      along(middle.im).some((im) => isShown(re, im) || isShown(re, -im)),
    ) ?? 0;

  // Each level has the numbers of the coarser ones too, and many lie far outside.
  const reals = new Set<number>();
  const imaginaries = new Set<number>();
  const isNew = (seen: Set<number>, value: number, pixel: Pixel) =>
    isInside(viewport, pixel, -40) && !seen.has(value) && seen.add(value);
  const realLabel = (re: number) => {
    const pixel = pixelAt(re, row);
    if (!pixel || (re < 0 && !hasOutside) || !isNew(reals, re, pixel)) return [];
    const text = number(re);
    const dy = colour === 'muted' ? 9 : -9;
    const x = pixel.x + textSize(text, GRID_FONT).width / 2 + 2;
    const at = (down: number) => fixedLabel(text, { x, y: pixel.y + down }, colour);
    return { ...at(dy), spare: at(-dy) };
  };
  const imaginaryLabel = (im: number) => {
    const pixel = pixelAt(column, im);
    if (!pixel || im === 0 || (column < 0 && !hasOutside) || !isNew(imaginaries, im, pixel))
      return [];
    const text = `${im < 0 ? '−' : '+'}j${number(Math.abs(im))}`;
    const outer = pixelAt(column - 1e-4 * frame.span, im);
    if (!outer) return [];
    const angle =
      Math.atan2(outer.y - pixel.y, outer.x - pixel.x) + (colour === 'muted' ? 0 : Math.PI);
    const { width, height } = textSize(text, GRID_FONT);
    const dx = Math.cos(angle) * (width / 2 + 6);
    const dy = Math.sin(angle) * (height / 2 + 6);
    return fixedLabel(text, { x: pixel.x + dx, y: pixel.y + dy }, colour);
  };

  const majors = isSmith ? MAJORS : [];
  return [
    ...[0, ...majors].flatMap(realLabel),
    ...majors.flatMap((x) => [x, -x]).flatMap(imaginaryLabel),
    ...levels.flatMap(({ step, patch }) => [
      ...(row >= patch.bottom && row <= patch.top
        ? multiples(step, patch.left, patch.right)
        : []
      ).flatMap(realLabel),
      ...(column >= patch.left && column <= patch.right
        ? multiples(step, patch.bottom, patch.top)
        : []
      ).flatMap(imaginaryLabel),
    ]),
  ];
}

/** Without `z0` it is normalised. */
export function smithGrid(
  kind: GridKind,
  viewport: Viewport,
  z0: number | null,
  hasOutside: boolean,
): GridPart {
  const isSmith = viewport.plane === 'gamma';
  const unit = unitOf(kind, z0);
  const map = latticeMap(kind, isSmith ? 1 : unit);
  const colour = kind === 'impedance' ? 'grid' : 'admittance';
  const lattice = (side: 1 | -1, gap: number) =>
    latticeLevels(map, viewport, gap).flatMap((level) => latticeLines(map, half(level, side)));
  const majors = (side: 1 | -1) => [
    ...(isSmith ? majorCircles(map, side) : []),
    ...lattice(side, GAPS.major),
  ];
  const lines = (runs: Curve[], opacity: number) => ({
    d: curvePath(runs, viewport),
    colour,
    opacity,
  });
  return {
    lines: [
      lines(hasOutside ? [...lattice(-1, GAPS.active), ...majors(-1)] : [], 0.14),
      lines(lattice(1, GAPS.passive), 0.17),
      lines(majors(1), 0.45),
    ],
    labels: gridLabels(
      map,
      viewport,
      kind === 'impedance' ? 'muted' : colour,
      isSmith ? unit : 1,
      hasOutside,
    ),
  };
}

/** The line of no resistance, between passive and active. */
export const rim = (viewport: Viewport): GridPart => ({
  lines: [
    {
      d: curvePath([straightLine('z', ZERO, J)], viewport),
      colour: 'muted',
      opacity: 1,
      width: 1.25,
    },
  ],
  labels: [],
});
