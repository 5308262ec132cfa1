import { range } from 'd3-array';
import { abs, ONE, sub } from '../math/complex';
import { entryOf, type Measurement } from '../network/data/data-file';
import { UNMEASURED } from '../network/data/port-pair';
import { NOTHING_IN_DB } from './table';

const NAMES = ['S₁₁', 'S₁₂', 'S₂₁', 'S₂₂'];

/**
 * Instruments fill in a two-port's terms that they did not measure with 0, −200 dB or, as vna/J and the
 * FieldFox do, 0 dB. The last would be read as full reflection and transmission, so it becomes 0.
 */
export function withoutPlaceholders(data: Measurement, notes: string[]): Measurement {
  if (data.ports !== 2) return data;
  const isAlways = (entry: number, value: typeof ONE) =>
    data.frequencies.every(
      (_, point) => abs(sub(entryOf(data, point, entry >> 1, entry % 2), value)) <= UNMEASURED,
    );
  const [ones, zeros] = [ONE, { re: 0, im: 0 }].map((value) =>
    range(4).filter((entry) => isAlways(entry, value)),
  ) as [number[], number[]];
  // No passive port both reflects and passes on all that it gets, so such a 1 cannot be real.
  const falseOnes = ones.filter((entry) => !zeros.includes(entry ^ 2));
  const isOneWay = zeros.includes(1) && zeros.includes(3);
  const isUnconnected = zeros.includes(1) && zeros.includes(2);
  const missing = range(4).filter(
    (entry) => falseOnes.includes(entry) || ((isOneWay || isUnconnected) && zeros.includes(entry)),
  );
  if (missing.length === 0) return data;
  notes.push(
    `Not measured: ${new Intl.ListFormat('en-GB').format(missing.map((entry) => NAMES[entry]!))}. The file has only placeholders for them.`,
  );
  if (falseOnes.length === 0) return data;
  const nothing = (k: number) => (data.format === 'DB' && k % 2 === 0 ? NOTHING_IN_DB : 0);
  return {
    ...data,
    values: data.values.map((x, k) => (missing.includes((k >> 1) % 4) ? nothing(k) : x)),
  };
}
