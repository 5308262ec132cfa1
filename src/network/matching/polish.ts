import { descend } from '../../math/descent';
import { shiftLimits, smoothed, type Smoothing } from '../../math/minimax';
import type { Design } from '../circuit/design';
import { MARGIN_DB, type Cost } from '../spec/cost';

const NUDGE = 1e-7;

/** The sharpness for each decibel, and the stiffness, of one descent after another. */
const SCHEDULE = [
  [100, 1],
  [1e3, 10],
  [1e4, 100],
  [1e4, 100],
  [1e4, 1e3],
] as const;

/** The bottom of the valley in which a place of the unit cube lies, on the goals' limits where they bind. */
export function polish(
  cost: Cost,
  designAt: (place: ArrayLike<number>) => Design,
  start: readonly number[],
  /** By the number of a term's goal: whether its worst is to be least, or it is a limit, or neither. */
  roleOf = (goal: number): 'objective' | 'limit' | null => (goal < 0 ? 'objective' : 'limit'),
) {
  const place = Float64Array.from(start);
  let objectives = 0;
  let count = 0;
  cost.eachTerm(designAt(place), (_, goal) => {
    if (roleOf(goal)) count++;
    if (roleOf(goal) === 'objective') objectives++;
  });
  const values = new Float64Array(count);
  const nudged = new Float64Array(count);
  const weights = new Float64Array(count);
  const smoothing: Smoothing = {
    objectives,
    count,
    sharpness: 1,
    stiffness: 1,
    shifts: new Float64Array(count),
  };

  function fill(out: Float64Array, at: Float64Array) {
    let objective = 0;
    let limit = objectives;
    cost.eachTerm(designAt(at), (term, goal) => {
      const role = roleOf(goal);
      if (role === 'objective') out[objective++] = term;
      else if (role) out[limit++] = term + MARGIN_DB;
    });
  }

  function smooth(at: Float64Array, gradient: Float64Array) {
    fill(values, at);
    const value = smoothed(values, smoothing, weights);
    at.forEach((x, k) => {
      const nudge = x < 0.5 ? NUDGE : -NUDGE;
      fill(nudged, at.with(k, x + nudge));
      gradient[k] =
        weights.reduce((sum, weight, j) => sum + weight * (nudged[j]! - values[j]!), 0) / nudge;
    });
    return value;
  }

  const box = { low: start.map(() => 0), high: start.map(() => 1) };
  for (const [round, [sharpness, stiffness]] of SCHEDULE.entries()) {
    if (round > 2 && count === objectives) break;
    if (round > 0) shiftLimits(values, smoothing, stiffness);
    smoothing.sharpness = sharpness;
    descend(smooth, place, box, 60, 1e-8);
    fill(values, place);
  }
  return [...place];
}
