import { median, sort } from 'd3-array';
import { EMPTY_DESIGN, type Design, type Values } from '../circuit/design';
import { createMaker } from '../circuit/edits';
import type { KindName } from '../kinds/kinds';
import { typicalCapacitance, typicalInductance } from '../kinds/parameters';
import { fitted, type Fit } from './fit';
import { scoreOf, type Target } from './target';

/** A kind, the keys that are fitted, and the others. */
type Part = readonly [KindName, string, Values?];

const SERIES: Values = { form: 'series' };
const PARALLEL: Values = { form: 'parallel' };

/** From the terminals on, and ending in a short. The simplest come first. */
const MODELS: readonly (readonly [name: string, ...parts: Part[]])[] = [
  ['A coil', ['series-l', 'l esr']],
  ['A capacitor', ['series-c', 'c esr']],
  ['A resistor with its parasitics', ['series-r', 'r esl cp']],
  ['A coil with its self-resonance', ['series-l', 'l q cp', { qat: 1 }]],
  [
    'A series resonance: an antenna, or a capacitor with its leads',
    ['series-rlc', 'r l c', SERIES],
  ],
  ['A parallel resonance', ['series-rlc', 'r l c', PARALLEL]],
  [
    'A crystal, or an antenna with a capacitance at its feed',
    ['shunt-c', 'c'],
    ['series-rlc', 'r l c', SERIES],
  ],
  [
    'A patch or a loop, with an inductance at its feed',
    ['series-l', 'l'],
    ['series-rlc', 'r l c', PARALLEL],
  ],
  ['Two resonances in series', ['series-rlc', 'r l c', SERIES], ['series-rlc', 'r l c', PARALLEL]],
  ['Two resonances side by side', ['shunt-rlc', 'r l c', SERIES], ['series-rlc', 'r l c', SERIES]],
  [
    'Two resonances, with a capacitance at the feed',
    ['shunt-c', 'c'],
    ['shunt-rlc', 'r l c', SERIES],
    ['series-rlc', 'r l c', SERIES],
  ],
];

export interface Equivalent extends Fit {
  readonly name: string;
}

/** A larger model must leave so much less than a smaller one. Real data always gives one more value a little to do. */
const WORTH_A_VALUE = 0.95;

/** Circuits that stand for a measured one-port, as loads. The best for its size comes first. */
export function equivalentsOf(
  target: Target,
  z0: number,
  onProgress?: (share: number) => void,
): Equivalent[] {
  const frequency = Number(median(target.frequencies)!.toPrecision(3));
  const empty: Design = { ...EMPTY_DESIGN, z0, frequency };
  const l = typicalInductance(empty);
  const c = typicalCapacitance(empty);
  const usual: Record<string, number> = { r: z0, esr: 1, q: 50, l, esl: l / 30, c, cp: c / 30 };
  const found: Equivalent[] = [];
  for (const [place, [name, ...parts]] of MODELS.entries()) {
    const size = parts.flatMap(([, keys]) => keys.split(' ')).length;
    if (size >= 2 * target.frequencies.length) break;
    // What is explained down to its noise needs nothing larger.
    if (size > 4 && found.some(({ residual, noise }) => residual < 1.1 * noise + 1e-6)) break;
    const make = createMaker(empty);
    const elements = parts.map(([kind, keys, more]) =>
      make.element(kind, {
        ...Object.fromEntries(keys.split(' ').map((key) => [key, usual[key]])),
        ...more,
        ...(more?.['qat'] && { qat: frequency }),
      }),
    );
    const free = parts.flatMap(([, keys], k) =>
      keys.split(' ').map((key) => ({ id: elements[k]!.id, key, value: usual[key]! })),
    );
    const report = (share: number) => onProgress?.((place + share) / MODELS.length);
    found.push({
      name,
      ...fitted({ ...empty, load: make.circuit(elements) }, free, target, report),
    });
  }
  return sort(found, ({ residual, values: { length }, points }) =>
    scoreOf(residual / WORTH_A_VALUE ** length, length, points),
  );
}
