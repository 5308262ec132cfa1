import { adjugate, apply } from '../../math/mobius';
import { ORIGIN } from '../../math/point';
import { shuntImpedance, transmissions, twoPort, type TwoPort } from '../two-port/two-port';
import { choice } from './parameters';

export type Usage = 'given' | 'inverted' | 'shunt';

export const usage = {
  ...choice('Use', 'use', ['given', 'inverted', 'shunt'], 'given'),
  secondary: true,
};

/** A block as it is, as the network that undoes it, or across the line with its far port grounded. */
export function usedAs(use: Usage, port: TwoPort): TwoPort {
  if (use === 'shunt') return shuntImpedance(apply(port.m, ORIGIN));
  if (use !== 'inverted') return port;
  const { forward, backward } = transmissions(port);
  return twoPort(adjugate(port.m), backward, forward);
}
