/** x of A·x = b, by elimination with row exchanges. A is by rows. Both are used up; x is not finite if A is singular. */
export function solveReal(a: Float64Array, b: Float64Array): Float64Array {
  const n = b.length;
  for (let column = 0; column < n; column++) {
    let best = column;
    for (let row = column + 1; row < n; row++)
      if (Math.abs(a[row * n + column]!) > Math.abs(a[best * n + column]!)) best = row;
    if (best !== column) {
      const held = a.slice(best * n, (best + 1) * n);
      a.copyWithin(best * n, column * n, (column + 1) * n).set(held, column * n);
      [b[best], b[column]] = [b[column]!, b[best]!];
    }
    for (let row = column + 1; row < n; row++) {
      const factor = a[row * n + column]! / a[column * n + column]!;
      for (let k = column; k < n; k++) a[row * n + k]! -= factor * a[column * n + k]!;
      b[row]! -= factor * b[column]!;
    }
  }
  for (let row = n - 1; row >= 0; row--) {
    for (let k = row + 1; k < n; k++) b[row]! -= a[row * n + k]! * b[k]!;
    b[row]! /= a[row * n + row]!;
  }
  return b;
}
