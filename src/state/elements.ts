import { MAX_ELEMENTS, type Element, type Values } from '../network/circuit/design';
import { createElement, kindOf, nextId, withValues } from '../network/circuit/element';
import type { KindName } from '../network/kinds/kinds';
import { refuse } from '../text/refusal';
import { showAlert } from './notices';
import { setDesign, setView, useStore, type State } from './store';

const current = () => useStore.getState().design.elements;

export function hasRoomFor({ length }: readonly Element[]): boolean {
  const present = current().length;
  if (length > MAX_ELEMENTS)
    showAlert({
      title: `A network has at most ${MAX_ELEMENTS} elements.`,
      details: ['Remove one, or use Repeat for a periodic network.'],
      holds: ({ design }) => design.elements.length >= present,
    });
  return length <= MAX_ELEMENTS;
}

/** Replaces the list. The selection is a place in it, and follows its element. */
export function setElements(elements: readonly Element[]): boolean {
  if (!hasRoomFor(elements)) return false;
  const { selected } = useStore.getState().view;
  const selectedId = selected === null ? undefined : current()[selected]?.id;
  const place = elements.findIndex(({ id }) => id === selectedId);
  setDesign({ elements });
  if (selected !== null && place !== selected) setView({ selected: place < 0 ? null : place });
  return true;
}

/** At a place in the list, or else next to the load. */
export function addElement(kind: KindName, place = current().length) {
  const { design } = useStore.getState();
  setElements(
    design.elements.toSpliced(place, 0, createElement(nextId(design.elements), kind, design)),
  );
}

export const removeElement = (id: number) => setElements(current().filter((e) => e.id !== id));

export const duplicateElement = (id: number) =>
  setElements(current().flatMap((e) => (e.id === id ? [e, { ...e, id: nextId(current()) }] : e)));

export function moveElement(id: number, to: number) {
  const from = current().findIndex((e) => e.id === id);
  const element = current()[from];
  if (!element || to === from || to < 0 || to >= current().length) return;
  setElements(current().toSpliced(from, 1).toSpliced(to, 0, element));
}

export const changeElement = (id: number, change: (element: Element) => Element) =>
  setElements(current().map((e) => (e.id === id ? change(e) : e)));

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
    return fault ? refuse(`That cannot be: ${fault}.`) : next;
  });
}

export const toggleSelected = (index: number) =>
  setView({ selected: useStore.getState().view.selected === index ? null : index });

/** The way to an element as it is now. The one given stands in once it has been removed. */
export const liveElement =
  <E extends Element>(element: E) =>
  ({ design }: State) =>
    (design.elements.find(({ id, kind }) => id === element.id && kind === element.kind) ??
      element) as E;

export const liveValues = <E extends Element>(element: E) => {
  const present = liveElement(element);
  return (state: State): E['values'] => present(state).values;
};
