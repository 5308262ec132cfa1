import { contours } from 'd3-contour';
import { capRegion, edgeWithin, preimage, swept, union, type Arc } from '../../math/arc-region';
import { RIM_CIRCLE } from '../../math/circle';
import { abs2, complex, ONE, scale, ZERO, type Complex } from '../../math/complex';
import { toDecibels } from '../../math/decibels';
import { fromPlane } from '../../math/point';
import { shareAtVswr, withinVswr } from '../analysis/mismatch';
import { bestOf, createSolver, mostSquareVolts } from './settings';
import type { Tuner } from './tuner';

/** From impedances to admittances, and back. */
const INVERSION = { a: ZERO, b: ONE, c: ONE, d: ZERO };

/** Every load that a tuner can bring within a VSWR, if its dials have no steps: that circle, swept back through each. */
export function coveredRegion(sides: readonly Tuner[], vswr: number) {
  return union(
    sides.map(({ source, ahead, dials }) =>
      dials.reduce(
        (region, { mount, ends, behind }) =>
          preimage(
            behind,
            mount === 'series'
              ? swept(region, ...ends)
              : preimage(INVERSION, swept(preimage(INVERSION, region), ...ends)),
          ),
        preimage(ahead, capRegion(withinVswr(source, vswr))),
      ),
    ),
  );
}

export interface Coverage {
  readonly edge: readonly Arc[];
  /** The covered loads that keep under each level, as closed lines in Γ. The last level is infinite. */
  readonly shades: readonly {
    readonly level: number;
    readonly rings: readonly (readonly Complex[])[];
  }[];
}

/** The grid is finer towards the rim, where the loads of few and of many ohms crowd. */
function gammaAt(column: number, row: number, size: number) {
  const place = complex(
    (2 * column) / (size - 2) - size / (size - 2),
    (2 * row) / (size - 2) - size / (size - 2),
  );
  const square = abs2(place);
  return scale(place, square < 1 ? 2 / (1 + square) : 1 / Math.sqrt(square));
}

/** Loads nearer to the rim than this are taken to be like those that are so near. */
const FURTHEST = 0.9995;

/** Shaded by the least loss in dB, or by the square of the highest volts at that setting, for one watt in one ohm. */
export function coverageOf(
  sides: readonly Tuner[],
  vswr: number,
  by: 'loss' | 'volts',
  levels: readonly number[],
  /** The loads along each side of the grid. */
  size = 84,
): Coverage {
  const most = shareAtVswr(vswr);
  const solvers = sides.map((tuner) => ({ tuner, solve: createSolver(tuner) }));
  const cells = Array.from({ length: size * size }, (_, k) => {
    const column = (k % size) + 0.5;
    const row = Math.floor(k / size) + 0.5;
    if (Math.hypot(column - size / 2, row - size / 2) > size / 2 + 0.5)
      return { beyond: 9, figure: 0 };
    const gamma = gammaAt(column, row, size);
    const load = fromPlane('gamma', scale(gamma, Math.min(1, FURTHEST / Math.sqrt(abs2(gamma)))));
    const bests = solvers.map(({ tuner, solve }) => {
      const all = solve(load);
      return { ...bestOf(all, most), tuner, nearest: bestOf(all, -1).reflected };
    });
    const { tuner, places, gain } = bestOf(bests, most);
    return {
      beyond: Math.sqrt(Math.min(...bests.map(({ nearest }) => nearest)) / most),
      figure: by === 'loss' ? -toDecibels(gain) : mostSquareVolts(tuner, places, load),
    };
  });
  const trace = contours().size([size, size]);
  return {
    edge: edgeWithin(coveredRegion(sides, vswr), capRegion(RIM_CIRCLE)),
    shades: [...levels, Infinity].map((level) => ({
      level,
      rings: trace
        .contour(
          cells.map(({ beyond, figure }) => -Math.min(9, Math.max(beyond, figure / level))),
          -1,
        )
        .coordinates.flat()
        .map((ring) => ring.map(([column, row]) => gammaAt(column!, row!, size))),
    })),
  };
}
