import type { Design } from '../network/circuit/design';
import { NO_JOB } from '../network/circuit/job';
import { elementAt } from '../network/circuit/tree';
import { withVariables, type Variable } from '../network/circuit/variables';
import { heldValues, movesBetween, type Move } from '../network/matching/hold';
import {
  givenRange,
  isLinear,
  isOfImpedance,
  variedIn,
  type Bounded,
} from '../network/problem/bounds';
import { judgedOf } from '../network/problem/judged';
import { createGoalJudge } from '../network/problem/verdicts';
import { holdQuery } from '../network/queries/matching-queries';
import { isAdjustable } from '../network/tuner/tuner';
import { whyNotJudged } from '../text/job-text';
import { showsTuner } from '../scene/settings';
import { startQueryWorker } from './background/ask';
import { createQueue } from './background/queue';
import { useDialogs } from './dialogs';
import { setUntracked, useStore, type State } from './store';

// While the match is held, each change of a value is answered by the other parts, in a worker of their own.

/** So many measured points of a goal tell whether it is met. */
const MOST_JUDGED = 200;

let lastHeld: ReturnType<typeof heldValues> | null = null;

/** The parts that followed the last change. */
export const heldParts = () => lastHeld;

const queue = createQueue(startQueryWorker);

/** Where the user has given no end to a range, a part may go a decade further than under Optimise. */
function widened(one: Bounded, design: Design): Bounded {
  const { low, high } = givenRange(one, elementAt(design.elements, one.index), design);
  return one.step || isLinear(one) || isOfImpedance(one)
    ? one
    : { ...one, low: low ?? one.low / 10, high: high ?? one.high * 10 };
}

/** A tuner is set afresh for each frequency. */
export const heldJob = ({ design, view }: State) =>
  showsTuner(view) ? { ...design, bands: NO_JOB.bands } : design;

/** Of a tuner, only the adjustable parts follow. */
export const freeIn = ({ design, view }: State) =>
  variedIn(design).filter(
    ({ index }) => !showsTuner(view) || isAdjustable(elementAt(design.elements, index)),
  );

const followersIn = (state: State) => freeIn(state).map((one) => widened(one, state.design));

/** It returns the way to stop. */
export function holdTheMatch() {
  /** The design that the parts have last followed. */
  let followed = useStore.getState().design;
  let isOn = true;
  let isBusy = false;
  let isTravelling = false;
  let isApplying = false;
  /** A range that lies about a part's value stays where it first was, or an idle part would drift away for good. */
  let ranges = new Map<string, Bounded>();

  let dropped: number[] | undefined;

  function startAfresh(design: Design) {
    dropped = undefined;
    followed = design;
    ranges = new Map();
    lastHeld = null;
  }

  /** As a part of the step that caused it. */
  function apply(design: Design) {
    isApplying = true;
    setUntracked({ design });
    isApplying = false;
  }

  function follow() {
    const state = useStore.getState();
    const { design } = state;
    const job = heldJob(state);
    const idOf = ({ index }: Variable) => elementAt(design.elements, index).id;
    const isAmong = (moves: readonly Move[], one: Variable) =>
      moves.some(({ id, key }) => id === idOf(one) && key === one.key);
    // With bands, the frequency is no part of the job.
    const moves = (movesBetween(followed, design) ?? []).filter(
      ({ id, key }) => id !== null || key !== 'frequency' || job.bands.length === 0,
    );
    const followers = followersIn(state).flatMap((one) => {
      const name = `${idOf(one)} ${one.key}`;
      if (isAmong(moves, one) || !ranges.has(name)) ranges.set(name, one);
      return isAmong(moves, one) ? [] : { ...ranges.get(name)!, value: one.value };
    });
    if (moves.length === 0 || followers.length === 0 || whyNotJudged(job)) return;
    const asked = ranges;
    dropped ??= createGoalJudge(MOST_JUDGED)(judgedOf(followed)).flatMap(({ status }, k) =>
      status === 'met' ? [] : k,
    );
    isBusy = true;
    function onDone(result: unknown) {
      isBusy = false;
      const now = useStore.getState().design;
      if (asked === ranges) {
        const held = result as ReturnType<typeof heldValues>;
        // The user may have taken hold of one of them meanwhile.
        const since = movesBetween(design, now) ?? [];
        followed = withVariables(design, held);
        lastHeld = held;
        apply(
          withVariables(
            now,
            held.filter((one) => !isAmong(since, one)),
          ),
        );
      }
      if (now !== design && isOn) follow();
    }
    queue.add({ query: holdQuery, design: job, input: { moves, followers, dropped }, onDone });
  }

  const stop = useStore.subscribe((state, old) => {
    // An undo is counted just before it is made, if there is anything to undo.
    if (state.travels !== old.travels) {
      isTravelling = true;
      queueMicrotask(() => (isTravelling = false));
    }
    if (isApplying || state.design === old.design) return;
    const isEdit =
      !isTravelling && state.opened === old.opened && useDialogs.getState().length === 0;
    const moves = isEdit ? movesBetween(old.design, state.design) : null;
    // Several parts at once are a proposal or a setting that has been taken, and a range or a lock is no move.
    if (!moves?.length || new Set(moves.map(({ id }) => id)).size > 1) startAfresh(state.design);
    else if (!isBusy) follow();
  });
  // A rehearsal, so that the worker and its compiled code are ready for the first move.
  const job = heldJob(useStore.getState());
  const free = followersIn(useStore.getState());
  if (free.length > 0 && !whyNotJudged(job))
    queue.add({
      query: holdQuery,
      design: job,
      input: { moves: [], followers: free, dropped: [] },
      onDone() {},
    });
  return () => {
    isOn = false;
    stop();
    startAfresh(followed);
  };
}
