import type { Box } from '../../../math/newton';
import { createDescent, type LocalMinimum } from '../../problem/descent';
import type { Ladder } from './ladder';
import { boxOf } from './parts';
import type { LadderProblem } from './problem';
import { Response } from './response';
import type { Shape } from './shapes';
/** The one descent, for one shape after another. */
export function createLadderDescent(problem: LadderProblem) {
  const response = new Response(problem);
  let box: Box;
  const { rough, costOf, explore, approach, finish } = createDescent(problem, response, () => box);

  function turnTo(shape: Shape) {
    response.turnTo(shape);
    box = boxOf(shape, problem);
  }

  /** A part that is only there to meet a demand would run off to an absurd value. This stops it where it starts to matter. */
  function boundIdleParts(sizes: Float64Array) {
    sizes.forEach((size, k) => {
      if (size > -3) return;
      const most = costOf(sizes) + 3e-4;
      if (costOf(sizes.with(k, size - 9)) > most) return;
      while (sizes[k]! + 0.5 <= box.high[k]! && costOf(sizes.with(k, sizes[k]! + 0.5)) <= most)
        sizes[k]! += 0.5;
    });
  }

  const ladderOf = (shape: Shape, minima: readonly LocalMinimum[]): Ladder => ({
    shape,
    optima: minima.map(({ place }) => place),
    cost: minima[0]!.cost,
  });

  return {
    rough,

    explore(shape: Shape, starts: readonly Float64Array[], kept: number) {
      turnTo(shape);
      return ladderOf(shape, explore(starts, kept));
    },

    approach({ shape, optima }: Ladder, kept: number) {
      turnTo(shape);
      return ladderOf(shape, approach(optima.slice(0, kept).map((sizes) => sizes.slice())));
    },

    finish({ shape, optima }: Pick<Ladder, 'shape' | 'optima'>): Ladder {
      turnTo(shape);
      const sizes = optima[0]!.slice();
      if (shape.length > 0) finish(sizes);
      boundIdleParts(sizes);
      return { shape, optima: optima.with(0, sizes), cost: costOf(sizes), isFinished: true };
    },

    costOf(shape: Shape, sizes: Float64Array) {
      turnTo(shape);
      return costOf(sizes);
    },
  };
}
