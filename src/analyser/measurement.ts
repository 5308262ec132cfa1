import { plainData } from '../link/data-record';
import { ZERO } from '../math/complex';
import type { Measurement } from '../network/data/data-file';
import type { RawSweep } from './device';

/** Finer than any of these analysers, and few enough digits to keep a link short. */
const rounded = (part: number) => (Number.isFinite(part) ? Math.round(part * 1e7) / 1e7 + 0 : 1e7);

/** A sweep as data. With S₂₁ it is a two-port whose S₁₂ and S₂₂ are 0, which stands for "not measured". */
export function sweepAsData(name: string, { frequencies, s11, s21 }: RawSweep): Measurement {
  const entries = s21 ? s11.flatMap((own, k) => [own, ZERO, s21[k]!, ZERO]) : s11;
  return plainData({
    name,
    ports: s21 ? 2 : 1,
    frequencies: Float64Array.from(frequencies),
    values: Float64Array.from(entries.flatMap(({ re, im }) => [rounded(re), rounded(im)])),
  });
}
