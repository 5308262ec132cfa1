import { tidyName } from '../link/names';
import { type Design, type Load } from '../network/circuit/design';
import { MAX_STATES, type LoadState } from '../network/circuit/job';
import { createMaker } from '../network/circuit/edits';
import { hasRoomFor } from './elements';
import { showAlert } from './notices';
import { setDesign, useStore } from './store';

const current = () => useStore.getState().design;

/** Each circuit is copied, so that its parts and its name are new to the design. */
export function withStates(design: Design, added: readonly LoadState[]): Design {
  return added.reduce(
    (last, { name, load }) => ({
      ...last,
      states: [...last.states, { name, load: createMaker(last).copyLoad(load) }],
    }),
    design,
  );
}

export const TOO_MANY_STATES = `There can be ${MAX_STATES} states at most, beside the load.`;

export function addStates(added: readonly LoadState[]): boolean {
  const next = withStates(current(), added);
  if (next.states.length > MAX_STATES) showAlert({ title: `${TOO_MANY_STATES} Remove one first.` });
  if (next.states.length > MAX_STATES || !hasRoomFor(next.elements, next.load, next.states))
    return false;
  setDesign(next);
  return true;
}

const change = (index: number, part: Partial<LoadState>) =>
  setDesign({ states: current().states.with(index, { ...current().states[index]!, ...part }) });

export const renameState = (index: number, typed: string) =>
  change(index, { name: tidyName(typed) });
export const setStateLoad = (index: number, load: Load) => change(index, { load });
export const removeState = (index: number) =>
  setDesign({ states: current().states.toSpliced(index, 1) });
