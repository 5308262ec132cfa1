import { shallow } from 'zustand/shallow';
import { constraintsOf, ladderQuestion, type LadderQuestion } from '../../library/questions';
import { isSameLoad } from '../analyser/same-load';
import type { State } from '../store';
import { useLadderSearch } from './ladder-search';

/** What a search depends on. The design's frequency and sweep are no part of it. */
const inputsOf = ({ design, view }: State) => {
  const { z0, source, load, elements, repeat } = design;
  const { bands, matchNode, aim, target } = view;
  return {
    z0,
    source,
    load,
    elements,
    repeat,
    bands,
    matchNode,
    aim,
    target,
    ...constraintsOf(view),
  };
};

type Inputs = ReturnType<typeof inputsOf>;

let last: { inputs: Inputs; question: LadderQuestion | string } | undefined;
const askedWith = new WeakMap<LadderQuestion, Inputs>();

/** What "Find networks" would ask now, as the same object while that stays the same. A string says why it cannot. */
export function latestQuestion(state: State) {
  const inputs = inputsOf(state);
  if (!last || !shallow(last.inputs, inputs)) last = { inputs, question: ladderQuestion(state) };
  if (typeof last.question !== 'string') askedWith.set(last.question, inputs);
  return last.question;
}

/** The last search's question while it holds: over a live load's sweeps, and again after Apply and Undo. */
export function shownQuestion(state: State) {
  const searched = useLadderSearch.getState().question;
  const then = searched && askedWith.get(searched);
  const now = inputsOf(state);
  return searched &&
    then &&
    isSameLoad(then.load, now.load) &&
    shallow(then, { ...now, load: then.load })
    ? searched
    : latestQuestion(state);
}
