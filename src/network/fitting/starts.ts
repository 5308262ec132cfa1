import { greatest, median, range } from 'd3-array';
import { randomLcg } from 'd3-random';
import { abs, complex, div, ONE, scale, TWO_PI } from '../../math/complex';
import { fromPlane, quotient } from '../../math/point';
import { reflectionAt } from '../sweep/reflections';
import type { Free } from './free';
import type { Target } from './target';

// A sharp resonance is a needle that no descent finds from afar. So the starts are made from the
// resonances that the measurement shows.

interface Resonance {
  readonly omega: number;
  readonly ohms: number;
  readonly henries: number;
}

const PEAKS = 3;

/**
 * A peak of Re Y is a series resonance, with L = R/Δω, and one of Re Z a parallel one, with C = G/Δω.
 * One that is narrower than a step shows only in its slope: dX/dω = 2L, or dB/dω = 2C.
 */
function resonancesIn(
  { frequencies }: Target,
  impedances: readonly { re: number; im: number }[],
): Resonance[] {
  return [true, false].flatMap((isSeries) => {
    const heights = impedances.map((z) => (isSeries ? div(ONE, z) : z).re);
    const free = new Set(heights.keys());
    return range(PEAKS).flatMap(() => {
      const top = greatest(free, (k) => heights[k]);
      if (top === undefined || !(heights[top]! > 0)) return [];
      const edge = (way: number, share: number) => {
        let k = top;
        while (heights[k + way] !== undefined && heights[k]! > share * heights[top]!) k += way;
        return k;
      };
      for (const k of range(edge(-1, 0.7), edge(1, 0.7) + 1)) free.delete(k);
      for (const way of [-1, 1])
        for (let k = edge(way, 0.7); heights[k + way]! < heights[k]! * 1.05; k += way)
          free.delete(k + way);
      const width = TWO_PI * (frequencies[edge(1, 0.5)]! - frequencies[edge(-1, 0.5)]!);
      const omega = TWO_PI * frequencies[top]!;
      const ohms = isSeries ? 1 / heights[top]! : heights[top]!;
      const byWidth = {
        omega,
        ohms,
        henries: isSeries ? ohms / width : (ohms * width) / omega ** 2,
      };
      const rising = (k: number) => (isSeries ? impedances[k]! : div(ONE, impedances[k]!)).im;
      const below = rising(top) > 0 ? top - 1 : top;
      if (!(below >= 0 && below + 1 < heights.length && rising(below + 1) > rising(below)))
        return byWidth;
      const slope =
        (rising(below + 1) - rising(below)) /
        (TWO_PI * (frequencies[below + 1]! - frequencies[below]!));
      const crossing = TWO_PI * frequencies[below]! - rising(below) / slope;
      const least = Math.abs((isSeries ? impedances[top]! : div(ONE, impedances[top]!)).re);
      const bySlope = isSeries
        ? { omega: crossing, ohms: least, henries: slope / 2 }
        : { omega: crossing, ohms: 1 / least, henries: 2 / (slope * crossing ** 2) };
      return crossing > 0 ? [byWidth, bySlope] : byWidth;
    });
  });
}

const HENRIES = new Set(['l', 'esl']);
const FARADS = new Set(['c', 'cp']);
const OHMS = new Set(['r', 'esr']);

/** Seeded starts: some about the given values, and some of the measurement's own sizes and resonances. */
export function startsFor(
  free: readonly Free[],
  target: Target,
  z0: number,
  count: number,
): number[][] {
  const { frequencies, gamma } = target;
  const impedances = Array.from(frequencies, (_, k) =>
    scale(quotient(fromPlane('gamma', reflectionAt(gamma, k))) ?? complex(1e9), z0),
  );
  const resonances = resonancesIn(target, impedances);
  const size = median(impedances, abs)!;
  const loss = median(impedances, ({ re }) => Math.abs(re))! || size / 100;
  const omega = TWO_PI * median(frequencies)!;
  const random = randomLcg(1956);
  const spread = (decades: number) => 10 ** (decades * (2 * random() - 1));
  const oneOf = <T>(all: readonly T[]) => all[Math.floor(random() * all.length)];
  const placesOf = (keys: Set<string>) => range(free.length).filter((k) => keys.has(free[k]!.key));

  return range(count).map((turn) => {
    const reach = [0.3, 1, 2][Math.floor(turn / 4) % 3]!;
    const values = free.map(({ key, value }) => {
      if (turn % 4 === 0) return value * spread(reach);
      if (HENRIES.has(key)) return (size / omega) * spread(reach);
      if (FARADS.has(key)) return spread(reach) / (size * omega);
      return (OHMS.has(key) ? (random() < 0.5 ? size : loss) : value) * spread(reach);
    });
    if (turn % 4 < 2) return values;
    for (const coil of placesOf(HENRIES)) {
      const partner = (keys: Set<string>) => {
        const all = placesOf(keys);
        return all.find((k) => free[k]!.id === free[coil]!.id) ?? oneOf(all);
      };
      const resonance = oneOf(resonances);
      const capacitor = partner(FARADS);
      const resistor = partner(OHMS);
      if (!resonance || capacitor === undefined || random() < 0.15) continue;
      values[coil] = resonance.henries * spread(0.2);
      values[capacitor] = 1 / (values[coil] * resonance.omega ** 2);
      if (resistor !== undefined) values[resistor] = resonance.ohms;
    }
    return values;
  });
}
