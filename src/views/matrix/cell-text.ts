import { decibels, fixed, polarText, rectangular, scientific } from '../../text/display';
import type { View } from '../../link/view';
import { abs, type Complex } from '../../math/complex';
import { cleanParts, EPSILON } from '../../math/rounding';

export const LOST = '≈';

/** An entry of a 4×4 matrix, with no digit that rounding may have made up. */
export function realCell(value: number, largest: number): string {
  const uncertainty = (EPSILON / 10) * largest;
  const size = Math.abs(value);
  if (uncertainty > 5e-4 && size < 100 * uncertainty) return LOST;
  if (size >= 1e5 || (largest < 0.01 && size > uncertainty)) return scientific(value, 3);
  const fitting = size >= 1000 ? 0 : size >= 100 ? 1 : size >= 10 ? 2 : 3;
  return fixed(value, Math.max(0, Math.min(fitting, Math.floor(-Math.log10(2 * uncertainty)))));
}

const CHAIN_UNITS = ['', 'Ω', 'S', ''] as const;

/** An entry of a 2×2 matrix, as a main and a lesser line. `place` counts along the rows. */
export function complexCell(
  value: Complex,
  place: number,
  tab: View['matrixTab'],
  largest: number,
) {
  if (tab === 'abcd') return [rectangular(cleanParts(value), CHAIN_UNITS[place])];
  // S₁₂ and S₂₁ are products, true however small; the others are sums, which cancel.
  const isProduct = tab === 's' && (place === 1 || place === 2);
  if (!isProduct && EPSILON * largest > 5e-4 && abs(value) < 100 * EPSILON * largest) return [LOST];
  const clean = cleanParts(
    value,
    isProduct ? abs(value) : Math.max(largest, tab === 's' ? 1 : 0) / 100,
  );
  return [
    polarText(clean),
    tab === 's' ? decibels(20 * Math.log10(abs(clean))) : rectangular(clean),
  ];
}
