import { bisectLeft, range, sum } from 'd3-array';
import { isAmplifier, isStableAt, stabilityPoints } from '../amplifier/unstable-ranges';
import type { Design } from '../circuit/design';
import { createSweeper } from '../sweep/sweeper';
import { atMost, coarse, createJudge, type Goal } from './goal';
import type { Outcome } from './optimise';
import { unlockedVariables, withVariables, type Variable } from './variables';

/** IEC 60063, in hundredths. E24 keeps some older values that its formula would not give. */
const E24 = [
  10, 11, 12, 13, 15, 16, 18, 20, 22, 24, 27, 30, 33, 36, 39, 43, 47, 51, 56, 62, 68, 75, 82, 91,
].map((value) => 10 * value);

export const E_SERIES = {
  E12: E24.filter((_, k) => k % 2 === 0),
  E24,
  E96: range(96).map((k) => Math.round(100 * 10 ** (k / 96))),
};

export type SeriesName = keyof typeof E_SERIES;

/** So many values of a series on each side, the nearest first. */
export function neighbours(value: number, series: SeriesName, eachSide: number): number[] {
  const power = Math.floor(Math.log10(value)) - 2;
  const all = [-1, 0, 1].flatMap((shift) =>
    E_SERIES[series].map((digits) => Number(`${digits}e${power + shift}`)),
  );
  const above = bisectLeft(all, value);
  const miss = (other: number) => Math.abs(Math.log(other / value));
  return all.slice(above - eachSide, above + eachSide).sort((a, b) => miss(a) - miss(b));
}

export const isStocked = ({ key }: Variable) => key === 'r' || key === 'l' || key === 'c';

/** Every combination is tried up to this many parts; beyond it, every one in each run of so many. */
const TOGETHER = 12;

/** At most 4,096 combinations. */
const eachSideFor = (parts: number) => (parts <= 4 ? 4 : parts <= 6 ? 2 : 1);

const combinationsOf = (lists: readonly number[][]) =>
  lists.reduce<number[][]>(
    (all, list) => all.flatMap((begun) => list.map((value) => [...begun, value])),
    [[]],
  );

/** What a step of 10% away from a value must gain: in dB, or for the VSWR in |Γ|. */
const WORTH_A_STEP = { vswr: 0.002, loss: 0.003, gain: 0.01, noise: 0.01 };

/** A function that tells whether a changed amplifier is still stable wherever this one is. */
function createStabilityCheck(design: Design) {
  if (!isAmplifier(design)) return () => true;
  const sweep = createSweeper();
  const frequencies = Float64Array.from(atMost(501, stabilityPoints(design)));
  const stablePoints = (own: Design) => {
    const { matrices } = sweep({ ...own, source: null, load: 'open' }, frequencies);
    return Array.from(frequencies, (_, point) => isStableAt(matrices, point));
  };
  const before = stablePoints(design);
  return (trial: Design) => stablePoints(trial).every((isStable, k) => isStable || !before[k]);
}

/** The combination of neighbouring values with the best worst case. */
export function snapToSeries(
  design: Design,
  series: SeriesName,
  goal: Goal,
  onProgress: (share: number) => void = () => {},
): Outcome {
  const parts = unlockedVariables(design.elements).filter(isStocked);
  const eachSide = eachSideFor(parts.length);
  // A resistor that was free to wander would match by burning power.
  const choices = parts.map(({ key, value }) =>
    neighbours(value, series, key === 'r' ? 1 : eachSide),
  );
  const quick = createJudge(coarse(goal));
  const thorough = createJudge(goal);
  const staysStable = createStabilityCheck(design);
  const merit = goal.merit ?? 'vswr';
  const costOf = (trial: readonly Variable[], changed: Design) =>
    (merit === 'vswr' ? Math.sqrt(quick(changed)) : quick(changed)) +
    10 *
      WORTH_A_STEP[merit] *
      sum(trial, ({ value }, k) => Math.abs(Math.log(value / parts[k]!.value)));

  let variables = parts.map((part, k) => ({ ...part, value: choices[k]![0]! }));
  let least = Infinity;
  for (let first = 0; first < parts.length; first += TOGETHER) {
    const base = variables;
    const combinations = combinationsOf(choices.slice(first, first + TOGETHER));
    combinations.forEach((values, count) => {
      const trial = base.map((part, k) => ({ ...part, value: values[k - first] ?? part.value }));
      const changed = withVariables(design, trial);
      const cost = costOf(trial, changed);
      if (cost < least && staysStable(changed)) [variables, least] = [trial, cost];
      if (count % 64 === 0)
        onProgress((first + (values.length * count) / combinations.length) / parts.length);
    });
  }
  return { before: thorough(design), after: thorough(withVariables(design, variables)), variables };
}
