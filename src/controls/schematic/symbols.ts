import type { Element } from '../../network/circuit/design';
import { kindOf, usageOf } from '../../network/circuit/element';

export const SLOT = 52;
export const RAIL_GAP = 46;
export const HALF_SYMBOL = 23;
export const UPRIGHT = `translate(0 ${RAIL_GAP / 2}) rotate(90)`;

export interface Drawing {
  /** Path data about the middle of the slot's upper rail. */
  readonly d: string;
  readonly text?: string;
}

const BOX = 'M-23 0h10m0-6h26v12h-26zm26 6h10';

/** One-ports, lying along the rail from −23 to 23. */
const BRANCHES: Record<string, string> = {
  r: 'M-23 0h8l2.5-5l5 10l5-10l5 10l5-10l5 10l2.5-5h8',
  l: `M-23 0h5${'a4.5 5.5 0 0 1 9 0'.repeat(4)}h5`,
  c: 'M-23 0h19.5m0-10v20m7-20v20m0-10h19.5',
  z: BOX,
  'rlc series': 'M-23 0h3l2-4l3 8l3-8l2 4h2a3 4.5 0 0 1 6 0a3 4.5 0 0 1 6 0h6m0-7v14m5-14v14m0-7h8',
  'rlc parallel': `M-23 0h9m0-7v14h11.5m0-5v10m5-10v10m0-5h11.5v-14h-3.5${'a3.5 4 0 0 0-7 0'.repeat(3)}h-3.5m28 7h9`,
  'stub open': 'M-23 0h19v-20m8 0v20h19',
  'stub short': 'M-23 0h19v-20h8v20h19',
};

const coil = (x: number, sweep: number) => `M${x} 0v7${`a4.5 4 0 0 ${sweep} 0 8`.repeat(4)}v7`;
const WINDINGS = `M-23 0h13${coil(-10, 1)}M23 0h-13${coil(10, 0)}`;
const BLOCK = 'M-23 0h5m36 0h5M-18-7h36v60h-36z';

const BLOCKS: Record<string, Drawing> = {
  line: { d: 'M-23 0h6m3-5h28a3 5 0 0 1 0 10h-28a3 5 0 0 1 0-10a3 5 0 0 1 0 10M17 0h6' },
  transformer: { d: `${WINDINGS}M-1.5 8v30m3-30v30` },
  coupled: { d: WINDINGS },
  attenuator: { d: BLOCK, text: 'dB' },
  'l-section': { d: 'M-23 0h3m0-5h20v10h-20zM0 0h23m-10 0v12m-5 0h10v22h-10zm5 22v12' },
  abcd: { d: BLOCK, text: 'ABCD' },
  'gamma-map': { d: BLOCK, text: 'Γ′' },
  s: { d: BLOCK, text: 'S' },
  file: { d: BLOCK, text: 'file' },
};

export function drawingOf(element: Element): Drawing & { readonly isShunt?: boolean } {
  const { branch } = kindOf(element);
  if (usageOf(element) === 'shunt') return { d: BOX, isShunt: true };
  if (usageOf(element) === 'inverted') return { d: BLOCK, text: 'inv.' };
  if (!branch) return BLOCKS[element.kind] ?? { d: BLOCK, text: element.kind };
  const [, noun = ''] = element.kind.split('-');
  const { values } = element;
  const variant = 'form' in values ? values.form : 'end' in values && values.end;
  const d = BRANCHES[typeof variant === 'string' ? `${noun} ${variant}` : noun] ?? BOX;
  return { d, isShunt: branch.mount === 'shunt' };
}

export const LOAD_SYMBOL = BOX;
