import { MAX_ELEMENTS, MAX_PARTS, type Element, type Values } from '../network/circuit/design';
import { createElement, kindOf, nextId, withValues } from '../network/circuit/element';
import {
  allElementsOf,
  allPlacesOf,
  circuitsIn,
  mapChains,
  type Tree,
} from '../network/circuit/tree';
import type { KindName } from '../network/kinds/kinds';
import { unsoundText } from '../text/element-reasons';
import { refuse } from '../text/refusal';
import { showAlert } from './notices';
import { setDesign, setView, useStore, type State } from './store';

const current = () => useStore.getState().design;

const tooMany = (tree: Tree) =>
  [tree, ...circuitsIn(tree).values()].some(({ elements }) => elements.length > MAX_ELEMENTS) ||
  allElementsOf(tree).length > MAX_PARTS;

export function hasRoomFor(
  elements: readonly Element[],
  load = current().load,
  states = current().states,
): boolean {
  if (!tooMany({ elements, load, states })) return true;
  const present = allPlacesOf(current()).length;
  showAlert({
    title: `A network has at most ${MAX_ELEMENTS} elements in a chain, and ${MAX_PARTS} in all.`,
    details: ['Remove one, or use Repeat for a periodic network.'],
    holds: ({ design }) => allPlacesOf(design).length >= present,
  });
  return false;
}

export function setElements(elements: readonly Element[], load = current().load): boolean {
  if (!hasRoomFor(elements, load)) return false;
  setDesign({ elements, load });
  return true;
}

/** At a place in the list, or else next to the load. */
export function addElement(kind: KindName, place = current().elements.length) {
  const design = current();
  setElements(design.elements.toSpliced(place, 0, createElement(nextId(design), kind, design)));
}

/** Changes the chain in which an element stands. `at` is its place there. */
function inChainOf(
  id: number,
  change: (elements: readonly Element[], at: number) => readonly Element[],
) {
  const next = mapChains(current(), (chain) => {
    const at = chain.findIndex((element) => element.id === id);
    return at < 0 ? chain : change(chain, at);
  });
  if (next !== current()) setDesign(next);
}

/** The chain in which an element stands, and its place there. */
export function chainOf(id: number) {
  const has = (element: Element) => element.id === id;
  const owner = [...circuitsIn(current()).values()].find(({ elements }) => elements.some(has));
  const { elements } = owner ?? current();
  return { at: elements.findIndex(has), length: elements.length };
}

export const removeElement = (id: number) => inChainOf(id, (chain, at) => chain.toSpliced(at, 1));

export const moveElement = (id: number, to: number) =>
  inChainOf(id, (chain, from) =>
    to < 0 || to >= chain.length ? chain : chain.toSpliced(from, 1).toSpliced(to, 0, chain[from]!),
  );

export const changeElement = (id: number, change: (element: Element) => Element) =>
  inChainOf(id, (chain, at) => chain.with(at, change(chain[at]!)));

export const setFlags = (id: number, flags: Partial<Pick<Element, 'bypassed' | 'isOnce'>>) =>
  changeElement(id, (element) => ({ ...element, ...flags }));

/** An undefined value removes its key. */
export const setValues = (id: number, change: Values) =>
  changeElement(id, (element) => withValues(element, change));

/** The same, but it throws a `Refusal` if the values together would make no element. */
export function setSoundValues(id: number, change: Values) {
  changeElement(id, (element) => {
    const next = withValues(element, change);
    const fault = kindOf(next).fault?.(next.values);
    return fault ? refuse(`That cannot be: ${unsoundText(fault, next.values)}.`) : next;
  });
}

export const toggleSelected = (index: number) =>
  setView({ selected: useStore.getState().view.selected === index ? null : index });

/** The way to an element as it is now. The one given stands in once it has been removed. */
export const liveElement =
  <E extends Element>(element: E) =>
  ({ design }: State) =>
    (allPlacesOf(design).find(
      ({ element: { id, kind } }) => id === element.id && kind === element.kind,
    )?.element ?? element) as E;

export const liveValues = <E extends Element>(element: E) => {
  const present = liveElement(element);
  return (state: State): E['values'] => present(state).values;
};
