import type { Design } from '../circuit/design';
import type { Goal } from '../circuit/job';
import type { Span } from '../data/data-file';
import { verdictFrom, type Verdict } from './limits';
import { restsOnPlaceholders } from './placeholders';
import { judgedOf } from './judged';
import { createRatingJudge } from './rating-verdicts';
import { createStateSweeper, type StateSweep } from '../sweep/states';
import { JUDGED, worstIn, type Judged } from './worst';

function doubtIn(sweeps: readonly StateSweep[], span: number, name: Judged) {
  if (sweeps.some(({ design }) => restsOnPlaceholders(design, JUDGED[name]))) return 'placeholders';
  if (sweeps.some(({ cuts }) => cuts[span])) return 'no data';
  if (sweeps.some(({ unresolved }) => unresolved.includes(span))) return 'too many resonances';
}

/** `most` thins a goal's measured points. */
export function createGoalJudge(most?: number) {
  const sweep = createStateSweeper(most);
  return (design: Design): Verdict<Goal>[] => {
    const { goals } = design;
    const sweeps = goals.length > 0 ? sweep(design, goals) : [];
    return goals.map((goal, span) => {
      const worst = worstIn(sweeps, goal.quantity, { sense: goal.sense, span });
      return verdictFrom(goal, worst, doubtIn(sweeps, span, goal.quantity));
    });
  };
}

/** The verdicts on a design's goals, and then on its parts' ratings. */
export function createJudge(most?: number) {
  const judgeGoals = createGoalJudge(most);
  const judgeRatings = createRatingJudge(most);
  return (design: Design): Verdict[] => [...judgeGoals(judgedOf(design)), ...judgeRatings(design)];
}

export const verdictsOn = (design: Design) => createJudge()(design);

/** The ranges in which goals want the signal to pass, each once. */
export const passBandsOf = (goals: readonly Goal[]): Span[] =>
  goals
    .filter(
      ({ quantity, sense }) => quantity !== 'mu' && (sense === 'min') === (quantity === 'gain'),
    )
    .map(({ start, stop }) => ({ start, stop }))
    .filter(
      ({ start, stop }, k, all) =>
        start > 0 &&
        start < stop &&
        all.findIndex((one) => one.start === start && one.stop === stop) === k,
    );

/** Two goals that no network can meet together. */
export function contradictionIn(goals: readonly Goal[]): readonly [Goal, Goal] | undefined {
  const asLoss = (goal: Goal): Goal =>
    goal.quantity === 'gain'
      ? {
          ...goal,
          quantity: 'loss',
          sense: goal.sense === 'max' ? 'min' : 'max',
          limit: -goal.limit,
        }
      : goal;
  const clash = (cap: Goal, floor: Goal) =>
    cap.quantity === floor.quantity &&
    cap.sense === 'max' &&
    floor.sense === 'min' &&
    floor.limit > cap.limit &&
    cap.start <= floor.stop &&
    floor.start <= cap.stop;
  return goals
    .flatMap((one) => goals.map((other) => [one, other] as const))
    .find(([one, other]) => clash(asLoss(one), asLoss(other)));
}
