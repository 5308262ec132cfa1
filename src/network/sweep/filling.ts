import { complex, ZERO } from '../../math/complex';
import type { Point } from '../../math/point';
import { rememberFew } from '../../math/remember';
import type { Element, End } from '../circuit/design';
import { foldElement, isInUse, isNested, type Fold } from '../circuit/fold';
import { endPoint, isMeasured } from '../circuit/measured';
import { beside, withCommonLead } from '../two-port/joins';
import { THROUGH, twoPort, type TwoPort } from '../two-port/two-port';
import {
  cascadeMatrices,
  createMatrices,
  fillConstant,
  fillLeaf,
  fillOnePort,
  portAt,
  putPort,
  STRIDE,
  type Matrices,
} from './matrices';

/** Writes a two-port over the sweep. A one-port is a chain whose second column is its pair (v, i). */
export type Fill = (out: Matrices) => void;

const pairAt = (closed: Matrices, point: number): Point => {
  const k = STRIDE * point;
  return { v: complex(closed[k + 2]!, closed[k + 3]!), i: complex(closed[k + 6]!, closed[k + 7]!) };
};

/** Arrays that are not in use. New ones at every move would cost more than filling them. */
const sparesFor = rememberFew(4, (_length: number): Matrices[] => []);

/** Fills `out` with the first, and joins the second to it. */
const joined =
  (first: Fill, second: Fill, join: (out: Matrices, other: Matrices) => void): Fill =>
  (out) => {
    const spares = sparesFor(out.length);
    first(out);
    const other = spares.pop() ?? createMatrices(out.length / STRIDE);
    second(other);
    join(out, other);
    spares.push(other);
  };

const cascade = (first: Fill, second: Fill) =>
  joined(first, second, (out, other) => cascadeMatrices(out, out, other));

/** The circuit as typed arrays. */
export function fillTable(frequencies: Float64Array, z0: number): Fold<Fill> {
  const eachPoint = (out: Matrices, portOf: (point: number) => TwoPort) =>
    frequencies.forEach((_, point) => putPort(out, point, portOf(point)));
  const closing = (end: End, frequency: number) => {
    const { v, i } = endPoint(end, { frequency, z0 });
    return twoPort({ a: ZERO, b: v, c: ZERO, d: i }, ZERO);
  };
  return {
    through: (out) => fillConstant(out, THROUGH),
    leaf: (leaf) => (out) => fillLeaf(out, leaf, frequencies, z0),
    cascade,
    terminate: (chain, { end }) =>
      cascade(chain, (out) =>
        isMeasured(end)
          ? eachPoint(out, (point) => closing(end, frequencies[point]!))
          : fillConstant(out, closing(end, 1)),
      ),
    mount: (mount, onePort) => (out) => {
      onePort(out);
      fillOnePort(out, mount, (point) => pairAt(out, point), 1);
    },
    common: (device, lead) =>
      joined(device, lead, (out, other) =>
        eachPoint(out, (point) => withCommonLead(portAt(out, point), pairAt(other, point))),
      ),
    beside: (first, second) =>
      joined(first, second, (out, other) =>
        eachPoint(out, (point) => beside(portAt(out, point), portAt(other, point))),
      ),
  };
}

export function fillElement(
  out: Matrices,
  element: Element,
  frequencies: Float64Array,
  z0: number,
) {
  // A tolerance spread comes here thousands of times a move, nearly always with a plain part.
  if (isNested(element) || !isInUse(element)) foldElement(fillTable(frequencies, z0), element)(out);
  else fillLeaf(out, element, frequencies, z0);
}
