import { arg, isZero, mulConj, direction, type Complex } from '../../math/complex';
import { rememberLast } from '../../math/remember';
import { clamp } from '../../math/rounding';
import { filesInUse, sharedSpan } from '../data/measured';
import type { Series } from './series';
import { createSweeper, type Circuit, type Swept } from './sweeper';

/** The relative step of the derivative: small beside a crystal's resonance, large beside rounding. */
const STEP = 2 ** -26;

/** Radians. A smaller turn over that step is rounding. */
const LEAST_TURN = 2e-15;

/** Sweeps a hair to one side of each frequency, but never off the data. */
function createNeighbour(frequencies: Float64Array, factor: number) {
  const sweep = createSweeper();
  const shifted = rememberLast((start: number, stop: number) =>
    frequencies.map((f) => clamp(f * factor, Math.min(start, f), Math.max(stop, f))),
  );
  return (circuit: Circuit) => {
    const { start, stop } = sharedSpan(filesInUse(circuit));
    return sweep(circuit, shifted(start, stop));
  };
}

const neighbours = new WeakMap<Float64Array, ReturnType<typeof createNeighbour>[]>();

/** −dφ/dω in seconds, of the model itself, so that the spacing of the sweep does not matter. */
export function groupDelay(
  swept: Swept,
  valueAt: (swept: Swept, point: number) => Complex,
): Series {
  const { frequencies, circuit } = swept;
  const sides =
    neighbours.get(frequencies) ??
    [1 - STEP, 1 + STEP].map((factor) => createNeighbour(frequencies, factor));
  neighbours.set(frequencies, sides);
  const below = sides[0]!(circuit);
  const above = sides[1]!(circuit);
  return (point) => {
    if (isZero(valueAt(swept, point))) return NaN;
    const turn = arg(mulConj(direction(valueAt(above, point)), direction(valueAt(below, point))));
    const step = above.frequencies[point]! - below.frequencies[point]!;
    return (Math.abs(turn) < LEAST_TURN ? 0 : -turn) / (2 * Math.PI * step);
  };
}
