import { abs, add, complex, ONE, sub } from '../../math/complex';
import { UNMEASURED, type PortPair } from './port-pair';

/** How one part lay between an analyser's two ports. */
export type Mounting = 'series' | 'shunt';

/** So many points, spread over the data, are enough to judge it by. */
const LOOKED_AT = 200;

/** The mean error in S that a fixture or a small analyser's calibration may cause. */
const MOST_MISFIT = 0.2;

const found = new WeakMap<PortPair, readonly Mounting[]>();

/** A part in series has S₂₁ = 1 − S₁₁, and one in shunt S₂₁ = 1 + S₁₁. Without S₁₁ it could be either. */
function judge({ s, frequencies: { length } }: PortPair): Mounting[] {
  const sums = { series: 0, shunt: 0, reflected: 0, passed: 0, points: 0 };
  for (let point = 0; point < length; point += Math.ceil(length / LOOKED_AT)) {
    const s11 = complex(s[8 * point]!, s[8 * point + 1]!);
    const s21 = complex(s[8 * point + 4]!, s[8 * point + 5]!);
    sums.series += abs(sub(sub(ONE, s11), s21));
    sums.shunt += abs(sub(add(ONE, s11), s21));
    sums.reflected += abs(s11);
    sums.passed += abs(s21);
    sums.points++;
  }
  const { series, shunt, reflected, passed, points } = sums;
  if (passed <= UNMEASURED * points || passed > 1.05 * points) return [];
  if (reflected <= UNMEASURED * points) return ['series', 'shunt'];
  // A short line is near to both.
  if (Math.min(series, shunt) > Math.min(MOST_MISFIT * points, Math.max(series, shunt) / 4))
    return [];
  return [series < shunt ? 'series' : 'shunt'];
}

/** The ways in which a two-port could be one part; none for a cable, a filter or a transistor. */
export function mountingsOf(pair: PortPair): readonly Mounting[] {
  if (!found.has(pair)) found.set(pair, judge(pair));
  return found.get(pair)!;
}

export const isMeasuredInShunt = (pair: PortPair) => mountingsOf(pair).join() === 'shunt';
