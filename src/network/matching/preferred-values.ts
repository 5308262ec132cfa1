import { bisectLeft, range } from 'd3-array';
import type { Design } from '../design';
import { coarse, createJudge, type Goal } from './goal';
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

/** The combination of neighbouring values with the best worst case. */
export function snapToSeries(
  design: Design,
  series: SeriesName,
  goal: Goal,
  onProgress: (share: number) => void = () => {},
): Outcome {
  const parts = unlockedVariables(design.elements).filter(isStocked);
  const eachSide = parts.length <= TOGETHER / 2 ? 2 : 1;
  const choices = parts.map(({ value }) => neighbours(value, series, eachSide));
  const [quick, thorough] = [createJudge(coarse(goal)), createJudge(goal)];
  let variables = parts.map((part, k) => ({ ...part, value: choices[k]![0]! }));
  let least = quick(withVariables(design, variables));
  for (let first = 0; first < parts.length; first += TOGETHER) {
    const count = Math.min(TOGETHER, parts.length - first);
    const [base, combinations] = [variables, (2 * eachSide) ** count];
    for (let code = 1; code < combinations; code++) {
      const trial = base.map((part, k) =>
        k < first || k >= first + count
          ? part
          : { ...part, value: choices[k]![(code >> (eachSide * (k - first))) % (2 * eachSide)]! },
      );
      const cost = quick(withVariables(design, trial));
      if (cost < least) [variables, least] = [trial, cost];
      if (code % 64 === 0) onProgress((first + (count * code) / combinations) / parts.length);
    }
  }
  return { before: thorough(design), after: thorough(withVariables(design, variables)), variables };
}
