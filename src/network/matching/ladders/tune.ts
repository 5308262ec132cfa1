import { range } from 'd3-array';
import { randomLcg } from 'd3-random';
import { descend, type Box } from '../../../math/descent';
import type { LadderProblem } from './problem';
import { boxOf, createResponse, type Response } from './response';
import { isLowPass, type Shape } from './shapes';
import { randomStart } from './starts';

/** The best that was found of one shape. */
export interface Ladder {
  readonly shape: Shape;
  /** The sizes at its best valleys, the lowest first. */
  readonly optima: readonly (readonly number[])[];
  readonly lossDb: number;
}

const DB = 10 / Math.LN10;

/** By the number of parts. A load behind a long cable has many valleys. */
const RANDOM_STARTS = [1, 16, 40, 100, 160, 200, 120];
const POLISHED = 6;

const worstIn = (losses: Float64Array) => losses.reduce((a, b) => Math.max(a, b));

/** Sharpens the norm towards the worst case, and takes in each peak that lies between the points so far. */
function polish(
  response: Response,
  sizes: Float64Array,
  box: Box,
  rough: readonly number[],
  sharpnesses: readonly number[],
) {
  const chosen = [...rough];
  for (const sharpness of sharpnesses) {
    const losses = response.lossesAt(sizes);
    const seen = Math.max(...chosen.map((point) => losses[point]!));
    const peaks = range(losses.length).filter(
      (k) => losses[k]! > seen && !(losses[k - 1]! > losses[k]!) && !(losses[k + 1]! > losses[k]!),
    );
    chosen.push(...peaks.sort((a, b) => losses[b]! - losses[a]!).slice(0, 12));
    descend(response.norm(chosen, sharpness), sizes, box, 120, 1e-6);
  }
  return worstIn(response.lossesAt(sizes));
}

/** A part that is only there to meet a demand would run off to an absurd value. This stops it where it starts to matter. */
function boundIdleParts(response: Response, sizes: Float64Array, box: Box) {
  const lossWith = (k: number, size: number) => worstIn(response.lossesAt(sizes.with(k, size)));
  sizes.forEach((size, k) => {
    const most = lossWith(k, size) + 3e-4 / DB;
    if (lossWith(k, size - 9) > most) return;
    while (sizes[k]! + 0.5 <= box.high[k]! && lossWith(k, sizes[k]! + 0.5) <= most)
      sizes[k]! += 0.5;
  });
}

/** The sizes of one shape with the least worst loss. The same problem always gives the same answer. */
export function tuneLadder(
  shape: Shape,
  grown: readonly number[][],
  problem: LadderProblem,
): Ladder {
  const response = createResponse(shape, problem);
  const box = boxOf(shape, problem);
  const random = randomLcg(1956);
  const starts = [
    ...grown.map((sizes) => Float64Array.from(sizes)),
    ...range(RANDOM_STARTS[shape.length]!).map((k) =>
      k % 4 === 3
        ? Float64Array.from(shape, () => 10 * random() - 5)
        : randomStart(shape, problem, random),
    ),
  ];
  const norm = response.norm(problem.rough, 3);
  const valleys = starts
    .map((sizes) => ({ sizes, value: descend(norm, sizes, box, 100, 1e-5) }))
    .sort((a, b) => a.value - b.value)
    .filter(({ value }, k, all) => k === 0 || value - all[k - 1]!.value > 1e-3)
    .slice(0, POLISHED)
    .map(({ sizes }) => ({ sizes, loss: polish(response, sizes, box, problem.rough, [5, 5, 7]) }))
    .sort((a, b) => a.loss - b.loss);
  const { sizes } = valleys[0]!;
  polish(response, sizes, box, problem.rough, [7, 9, 9, 11, 11]);
  boundIdleParts(response, sizes, box);
  return {
    shape,
    optima: valleys.slice(0, 3).map((valley) => [...valley.sizes]),
    lossDb: problem.floorDb + DB * worstIn(response.lossesAt(sizes)),
  };
}

/** How much the worst loss grows, in dB, with every part off by a share, each in the direction that does most harm. */
export function sensitivityDb({ shape, optima }: Ladder, problem: LadderProblem, share: number) {
  const response = createResponse(shape, problem);
  const sizes = optima[0]!;
  const worstAt = (own: readonly number[]) => worstIn(response.lossesAt(own));
  const corners = range(2 ** shape.length).map((code) =>
    sizes.map(
      (size, k) =>
        size + (isLowPass(shape[k]!) ? 1 : -1) * Math.log(code & (1 << k) ? 1 + share : 1 - share),
    ),
  );
  return DB * Math.max(0, Math.max(...corners.map(worstAt)) - worstAt(sizes));
}
