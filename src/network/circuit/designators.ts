import type { Element } from './design';
import { nameOf, nounOf, type Noun } from './element';
import { isNested } from './fold';
import { allPlacesOf, type Place, type Tree } from './tree';

const LETTERS: Record<Noun, string> = {
  r: 'R',
  l: 'L',
  coil: 'L',
  c: 'C',
  z: 'Z',
  rlc: 'Z',
  line: 'TL',
  stub: 'TL',
  transformer: 'T',
  coupled: 'T',
  wound: 'T',
  attenuator: 'AT',
  'l-section': 'AT',
  abcd: 'U',
  'gamma-map': 'U',
  s: 'U',
  file: 'U',
};

/** "L1", or "C2A" inside the second element. The number is the one that the chart shows. What is no part has only that. */
export const designatorOf = ({ element, label, top }: Pick<Place, 'element' | 'label' | 'top'>) =>
  isNested(element) || top < 0 ? label : LETTERS[nounOf(element)] + label;

/** An element's name without "Series" or "Shunt". */
export const partNoun = (element: Element) =>
  nameOf(element).replace(/^(?:Series|Shunt) (.)/, (_, first: string) => first.toUpperCase());

/** "Series" and "Shunt" are said of the line. In a trap, they would be read as said of its arm. */
export const nameAt = ({ element, joined }: Pick<Place, 'element' | 'joined'>) =>
  joined ? partNoun(element) : nameOf(element);

const withDesignator = (place: Parameters<typeof designatorOf>[0]) =>
  `${nameAt(place)} ${designatorOf(place)}`;

/** What a reader sees for each element of the chain. If another has the same name, the schematic's designator follows. */
export function chainNames(elements: readonly Element[]): string[] {
  const names = elements.map(nameOf);
  return names.map((name, top) =>
    names.indexOf(name) === names.lastIndexOf(name)
      ? name
      : withDesignator({ element: elements[top]!, label: String(top + 1), top }),
  );
}

/** The same for each place of a design. */
export const shownNames = (tree: Tree) => [
  ...chainNames(tree.elements),
  ...allPlacesOf(tree).slice(tree.elements.length).map(withDesignator),
];

/** For each time that a repeat uses a part: "L1", "L1_2" and so on. */
export const repeated = (designator: string, time: number) =>
  time > 1 ? `${designator}_${time}` : designator;
