import { minIndex } from 'd3-array';
import { randomLcg } from 'd3-random';
import { clamp } from './rounding';

const GENERATIONS = 300;

/** Costs that agree so closely are one valley, which a descent finishes faster. */
const SETTLED = 1e-5;

/** Differential evolution in the unit cube (Storn and Price 1997), for a cost with corners and several valleys. It is seeded. */
export function evolve(
  start: readonly number[],
  cost: (place: readonly number[]) => number,
  onProgress: (share: number) => void,
): readonly number[] {
  const random = randomLcg(1956);
  const size = clamp(12 * start.length, 24, 96);
  const population = Array.from({ length: size }, (_, k) =>
    start.map((own) =>
      k === 0 ? own : k % 2 ? random() : clamp(own + (random() - 0.5) / 8, 0, 1),
    ),
  );
  const costs = population.map(cost);
  const anyone = () => population[Math.floor(random() * size)]!;
  const isSettled = () => Math.max(...costs) - Math.min(...costs) <= SETTLED;
  for (let generation = 0; generation < GENERATIONS && !isSettled(); generation++) {
    // The first part explores; the rest closes in on the best.
    const best = generation > 0.6 * GENERATIONS ? population[minIndex(costs)] : undefined;
    population.forEach((own, k) => {
      const base = best ?? anyone();
      const from = anyone();
      const to = anyone();
      const stride = 0.4 + 0.5 * random();
      const trial = own.map((x, j) =>
        random() < 0.9 ? clamp(base[j]! + stride * (to[j]! - from[j]!), 0, 1) : x,
      );
      const trialCost = cost(trial);
      if (!(trialCost <= costs[k]!)) return;
      population[k] = trial;
      costs[k] = trialCost;
    });
    onProgress(generation / GENERATIONS);
  }
  return population[minIndex(costs)] ?? start;
}
