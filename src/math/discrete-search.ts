// The one discrete search: every combination of some lists, and again about the best, for as long as that gains.

/** Every way to take one from each list. */
export const combinationsOf = <T>(lists: readonly (readonly T[])[]) =>
  lists.reduce<T[][]>(
    (all, list) => all.flatMap((begun) => list.map((value) => [...begun, value])),
    [[]],
  );

export interface Costed<T> {
  readonly choice: readonly T[];
  readonly cost: number;
}

/** It may give up, with Infinity, once the cost passes `bound`. It must not keep the list that it is given. */
export type ChoiceCost<T> = (choice: readonly T[], bound: number) => number;

/** The cheapest combination, if any is under `bound`. */
export function cheapest<T>(
  lists: readonly (readonly T[])[],
  costOf: ChoiceCost<T>,
  bound = Infinity,
): Costed<T> | null {
  const trial = lists.map(([first]) => first!);
  let best: T[] | undefined;
  let lowest = bound;
  function vary(k: number) {
    if (k < lists.length) {
      const own = lists[k]!;
      for (let place = 0; place < own.length; place++) {
        trial[k] = own[place]!;
        vary(k + 1);
      }
      return;
    }
    const cost = costOf(trial, lowest);
    if (cost < lowest) [best, lowest] = [[...trial], cost];
  }
  vary(0);
  return best ? { choice: best, cost: lowest } : null;
}

/** Some of a choice's places, and for each what it may become. Without `group`, all of them. */
export interface Move<T> {
  readonly group?: readonly number[];
  readonly near: (own: T, place: number) => readonly T[];
}

const LEAST_GAIN = 1e-7;

/** Makes each move in turn, until none gains or `isDone` says so. */
export function improved<T>(
  start: readonly T[],
  moves: readonly Move<T>[],
  costOf: ChoiceCost<T>,
  isDone = (_best: Costed<T>) => false,
): Costed<T> {
  let best = { choice: start, cost: costOf(start, Infinity) };
  for (let idle = 0, turn = 0; idle < moves.length && !isDone(best); turn++) {
    const { group, near } = moves[turn % moves.length]!;
    const lists = best.choice.map((own, k) =>
      (group?.includes(k) ?? true) ? near(own, k) : [own],
    );
    const next = cheapest(lists, costOf, best.cost - LEAST_GAIN);
    idle = next ? 0 : idle + 1;
    best = next ?? best;
  }
  return best;
}
