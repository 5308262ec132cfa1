import { ticks } from 'd3-array';
import { ONE } from '../../math/complex';
import { extremesOver, scaleForm } from '../../math/form-ratio';
import { apply } from '../../math/mobius';
import { ORIGIN, type Point } from '../../math/point';
import type { Analysis } from '../analysis/analysis';
import { loadsWithin, whyNoSource, type MapQuantity } from '../load-map/load-map';
import { because } from '../reason';
import type { Measure } from './crossing';
import { atPower } from './flow';
import { ratioAt, stressRatio, type Spot } from './probes';

/** The loads that the level lines are chosen to suit. */
const USUAL_LOADS = loadsWithin(ONE, 5);

/** A stress at one spot as a quantity of the load map, in the unit on show: `factor` times watts, or RMS volts or amps. */
export function stressQuantity(
  analysis: Analysis,
  measure: Measure,
  spot: Spot,
  factor: number,
): MapQuantity {
  const ratio = stressRatio(analysis, measure, spot);
  const watts = analysis.design.power ?? 1;
  const floor = measure === 'watts' ? -Infinity : 0;
  const valueOf = (load: Point) =>
    factor * atPower(measure, Math.max(floor, ratioAt(ratio, load)), watts);
  return {
    // Less is better.
    ratio: () => ({ ...ratio, above: scaleForm(ratio.above, -1) }),
    level: (value) => -(measure === 'watts' ? value : (value / factor) ** 2) / watts,
    valueAt: (_, load) => valueOf(load),
    rounds() {
      const ends = extremesOver(ratio, USUAL_LOADS);
      const values = [
        analysis.load,
        ...(ends && !ends.hasPole ? [ends.least, ends.greatest] : [apply(USUAL_LOADS, ORIGIN)]),
      ]
        .map(valueOf)
        .filter(Number.isFinite);
      const low = Math.min(...values);
      const high = Math.max(...values);
      const fine = ticks(low, Math.max(high, 1.2 * low), 6);
      return fine.length > 5 ? fine.filter((_, k) => k % 2 === (fine.length + 1) % 2) : fine;
    },
    whyFlat: () =>
      whyNoSource(analysis) ??
      (ratio.above.every((entry) => entry === 0)
        ? because(measure === 'watts' ? 'no heat' : 'no stress')
        : null),
  };
}
