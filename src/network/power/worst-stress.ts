import { greatest } from 'd3-array';
import { abs, mul, mulConj, sub, ZERO } from '../../math/complex';
import { extremesOver } from '../../math/form-ratio';
import { lowestPlace } from '../../math/lowest';
import { apply, multiply, type Mobius } from '../../math/mobius';
import { ORIGIN, type Point } from '../../math/point';
import type { Analysis } from '../analysis/analysis';
import { placesOf } from '../circuit/tree';
import { lineAt, type Line } from '../lines/line';
import { sourcePoint } from '../circuit/source';
import { hasStress, insideOf, MEASURES, type Measure } from './crossing';
import { LEAST_OFFER } from './meter';
import {
  chainsOf,
  probedAt,
  probeOf,
  ratioAt,
  stressRatio,
  type Probed,
  type Spot,
} from './probes';

export interface WorstCase extends Spot {
  /** For one available watt, as the meter has it. Infinite where some of the loads make it oscillate. */
  readonly reading: number;
  readonly load: Point;
}

/** Null for what a part does not have. */
export type WorstStress = Readonly<Record<Measure, WorstCase | null>>;

const STEPS = 12;

/** Where along a line the worst load does its worst. For any one load, that is within a half wave of an end. */
function worstShare(
  analysis: Analysis,
  probed: Probed,
  measure: 'volts' | 'amps',
  cap: Mobius,
  line: Line,
) {
  const { design, port } = analysis;
  const within = multiply(probed.behind, cap);
  const { v, i } = sourcePoint(design);
  const { c, d } = multiply(multiply({ a: ZERO, b: ZERO, c: i, d: v }, port.m), cap);
  // (aw + b)/(cw + d) takes the unit disc to a disc. This is its far edge, but for a constant factor.
  const reach = (share: number) => {
    const m = multiply(probeOf(probed, share, design), within);
    const [a, b] = measure === 'volts' ? [m.a, m.b] : [m.c, m.d];
    return abs(sub(mulConj(b, d), mulConj(a, c))) + abs(sub(mul(a, d), mul(b, c)));
  };
  // A quarter wave holds one peak at most, so a coarse scan cannot take the lesser of two.
  const span = Math.min(0.25, 95 / lineAt(line, design.frequency).degrees);
  const peaks = [0, span, 1 - 2 * span, 1 - span].map((from) =>
    lowestPlace((share) => -reach(share), from, from + span, STEPS, 6),
  );
  return greatest(peaks, reach) ?? 0;
}

/** The shares of the way through a part at which its stress may be greatest. */
function sharesToTry(analysis: Analysis, probed: Probed, measure: Measure, cap: Mobius) {
  const { element } = probed;
  if (measure === 'watts' || insideOf(element) !== 'ports') return [1];
  if (element.kind !== 'line') return [0, 1];
  return [worstShare(analysis, probed, measure, cap, element.values)];
}

function worstAt(analysis: Analysis, measure: Measure, spot: Spot, cap: Mobius): WorstCase {
  const ratio = stressRatio(analysis, measure, spot);
  const { greatest = apply(cap, ORIGIN), hasPole = false } = extremesOver(ratio, cap) ?? {};
  const reading = ratioAt(ratio, greatest);
  return { ...spot, load: greatest, reading: hasPole && reading > 0 ? Infinity : reading };
}

/** Each element's greatest volts, amps and heat over a cap of loads. Null without an available power. */
export function worstStresses(analysis: Analysis, cap: Mobius): WorstStress[] | null {
  if (!(chainsOf(analysis).forms.offered > LEAST_OFFER)) return null;
  const places = placesOf(analysis.design.elements);
  const found = places.map((): Record<Measure, WorstCase | null> => ({
    volts: null,
    amps: null,
    watts: null,
  }));
  const all = analysis.stages.flatMap(({ index: top }, stage) =>
    [top, ...places[top]!.inside].map((index) => ({ stage, index })),
  );
  all.forEach(({ stage, index }) => {
    const { element, isInUse } = places[index]!;
    for (const measure of MEASURES.filter((one) => isInUse && hasStress(element, one))) {
      const probed = probedAt(analysis, { stage, index });
      for (const share of sharesToTry(analysis, probed, measure, cap)) {
        const here = worstAt(analysis, measure, { stage, index, share }, cap);
        if (here.reading > (found[index]![measure]?.reading ?? -Infinity))
          found[index]![measure] = here;
      }
    }
  });
  return found;
}
