import { range } from 'd3-array';
import { abs, complex, div, type Complex } from '../math/complex';
import { fail } from './fault';

export const RECORD_BYTES = 32;

export interface SweepRecord {
  readonly index: number;
  readonly s11: Complex;
  readonly s21: Complex;
}

/** Far past what any analyser reads. */
const LARGEST = 1e4;

/** The binary protocol's records. One whose index is not in the sweep means that the framing is lost. */
export function recordsIn(bytes: Uint8Array, points: number): SweepRecord[] {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  return range(0, bytes.length - RECORD_BYTES + 1, RECORD_BYTES).map((at) => {
    const wave = (offset: number) =>
      complex(view.getInt32(at + offset, true), view.getInt32(at + offset + 4, true));
    const forward = wave(0);
    const index = view.getUint16(at + 24, true);
    // The forward wave has any size and any phase.
    const s11 = div(wave(8), forward);
    const s21 = div(wave(16), forward);
    return index < points && abs(s11) < LARGEST && abs(s21) < LARGEST
      ? { index, s11, s21 }
      : fail('garbled');
  });
}
