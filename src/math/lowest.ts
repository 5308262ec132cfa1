/** Where a function is least, by ever finer scans. */
export function lowestPlace(
  cost: (place: number) => number,
  from: number,
  to: number,
  steps = 180,
  passes = 12,
): number {
  let best = from;
  for (let pass = 0; pass < passes; pass++, steps = 8) {
    const step = (to - from) / steps;
    let least = Infinity;
    for (let k = 0; k <= steps; k++) {
      const here = cost(from + k * step);
      if (here < least) [best, least] = [from + k * step, here];
    }
    [from, to] = [Math.max(from, best - step), Math.min(to, best + step)];
  }
  return best;
}
