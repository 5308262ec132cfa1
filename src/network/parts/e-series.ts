import { range } from 'd3-array';
import type { SeriesName } from '../circuit/job';

/** IEC 60063, in hundredths. E24 keeps some older values that its formula would not give. */
const E24 = [
  10, 11, 12, 13, 15, 16, 18, 20, 22, 24, 27, 30, 33, 36, 39, 43, 47, 51, 56, 62, 68, 75, 82, 91,
].map((value) => 10 * value);

export const E_SERIES: Record<SeriesName, readonly number[]> = {
  E12: E24.filter((_, k) => k % 2 === 0),
  E24,
  E96: range(96).map((k) => Math.round(100 * 10 ** (k / 96))),
};

/** A series' values from one to another, with both. */
export const valuesBetween = (series: SeriesName, low: number, high: number) =>
  range(Math.floor(Math.log10(low)) - 2, Math.log10(high) - 1)
    .flatMap((power) => E_SERIES[series].map((digits) => Number(`${digits}e${power}`)))
    .filter((value) => value >= low * (1 - 1e-9) && value <= high * (1 + 1e-9));
