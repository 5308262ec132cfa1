import { sum } from 'd3-array';
import { roundToDigits } from '../../math/rounding';
import { hasDataAt } from '../../network/data/gaps';
import { isRating, type Verdict } from '../../network/problem/limits';
import { restsOnPlaceholders } from '../../network/problem/placeholders';
import { abs, isFiniteComplex, mul, scale, type Complex } from '../../math/complex';
import { toDecibels } from '../../math/decibels';
import type { IsometricCircles } from '../../math/isometric';
import type { Mobius } from '../../math/mobius';
import { toPlane, toSphere, type FourVector, type Point } from '../../math/point';
import { deviceOf } from '../../network/amplifier/device';
import { gainAt, stabilityOf, transducerGain } from '../../network/analysis/gain';
import { excessNoise, noiseParameters } from '../../network/noise/noise';
import type { Analysis } from '../../network/analysis/analysis';
import { plainNetwork, type CircuitKey } from '../../network/circuit/fold';
import { chainsAt, placesOf } from '../../network/circuit/tree';
import { anyLoadOf } from '../../network/load-map/any-load';
import { type LoadRange } from '../../network/circuit/job';
import { NOISE_ROW } from '../../network/data/data-file';
import { filesInUse } from '../../network/circuit/measured';
import { ohmsOf, type Design, type Element } from '../../network/circuit/design';
import type { Measure } from '../../network/power/crossing';
import { atPower, flowOf } from '../../network/power/flow';
import { worstStresses, type WorstStress } from '../../network/power/worst-stress';
import { boundOf } from '../../network/problem/bound';
import { judgedOf } from '../../network/problem/judged';
import { isReason } from '../../network/reason';
import { bandsOrFrequency } from '../../network/sweep/points';
import { createStateSweeper, type StateSweep } from '../../network/sweep/states';
import { verdictsOn } from '../../network/problem/verdicts';
import { JUDGED, worstIn } from '../../network/problem/worst';
import { stateName } from '../../text/goal-text';
import { inOhms } from '../../network/two-port/two-port';
import { real } from './real';

const pair = (value: Complex | null): [number, number] | 'inf' =>
  value && isFiniteComplex(value) ? [value.re + 0, value.im + 0] : 'inf';

const rows = ({ a, b, c, d }: Mobius) => [
  [pair(a), pair(b)],
  [pair(c), pair(d)],
];

const circles = (found: IsometricCircles | null, unit: number) =>
  found && {
    direct: pair(scale(found.direct, unit)),
    inverse: pair(scale(found.inverse, unit)),
    radius: real(abs(found.r) * unit),
  };

const level = (ratio: number | null) => (ratio === null ? null : real(toDecibels(ratio)));

function amplifierResults(analysis: Analysis) {
  const { port, source, load, noise } = deviceOf(analysis, null);
  const { k, mu, muSource, delta } = stabilityOf(port);
  const noiseResults = (vector: FourVector) => {
    const { leastFactor, optimum, rnOhms } = noiseParameters(vector, analysis.design.z0);
    const excess = excessNoise(vector, source);
    return {
      vector: vector.map(real),
      nfDb: level(excess === null ? null : 1 + excess),
      nfMinDb: level(leastFactor),
      rnOhms: real(rnOhms),
      gammaOpt: optimum && pair(toPlane('gamma', optimum)),
    };
  };
  return {
    transducerGainDb: level(transducerGain(port, source, load)),
    availableGainDb: level(gainAt(port, 'source', source)),
    operatingGainDb: level(gainAt(port, 'load', load)),
    stability: { k: real(k), mu: real(mu), muSource: real(muSource), delta: real(delta) },
    noise: isReason(noise) ? null : noiseResults(noise.vector),
  };
}

function anyLoadResults(analysis: Analysis, { within, about }: LoadRange) {
  const found = within === null ? null : anyLoadOf(analysis, within, about);
  if (found === null || isReason(found)) return null;
  const { vswr, loss, efficiency, cap } = found;
  const { power } = analysis.design;
  const stresses = power === null ? null : worstStresses(analysis, cap);
  const worst = (stress: WorstStress, measure: Measure) =>
    atPower(measure, stress[measure]?.reading ?? NaN, power!);
  const ranges = <T>(of: (one: typeof vswr.best) => T) => ({
    vswr: [vswr.best, vswr.worst].map(of),
    lossDb: [loss.best, loss.worst].map(of),
    efficiencyPercent: [efficiency.worst, efficiency.best].map(of),
  });
  return {
    within,
    about,
    ...ranges(({ value }) => real(value)),
    elements:
      stresses &&
      nestedResults(
        analysis.design.elements,
        stresses.map((stress) => ({
          watts: worst(stress, 'watts'),
          volts: worst(stress, 'volts'),
          amps: worst(stress, 'amps'),
        })),
      ),
    loads: ranges(({ load }) => pair(ohmsOf(load, analysis.design.z0))),
  };
}

type StressResult = ReturnType<typeof stressResults> & { [Key in CircuitKey]?: StressResult[] };

/** `stresses` are by the elements' numbers. A branch or a group lists its parts under the keys of its circuits. */
function nestedResults(elements: readonly Element[], stresses: readonly Record<Measure, number>[]) {
  const places = placesOf(elements);
  const resultOf = (index: number): StressResult => ({
    ...stressResults(stresses[index]!),
    ...Object.fromEntries(
      chainsAt(places, index).map(({ key, inner }) => [
        key,
        inner.map((one) => resultOf(one.index)),
      ]),
    ),
  });
  return elements.map((_, index) => resultOf(index));
}

const stressResults = ({ watts, volts, amps }: Record<Measure, number>) => ({
  watts: real(watts),
  volts: real(volts),
  amps: real(amps),
});

/** Each section of a repeat is listed. */
function powerResults({ design, stages }: Analysis) {
  if (design.power === null) return null;
  const elements = stages.map(({ element }) => element);
  const flow = flowOf({ ...design, ...plainNetwork(elements) });
  if (isReason(flow)) return null;
  return {
    available: flow.available,
    // Not what is left after the reflection, which has few digits at a high VSWR.
    input: real(flow.load.watts + sum(elements, (_, k) => flow.parts[k]!.watts)),
    load: real(flow.load.watts),
    elements: nestedResults(elements, flow.parts),
  };
}

/** Volts are peak, as they are rated. */
function verdictResult({ goal, worst, status }: Verdict) {
  const stated = (value: number) =>
    goal.quantity === 'volts' ? roundToDigits(Math.SQRT2 * value, 14) : value;
  return {
    ...goal,
    limit: stated(goal.limit),
    worst: real(worst && stated(worst.value)),
    frequency: worst?.frequency ?? null,
    state: worst?.state ?? null,
    met: status === 'unjudged' ? null : status === 'met',
  };
}

/** Without a band, the frequency is the one band. What the data does not reach is null. */
export function specResults(given: Design) {
  const design = judgedOf(given);
  const bands = bandsOrFrequency(given.bands, design.frequency);
  const sweeps = createStateSweeper()(design, bands);
  const verdicts = verdictsOn(given);
  const isMeasuredIn = ({ design: own }: StateSweep) =>
    ![JUDGED.loss, JUDGED.vswr].some((quantity) => restsOnPlaceholders(own, quantity));
  const worstOver = (scope: { span: number } | { state: number }) => ({
    lossDb: real(worstIn(sweeps, 'loss', scope)?.value ?? null),
    vswr: real(worstIn(sweeps, 'vswr', scope)?.value ?? null),
  });
  return {
    bands: bands.map(({ start, stop }, span) => ({
      start,
      stop,
      ...worstOver({ span }),
      isCovered: sweeps.every((sweep) => !sweep.cuts[span] && isMeasuredIn(sweep)),
    })),
    states: sweeps.map((sweep, state) => ({
      name: stateName(design, state),
      ...worstOver({ state }),
      isCovered: !sweep.cuts.includes(true) && isMeasuredIn(sweep),
    })),
    goals: verdicts.flatMap((one) => (isRating(one.goal) ? [] : verdictResult(one))),
    ratings: verdicts.flatMap((one) =>
      isRating(one.goal) ? { ...verdictResult(one), part: one.goal.part } : [],
    ),
    bound: boundOf(given),
  };
}

/** The content of "Results (JSON)". Its fields are a public contract: add, never change. */
export function resultsOf(analysis: Analysis) {
  const { design, input, match, chain, s, geometry, powerMatrix } = analysis;
  const { z0 } = design;
  const point = (p: Point) => ({
    z: pair(ohmsOf(p, z0)),
    gamma: pair(toPlane('gamma', p)),
    sphere: toSphere(p).map(real),
  });
  return {
    input: point(input),
    match: { gamma: pair(match.gamma), vswr: real(match.vswr) },
    abcd: chain && rows(inOhms(chain, z0)),
    s: s && rows({ a: s.s11, b: s.s12, c: s.s21, d: s.s22 }),
    class: geometry.class,
    traceSquared: geometry.motion && pair(geometry.trace && mul(geometry.trace, geometry.trace)),
    fixedPoints: geometry.fixedPoints.map(point),
    isometric: {
      z: circles(geometry.isometric.z, z0),
      gamma: circles(geometry.isometric.gamma, 1),
    },
    powerMatrix: powerMatrix?.map((row) => row.map(real)) ?? null,
    ...amplifierResults(analysis),
    anyLoad: anyLoadResults(analysis, design),
    power: powerResults(analysis),
    files: filesInUse(design).map((file) => ({
      name: file.name,
      ports: file.ports,
      points: file.frequencies.length,
      noisePoints: file.noise.length / NOISE_ROW,
      thinnedFrom: file.thinnedFrom || null,
      coversFrequency: hasDataAt(file, design.frequency),
    })),
  };
}
