import { complex } from '../../math/complex';
import { roundToDigits } from '../../math/rounding';
import type { Mount } from '../kinds/kind';
import type { KindName } from '../kinds/kinds';
import { typicalCapacitance, typicalInductance } from '../kinds/parameters';
import type { Design, Element, End, Load, Subcircuit, Values } from './design';
import { createElement, givenName, mountOf, nextId, withValues } from './element';
import { CIRCUIT_KEYS, circuitAt, circuitsOf, isInUse, isNested } from './fold';
import { circuitsIn, isCircuit, mapChains, mapCircuits, withCircuits, type Tree } from './tree';

// Changes to the shape of the tree. Each gives a new design, and leaves the limits to its caller.

/** Makes elements and circuits whose identities and names are new to a design. */
export function createMaker(design: Design) {
  const taken = new Set(circuitsIn(design).keys());
  let id = nextId(design);
  const freeName = (stem: string, count = 1): string =>
    taken.has(stem + count) ? freeName(stem, count + 1) : (taken.add(stem + count), stem + count);
  const element = (kind: KindName, values?: Values) => createElement(id++, kind, design, values);
  const circuit = (elements: readonly Element[], end: End = 'short'): Subcircuit => ({
    name: freeName('c'),
    elements,
    end,
  });
  const copies = new Map<string, Subcircuit>();
  const copy = (original: Element): Element => withCircuits({ ...original, id: id++ }, copyCircuit);
  function copyCircuit(own: Subcircuit): Subcircuit {
    if (copies.has(own.name)) return copies.get(own.name)!;
    const given = givenName(own);
    const name = !given
      ? freeName('c')
      : taken.has(given)
        ? freeName(given.replace(/\d+$/, ''), 2)
        : given;
    taken.add(name);
    copies.set(own.name, { ...own, name, elements: own.elements.map(copy) });
    return copies.get(own.name)!;
  }
  return {
    element,
    circuit,
    copy,
    copyLoad: (load: Load) => (isCircuit(load) ? copyCircuit(load) : load),
    branch: (mount: Mount, elements: readonly Element[], end?: End) =>
      element(`${mount}-branch`, { of: circuit(elements, end) }),
  };
}

export type Maker = ReturnType<typeof createMaker>;

/** A circuit that is used twice gets the one replacement in both places. */
export function withReplaced(design: Design, id: number, replace: (element: Element) => Element[]) {
  let replacement: Element[] | undefined;
  return mapChains(design, (chain) =>
    chain.flatMap((own) => (own.id === id ? (replacement ??= replace(own)) : own)),
  );
}

export const withCircuitChanged = (design: Design, name: string, change: Partial<Subcircuit>) =>
  mapCircuits(design, (circuit) => (circuit.name === name ? { ...circuit, ...change } : circuit));

const inFront = (parts: readonly Element[], circuit: Subcircuit) => ({
  ...circuit,
  elements: [...parts, ...circuit.elements],
});

/** `wrap` gets the element as it stands inside another, whose place in a repeat that other takes. */
function wrapped({ isOnce, ...inner }: Element, wrap: (inner: Element) => Element) {
  return { ...wrap(inner), ...(isOnce && { isOnce }) };
}

export type Joint = 'series' | 'across' | 'common';

/** Gives the new parts, mounted as it is told. */
export type NewParts = (mount: Mount, make: Maker) => Element[];

/** A two-port gets a group for a common lead or a path beside it. One that it has alone will do. */
function withGroupArm(
  design: Design,
  element: Element,
  key: 'common' | 'beside',
  parts: Element[],
  make: Maker,
) {
  const owner = [design, ...circuitsIn(design).values()]
    .flatMap(({ elements }) => elements)
    .find(
      (one) =>
        one.kind === 'group' &&
        one.values.of.elements.map(({ id }) => id).join() === String(element.id),
    );
  const group = element.kind === 'group' ? element : owner;
  const arm = group && circuitAt(group, key);
  if (group && (!arm || key === 'common'))
    return withReplaced(design, group.id, (own) => [
      withValues(own, { [key]: arm ? inFront(parts, arm) : make.circuit(parts) }),
    ]);
  return withReplaced(design, element.id, (own) => [
    wrapped(own, (inner) =>
      make.element('group', { of: make.circuit([inner]), [key]: make.circuit(parts) }),
    ),
  ]);
}

/** With new parts in series with an element, across it, or in its ground lead. */
export function withPartsJoined(
  design: Design,
  element: Element,
  joint: Joint,
  newParts: NewParts,
): Design {
  const make = createMaker(design);
  const own = mountOf(element);
  if (joint === 'common' || (joint === 'across' && !own))
    return withGroupArm(
      design,
      element,
      joint === 'common' ? joint : 'beside',
      newParts('series', make),
      make,
    );
  const mount = joint === 'series' ? 'series' : 'shunt';
  const parts = newParts(mount, make);
  return withReplaced(design, element.id, (old) => {
    // Neighbours in series are in series, and neighbours in shunt are across each other.
    if (!own || own === mount)
      return [old, ...parts.map((part) => ({ ...part, isOnce: old.isOnce }))];
    if (isNested(old)) return [withValues(old, { of: inFront(parts, old.values.of) })];
    return [
      wrapped(old, (inner) =>
        make.branch(own, [...parts, inner], own === 'series' ? 'short' : 'open'),
      ),
    ];
  });
}

/** The last part of a one-port must not be shorted out, or left hanging. */
function closedAgain(circuit: Subcircuit): Subcircuit {
  const last = circuit.elements.at(-1);
  const mount = last && typeof circuit.end === 'string' && mountOf(last);
  return mount ? { ...circuit, end: mount === 'series' ? 'short' : 'open' } : circuit;
}

/** Without an element, and without the branch, the lead or the path that this leaves empty. */
export function withoutElement(design: Design, id: number): Design {
  const emptied = new Set<string>();
  const cut = mapCircuits(design, (circuit) => {
    if (!circuit.elements.some((own) => own.id === id)) return circuit;
    const rest = { ...circuit, elements: circuit.elements.filter((own) => own.id !== id) };
    if (rest.elements.length === 0 && typeof rest.end === 'string') emptied.add(rest.name);
    return circuit.elements.at(-1)!.id === id ? closedAgain(rest) : rest;
  });
  const load = isCircuit(cut.load) && cut.load.elements.length === 0 ? cut.load.end : cut.load;
  const gone: number[] = [];
  const tidied = mapChains({ ...cut, load }, (chain) =>
    chain.flatMap((own) => {
      const keys = CIRCUIT_KEYS.filter((key) => emptied.has(circuitAt(own, key)?.name ?? ''));
      if (own.id === id) return [];
      if (keys.length === 0 || !isNested(own)) return own;
      if (keys.includes('of')) return (gone.push(own.id), own);
      const rest = withValues(own, Object.fromEntries(keys.map((key) => [key, undefined])));
      const isPlain =
        circuitsOf(rest).length === 1 && !givenName(own.values.of) && isInUse(own) && !own.isOnce;
      return isPlain ? own.values.of.elements : rest;
    }),
  );
  return gone.reduce(withoutElement, tidied);
}

/** The elements from a place of the main chain on become the load, in front of what it was. */
export function withTailAsLoad(design: Design, from: number): Design {
  const { elements, load } = design;
  const tail = elements.slice(from).map((element) => ({ ...element, isOnce: undefined }));
  return {
    ...design,
    elements: elements.slice(0, from),
    load: isCircuit(load)
      ? createMaker(design).circuit([...tail, ...load.elements], load.end)
      : createMaker(design).circuit(tail, load),
  };
}

export function withLoadOpened(design: Design, load: Subcircuit): Design {
  // The same circuit may stand in the network too, so these parts need identities of their own.
  const { copy } = createMaker(design);
  const isShared = circuitsIn({ ...design, load: 'open' }).has(load.name);
  return {
    ...design,
    elements: [...design.elements, ...(isShared ? load.elements.map(copy) : load.elements)],
    load: load.end,
  };
}

const depthIn = (elements: readonly Element[]): number =>
  Math.max(0, ...elements.flatMap(circuitsOf).map((circuit) => 1 + depthIn(circuit.elements)));

export const depthOf = ({ elements, load }: Tree) =>
  Math.max(depthIn(elements), isCircuit(load) ? 1 + depthIn(load.elements) : 0);

/** A coil or a capacitor whose reactance is so many times Z₀. */
export const coilOf = (design: Design, reactance: number) =>
  roundToDigits(typicalInductance(design) * reactance, 2);
export const capacitorOf = (design: Design, reactance: number) =>
  roundToDigits(typicalCapacitance(design) / reactance, 2);

/** Circuits that are often wanted, with values to suit the design's frequency. */
export const READY_MADE = {
  /** It blocks the second harmonic. */
  trap(design: Design, make: Maker) {
    const l = coilOf(design, 0.5);
    const c = roundToDigits(1 / (l * (4 * Math.PI * design.frequency) ** 2), 3);
    return make.branch('series', [
      make.element('shunt-c', { c }),
      make.element('series-l', { l, q: 100 }),
    ]);
  },
  /** A choke, a bypass capacitor, and the resistor to the supply, which is ground for the signal. */
  biasFeed: (design: Design, make: Maker) =>
    make.branch(
      'shunt',
      [
        make.element('series-l', { l: coilOf(design, 10), q: 50 }),
        make.element('shunt-c', { c: capacitorOf(design, 0.02) }),
      ],
      complex(2 * design.z0),
    ),
  /** A matched attenuator of 10 dB: with K = √10, the bridge is Z₀(K − 1) and the leg Z₀/(K − 1). */
  bridgedT({ z0 }: Design, make: Maker) {
    const resistor = (mount: Mount, ohms: number) =>
      make.element(`${mount}-r`, { r: roundToDigits(ohms, 4) });
    const excess = Math.sqrt(10) - 1;
    return make.element('group', {
      of: make.circuit([
        resistor('series', z0),
        resistor('shunt', z0 / excess),
        resistor('series', z0),
      ]),
      beside: make.circuit([resistor('series', z0 * excess)]),
    });
  },
};
