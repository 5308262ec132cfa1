import { sum } from 'd3-array';
import { abs2, scale, ZERO } from '../../math/complex';
import { mixForms, scaleForm, type Form, type FormRatio } from '../../math/form-ratio';
import { fourByFour, type Matrix4 } from '../../math/lorentz';
import { IDENTITY, mapEntries, matrixSize, multiply, type Mobius } from '../../math/mobius';
import { fourVector, unitPair, type Point } from '../../math/point';
import { rememberEach, rememberLast } from '../../math/remember';
import type { Analysis, Stage } from '../analysis/analysis';
import { terminationPoint, type Design } from '../circuit/design';
import { leafPort } from '../circuit/ports';
import { placesOf } from '../circuit/tree';
import { characterOf } from '../two-port/character';
import { isLine } from '../circuit/element';
import { lineAt, shareOf } from '../lines/line';
import { section } from '../lines/section';
import type { Context } from '../kinds/parameter';
import { perAvailable, powerFormsOf } from '../load-map/power-forms';
import { transmissions } from '../two-port/two-port';
import { insideOf, type Measure } from './crossing';
import { pairsOf, visitInside } from './inside';
import { rlcStress } from './rlc-stress';
import { peakOf, squareAt, standingWaves } from './standing-wave';

// A part's volts, amps and heat for every load at once. Its voltage and current are linear in the
// load's pair, so each of the three is a ratio of two linear forms in the load's four-vector.

/** Where a stress is taken: a stage, and the share of the way from its far end. */
export interface Spot {
  readonly stage: number;
  /** The number of the element: that stage's, or one in it. */
  readonly index: number;
  readonly share: number;
}

/** For each stage, the map from the load to the pair behind it, and the true scale of the pair in front. */
export const chainsOf = rememberLast((analysis: Analysis) => {
  const { stages } = analysis;
  const behind: Mobius[] = [];
  const shrinking: number[] = [];
  let whole = IDENTITY;
  for (let k = stages.length - 1; k >= 0; k--) {
    const { m } = stages[k]!.port;
    // Two breaks can cancel. The first then hides all that is behind it.
    behind[k] = matrixSize(multiply(m, whole)) > 0 ? whole : IDENTITY;
    whole = multiply(m, behind[k]!);
    const factor = (shrinking[k] = 1 / matrixSize(whole));
    whole = mapEntries(whole, (entry) => scale(entry, factor));
  }
  let passed = 1;
  const chains = stages.map(({ port }, k) => {
    const weight = passed * shrinking[k]! ** 2;
    passed = weight * abs2(transmissions(port).forward);
    return { behind: behind[k]!, weight };
  });
  return { chains, forms: powerFormsOf({ ...analysis, port: { ...analysis.port, m: whole } }) };
});

/** An element, with the map from the load to the pair that drives it. */
export interface Probed extends Pick<Stage, 'element' | 'port'> {
  readonly behind: Mobius;
}

/** Everything in use inside a stage, by its number. The two columns of each map are found in turn. */
const probedInside = rememberEach(
  ({ element, port, index }: Stage, design: Design, behind: Mobius) => {
    const { inside } = placesOf(design.elements)[index]!;
    const found = new Map<number, Probed>();
    for (const drive of [
      { v: behind.a, i: behind.c },
      { v: behind.b, i: behind.d },
    ])
      visitInside(
        element,
        design,
        (leaf) => leafPort(leaf, design),
        pairsOf(port, drive),
        (k, inner, own, { v, i }) => {
          const { a = v, c = i } = found.get(inside[k]!)?.behind ?? {};
          found.set(inside[k]!, { element: inner, port: own, behind: { a, b: v, c, d: i } });
        },
      );
    return found;
  },
);

export function probedAt(analysis: Analysis, { stage, index }: Omit<Spot, 'share'>): Probed {
  const own = analysis.stages[stage]!;
  const { behind } = chainsOf(analysis).chains[stage]!;
  return index === own.index
    ? { ...own, behind }
    : probedInside(own, analysis.design, behind).get(index)!;
}

const times = (m: Mobius, factor: number) => mapEntries(m, (entry) => scale(entry, factor));

/** From the pair behind a stage to the part's own voltage and current, on the scale of the stage's `m`. */
export function probeOf({ element, port }: Probed, share: number, context: Context): Mobius {
  const { m } = port;
  const inside = insideOf(element);
  const forward = transmissions(port).forward.re;
  if (inside === 'series') return { a: ZERO, b: m.b, c: ZERO, d: m.a };
  if (inside === 'shunt') return { a: m.a, b: ZERO, c: m.c, d: ZERO };
  if (element.kind !== 'line') return share > 0 ? m : times(IDENTITY, forward);
  const part = section(shareOf(lineAt(element.values, context.frequency), share), context.z0);
  return times(part.m, 2 ** (part.exponent - port.exponent));
}

/** Of a voltage's or a current's square. */
const squareForm = ([, , z, w]: Matrix4, measure: Measure) =>
  mixForms(1, w, measure === 'volts' ? 1 : -1, z);

function stressForm(stage: Probed, measure: Measure, share: number, context: Context): Form {
  const { element, port, behind } = stage;
  const l = fourByFour(multiply(probeOf(stage, measure === 'watts' ? 1 : share, context), behind));
  if (measure === 'watts') {
    if (characterOf(port).lossless) return [0, 0, 0, 0];
    const isBranch = insideOf(element) === 'series' || insideOf(element) === 'shunt';
    const passed = isBranch ? 0 : abs2(transmissions(port).forward);
    return mixForms(1, l[0], -passed, fourByFour(behind)[0]);
  }
  const unit = measure === 'volts' ? context.z0 : 1 / context.z0;
  const inner = rlcStress(element, context.frequency, context.z0);
  if (inner?.measure === measure)
    return scaleForm(squareForm(l, measure === 'volts' ? 'amps' : 'volts'), unit * inner.factor);
  if (!isLine(element) || !('end' in element.values))
    return scaleForm(squareForm(l, measure), unit);
  // A stub's wave has one shape whatever the load, and only its size changes.
  const waves = standingWaves(
    lineAt(element.values, context.frequency),
    terminationPoint(element.values.end, context.z0),
    context.z0,
  );
  return scaleForm(
    l[3],
    (2 * unit * peakOf(waves[measure]).square) /
      (squareAt(waves.volts, 1) + squareAt(waves.amps, 1)),
  );
}

/** The meter's reading of a stress at one spot, for every load. */
export function stressRatio(analysis: Analysis, measure: Measure, spot: Spot): FormRatio {
  const { chains, forms } = chainsOf(analysis);
  const form = stressForm(probedAt(analysis, spot), measure, spot.share, analysis.design);
  return perAvailable(forms, scaleForm(form, chains[spot.stage]!.weight));
}

export function ratioAt({ above, below }: FormRatio, load: Point) {
  const p = fourVector(unitPair(load));
  const [top, bottom] = [above, below].map((form) => sum(form, (entry, k) => entry * p[k]!));
  return top === 0 ? 0 : top! / bottom!;
}
