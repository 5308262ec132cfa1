import { isWithin, spanOf, type DataFile } from '../../network/data/data-file';
import { isMeasured, removedLine } from '../../network/circuit/measured';
import { betterFrequency } from '../../network/sweep/placing';
import type { Design, Load } from '../../network/circuit/design';
import { writeAddress } from '../address-bar';
import { emptied, isStartingExample } from '../files/place-data';
import { leaveLesson } from '../lesson';
import { history, setUntracked, showSpace, useStore } from '../store';
import { noteSweep } from './same-load';
import { liveData } from './status';

// The live load is an ordinary measured one that is replaced at each sweep, outside undo's history.

type Step = ReturnType<typeof history.getState>['pastStates'][number];

/** The load that a step had before the analyser's took its place. */
let ownLoads = new WeakMap<Step, Load>();

/** The design before the first sweep. */
let before: Design | null = null;

export const isLive = (load: Load) => isMeasured(load) && load.file === liveData.file;

const withFile = (design: Design, file: DataFile): Design => {
  const through = isLive(design.load) ? removedLine(design.load) : undefined;
  return { ...design, load: { file, port: 0, ...(through && { through }) } };
};

function rewriteHistory(change: (step: Step, design: Design) => Step) {
  const each = (steps: Step[]) => steps.map((step) => change(step, step.design!));
  history.setState(({ pastStates, futureStates }) => ({
    pastStates: each(pastStates),
    futureStates: each(futureStates),
  }));
}

/** Makes a sweep the load, here and in every step of the history, so that undoing an edit does not bring an old one back. */
export function showSweep(file: DataFile) {
  const { design: present } = useStore.getState();
  const isFirst = !isLive(present.load);
  noteSweep(file, isFirst);
  if (isFirst) leaveLesson();
  let { design } = useStore.getState();
  if (isFirst) {
    before = design;
    if (isStartingExample(design)) {
      design = emptied(design);
      showSpace('bench');
    }
  }

  design = withFile(design, file);
  const through = isFirst && before ? removedLine(before.load) : undefined;
  if (through) design = { ...design, load: { file, port: 0, through } };
  if (!isWithin(spanOf(file.frequencies), design.frequency))
    design = {
      ...design,
      frequency:
        betterFrequency({ ...design, sweep: null }) ??
        file.frequencies[file.frequencies.length >> 1]!,
    };

  rewriteHistory((step, old) => {
    const next = { ...step, design: withFile(old, file) };
    const own = isLive(old.load) ? ownLoads.get(step) : old.load;
    if (own) ownLoads.set(next, own);
    return next;
  });
  Object.assign(liveData, { file, isArriving: true });
  setUntracked({ design });
  liveData.isArriving = false;
}

/** The last sweep stays as the load. Its coming is then one step, at the place in the history where it came. */
export function keepLastSweep() {
  const firstLive = history
    .getState()
    .pastStates.findIndex((step) => isLive(step.design!.load) && !ownLoads.has(step));
  rewriteHistory((step, design) =>
    ownLoads.has(step) ? { ...step, design: { ...design, load: ownLoads.get(step)! } } : step,
  );
  const { design, view, visit } = useStore.getState();
  if (before && (firstLive >= 0 || isLive(design.load))) {
    const step = { design: before, view, visit };
    history.setState(({ pastStates }) => ({
      pastStates: pastStates.toSpliced(firstLive < 0 ? pastStates.length : firstLive, 0, step),
    }));
  }
  const hadSweep = liveData.file !== null;
  [ownLoads, before, liveData.file] = [new WeakMap(), null, null];
  if (hadSweep) writeAddress();
}
