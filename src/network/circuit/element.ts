import { fileOf } from './measured';
import type { Element, Leaf, Subcircuit, Value, Values } from './design';
import type { Kind, Mount, PartName } from '../kinds/kind';
import { KIND_TABLE, type KindName, type LeafName } from '../kinds/kinds';
import { isInUse, isNested, UNPLACED } from './fold';
import { fallbackOf, type Context, type Parameter } from '../kinds/parameter';
import { allElementsOf, allPlacesOf, type Tree } from './tree';

/** For code that works on any kind. Each is only ever given the values that were checked against it. */
export const KINDS = new Map(Object.entries(KIND_TABLE)) as unknown as ReadonlyMap<KindName, Kind>;

export const isKindName = (name: string): name is KindName => Object.hasOwn(KIND_TABLE, name);
export const kindOf = ({ kind }: { readonly kind: KindName }): Kind => KINDS.get(kind)!;
export const valuesOf = ({ values }: Element): Values => values;

export const partOf = (element: Pick<Element, 'kind'>) => kindOf(element).branch?.part;

/** A kind's name without its mounting. */
export type Noun<Name = LeafName> = Name extends `${Mount}-${infer Rest}` ? Rest : Name;

export const nounOf = (leaf: Leaf): Noun => partOf(leaf) ?? (leaf.kind as Noun);

export const isPart = (element: Pick<Element, 'kind'>, ...parts: PartName[]) =>
  parts.includes(partOf(element)!);

/** A line or a stub. */
export const isLine = (
  element: Element,
): element is Element<'line' | 'series-stub' | 'shunt-stub'> =>
  element.kind === 'line' || isPart(element, 'stub');

/** Known only by what its ports do. */
export const isBlackBox = ({ kind }: Element) => ['abcd', 'gamma-map', 's', 'file'].includes(kind);

/** How a block or a file is used; any other element is used as given. */
export const usageOf = ({ values }: Element) => ('as' in values ? values.as : 'given');

/** The one place where values by key become a kind's own. They must suit its parameters. */
export const elementWith = (element: Omit<Element, 'values'>, values: Values) =>
  ({ ...element, values }) as Element;

/** An undefined value removes its key. */
export function withValues(element: Element, change: Values): Element {
  const values: Record<string, Value | undefined> = { ...element.values, ...change };
  for (const key in change) if (change[key] === undefined) delete values[key];
  return elementWith(element, values);
}

/** Whether an element with these values has such a parameter. A microstrip has no velocity factor, say. */
export const applies = ({ when }: Parameter, { parameters }: Kind, values: Values) =>
  !when || when.options.includes((values[when.key] ?? parameters[when.key]!.fallback) as string);

/** The values with every default written out, so that a later change of context leaves the part alone. */
export function withFallbacks(kind: Kind, values: Values, context: Context): Values {
  const complete: Record<string, Value> = {};
  for (const [key, parameter] of Object.entries(kind.parameters)) {
    const value = values[key] ?? fallbackOf(parameter, context);
    if (value !== undefined && applies(parameter, kind, values)) complete[key] = value;
  }
  return complete;
}

export const nextId = (tree: Tree) => Math.max(-1, ...allElementsOf(tree).map(({ id }) => id)) + 1;

export function createElement(
  id: number,
  kind: KindName,
  context: Context,
  given?: Values,
): Element {
  const definition = kindOf({ kind });
  const values = withFallbacks(definition, given ?? definition.start(context), context);
  return elementWith({ ...UNPLACED, id, kind }, values);
}

/** The name that a user gave a circuit. Those that the app makes up, c1, c2 and so on, are not shown. */
export const givenName = ({ name }: Subcircuit) => (/^c\d+$/.test(name) ? '' : name);

/** A file's name, or else its kind's, with that of its circuit. */
export function nameOf(element: Element): string {
  const own = isNested(element) && givenName(element.values.of);
  return fileOf(element)?.name ?? kindOf(element).name + (own ? ` “${own}”` : '');
}

/** Each element's name, numbered where it occurs more than once. Controls go by these, and text by `shownNames`. */
export function elementNames(elements: readonly Element[]): string[] {
  const names = elements.map(nameOf);
  return names.map((name, k) => {
    const count = (end: number) => names.slice(0, end).filter((other) => other === name).length;
    return count(names.length) > 1 ? `${name} ${count(k + 1)}` : name;
  });
}

/** A name for each place of a design. Inner parts go by their labels. */
export const placeNames = (tree: Tree) => [
  ...elementNames(tree.elements),
  ...allPlacesOf(tree)
    .slice(tree.elements.length)
    .map(({ element, label }) => `${nameOf(element)} ${label}`),
];

/** Whether it is a one-port, and how that is connected. */
export function mountOf(element: Element): Mount | undefined {
  if (element.kind === 'shunt-branch' || usageOf(element) === 'shunt') return 'shunt';
  return element.kind === 'series-branch' ? 'series' : kindOf(element).branch?.mount;
}

/** The value that moves the end of an element's path, if it has one. A part that is bought or wound has none. */
export const tunedKey = (element: Element) =>
  !isInUse(element) || 'stock' in element.values || 'core' in element.values
    ? undefined
    : kindOf(element).sizes?.find((key) => key in element.values);
