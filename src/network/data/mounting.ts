import { abs, add, ONE, sub } from '../../math/complex';
import { rememberEach } from '../../math/remember';
import { entryAt, UNMEASURED, type PortPair } from './port-pair';

/** How one part lay between an analyser's two ports. */
export type Mounting = 'series' | 'shunt';

/** So many points, spread over the data, are enough to judge it by. */
const LOOKED_AT = 200;

/** The mean error in S that a fixture or a small analyser's calibration may cause. */
const MOST_MISFIT = 0.2;

/** A part in series has S₂₁ = 1 − S₁₁, and one in shunt S₂₁ = 1 + S₁₁. Without S₁₁ it could be either. */
function judge(pair: PortPair): readonly Mounting[] {
  const { length } = pair.frequencies;
  const sums = { series: 0, shunt: 0, reflected: 0, passed: 0, points: 0 };
  for (let point = 0; point < length; point += Math.ceil(length / LOOKED_AT)) {
    const s11 = entryAt(pair, point, 0);
    const s21 = entryAt(pair, point, 2);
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
export const mountingsOf = rememberEach(judge);

export const isMeasuredInShunt = (pair: PortPair) => mountingsOf(pair).join() === 'shunt';
