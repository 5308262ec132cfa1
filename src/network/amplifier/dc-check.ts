import type { Design, End, Leaf } from '../circuit/design';
import { mountOf, nounOf, type Noun } from '../circuit/element';
import { withFewerSections } from '../circuit/fold';
import { GROUND, INPUT, netlistOf, type Component } from '../circuit/netlist';
import { isCircuit } from '../circuit/tree';
import type { LeafName, ValuesOf } from '../kinds/kinds';
import { canBeActive } from './active';

/** What something is at 0 Hz. A coil counts as a wire, whatever its loss. */
type Conduction = 'wire' | 'resistor' | 'open';

/** Between its two nodes, and for a two-port from each of them to its ground. */
type DcModel = readonly [through: Conduction, toGround?: Conduction];

const ofOhms = (ohms: number): Conduction =>
  ohms === 0 ? 'wire' : Number.isFinite(ohms) ? 'resistor' : 'open';

/** A measured part may well conduct, and no warning should rest on a guess. */
function ofEnd(end: End): Conduction {
  if (typeof end === 'string') return end === 'short' ? 'wire' : 'open';
  return 're' in end && end.re === 0 ? (end.im < 0 ? 'open' : 'wire') : 'resistor';
}

const always =
  (...model: DcModel) =>
  () =>
    model;

function resonator({ form, r, l, c }: ValuesOf<'series-rlc'>): DcModel {
  if (form === 'series') return [c === undefined ? ofOhms(r ?? 0) : 'open'];
  return [l === undefined ? ofOhms(r ?? Infinity) : 'wire'];
}

type ValuesOfNoun<Name extends Noun> = ValuesOf<Extract<LeafName, Name | `series-${Name}`>>;

const DC_MODELS: { readonly [Name in Noun]: (values: ValuesOfNoun<Name>) => DcModel } = {
  r: ({ r }) => [ofOhms(r)],
  l: always('wire'),
  coil: always('wire'),
  c: always('open'),
  z: ({ z }) => [ofEnd(z)],
  rlc: resonator,
  stub: ({ end }) => [ofEnd(end)],
  line: always('wire'),
  transformer: always('open', 'wire'),
  wound: always('open', 'wire'),
  coupled: always('open', 'wire'),
  attenuator: always('resistor', 'resistor'),
  'l-section': ({ r1, r2 }) => [ofOhms(r1), r2 === Infinity ? 'open' : 'resistor'],
  abcd: always('resistor'),
  'gamma-map': always('resistor'),
  s: always('resistor'),
  file: always('resistor'),
};

interface Edge {
  readonly to: string;
  readonly isWire: boolean;
  readonly index?: number;
}

/** The edges on the shortest way from one node to another; null if there is none. */
function wayBetween(edges: Map<string, Edge[]>, from: string, to: string, isWiresOnly: boolean) {
  const ways = new Map<string, Edge[]>([[from, []]]);
  for (const [node, way] of ways) {
    if (node === to) return way;
    for (const edge of edges.get(node) ?? [])
      if (!ways.has(edge.to) && (edge.isWire || !isWiresOnly)) ways.set(edge.to, [...way, edge]);
  }
  return null;
}

export interface DcFault {
  /** The number of the device. */
  readonly device: number;
  readonly terminal: 'input' | 'output' | 'ground lead';
  /** `short` is to ground, `joined` is to the input, and `floating` has no path at all. */
  readonly fault: 'short' | 'joined' | 'floating';
  /** The number of the element that closes a short, unless the load or the source does. */
  readonly through?: number;
}

/** Sections in the middle of a longer repeat are all alike. */
const MOST_SECTIONS = 3;

/** Where a transistor could not be biased. A path to the source or the load counts, since a bias tee may feed it. */
export function dcFaultsOf(design: Design): DcFault[] {
  const isDevice = (leaf: Leaf) =>
    (leaf.kind === 's' || leaf.kind === 'file') && !mountOf(leaf) && canBeActive(leaf, design);
  const { components, output } = netlistOf({
    ...design,
    ...withFewerSections(design, MOST_SECTIONS),
  });
  const devices = components.filter((one) => 'leaf' in one && isDevice(one.leaf));
  const edges = new Map<string, Edge[]>();
  const join = (a: string, b: string, conduction: Conduction = 'open', index?: number) => {
    if (conduction === 'open') return;
    const isWire = conduction === 'wire';
    edges.set(a, [...(edges.get(a) ?? []), { to: b, isWire, index }]);
    edges.set(b, [...(edges.get(b) ?? []), { to: a, isWire, index }]);
  };
  const modelOf = (one: Component): DcModel =>
    'end' in one ? [ofEnd(one.end)] : DC_MODELS[nounOf(one.leaf)](one.leaf.values as never);
  for (const one of components.filter((own) => !devices.includes(own))) {
    const [through, toGround] = modelOf(one);
    join(one.from, one.to, through, one.index);
    for (const node of [one.from, one.to]) join(node, one.ground, toGround, one.index);
  }
  join(INPUT, GROUND, 'resistor');
  join(output, GROUND, isCircuit(design.load) ? 'resistor' : ofEnd(design.load));

  const faults = devices.flatMap(({ index, from, to, ground }) => {
    const check = (terminal: DcFault['terminal'], node: string): DcFault[] => {
      const found = { device: index!, terminal };
      const wires = (other: string) => wayBetween(edges, node, other, true);
      const short = terminal !== 'ground lead' && (wires(GROUND) ?? wires(ground));
      const way = short || (terminal === 'output' && wires(from));
      if (!way)
        return wayBetween(edges, node, GROUND, false) ? [] : [{ ...found, fault: 'floating' }];
      const through = way.findLast((edge) => edge.index !== undefined)?.index;
      return [{ ...found, fault: short ? 'short' : 'joined', through }];
    };
    return [...check('input', from), ...check('output', to), ...check('ground lead', ground)];
  });
  return [...new Map(faults.map((one) => [`${one.device} ${one.terminal}`, one])).values()];
}

export const shortsIn = (design: Design) =>
  dcFaultsOf(design).filter(({ fault }) => fault !== 'floating');
