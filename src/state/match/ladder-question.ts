import { shallow } from 'zustand/shallow';
import { MAX_ELEMENTS } from '../../network/circuit/design';
import { problemOf } from '../../network/matching/ladders/problem';
import { isSameLoad } from '../analyser/same-load';
import type { State } from '../store';
import { obstacleText, whyImpossible } from '../../text/ladder-text';
import { useLadderSearch, type LadderQuestion } from './ladder-search';
import { goalOf } from './settings';

/** What the user has asked of the parts. */
const constraintsOf = ({
  most,
  needs,
  coilQ,
  capacitorQ,
  lmin,
  lmax,
  cmin,
  cmax,
}: State['view']) => ({
  most,
  coilQ,
  capacitorQ,
  lmin,
  lmax,
  cmin,
  cmax,
  isLowPass: needs.includes('low-pass'),
  blocksDc: needs.includes('dc-block'),
  drainsDc: needs.includes('dc-ground'),
});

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

function askOf({ design, view }: State): LadderQuestion | string {
  const { bands, matchNode, target, most } = view;
  if (bands.length === 0) return 'There is no band yet. Add the one that the network has to cover.';
  const aim = { matchNode, aim: view.aim, target };
  const constraints = constraintsOf(view);
  const goal = whyImpossible(constraints) ?? goalOf(design, target, bands);
  if (typeof goal === 'string') return goal;
  if (design.elements.length + most > MAX_ELEMENTS)
    return `A network has at most ${MAX_ELEMENTS} elements. Remove some, or allow fewer parts.`;
  const problem = problemOf(design, aim, goal.bands, constraints);
  return 'cause' in problem ? obstacleText(problem) : { design, aim, bands: goal.bands, problem };
}

/** What "Find networks" would ask now, as the same object while that stays the same. A string says why it cannot. */
export function latestQuestion(state: State) {
  const inputs = inputsOf(state);
  if (!last || !shallow(last.inputs, inputs)) last = { inputs, question: askOf(state) };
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
