/** A value this near to 0 counts as a root. */
const CLOSE_ENOUGH = 1e-7;

/** Where a smooth function passes 0 between two places at which its signs differ, by the Illinois method. */
export function rootBetween(f: (x: number) => number, low: number, high: number) {
  let a = low;
  let fa = f(low);
  let b = high;
  let fb = f(high);
  for (let step = 0; step < 60 && Math.abs(fb) > CLOSE_ENOUGH; step++) {
    const c = b - (fb * (b - a)) / (fb - fa);
    const fc = f(c);
    if (fc * fb < 0) [a, fa] = [b, fb];
    else fa /= 2;
    [b, fb] = [c, fc];
  }
  return b;
}
