import { scale } from '../../math/complex';
import type { Point } from '../../math/point';
import { mountedAs } from '../two-port/two-port';
import {
  defineKind,
  type InnerParts,
  type Kind,
  type LeafKind,
  type Mount,
  type ParametersFor,
  type PartName,
} from './kind';
import type { Rational } from './rational';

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
  <Key extends PartName>(
    key: Key,
    { noun, group, impedance, rational, inner, ...rest }: Branch<V>,
  ) => {
    const kind = (mount: Mount, word: 'Series' | 'Shunt') =>
      defineKind<V>({
        ...rest,
        name: `${word} ${noun}`,
        group: group ?? word,
        branch: { mount, part: key, impedance, rational, inner },
        twoPort: (values, { frequency, z0 }) => mounted(mount, impedance(values, frequency), z0),
        path: 'grows',
      });
    const kinds = {
      [`series-${key}`]: kind('series', 'Series'),
      [`shunt-${key}`]: kind('shunt', 'Shunt'),
    };
    return kinds as Record<`${Mount}-${Key}`, LeafKind<V>>;
  };
