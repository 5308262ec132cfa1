import { roundToDigits } from '../math/rounding';
import { type Design } from '../network/circuit/design';
import { MAX_GOALS, type Goal } from '../network/circuit/job';
import { dataRunsOf } from '../network/circuit/coverage';
import { isWithin } from '../network/data/data-file';
import { coversSpan, overlapOf } from '../network/data/gaps';
import { filesInUse } from '../network/circuit/measured';
import { bandsOrFrequency } from '../network/sweep/points';
import { harmonicsOf } from '../network/problem/standing';
import { inEachState } from '../network/sweep/states';
import { gridOf } from '../network/sweep/grid';
import { spansText } from '../text/coverage-text';
import { counted } from '../text/display';
import { rangeText } from '../text/goal-text';
import { showAlert, showStatus } from './notices';
import { setDesign, useStore } from './store';

const current = () => useStore.getState().design.goals;

export const setGoal = (index: number, change: Partial<Goal>) =>
  setDesign({ goals: current().with(index, { ...current()[index]!, ...change }) });

export const removeGoal = (index: number) => setDesign({ goals: current().toSpliced(index, 1) });

/** A sweep that misses a goal grows to show its limit line. One that follows files has no more to show. */
function sweepFor(design: Design, goals: readonly Goal[]) {
  const { sweep } = gridOf(design);
  const start = Math.min(...goals.map((goal) => goal.start));
  const stop = Math.max(...goals.map((goal) => goal.stop));
  if (
    (isWithin(sweep, start) && isWithin(sweep, stop)) ||
    (!design.sweep && filesInUse(design).length > 0)
  )
    return design.sweep;
  return {
    ...sweep,
    start: start > 0 && start < sweep.start ? roundToDigits(0.9 * start, 2) : sweep.start,
    stop: stop > sweep.stop ? roundToDigits(1.1 * stop, 2) : sweep.stop,
    points: Math.max(sweep.points, 801),
  };
}

/** Null, with an alert, past the limit. */
export function withGoals(design: Design, added: readonly Goal[]): Design | null {
  const goals = [...design.goals, ...added];
  if (goals.length <= MAX_GOALS) return { ...design, goals, sweep: sweepFor(design, added) };
  showAlert({ title: `There can be ${MAX_GOALS} goals at most. Remove some first.` });
  return null;
}

export function addGoals(added: readonly Goal[], kept = current()) {
  const next = withGoals({ ...useStore.getState().design, goals: kept }, added);
  if (next) setDesign(next);
  return next !== null;
}

/** The second and third of each band, where there is data to judge them by. */
export function rejectHarmonics(limit: number) {
  const { design } = useStore.getState();
  const bands = bandsOrFrequency(design.bands, design.frequency);
  const data = inEachState(design).map(dataRunsOf).reduce(overlapOf);
  const all = [2, 3].flatMap((order) => harmonicsOf(bands, order));
  const covered = all.filter((span) => coversSpan(data, span));
  const goals = covered.map(({ start, stop }): Goal => ({
    quantity: 'loss',
    sense: 'min',
    limit,
    start: roundToDigits(start, 12),
    stop: roundToDigits(stop, 12),
  }));
  const details = [
    all.length < 2 * bands.length && 'A harmonic that falls into a band gets no goal.',
    covered.length < all.length &&
      `The data reaches only from ${spansText(data)}, so ${all
        .filter((span) => !covered.includes(span))
        .map(rangeText)
        .join(' and ')} cannot be judged. Measure the load up to there.`,
  ].filter((text) => text !== false);
  // The user has typed a new limit for these very ranges.
  const kept = design.goals.filter(
    (old) =>
      !goals.some((goal) =>
        (['quantity', 'sense', 'start', 'stop'] as const).every((key) => goal[key] === old[key]),
      ),
  );
  if (goals.length === 0) showAlert({ title: 'No goal was added.', details });
  else if (addGoals(goals, kept) && details.length > 0)
    showStatus({ title: `Added ${counted(goals.length, 'goal')}.`, details });
}
