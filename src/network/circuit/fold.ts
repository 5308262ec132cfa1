import { bySquaring } from '../../math/squaring';
import type { Mount } from '../kinds/kind';
import type { NestedName } from '../kinds/kinds';
import type { Design, Element, Leaf, Subcircuit } from './design';

// The one walk over the circuit's tree. Nothing else knows of nesting, bypasses or repeats.
//
// Elements are numbered as it goes: those of the main chain from 0, and then all that lies in the
// first of them, in the second, and so on, each element before its contents.

export const isInUse = ({ bypassed }: Element) => !bypassed;

/** For an element that stands in no design. */
export const UNPLACED = { id: -1, bypassed: false } as const;

/** What to do with a leaf, and how to join results: `Two` for a two-port, `One` for a one-port. */
export interface Fold<Two, One = Two> {
  readonly through: Two;
  leaf(element: Leaf, index: number): Two;
  /** `first` is nearer the input. */
  cascade(first: Two, second: Two): Two;
  /** Closes a chain with its circuit's end. `owner` is the number of the element that holds it. */
  terminate(chain: Two, circuit: Subcircuit, owner: number): One;
  mount(mount: Mount, onePort: One): Two;
  common(device: Two, lead: One): Two;
  beside(first: Two, second: Two): Two;
  /** Gets each element's result, and gives what stands for it in its chain. */
  place?(result: Two, element: Element, index: number): Two;
  /** A bypassed element is folded like any other, as for a drawing. Otherwise it is `through`. */
  readonly showsBypassed?: boolean;
}

export type Network = Pick<Design, 'elements' | 'repeat'>;

export type Nested = Element<NestedName>;

export const isNested = (element: Element): element is Nested => 'of' in element.values;

export const CIRCUIT_KEYS = ['of', 'common', 'beside'] as const;
export type CircuitKey = (typeof CIRCUIT_KEYS)[number];

export const circuitAt = ({ values }: Element, key: CircuitKey) =>
  (values as Partial<Record<CircuitKey, Subcircuit>>)[key];

export const circuitsOf = (element: Element) =>
  isNested(element) ? CIRCUIT_KEYS.flatMap((key) => circuitAt(element, key) ?? []) : [];

const countInside = (element: Element): number =>
  circuitsOf(element)
    .flatMap(({ elements }) => elements)
    .reduce((count, inner) => count + 1 + countInside(inner), 0);

export const cascadeAll = <Two>(
  table: Pick<Fold<Two>, 'cascade' | 'through'>,
  all: readonly Two[],
) => (all.length > 0 ? all.reduce((whole, next) => table.cascade(whole, next)) : table.through);

/** The result for each element of a chain. */
export function foldEach<Two, One>(table: Fold<Two, One>, elements: readonly Element[]): Two[] {
  let next = elements.length;
  const chain = (circuit: Subcircuit) =>
    cascadeAll(
      table,
      circuit.elements.map((inner) => visit(inner, next++)),
    );

  function join({ kind, values }: Nested, index: number): Two {
    const onePort = (circuit: Subcircuit) => table.terminate(chain(circuit), circuit, index);
    if (kind !== 'group')
      return table.mount(kind === 'series-branch' ? 'series' : 'shunt', onePort(values.of));
    const device = chain(values.of);
    const lifted = values.common ? table.common(device, onePort(values.common)) : device;
    return values.beside ? table.beside(lifted, chain(values.beside)) : lifted;
  }

  function visit(element: Element, index: number): Two {
    if (element.bypassed && !table.showsBypassed) {
      next += countInside(element);
      return table.through;
    }
    const result = isNested(element) ? join(element, index) : table.leaf(element, index);
    return table.place ? table.place(result, element, index) : result;
  }

  return elements.map(visit);
}

export const foldElement = <Two, One>(table: Fold<Two, One>, element: Element) =>
  foldEach(table, [element])[0]!;

/** A network is its `first` section, and `later` so many times `again`. Without a difference, they are one list. */
export interface Sections<T> {
  readonly first: readonly T[];
  readonly later: readonly T[];
  readonly again: number;
}

/** `parts` has something for each element. */
export function sectionsOf<T>({ elements, repeat }: Network, parts: readonly T[]): Sections<T> {
  const hasOnce = repeat > 1 && elements.some(({ isOnce }) => isOnce);
  const later = hasOnce ? parts.filter((_, k) => !elements[k]!.isOnce) : parts;
  return { first: parts, later, again: repeat - 1 };
}

/** Of the elements that have an effect. */
export function sectionsInUse({ elements, repeat }: Network): Sections<Element> {
  const inUse = elements.filter(isInUse);
  return sectionsOf({ elements: inUse, repeat }, inUse);
}

/** Each in its turn, from the input to the load. */
export const unrolled = <T>({ first, later, again }: Sections<T>): readonly T[] =>
  again === 0 ? first : first.concat(...Array.from({ length: again }, () => later));

/** A network in three: up to the first chosen element, from that to the last one, and the rest, which may keep its repeat. */
export function partition(network: Network, isChosen: (element: Element) => boolean) {
  const { elements, repeat } = network;
  const isOutsideRepeat = elements
    .slice(0, elements.findLastIndex(isChosen) + 1)
    .every(({ isOnce }) => isOnce);
  const all = repeat === 1 || isOutsideRepeat ? elements : inTurn(network);
  const end = all.findLastIndex(isChosen) + 1;
  const start = Math.max(0, all.findIndex(isChosen));
  return {
    ahead: all.slice(0, start),
    chosen: all.slice(start, end),
    behind: { elements: all.slice(end), repeat: all === elements ? repeat : 1 },
  };
}

/** The elements that have an effect, each as often as the repeat uses it. */
export const inTurn = (network: Network) => unrolled(sectionsInUse(network));

export const isRepeated = ({ repeat }: Network, { isOnce }: Element) => repeat > 1 && !isOnce;

export const hasRepeat = ({ repeat }: Network) => repeat > 1;

export const sectionCount = ({ repeat }: Network) => repeat;

/** What a result depends on, as far as it depends on the network. */
export const networkKey = ({ elements, repeat }: Network) => [elements, repeat] as const;

/** With no more sections than this. */
export const withFewerSections = (network: Network, most: number): Network => ({
  elements: network.elements,
  repeat: Math.min(network.repeat, most),
});

/** A chain that is used once. */
export const plainNetwork = (elements: readonly Element[]): Network => ({ elements, repeat: 1 });

/** The whole network. A repeat costs its logarithm. */
export function joinSections<Two>(
  table: Pick<Fold<Two>, 'cascade' | 'through'>,
  { first, later, again }: Sections<Two>,
): Two {
  let whole = cascadeAll(table, first);
  let section = later === first ? whole : cascadeAll(table, later);
  bySquaring(
    again,
    () => (whole = table.cascade(whole, section)),
    () => (section = table.cascade(section, section)),
  );
  return whole;
}
