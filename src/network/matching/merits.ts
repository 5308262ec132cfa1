import { conj, type Complex } from '../../math/complex';
import { toDecibels } from '../../math/decibels';
import type { Point } from '../../math/point';
import { clamp } from '../../math/rounding';
import { transducerGain } from '../amplifier/gain';
import { cascadeOf } from '../analysis';
import { filesInUse, sharedSpan } from '../data/measured';
import { terminationPoint, type Design, type Element } from '../design';
import { twoPortOf } from '../element';
import { LIGHT_SPEED, NEPERS_PER_DB } from '../kinds/lines';
import { angularFrequency, type Context } from '../parameter';
import { applyBand, referToSource } from '../sweep/band';
import { bandwidthOf } from '../sweep/bandwidth';
import { createSweeper } from '../sweep/sweeper';

/** Ever wider steps on both sides, so that a band of any width has points near its edges. */
const OFFSETS = Array.from({ length: 240 }, (_, k) => 1e-6 * 10 ** ((6 * k) / 239));

/** A function from a solution to its bandwidth, with the real load behind it. */
export function createBandwidthMeter(design: Design, target: Complex, vswr: number) {
  const { frequency } = design;
  const span = sharedSpan(filesInUse(design));
  const around = [
    ...OFFSETS.map((offset) => frequency * (1 - 0.95 * offset)),
    frequency,
    ...OFFSETS.map((offset) => frequency * (1 + offset)),
  ];
  const frequencies = Float64Array.from(
    new Set(around.map((f) => clamp(f, span.start || f, span.stop))),
  ).sort();
  const behind = createSweeper()(design, frequencies).input;
  const sweep = createSweeper();
  return (solution: readonly Element[]) => {
    const swept = sweep({ ...design, elements: solution, repeat: 1, load: 'open' }, frequencies);
    applyBand(swept.input, swept.band, behind);
    referToSource(swept.input, swept.input, terminationPoint(conj(target), design.z0));
    return bandwidthOf({ frequencies, match: swept.input }, vswr, frequency);
  };
}

/** The power lost, mismatch included, where each part has this Q. A line's is β/2α. */
export function lossDb(
  solution: readonly Element[],
  input: Point,
  target: Complex,
  context: Context,
  q: number,
): number {
  const loss = angularFrequency(context) / LIGHT_SPEED / (2 * q) / NEPERS_PER_DB;
  const stages = solution.map((element) => ({
    port: twoPortOf({ ...element, values: { ...element.values, q, loss } }, context),
  }));
  return -toDecibels(
    transducerGain(cascadeOf(stages), terminationPoint(conj(target), context.z0), input) ?? 0,
  );
}
