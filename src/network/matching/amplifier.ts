import { sum } from 'd3-array';
import { complex, conj, ONE, sub } from '../../math/complex';
import { leastSquares } from '../../math/least-squares';
import { apply } from '../../math/mobius';
import { fromPlane, quotient, toPlane, toSphere, type Point } from '../../math/point';
import { roundToDigits, TOLERANCE } from '../../math/rounding';
import { atMost } from '../../math/thinning';
import { shortsIn } from '../amplifier/dc-check';
import { conjugateMatch, outputPoint, transducerGain, type Side } from '../analysis/gain';
import { stabilityPoints, stretchesWhere } from '../amplifier/unstable-ranges';
import { analyse, type Analysis } from '../analysis/analysis';
import { hasRepeat } from '../circuit/fold';
import type { Span } from '../data/data-file';
import type { Design, Element } from '../circuit/design';
import { createElement } from '../circuit/element';
import { mismatchOf, reflectionAgainst } from '../analysis/mismatch';
import type { Context } from '../kinds/parameter';
import { loadAsSource, sourcePoint } from '../circuit/source';
import { quietestSource } from '../problem/ends';
import { because, isReason, type Reason } from '../reason';
import { portAt } from '../sweep/matrices';
import { QUANTITIES, valueAt } from '../sweep/quantities';
import { reflectionAt } from '../sweep/reflections';
import { createSweeper } from '../sweep/sweeper';
import { reversedMap } from '../two-port/two-port';
import { withRealParts, type PartQualities } from './lossy';
import { lSections } from './lumped';
import { sidesOf, withSolution } from './node';
import { tidy } from './part';
import { variablesOf, withVariables } from '../circuit/variables';

export interface AmplifierSolution {
  readonly input: readonly Element[];
  readonly output: readonly Element[];
  /** The whole list. */
  readonly elements: readonly Element[];
  /** Where, with these networks, one of the device's ports reflects more than it gets. */
  readonly risky: readonly Span[];
  readonly gain: number;
  /** NaN where it is unknown. */
  readonly noiseDb: number;
  readonly vswr: Readonly<Record<Side, number>>;
}

/** The source and the load that the present chain should see, or why there are none. */
function terminationsFor(analysis: Analysis, isForNoise: boolean): Record<Side, Point> | Reason {
  const { design, port } = analysis;
  if (!isForNoise) return conjugateMatch(port);
  const source = quietestSource(design);
  if (isReason(source)) return source;
  const { v, i } = outputPoint(port, source);
  const load = { v: conj(v), i: conj(i) };
  return toSphere(load)[0] > TOLERANCE ? { source, load } : because('active output');
}

/** The L sections that take an end of the design to an impedance, from that impedance's side on. */
function sectionsFrom(
  end: Point,
  wanted: Point,
  context: Context,
  qualities: PartQualities,
): readonly (readonly Element[])[] | Reason {
  const load = quotient(end);
  const target = quotient(wanted);
  if (!load || !(load.re > 0) || !target) return because('active ends');
  const problem = { frequency: context.frequency, z0: context.z0, load, target };
  return lSections(problem).map((chain) =>
    withRealParts(
      chain
        .filter((part) => part !== null)
        .reverse()
        .map(({ kind, values }, id) => createElement(id, kind, context, values)),
      qualities,
      problem,
    ),
  );
}

/** Each network's loss upsets the other's match, so all their values are tuned together. */
function settled(
  design: Design,
  first: number,
  last: number,
  quietest: Point | null,
): readonly Element[] {
  const { elements } = design;
  const variables = variablesOf(elements).filter(
    ({ index }) => index < first || (index >= elements.length - last && index < elements.length),
  );
  const withFactors = (factors: number[]) =>
    withVariables(
      design,
      variables.map((one, k) => ({ ...one, value: tidy(one.value * factors[k]!) })),
    );
  const source = sourcePoint(design);
  const load = loadAsSource(design);
  const residualsAt = (factors: number[]) => {
    const analysis = analyse(withFactors(factors));
    const atInput = quietest
      ? sub(
          toPlane('gamma', sidesOf(analysis, first).ahead) ?? ONE,
          toPlane('gamma', quietest) ?? ONE,
        )
      : analysis.match.gamma;
    return [atInput, reflectionAgainst(load, outputPoint(analysis.port, source))].flatMap(
      (gamma) => (gamma ? [gamma.re, gamma.im] : [1, 1]),
    );
  };
  const start = variables.map(() => 1);
  if (Math.hypot(...residualsAt(start)) < 1e-9) return elements;
  const { values } = leastSquares(residualsAt, start);
  return values.every((factor) => factor > 0.01 && factor < 100)
    ? withFactors(values).elements
    : elements;
}

const MOST_OFFERED = 4;

/** Both networks about the present chain, for the most gain or for the least noise with the output matched. Those that short no bias come first, and of them the safest. */
export function amplifierSolutions(
  analysis: Analysis,
  isForNoise: boolean,
  qualities: PartQualities,
): AmplifierSolution[] | Reason {
  const { design } = analysis;
  if (hasRepeat(design)) return because('repeat');
  const wanted = terminationsFor(analysis, isForNoise);
  if (isReason(wanted)) return wanted;
  const source = sourcePoint(design);
  const inputs = sectionsFrom(source, wanted.source, design, qualities);
  const outputs = sectionsFrom(analysis.load, wanted.load, design, qualities);
  if (isReason(inputs)) return inputs;
  if (isReason(outputs)) return outputs;

  const frequencies = Float64Array.from(atMost(501, stabilityPoints(design)));
  const { matrices } = createSweeper()({ ...design, load: 'open' }, frequencies);
  /** The points at which the device, closed by one network, has a negative resistance at its other port. */
  const risksOf = (elements: readonly Element[], side: Side) => {
    const end = side === 'load' ? design.load : (design.source ?? complex(design.z0));
    const { input } = createSweeper()(
      { ...design, elements, source: null, load: end },
      frequencies,
    );
    return Array.from(frequencies, (_, point) => {
      const { m } = portAt(matrices, point);
      const closed = fromPlane('gamma', reflectionAt(input, point));
      return toSphere(apply(side === 'load' ? m : reversedMap(m), closed))[0] < -1e-9;
    });
  };
  const all = inputs.flatMap((reversed) =>
    outputs.map((ideal) => {
      const both = withSolution(
        { ...design, elements: withSolution(design, ideal, design.elements.length) },
        reversed.toReversed(),
      );
      const elements = settled(
        { ...design, elements: both },
        reversed.length,
        ideal.length,
        isForNoise ? wanted.source : null,
      );
      const input = elements.slice(0, reversed.length);
      const output = elements.slice(elements.length - ideal.length);
      const ahead = risksOf(input.toReversed(), 'source');
      const behind = risksOf(output, 'load');
      const isRisky = (point: number) => ahead[point]! || behind[point]!;
      const whole = analyse({ ...design, elements });
      return {
        input,
        output,
        elements,
        risky: stretchesWhere(frequencies, isRisky),
        count: sum(frequencies, (_, point) => Number(isRisky(point))),
        shorts: shortsIn(whole.design).length,
        gain: transducerGain(whole.port, source, whole.load) ?? 0,
        noiseDb: valueAt(QUANTITIES.noiseFigureDb, whole.design, design.frequency),
        vswr: {
          source: whole.match.vswr ?? Infinity,
          load: mismatchOf(loadAsSource(design), outputPoint(whole.port, source)).vswr ?? Infinity,
        },
      };
    }),
  );
  const seen = new Set<string>();
  return all
    .sort(
      (a, b) =>
        a.shorts - b.shorts ||
        a.count - b.count ||
        roundToDigits(b.gain, 6) - roundToDigits(a.gain, 6),
    )
    .filter(({ elements }) => {
      const outline = elements.map(({ kind }) => kind).join();
      return !seen.has(outline) && seen.add(outline);
    })
    .slice(0, MOST_OFFERED);
}
