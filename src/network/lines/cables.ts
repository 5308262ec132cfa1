import { least } from 'd3-array';
import type { Cable } from './cable';

type Row = [
  name: string,
  type: string,
  z0: number,
  vf: number,
  k0: number,
  k1: number,
  k2: number,
  also?: string,
];

/** The figures are Dan Maguire's, AC6LA, from TLDetails. The last column has other words that people look for. */
// prettier-ignore
const ROWS: Row[] = [
  ['RG-6', 'Belden 8215', 75, 0.66, 0.375388, 0.24666, 0.002253, 'TV satellite'],
  ['RG-8', 'Belden 8237', 52, 0.66, 0.025891, 0.185562, 0.001357],
  ['9913', 'Belden 9913', 50, 0.84, 0.402115, 0.129373, 0.000223],
  ['RG-8X', 'Belden 9258', 50, 0.82, 0.066013, 0.288776, 0.002125, 'mini-8 mini8'],
  ['RG-11 foam', 'Belden 8213', 75, 0.84, 0.190155, 0.113867, 0.001554],
  ['RG-58', 'Belden 8259', 50, 0.66, 0.12942, 0.436326, 0.009218, 'RG-58A RG-58C RG-58CU RG-58AU'],
  ['RG-59', 'Belden 8241', 75, 0.66, 0.594885, 0.319915, 0.001754, 'RG-59B'],
  ['RG-174', 'Belden 8216', 50, 0.66, 2.156088, 0.777862, 0.008695, 'RG-174A'],
  ['RG-213', 'Belden 8267', 50, 0.66, 0.256179, 0.154587, 0.003135],
  ['RG-316', 'Belden 84316', 50, 0.695, 1.189647, 0.800401, 0.003536, 'PTFE Teflon'],
  ['LMR-100A', 'Times', 50, 0.66, 0.786073, 0.709385, 0.001766],
  ['LMR-195', 'Times', 50, 0.76, 0.108574, 0.358541, 0.000424, 'Microwave'],
  ['LMR-200', 'Times', 50, 0.83, 0.089117, 0.326439, 0.000172, 'Microwave'],
  ['LMR-240', 'Times', 50, 0.84, 0.061583, 0.239481, 0.000447, 'Microwave'],
  ['LMR-400', 'Times', 50, 0.85, 0.026405, 0.124805, 0.000187, 'Microwave'],
  ['LMR-600', 'Times', 50, 0.87, 0.015027, 0.072828, 0.000353, 'Microwave'],
  ['Heliax ½″', 'Andrew LDF4-50A', 50, 0.88, 0.008946, 0.064142, 0.000193, 'hardline 1/2 half inch'],
  ['300 Ω twin', 'generic, tubular', 300, 0.8, 0.021715, 0.09224, 0.001089, 'twinlead twin-lead ribbon balanced'],
  ['450 Ω window', 'Wireman 551', 400, 0.902, 0.249956, 0.044559, 0.0012, 'ladder line window line balanced 400'],
  ['600 Ω open wire', 'generic', 600, 0.92, 0.003619, 0.019219, 0.00009, 'ladder line open-wire balanced'],
];

export interface ListedCable {
  readonly cable: Required<Cable>;
  /** The maker's product that the figures describe. */
  readonly type: string;
  readonly words: string;
}

export const CABLES: readonly ListedCable[] = ROWS.map(
  ([name, type, z0, vf, k0, k1, k2, also = '']) => ({
    cable: { medium: 'cable', name, z0, vf, k0, k1, k2 },
    type,
    words: `${name} ${type} ${also} ${z0}ohm ${z0 < 100 ? 'coaxial' : ''}`,
  }),
);

const squeezed = (text: string) =>
  text
    .toLowerCase()
    .replace(/ω|ohms/g, 'ohm')
    .replace(/[^a-z\d]/g, '');

/** By any spelling: `rg58`, `RG 58/U`, `ladder line`, `75 ohm`. A whole name comes first. */
export function searchCables(text: string): ListedCable[] {
  const plain = text.replace(/\/?u\s*$/i, '');
  const whole = squeezed(plain);
  const words = plain.split(/\s+/).map(squeezed);
  const having = (wanted: string[]) =>
    CABLES.filter((listed) => wanted.every((word) => squeezed(listed.words).includes(word)));
  const found = having([whole]).length > 0 ? having([whole]) : having(words);
  const isNamed = ({ cable }: ListedCable) => Number(squeezed(cable.name) === whole);
  return found.sort((a, b) => isNamed(b) - isNamed(a));
}

export const listedAs = (name?: string) => CABLES.find(({ cable }) => cable.name === name);

export const isSameCable = (a: Cable, b: Cable) =>
  (['z0', 'vf', 'k0', 'k1', 'k2'] as const).every((key) => (a[key] ?? 0) === (b[key] ?? 0));

/** The commonest cable of each impedance. */
const USUAL = ['RG-58', 'RG-59', '300 Ω twin', '450 Ω window', '600 Ω open wire'];

export const cableNearest = (ohms: number) =>
  least(
    USUAL.map((name) => listedAs(name)!.cable),
    ({ z0 }) => Math.abs(Math.log(z0 / ohms)),
  )!;
