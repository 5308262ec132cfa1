import { isAmplifier, isStableAt, stabilityPoints } from '../amplifier/unstable-ranges';
import type { Design } from '../circuit/design';
import { atMost } from '../spec/points';
import { createSweeper } from '../sweep/sweeper';

const POINTS = 101;

/** A function that tells whether a changed amplifier is still stable wherever this one is. */
export function createStabilityCheck(design: Design) {
  if (!isAmplifier(design)) return () => true;
  const sweep = createSweeper();
  const frequencies = Float64Array.from(atMost(POINTS, stabilityPoints(design)));
  const matricesOf = (own: Design) =>
    sweep({ ...own, source: null, load: 'open' }, frequencies).matrices;
  const before = matricesOf(design);
  const stable = [...frequencies.keys()].filter((point) => isStableAt(before, point));
  return (trial: Design) => {
    const matrices = matricesOf(trial);
    return stable.every((point) => isStableAt(matrices, point));
  };
}
