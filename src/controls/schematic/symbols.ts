import type { Leaf } from '../../network/circuit/design';
import { usageOf } from '../../network/circuit/element';
import type { LeafName, ValuesOf } from '../../network/kinds/kinds';

export const SLOT = 52;
export const RAIL_GAP = 46;
export const HALF_SYMBOL = 23;
export const UPRIGHT = `translate(0 ${RAIL_GAP / 2}) rotate(90)`;

export interface Drawing {
  /** Path data about the middle of the slot's upper rail. */
  readonly d: string;
  readonly text?: string;
  /** Of a two-port: where it leads to the lower rail, and how far down that starts. */
  readonly feet?: readonly [xs: readonly number[], y: number];
}

const BOX = 'M-23 0h10m0-6h26v12h-26zm26 6h10';

// One-ports lie along the rail, from −23 to 23.
export const RESISTOR = { d: 'M-23 0h8l2.5-5l5 10l5-10l5 10l5-10l5 10l2.5-5h8' };
const INDUCTOR = { d: `M-23 0h5${'a4.5 5.5 0 0 1 9 0'.repeat(4)}h5` };
const CAPACITOR = { d: 'M-23 0h19.5m0-10v20m7-20v20m0-10h19.5' };

const resonator = ({ form }: ValuesOf<'series-rlc'>) => ({
  d:
    form === 'series'
      ? 'M-23 0h3l2-4l3 8l3-8l2 4h2a3 4.5 0 0 1 6 0a3 4.5 0 0 1 6 0h6m0-7v14m5-14v14m0-7h8'
      : `M-23 0h9m0-7v14h11.5m0-5v10m5-10v10m0-5h11.5v-14h-3.5${'a3.5 4 0 0 0-7 0'.repeat(3)}h-3.5m28 7h9`,
});

const stub = ({ end }: ValuesOf<'series-stub'>) => ({
  d: `M-23 0h19v-20${end === 'open' ? 'm8 0' : 'h8'}v20h19`,
});

const coil = (x: number, sweep: number) => `M${x} 0v7${`a4.5 4 0 0 ${sweep} 0 8`.repeat(4)}v7`;
const WINDINGS = `M-23 0h13${coil(-10, 1)}M23 0h-13${coil(10, 0)}`;
const TRANSFORMER: Drawing = { d: `${WINDINGS}M-1.5 8v30m3-30v30`, feet: [[-10, 10], RAIL_GAP] };
const coilOnCore = ({ core }: ValuesOf<'series-coil'>) => ({
  d: INDUCTOR.d + (core === 'air' ? '' : 'M-17 5h34'),
});
const block = (text: string): Drawing => ({
  d: 'M-23 0h5m36 0h5M-18-7h36v60h-36z',
  text,
  feet: [[0], 53],
});

const SYMBOLS: { readonly [Name in LeafName]: Drawing | ((values: ValuesOf<Name>) => Drawing) } = {
  'series-r': RESISTOR,
  'shunt-r': RESISTOR,
  'series-l': INDUCTOR,
  'shunt-l': INDUCTOR,
  'series-coil': coilOnCore,
  'shunt-coil': coilOnCore,
  'series-c': CAPACITOR,
  'shunt-c': CAPACITOR,
  'series-z': { d: BOX },
  'shunt-z': { d: BOX },
  'series-rlc': resonator,
  'shunt-rlc': resonator,
  'series-stub': stub,
  'shunt-stub': stub,
  line: { d: 'M-23 0h6m3-5h28a3 5 0 0 1 0 10h-28a3 5 0 0 1 0-10a3 5 0 0 1 0 10M17 0h6' },
  transformer: TRANSFORMER,
  wound: TRANSFORMER,
  coupled: { d: WINDINGS, feet: [[-10, 10], RAIL_GAP] },
  attenuator: block('dB'),
  'l-section': {
    d: 'M-23 0h3m0-5h20v10h-20zM0 0h23m-10 0v12m-5 0h10v22h-10zm5 22v12',
    feet: [[13], RAIL_GAP],
  },
  abcd: block('ABCD'),
  'gamma-map': block('Γ′'),
  s: block('S'),
  file: block('file'),
};

export function drawingOf(leaf: Leaf): Drawing {
  if (usageOf(leaf) === 'shunt') return { d: BOX };
  if (usageOf(leaf) === 'inverted') return block('inv.');
  const symbol = SYMBOLS[leaf.kind];
  return typeof symbol === 'function' ? symbol(leaf.values as never) : symbol;
}

export const LOAD_SYMBOL = BOX;
