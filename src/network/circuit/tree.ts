import { isSameList, rememberEach } from '../../math/remember';
import { KIND_TABLE } from '../kinds/kinds';
import type { Design, Element, End, Load, Subcircuit } from './design';
import {
  CIRCUIT_KEYS,
  circuitAt,
  circuitsOf,
  foldEach,
  isInUse,
  isNested,
  UNPLACED,
  type Fold,
} from './fold';

export const isCircuit = (load: Load): load is Subcircuit =>
  typeof load === 'object' && 'elements' in load;

/** An element where it stands in the tree. One whose circuit is used twice has two places. */
export interface Place {
  readonly element: Element;
  /** Its number in the fold. */
  readonly index: number;
  /** The number of the element of the main chain that it is or lies in; −1 in the load. */
  readonly top: number;
  /** "2" in the main chain, "2A" inside that element, and "L.1" in the load. */
  readonly label: string;
  /** Neither it nor anything round it is bypassed. */
  readonly isInUse: boolean;
  /** The numbers of all that lies in it. */
  readonly inside: readonly number[];
  /** Set for a part of a branch whose parts are all joined in one way, such as a trap. */
  readonly joined?: Joining;
}

export type Joining = 'series' | 'parallel';

/** How the parts of a one-port are joined, if it is no ladder. */
function joiningOf({ elements, end }: Subcircuit): Joining | undefined {
  const mounts = elements.map((one) => KIND_TABLE[one.kind].branch?.mount);
  const last = mounts.pop();
  if (end !== (last === 'series' ? 'short' : last === 'shunt' && 'open')) return undefined;
  if (mounts.every((mount) => mount === 'series')) return 'series';
  return mounts.every((mount) => mount === 'shunt') ? 'parallel' : undefined;
}

type Found = readonly Omit<Place, 'top' | 'label'>[];

const both = (first: Found, second: Found) => [...first, ...second];

const LISTING: Fold<Found> = {
  showsBypassed: true,
  through: [],
  leaf: () => [],
  cascade: both,
  common: both,
  beside: both,
  terminate(chain, circuit) {
    const joined = joiningOf(circuit);
    return joined ? chain.map((one) => ({ ...one, joined })) : chain;
  },
  mount: (_, inner) => inner,
  place: (inner, element, index) => [
    { element, index, isInUse: isInUse(element), inside: inner.map((one) => one.index) },
    ...(!isInUse(element) ? inner.map((one) => ({ ...one, isInUse: false })) : inner),
  ],
};

/** Nothing, A to Z, AA and so on. */
const lettersOf = (count: number): string =>
  count
    ? lettersOf(Math.floor((count - 1) / 26)) + String.fromCharCode(65 + ((count - 1) % 26))
    : '';

/** Every element of a network, by its number. */
export const placesOf = rememberEach((elements: readonly Element[]): readonly Place[] => {
  const places: Place[] = [];
  foldEach(LISTING, elements).forEach((found, top) =>
    found.forEach((one, k) => {
      places[one.index] = { ...one, top, label: top + 1 + lettersOf(k) };
    }),
  );
  return places;
});

export const elementAt = (elements: readonly Element[], index: number) =>
  placesOf(elements)[index]!.element;

/** In the order of the schematic, and each element once, though its circuit be used twice. */
export function distinctInUse(elements: readonly Element[]): Place[] {
  const seen = new Set<number>();
  return inOrder(placesOf(elements)).filter(
    ({ element, isInUse }) => isInUse && !seen.has(element.id) && seen.add(element.id),
  );
}

/** Each element of the main chain, followed by what lies in it. */
export const inOrder = (places: readonly Place[]) => places.toSorted((a, b) => a.top - b.top);

/** The same for as long as each number stands for the same element. */
export const outlineOf = rememberEach((elements: readonly Element[]) =>
  placesOf(elements)
    .map(({ element }) => element.id)
    .join(),
);

/** The load as the fold takes it: one branch across the line. */
export const asBranch = rememberEach((of: Subcircuit): Element[] => [
  { ...UNPLACED, kind: 'shunt-branch', values: { of } },
]);

const withLoadPlaces = rememberEach((own: readonly Place[], load: Subcircuit): readonly Place[] => {
  const shifted = (index: number) => index + own.length - 1;
  const inLoad = placesOf(asBranch(load))
    .slice(1)
    .map((place) => ({
      ...place,
      index: shifted(place.index),
      inside: place.inside.map(shifted),
      top: -1,
      label: `L.${place.index}`,
      // The load goes on from the line, so there the words are true of its own parts.
      joined: load.elements.includes(place.element) ? undefined : place.joined,
    }));
  return [...own, ...inLoad];
});

export type Tree = Pick<Design, 'elements' | 'load'> & Partial<Pick<Design, 'states'>>;

/** The network's places, and after them those in the load. */
export const allPlacesOf = ({ elements, load }: Tree) =>
  isCircuit(load) ? withLoadPlaces(placesOf(elements), load) : placesOf(elements);

/** Every element of a design, those in its states' circuits too. */
export const allElementsOf = (tree: Tree) =>
  [tree, ...(tree.states ?? []).map(({ load }) => ({ elements: [], load }))]
    .flatMap(allPlacesOf)
    .map(({ element }) => element);

/** The places of a chain's elements, from the number of the first. Each is followed by what lies in it. */
export function placesFrom(places: readonly Place[], first: number, { elements }: Subcircuit) {
  let next = first;
  const inner = elements.map(() => {
    const place = places[next]!;
    next += 1 + place.inside.length;
    return place;
  });
  return { inner, next };
}

/** The circuits of the element of this number, each with the places of its own elements. */
export function chainsAt(places: readonly Place[], index: number) {
  const { element, inside } = places[index]!;
  let first = inside[0] ?? 0;
  return CIRCUIT_KEYS.flatMap((key) => {
    const circuit = circuitAt(element, key);
    if (!circuit) return [];
    const { inner, next } = placesFrom(places, first, circuit);
    first = next;
    return { key, circuit, inner };
  });
}

/** The ends of the chains that an element uses as one-ports. */
export function endsOf(element: Element): End[] {
  const closed =
    isNested(element) && circuitAt(element, element.kind === 'group' ? 'common' : 'of');
  return closed ? [closed.end] : [];
}

/** The same element if none of its circuits changes. */
export function withCircuits(
  element: Element,
  change: (circuit: Subcircuit) => Subcircuit,
): Element {
  if (!isNested(element)) return element;
  return CIRCUIT_KEYS.reduce<Element>((last, key) => {
    const circuit = circuitAt(element, key);
    const next = circuit && change(circuit);
    return next === circuit
      ? last
      : ({ ...last, values: { ...last.values, [key]: next } } as Element);
  }, element);
}

export const withElements = <T extends { readonly elements: readonly Element[] }>(
  owner: T,
  elements: readonly Element[],
): T => (isSameList(owner.elements, elements) ? owner : { ...owner, elements });

/** Changes each element, after what lies in it. What does not change stays the same object, which sweeps rely on. */
export function mapElements(
  elements: readonly Element[],
  change: (element: Element, index: number) => Element,
): readonly Element[] {
  let next = elements.length;
  const inner = (circuit: Subcircuit) =>
    withElements(
      circuit,
      circuit.elements.map((element) => visit(element, next++)),
    );
  const visit = (element: Element, index: number): Element =>
    change(withCircuits(element, inner), index);
  return withElements({ elements }, elements.map(visit)).elements;
}

/** Changes each circuit of a design, the loads' too, after those that lie in it. */
export function mapCircuits<T extends Tree>(
  tree: T,
  change: (circuit: Subcircuit) => Subcircuit,
): T {
  const inner = <Owner extends Pick<Tree, 'elements'>>(owner: Owner) =>
    withElements(
      owner,
      owner.elements.map((element) => withCircuits(element, visit)),
    );
  const visit = (circuit: Subcircuit): Subcircuit => change(inner(circuit));
  function inLoad<Owner extends Pick<Tree, 'load'>>(owner: Owner): Owner {
    const load = isCircuit(owner.load) ? visit(owner.load) : owner.load;
    return load === owner.load ? owner : { ...owner, load };
  }
  const states = tree.states?.map(inLoad);
  return inner(inLoad(!states || isSameList(tree.states!, states) ? tree : { ...tree, states }));
}

/** Changes each chain of a design: the main one, and every circuit's. */
export function mapChains<T extends Tree>(
  tree: T,
  change: (elements: readonly Element[]) => readonly Element[],
): T {
  const inner = mapCircuits(tree, (circuit) => withElements(circuit, change(circuit.elements)));
  return withElements(inner, change(inner.elements));
}

/** Each circuit of a design once, by its name. */
export function circuitsIn(tree: Tree): Map<string, Subcircuit> {
  const loads = [tree, ...(tree.states ?? [])].map(({ load }) => load).filter(isCircuit);
  const held = allElementsOf(tree).flatMap(circuitsOf);
  return new Map([...held, ...loads].map((one) => [one.name, one]));
}
