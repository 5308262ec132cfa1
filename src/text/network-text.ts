import { range } from 'd3-array';
import type { Element } from '../network/circuit/design';
import { isPart, kindOf, mountOf, partOf, valuesOf } from '../network/circuit/element';
import { isInUse, isNested } from '../network/circuit/fold';
import type { Mount } from '../network/kinds/kind';
import { padsOf } from '../network/matching/ladders/shapes';
import { counted } from './display';
import { partText } from './part-text';
import { whichPart } from './stock-text';

/** Its value, and which part that is. */
export const boughtText = (part: Element) =>
  partText(part) + (whichPart(part) && ` (${whichPart(part)})`);

const innerOf = (element: Element) => (isNested(element) ? element.values.of.elements : []);

/** A coil and a capacitor that are one branch: the coil first. */
export function trapParts(element: Element) {
  const inner = innerOf(element);
  const parts = (['l', 'c'] as const).flatMap((key) => inner.filter((one) => isPart(one, key)));
  return element.kind !== 'group' &&
    inner.length === 2 &&
    parts.length === 2 &&
    parts[0]!.kind !== parts[1]!.kind
    ? parts
    : null;
}

export const isParallelTrap = (element: Element) => innerOf(element).map(mountOf)[0] === 'shunt';

/** An element's name and value, with a trap as one. */
export function armText(element: Element): { name: string; value: string } {
  const trap = trapParts(element);
  return trap
    ? {
        name: `${mountOf(element) === 'series' ? 'Series' : 'Shunt'} trap`,
        value: trap.map(boughtText).join(isParallelTrap(element) ? ' ∥ ' : ' + '),
      }
    : { name: kindOf(element).name, value: boughtText(element) };
}

/** What goes on each pad, from the input: its part, or null. */
export function onPads(parts: readonly Element[], pads: readonly Mount[]) {
  const places =
    padsOf(
      parts.map((part) => mountOf(part)!),
      pads,
    ) ?? [];
  return range(pads.length).map((pad) => parts[places.indexOf(pad)] ?? null);
}

export const emptyPadText = (mount: Mount) => (mount === 'series' ? '0 Ω link' : 'not fitted');

/** A row for each pad if there are pads, and otherwise for each part. */
export function networkLines(parts: readonly Element[], pads: readonly Mount[] = [], first = 0) {
  return pads.length > 0
    ? onPads(parts, pads).map((part, k) => ({
        term: `Pad ${k + 1}, ${pads[k]}`,
        value: part ? boughtText(part) : emptyPadText(pads[k]!),
      }))
    : parts.map(armText).map(({ name, value }, k) => ({ term: `${first + k + 1} ${name}`, value }));
}

function briefName(element: Element) {
  const letter = isPart(element, 'r', 'l', 'c') && partOf(element);
  if (letter && letter in valuesOf(element)) return `${mountOf(element)} ${letter.toUpperCase()}`;
  return armText(element).name.replace(/^./, (first) => first.toLowerCase());
}

/** "shunt C, series L", in at most so many letters. */
export function networkName(elements: readonly Element[], letters: number): string {
  const names = elements.filter(isInUse).map(briefName);
  const tries = [
    names.join(', '),
    names.map((name) => name.replace('series ', 'ser ').replace('shunt ', 'sh ')).join(', '),
    `${names[0]} and ${names.length - 1} more`,
  ];
  return names.length === 0
    ? 'no parts'
    : (tries.find(({ length }) => length <= letters) ?? counted(names.length, 'part'));
}
