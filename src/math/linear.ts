import { maxIndex } from 'd3-array';
import { abs, div, isZero, mul, sub, type Complex } from './complex';

/** X of A·X = B, by elimination with row exchanges; null if A is singular. Both are by rows. */
export function solveLinear(
  a: readonly (readonly Complex[])[],
  b: readonly (readonly Complex[])[],
): Complex[][] | null {
  const rows = a.map((row, k) => [...row, ...b[k]!]);
  for (let column = 0; column < a.length; column++) {
    const best = column + maxIndex(rows.slice(column), (row) => abs(row[column]!));
    const divisor = rows[best]?.[column];
    if (!divisor || isZero(divisor)) return null;
    const pivot = rows[best]!.map((entry) => div(entry, divisor));
    rows[best] = rows[column]!;
    rows.forEach((row, k) => {
      rows[k] =
        k === column ? pivot : row.map((entry, j) => sub(entry, mul(row[column]!, pivot[j]!)));
    });
  }
  return rows.map((row) => row.slice(a.length));
}
