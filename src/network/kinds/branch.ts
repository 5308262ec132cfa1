import { complex, isZero, mul, ONE, scale, type Complex } from '../../math/complex';
import { INFINITY, type Point } from '../../math/point';
import { cleanSum } from '../../math/rounding';
import type { Parameter } from '../parameter';
import { seriesImpedance, shuntImpedance } from '../two-port';
import { defineKind, type Kind, type Mount } from './kind';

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
  (mount === 'series' ? seriesImpedance : shuntImpedance)({ v: ohms.v, i: scale(ohms.i, z0) });

interface Branch<V> extends Pick<Kind<V>, 'start' | 'fault' | 'exclusive' | 'sizes' | 'whyFixed'> {
  readonly noun: string;
  readonly group?: Kind['group'];
  readonly parameters: Record<keyof V, Parameter>;
  readonly impedance: (values: V, frequency: number) => Point;
}

/** The series and the shunt kind of one one-port. */
export function branchKinds<V>(key: string, { noun, group, impedance, ...rest }: Branch<V>) {
  const kind = (mount: Mount, word: 'Series' | 'Shunt') =>
    defineKind<V>({
      ...rest,
      name: `${word} ${noun}`,
      group: group ?? word,
      branch: { mount, impedance },
      twoPort: (values, { frequency, z0 }) => mounted(mount, impedance(values, frequency), z0),
      path: 'grows',
    });
  return { [`series-${key}`]: kind('series', 'Series'), [`shunt-${key}`]: kind('shunt', 'Shunt') };
}
