import type { End, Leaf } from './design';
import { mountOf } from './element';
import { foldEach, sectionsOf, unrolled, type Network, type Fold } from './fold';

export const INPUT = 'in';
export const GROUND = '0';

/** A one-port lies between `from` and `to`. A two-port has one port at each, against `ground`. */
export interface Terminals {
  readonly from: string;
  readonly to: string;
  readonly ground: string;
}

/** An element, or the end of a chain. `index` is the number of the element that it is or belongs to. */
export type Component = Terminals & { readonly index?: number } & (
    { readonly leaf: Leaf } | { readonly end: End }
  );

/** It is put behind a node, and gives the node behind it. */
type TwoPort = (from: string, ground: string) => string;
type OnePort = (from: string, to: string) => void;

/** The network as components between nodes, from the input to the load. */
export function netlistOf(network: Network) {
  const components: Component[] = [];
  let nodes = 0;
  const node = () => `n${++nodes}`;
  const table: Fold<TwoPort, OnePort> = {
    through: (from) => from,
    leaf: (leaf, index) => (from, ground) => {
      const isShunt = mountOf(leaf) === 'shunt';
      const to = isShunt ? ground : node();
      components.push({ leaf, index, from, to, ground });
      return isShunt ? from : to;
    },
    cascade: (first, second) => (from, ground) => second(first(from, ground), ground),
    terminate:
      (chain, { end }, index) =>
      (from, to) =>
        void components.push({ end, index, from: chain(from, to), to, ground: to }),
    mount: (mount, onePort) => (from, ground) => {
      const to = mount === 'shunt' ? ground : node();
      onePort(from, to);
      return mount === 'shunt' ? from : to;
    },
    common: (device, lead) => (from, ground) => {
      const lifted = node();
      const to = device(from, lifted);
      lead(lifted, ground);
      return to;
    },
    beside: (first, second) => (from, ground) => {
      const to = first(from, ground);
      const other = second(from, ground);
      if (other !== to) components.push({ end: 'short', from: other, to, ground });
      return to;
    },
  };
  const stages = unrolled(sectionsOf(network, foldEach(table, network.elements)));
  return { components, output: stages.reduce((at, stage) => stage(at, GROUND), INPUT) };
}
