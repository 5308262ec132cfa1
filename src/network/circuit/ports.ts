import { abs } from '../../math/complex';
import { apply, IDENTITY } from '../../math/mobius';
import { flow, propagation } from '../../math/motion';
import type { Point } from '../../math/point';
import { endPoint } from './measured';
import type { LeafKind, Path } from '../kinds/kind';
import { beside, withCommonLead } from '../two-port/joins';
import {
  cascade,
  isRepresentable,
  motionOf,
  mountedAs,
  THROUGH,
  type TwoPort,
} from '../two-port/two-port';
import type { Element, Leaf, Load } from './design';
import { kindOf } from './element';
import { cascadeAll, foldEach, foldElement, type Fold } from './fold';
import type { Context } from '../kinds/parameter';
import { isCircuit } from './tree';

export const leafPort = (leaf: Leaf, context: Context) =>
  (kindOf(leaf) as LeafKind).twoPort(leaf.values, context);

/** The circuit as two-ports and impedances, at one frequency. */
export const portTable = (context: Context): Fold<TwoPort, Point> => ({
  through: THROUGH,
  leaf: (leaf) => leafPort(leaf, context),
  cascade,
  terminate: ({ m }, { end }) => apply(m, endPoint(end, context)),
  mount: mountedAs,
  common: withCommonLead,
  beside,
});

export const twoPortOf = (element: Element, context: Context) =>
  foldElement(portTable(context), element);

export function chainPort(elements: readonly Element[], context: Context): TwoPort {
  const table = portTable(context);
  return cascadeAll(table, foldEach(table, elements));
}

export const loadPoint = (load: Load, context: Context): Point =>
  isCircuit(load)
    ? apply(chainPort(load.elements, context).m, endPoint(load.end, context))
    : endPoint(load, context);

export function pathOf(element: Element, port: TwoPort, context: Context): Path {
  const { path } = kindOf(element);
  if (path === 'grows') return { style: 'part', runs: [[IDENTITY, port.m]] };
  if (path) return { style: 'part', ...path(element.values, context) };
  const motion = motionOf(port);
  if (!motion || !isRepresentable(motion)) return { style: 'jump', runs: [] };
  const steps = 8 + Math.min(400, Math.ceil(24 * abs(propagation(motion))));
  const power = flow(motion);
  return { style: 'flow', runs: [Array.from({ length: steps + 1 }, (_, k) => power(k / steps))] };
}
