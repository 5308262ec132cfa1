import { complex, isZero, mul, ONE, scale, type Complex } from '../../math/complex';
import { INFINITY, type Point } from '../../math/point';
import { cleanSum } from '../../math/rounding';
import { mountedAs } from '../two-port/two-port';
import {
  defineKind,
  type InnerParts,
  type Kind,
  type LeafKind,
  type Mount,
  type ParametersFor,
} from './kind';
import type { Rational } from './rational';

export const fixedImpedance = (z: Complex): Point => ({ v: z, i: ONE });

export const resistor = (ohms: number): Point =>
  Number.isFinite(ohms) ? fixedImpedance(complex(ohms)) : INFINITY;

export const dual = (z: Point): Point => ({ v: z.i, i: z.v });

export function inSeries(p: Point, q: Point): Point {
  if (isZero(p.i)) return p;
  return { v: cleanSum(mul(p.v, q.i), mul(q.v, p.i)), i: mul(p.i, q.i) };
}

export const inParallel = (p: Point, q: Point) => dual(inSeries(dual(p), dual(q)));

/** An impedance in ohms as a two-port. */
export const mounted = (mount: Mount, ohms: Point, z0: number) =>
  mountedAs(mount, { v: ohms.v, i: scale(ohms.i, z0) });

interface Branch<V> extends Pick<
  Kind<V>,
  'start' | 'fault' | 'exclusive' | 'sizes' | 'strays' | 'whyFixed'
> {
  readonly noun: string;
  readonly group?: Kind['group'];
  readonly parameters: ParametersFor<V>;
  readonly impedance: (values: V, frequency: number) => Point;
  readonly rational?: (values: V) => Rational | null;
  readonly inner?: (values: V, frequency: number) => InnerParts;
}

/** The series and the shunt kind of one one-port. It is called twice, so that `V` is given and the key inferred. */
export const onePortKinds =
  <V>() =>
  <Key extends string>(
    key: Key,
    { noun, group, impedance, rational, inner, ...rest }: Branch<V>,
  ) => {
    const kind = (mount: Mount, word: 'Series' | 'Shunt') =>
      defineKind<V>({
        ...rest,
        name: `${word} ${noun}`,
        group: group ?? word,
        branch: { mount, impedance, rational, inner },
        twoPort: (values, { frequency, z0 }) => mounted(mount, impedance(values, frequency), z0),
        path: 'grows',
      });
    const kinds = {
      [`series-${key}`]: kind('series', 'Series'),
      [`shunt-${key}`]: kind('shunt', 'Shunt'),
    };
    return kinds as Record<`${Mount}-${Key}`, LeafKind<V>>;
  };
