import { abs } from '../math/complex';
import { IDENTITY } from '../math/mobius';
import { flow, propagation } from '../math/motion';
import { fileOf } from './data/measured';
import type { Element, Value, Values } from './design';
import { blockKinds } from './kinds/blocks';
import { fileKind } from './kinds/file';
import type { Kind, Path } from './kinds/kind';
import { lineKinds } from './kinds/lines';
import { lumpedKinds } from './kinds/lumped';
import { fallbackOf, type Context } from './parameter';
import { isRepresentable, motionOf, THROUGH, type TwoPort } from './two-port';

export const KINDS: ReadonlyMap<string, Kind> = new Map(
  Object.entries({ ...lumpedKinds, ...lineKinds, ...blockKinds, file: fileKind }),
);

export function kindOf({ kind }: Pick<Element, 'kind'>): Kind {
  const found = KINDS.get(kind);
  if (!found) throw new Error(`Unknown element kind: ${kind}`);
  return found;
}

/** The values with every default written out, so that a later change of context leaves the part alone. */
export function withFallbacks(kind: Kind, values: Values, context: Context): Values {
  const complete: Record<string, Value> = {};
  for (const [key, parameter] of Object.entries(kind.parameters)) {
    const value = values[key] ?? fallbackOf(parameter, context);
    if (value !== undefined) complete[key] = value;
  }
  return complete;
}

export const nextId = (elements: readonly Element[]) =>
  Math.max(-1, ...elements.map(({ id }) => id)) + 1;

export function createElement(id: number, kind: string, context: Context, given?: Values): Element {
  const definition = kindOf({ kind });
  const values = withFallbacks(definition, given ?? definition.start(context), context);
  return { id, kind, values, bypassed: false };
}

/** A file's name, or else its kind's. */
export const nameOf = (element: Element) => fileOf(element)?.name ?? kindOf(element).name;

/** Each element's name, numbered where it occurs more than once. */
export function elementNames(elements: readonly Element[]): string[] {
  const names = elements.map(nameOf);
  return names.map((name, k) => {
    const count = (end: number) => names.slice(0, end).filter((other) => other === name).length;
    return count(names.length) > 1 ? `${name} ${count(k + 1)}` : name;
  });
}

export const twoPortOf = (element: Element, context: Context): TwoPort =>
  element.bypassed ? THROUGH : kindOf(element).twoPort(element.values, context);

export function pathOf(element: Element, port: TwoPort, context: Context): Path {
  const { path } = kindOf(element);
  if (path === 'grows') return { style: 'part', runs: [[IDENTITY, port.m]] };
  if (path) return { style: 'part', runs: path(element.values, context) };
  const motion = motionOf(port);
  if (!motion || !isRepresentable(motion)) return { style: 'jump', runs: [] };
  const steps = 8 + Math.min(400, Math.ceil(24 * abs(propagation(motion))));
  const power = flow(motion);
  return { style: 'flow', runs: [Array.from({ length: steps + 1 }, (_, k) => power(k / steps))] };
}
