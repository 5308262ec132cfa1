import {
  MAX_DEPTH,
  MAX_ELEMENTS,
  MAX_PARTS,
  type Element,
  type Subcircuit,
} from '../network/circuit/design';
import { circuitsOf } from '../network/circuit/fold';
import type { Context } from '../network/kinds/parameter';
import { circuitsIn, type Tree } from '../network/circuit/tree';
import { attempt, quoted, refuse } from '../text/refusal';
import type { LeaveOut } from './codec';
import { endCodec, type DataShelf } from './data-keys';
import { readElement, writeElement } from './element';

/** The texts of each chain's elements, by its key: `e`, or `e.NAME`. */
export type Chains = Map<string, string[]>;

export const CIRCUIT_NAME = /^[a-z][a-z\d]*$/i;

/** It returns whether the key is a chain's. */
export function addToChain(chains: Chains, key: string, value: string): boolean {
  const isChain = key === 'e' || (key.startsWith('e.') && CIRCUIT_NAME.test(key.slice(2)));
  if (isChain) chains.set(key, [...(chains.get(key) ?? []), value]);
  return isChain;
}

/** A fault of the tree as a whole. It passes the elements on its way, and takes the outermost one out. */
class Tangle extends Error {}

const TOO_DEEP = `circuits may lie at most ${MAX_DEPTH} deep`;

/** Reads the chains of one design, and takes their ends out of `pieces`. Each circuit is read once, however often it is used. */
export function createChainReader(
  chains: Chains,
  pieces: Map<string, string>,
  context: Context,
  shelf: DataShelf,
  leaveOut: LeaveOut,
) {
  const known = new Map<string, Subcircuit>();
  const sizes = new Map<Subcircuit, { parts: number; depth: number }>();
  let open: string[] = [];
  let id = MAX_ELEMENTS;
  let partsInAll = 0;

  function sizeOf(circuits: readonly Subcircuit[], parts: number) {
    const inner = circuits.map((one) => sizes.get(one)!);
    return {
      parts: inner.reduce((sum, one) => sum + one.parts, parts),
      depth: Math.max(0, ...inner.map(({ depth }) => depth)),
    };
  }

  function chain(key: string, read: (text: string, place: number) => Element): Element[] {
    const where = key === 'e' ? '' : ` of ${quoted(key.slice(2))}`;
    const elements: Element[] = [];
    for (const [place, text] of (chains.get(key) ?? []).entries()) {
      if (elements.length === MAX_ELEMENTS) {
        leaveOut(
          `Every element${where} from number ${place + 1} on`,
          `the limit is ${MAX_ELEMENTS} elements`,
        );
        break;
      }
      attempt(
        () => elements.push(read(text, elements.length)),
        (reason) => leaveOut(`Element ${place + 1}${where}, ${quoted(text)},`, reason),
      );
    }
    return elements;
  }

  function circuit(name: string): Subcircuit {
    if (known.has(name)) return known.get(name)!;
    if (open.includes(name)) throw new Tangle(`the circuit ${quoted(name)} lies inside itself`);
    if (open.length === MAX_DEPTH) throw new Tangle(TOO_DEEP);
    const endText = pieces.get(`end.${name}`);
    if (!CIRCUIT_NAME.test(name)) refuse('a circuit’s name is a letter, then letters or digits');
    if (!chains.has(`e.${name}`) && endText === undefined)
      refuse(`the link has no circuit ${quoted(name)}`);
    open.push(name);
    const elements = chain(`e.${name}`, (text) => {
      const { isOnce, ...element } = readElement(text, id++, context, named, leaveOut);
      if (isOnce) leaveOut(`“once” in ${quoted(name)}`, 'only the main chain is repeated');
      return element;
    });
    open.pop();
    const end = attempt(
      () => endCodec(shelf).read(endText ?? 'short'),
      (reason) => (leaveOut(quoted(`end.${name}=${endText}`), reason), 'short' as const),
    );
    const read = { name, elements, end };
    const { parts, depth } = sizeOf(elements.flatMap(circuitsOf), elements.length);
    sizes.set(read, { parts, depth: depth + 1 });
    known.set(name, read);
    return read;
  }

  const named = { shelf, circuit };

  /** For what stands in the design itself: it counts against the limits, before anything walks it. */
  function outermost<T>(read: () => T, heldBy: (read: T) => Subcircuit[], own: number): T {
    open = [];
    try {
      const found = read();
      const { parts, depth } = sizeOf(heldBy(found), own);
      if (depth > MAX_DEPTH) refuse(TOO_DEEP);
      if (partsInAll + parts > MAX_PARTS) refuse(`the limit is ${MAX_PARTS} elements in all`);
      partsInAll += parts;
      return found;
    } catch (error) {
      if (error instanceof Tangle) refuse(error.message);
      throw error;
    }
  }

  return {
    /** Throws a `Refusal`. */
    load: (name: string) =>
      outermost(
        () => circuit(name),
        (found) => [found],
        0,
      ),
    elements: () =>
      chain('e', (text, place) =>
        outermost(() => readElement(text, place, context, named, leaveOut), circuitsOf, 1),
      ),
    /** Reports the circuits that the design does not hold. */
    finish(tree: Tree) {
      const ends = [...pieces.keys()].filter((key) => key.startsWith('end.'));
      ends.forEach((key) => pieces.delete(key));
      const used = circuitsIn(tree);
      const names = [...chains.keys(), ...ends].flatMap((key) => /\.(.*)/s.exec(key)?.[1] ?? []);
      const [first, ...more] = new Set(names.filter((name) => !used.has(name)));
      if (first !== undefined)
        leaveOut(
          `The circuit ${quoted(first)}${more.length > 0 ? `, like ${more.length} more,` : ''}`,
          'nothing uses it',
        );
    },
  };
}

/** A circuit with no elements writes its end, so that it is not missing. */
export const writeChains = (tree: Tree) => [
  ...tree.elements.map((element) => `e=${writeElement(element)}`),
  ...[...circuitsIn(tree).values()].flatMap(({ name, elements, end }) => [
    ...elements.map((element) => `e.${name}=${writeElement(element)}`),
    ...(end === 'short' && elements.length > 0
      ? []
      : [`end.${name}=${endCodec(new Map()).write(end)}`]),
  ]),
];
