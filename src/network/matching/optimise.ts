import { minIndex, range } from 'd3-array';
import { randomLcg } from 'd3-random';
import { clamp, roundToDigits } from '../../math/rounding';
import type { Design, Element } from '../circuit/design';
import { isLine, kindOf } from '../circuit/element';
import { elementAt } from '../circuit/tree';
import { wavelength } from '../lines/line';
import { coarse, createJudge, type Goal } from './goal';
import { isLength, withVariables, type Variable } from './variables';

export interface Bounded extends Variable {
  readonly low: number;
  readonly high: number;
}

/** What the judge says before and after, and the values that give the latter. */
export interface Outcome {
  readonly before: number;
  readonly after: number;
  readonly variables: readonly Variable[];
}

/** A decade each way; for a length, the half wave about it, which holds every angle. */
export function usualBounds({ key, value }: Variable, element: Element, frequency: number) {
  if (key === 'z0')
    return { low: roundToDigits(0.4 * value, 2), high: roundToDigits(2.5 * value, 2) };
  if (key === 'w' && isLine(element)) {
    const possible = range(-8, 9)
      .map((step) => roundToDigits(value * 2 ** (step / 4), 3))
      .filter((w) => !kindOf(element).fault?.({ ...element.values, w }));
    return { low: Math.min(value, ...possible), high: Math.max(value, ...possible) };
  }
  if (!isLine(element))
    return { low: roundToDigits(value / 10, 2), high: roundToDigits(value * 10, 2) };
  const halfWave = key === 'deg' ? 180 : wavelength(element.values, frequency) / 2;
  return value > halfWave
    ? { low: roundToDigits(value - halfWave / 2, 6), high: roundToDigits(value + halfWave / 2, 6) }
    : { low: 0, high: roundToDigits(Math.max(halfWave, 1.5 * value), 3) };
}

const GENERATIONS = 400;

/**
 * Differential evolution in the unit cube. A worst case over a band has corners and several valleys,
 * which defeat the gradient and simplex methods that libraries offer.
 */
function evolve(
  start: readonly number[],
  cost: (place: readonly number[]) => number,
  onProgress: (share: number) => void,
) {
  const random = randomLcg(1956);
  const size = clamp(12 * start.length, 24, 96);
  const population = Array.from({ length: size }, (_, k) =>
    start.map((own) =>
      k === 0 ? own : k % 2 ? random() : clamp(own + (random() - 0.5) / 8, 0, 1),
    ),
  );
  const costs = population.map(cost);
  const anyone = () => population[Math.floor(random() * size)]!;
  for (
    let generation = 0;
    generation < GENERATIONS && !(Math.max(...costs) - Math.min(...costs) <= 1e-12);
    generation++
  ) {
    // The first half explores; the second closes in on the best.
    const best = generation > GENERATIONS / 2 ? population[minIndex(costs)] : undefined;
    population.forEach((own, k) => {
      const base = best ?? anyone();
      const from = anyone();
      const to = anyone();
      const stride = 0.4 + 0.5 * random();
      const trial = own.map((x, j) =>
        random() < 0.9 ? clamp(base[j]! + stride * (to[j]! - from[j]!), 0, 1) : x,
      );
      const trialCost = cost(trial);
      if (trialCost <= costs[k]!) [population[k], costs[k]] = [trial, trialCost];
    });
    onProgress(generation / GENERATIONS);
  }
  return population[minIndex(costs)] ?? start;
}

const isFaulty = (element: Element) => kindOf(element).fault?.(element.values);

const isLinear = ({ key, low }: Bounded) => isLength(key) || low === 0;

/** The values within bounds that give the best worst case; the old ones if none is better. */
export function optimise(
  design: Design,
  bounded: readonly Bounded[],
  goal: Goal,
  onProgress: (share: number) => void = () => {},
): Outcome {
  const valuesAt = (place: readonly number[]) =>
    bounded.map((variable, k) => {
      const { index, key, low, high } = variable;
      return {
        index,
        key,
        value: isLinear(variable)
          ? low + place[k]! * (high - low)
          : low * (high / low) ** place[k]!,
      };
    });
  const start = bounded.map((variable) => {
    const { value, low, high } = variable;
    return clamp(
      (isLinear(variable)
        ? (value - low) / (high - low)
        : Math.log(value / low) / Math.log(high / low)) || 0,
      0,
      1,
    );
  });
  const quick = createJudge(coarse(goal));
  const thorough = createJudge(goal);
  // Bounds that were typed may reach widths that cannot be made.
  const costOf = (trial: Design) =>
    bounded.some(({ index }) => isFaulty(elementAt(trial.elements, index)))
      ? Infinity
      : quick(trial);
  const best = valuesAt(
    evolve(start, (place) => costOf(withVariables(design, valuesAt(place))), onProgress),
  );
  const variables = best.map((variable, k) => ({
    ...variable,
    value: clamp(roundToDigits(variable.value, 6), bounded[k]!.low, bounded[k]!.high),
  }));
  const before = thorough(design);
  const after = thorough(withVariables(design, variables));
  return after < before ? { before, after, variables } : { before, after: before, variables: [] };
}
