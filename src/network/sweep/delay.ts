import { arg, isZero, mulConj, direction, type Complex } from '../../math/complex';
import { rememberEach, rememberLast } from '../../math/remember';
import type { DataFile } from '../data/data-file';
import { isInAny, sharedRuns } from '../data/gaps';
import { filesInUse } from '../circuit/measured';
import type { Series } from './series';
import { createSweeper, type Circuit, type Swept } from './sweeper';

/** The relative step of the derivative: small beside a crystal's resonance, large beside rounding. */
const STEP = 2 ** -26;

/** Radians. A smaller turn over that step is rounding. */
const LEAST_TURN = 2e-15;

/** Sweeps a hair to one side of each frequency, but never off the data. */
function createNeighbour(frequencies: Float64Array, factor: number) {
  const sweep = createSweeper();
  const shifted = rememberLast((...files: DataFile[]) => {
    const runs = sharedRuns(files);
    return frequencies.map((f) => (isInAny(runs, f * factor) ? f * factor : f));
  });
  return (circuit: Circuit) => sweep(circuit, shifted(...filesInUse(circuit)));
}

const neighboursOf = rememberEach((frequencies: Float64Array) =>
  [1 - STEP, 1 + STEP].map((factor) => createNeighbour(frequencies, factor)),
);

/** −dφ/dω in seconds, of the model itself, so that the spacing of the sweep does not matter. */
export function groupDelay(
  swept: Swept,
  valueAt: (swept: Swept, point: number) => Complex,
): Series {
  const { frequencies, circuit } = swept;
  const sides = neighboursOf(frequencies);
  const below = sides[0]!(circuit);
  const above = sides[1]!(circuit);
  return (point) => {
    if (isZero(valueAt(swept, point))) return NaN;
    const turn = arg(mulConj(direction(valueAt(above, point)), direction(valueAt(below, point))));
    const step = above.frequencies[point]! - below.frequencies[point]!;
    return (Math.abs(turn) < LEAST_TURN ? 0 : -turn) / (2 * Math.PI * step);
  };
}
