import { conj, type Complex } from '../../math/complex';
import { toDecibels } from '../../math/decibels';
import { apply } from '../../math/mobius';
import type { Point } from '../../math/point';
import { clamp } from '../../math/rounding';
import { transducerGain } from '../analysis/gain';
import { plainNetwork } from '../circuit/fold';
import { chainPort } from '../circuit/ports';
import { isWithin } from '../data/data-file';
import { sharedRuns } from '../data/gaps';
import { filesInUse } from '../circuit/measured';
import { terminationPoint, type Design, type Element } from '../circuit/design';
import { mismatchOf } from '../analysis/mismatch';
import type { Context } from '../kinds/parameter';
import { quietestLoads, surroundingsOf } from '../problem/ends';
import { cutAtTarget } from '../problem/judged';
import { applyMatrices } from '../sweep/matrices';
import { bandwidthOf } from '../sweep/bandwidth';
import { referToSource } from '../sweep/sources';
import { createSweeper } from '../sweep/sweeper';
import { withWire } from './node';

/** Ever wider steps on both sides, so that a band of any width has points near its edges. */
const OFFSETS = Array.from({ length: 240 }, (_, k) => 1e-6 * 10 ** ((6 * k) / 239));

/** A function from a solution to its bandwidth, with the real load behind it. */
export function createBandwidthMeter(design: Design, vswr: number) {
  const { frequency } = design;
  const runs = sharedRuns(filesInUse(design));
  const span = runs.find((run) => isWithin(run, frequency)) ?? {
    start: frequency,
    stop: frequency,
  };
  const around = [
    ...OFFSETS.map((offset) => frequency * (1 - 0.95 * offset)),
    frequency,
    ...OFFSETS.map((offset) => frequency * (1 + offset)),
  ];
  const frequencies = Float64Array.from(
    new Set(around.map((f) => clamp(f, span.start || f, span.stop))),
  ).sort();
  const { wired, isWire } = withWire(design);
  const ends = surroundingsOf(cutAtTarget(wired), isWire, frequencies);
  const { sources } = ends;
  const behind =
    design.aim === 'noise' ? quietestLoads({ ...design, ...ends.behind }, frequencies) : ends.load;
  const sweep = createSweeper();
  return (solution: readonly Element[]) => {
    const swept = sweep(
      { ...design, ...plainNetwork(solution), source: null, load: 'open' },
      frequencies,
    );
    applyMatrices(swept.input, swept.matrices, behind);
    referToSource(swept.input, swept.input, sources);
    return bandwidthOf({ frequencies, match: swept.input }, vswr, frequency);
  };
}

/** What a solution gives as it stands: the power lost, mismatch included, and the VSWR that is left. */
export function outcomeOf(
  solution: readonly Element[],
  input: Point,
  target: Complex,
  context: Context,
) {
  const port = chainPort(solution, context);
  const source = terminationPoint(conj(target), context.z0);
  return {
    lossDb: -toDecibels(transducerGain(port, source, input) ?? 0),
    vswr: mismatchOf(source, apply(port.m, input)).vswr ?? Infinity,
  };
}
