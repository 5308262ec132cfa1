import { solveReal } from '../../math/linear-real';

// The static field of a grounded coplanar line, by boundary elements. The usual conformal map gives
// too high an impedance once the gap is as wide as the substrate is high, as on a four-layer board.
// The copper's faces are cut into panels of even charge, and images stand in for the substrate.

/** A flat side of the right half. `cuts` runs along it, and `level` is its other coordinate. */
interface Face {
  readonly isUpright: boolean;
  readonly level: number;
  readonly cuts: readonly number[];
  /** Where each panel's potential is held. */
  readonly middles: readonly number[];
  readonly volts: 0 | 1;
}

/** `place` goes from 0 to 1, and slows down at corners, where the charge crowds. */
function face(
  isUpright: boolean,
  level: number,
  volts: 0 | 1,
  panels: number,
  place: (share: number) => number,
): Face {
  const cuts = Array.from({ length: panels + 1 }, (_, k) => place(k / panels));
  return {
    isUpright,
    level,
    volts,
    cuts,
    middles: Array.from({ length: panels }, (_, k) => place((k + 0.5) / panels)),
  };
}

/** In units of the substrate's height. */
function facesOf(w: number, gap: number, t: number): Face[] {
  const half = w / 2;
  const edge = w / 2 + gap;
  const detail = Math.min(w, gap, 2);
  /** From a corner, as the square at first and then by even ratios. */
  const away = (length: number, share: number) =>
    detail * Math.sinh(share * Math.asinh(Math.sqrt(length / detail))) ** 2;
  const flat = (level: number) => [
    face(false, level, 1, 5, (share) => half - away(half, 1 - share)),
    face(false, level, 0, 6, (share) => edge + away(8 * edge, share)),
  ];
  if (t < 1e-5 * detail) return flat(0);
  const upwards = (share: number) => t * Math.sin((Math.PI * share) / 2) ** 2;
  return [...flat(0), ...flat(t), face(true, half, 1, 2, upwards), face(true, edge, 0, 2, upwards)];
}

/** The integral over u of ln √(u² + v²), less a term that the images cancel. */
const integral = (u: number, v: number) =>
  (u === 0 ? 0 : (u * Math.log(u * u + v * v)) / 2) + (v === 0 ? 0 : v * Math.atan(u / v));

const DEEP_IMAGES = 5;

/** The charges of the images at the depths 0, 2, 4… Their endless series is summed by Euler's transform, so five will do. */
function imageCharges(er: number): number[] {
  const k = (er - 1) / (er + 1);
  const charges = [-k, ...Array.from({ length: DEEP_IMAGES }, () => 0)];
  for (let order = 0; order < DEEP_IMAGES; order++) {
    let term = (k - 1) * (k / (1 + k)) ** order;
    for (let n = 0; n <= order; term *= -(order - n) / ++n) charges[n + 1]! += term;
  }
  return charges;
}

/** Both as multiples of ε₀ per metre: in air, and on the substrate. */
export function coplanarCapacitances(w: number, gap: number, t: number, er: number) {
  const faces = facesOf(w, gap, t);
  const charges = imageCharges(er);
  const panels = faces.flatMap(({ isUpright, level, cuts, middles, volts }) =>
    middles.map((middle, k) => ({
      x: isUpright ? level : middle,
      y: isUpright ? middle : level,
      width: cuts[k + 1]! - cuts[k]!,
      volts,
    })),
  );
  const count = panels.length;
  const inAir = new Float64Array(count * count);
  const onBoard = new Float64Array(count * count);

  /** Adds the potential at a point of each panel and of its twin in the left half. */
  function add(row: number, x: number, y: number, airCharge: number, boardCharge: number) {
    let at = row * count;
    for (const { isUpright, level, cuts } of faces) {
      for (let k = 0, last = 0; k < cuts.length; k++) {
        const cut = cuts[k]!;
        const next = isUpright
          ? integral(cut - y, level - x) + integral(cut - y, level + x)
          : integral(cut - x, level - y) + integral(cut + x, level - y);
        if (k > 0) {
          inAir[at]! -= airCharge * (next - last);
          onBoard[at++]! -= boardCharge * (next - last);
        }
        last = next;
      }
    }
  }

  panels.forEach(({ x, y }, row) => {
    add(row, x, y, 1, 1);
    charges.forEach((charge, n) => add(row, x, -y - 2 * n, n === 1 ? -1 : 0, charge));
  });
  return [inAir, onBoard].map((potentials) => {
    const densities = solveReal(
      potentials,
      Float64Array.from(panels, ({ volts }) => volts),
    );
    return (
      4 *
      Math.PI *
      panels.reduce((sum, { width, volts }, k) => sum + volts * width * densities[k]!, 0)
    );
  }) as [air: number, board: number];
}
