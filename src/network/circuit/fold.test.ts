import { sum } from 'd3-array';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { abs, ZERO } from '../../math/complex';
import { resultsOf } from '../../files/writers/results';
import { DEFAULT_VIEW } from '../../link/default-view';
import { writeLink } from '../../link/link';
import { toDecibels } from '../../math/decibels';
import { toSphere } from '../../math/point';
import { anyTree } from '../../testing/arbitraries';
import { resultDifferences } from '../../testing/compare';
import cases from '../../testing/fixtures/circuits.json';
import { dataFrom, designOf, designWith, expectClose, resultsFor } from '../../testing/helpers';
import { onePortText, seriesRlc } from '../../testing/samples';
import { analyse } from '../analysis/analysis';
import { flowOf } from '../power/flow';
import { ratioAt, stressRatio } from '../power/probes';
import { QUANTITIES, seriesOf } from '../sweep/quantities';
import { sphereOfReflection } from '../sweep/reflections';
import { createSweeper } from '../sweep/sweeper';
import { toScattering } from '../two-port/two-port';
import { withValues } from './element';
import { mapChains, placesOf } from './tree';

describe('reference cases from node equations', () => {
  for (const { name, link, expected, tolerance } of cases)
    test(name, () => expect(resultDifferences(resultsFor(link), expected, tolerance)).toEqual([]));
});

const PARTS = ['r', 'l', 'c', 'rlc', 'stub'].flatMap((key) => [`series-${key}`, `shunt-${key}`]);
const anyPassiveTree = anyTree({
  kinds: [...PARTS, 'line', 'transformer', 'coupled', 'attenuator'],
  // A path that loses 180 dB, beside another, leaves its inner parts seven digits.
  accept: ({ values: { r, loss, len } }) => !(r <= 0 || loss > 10 || len > 1),
});

const atTemperature = (design, temp) =>
  mapChains(design, (chain) =>
    chain.map((element) => ('temp' in element.values ? withValues(element, { temp }) : element)),
  );

test('the sweep equals the analysis at each point', () => {
  const sweep = createSweeper();
  const frequencies = Float64Array.of(0.7e9, 1e9, 1.9e9);
  fc.assert(
    fc.property(anyTree(), (design) => {
      const swept = sweep(design, frequencies);
      frequencies.forEach((frequency, point) =>
        expectClose(
          sphereOfReflection(swept.input, point),
          toSphere(analyse({ ...design, frequency }).input),
          1e-6,
        ),
      );
    }),
  );
});

test('the sweep has the noise figure of the analysis, with parts at any temperatures', () => {
  fc.assert(
    fc.property(anyPassiveTree, (design) => {
      const { noise, transducerGainDb } = resultsOf(analyse(design));
      fc.pre(noise?.nfDb < 60 && transducerGainDb > -100);
      const swept = createSweeper()(design, Float64Array.of(design.frequency));
      expect(seriesOf(QUANTITIES.noiseFigureDb, swept)(0)).toBeCloseTo(noise.nfDb, 5);
    }),
  );
});

test('a passive tree stays passive, and has the noise that its loss implies', () => {
  fc.assert(
    fc.property(anyPassiveTree, fc.boolean(), (given, isJoined) => {
      // Temperatures that differ by next to nothing make it join the noise part by part.
      const design = mapChains(atTemperature(given, 290), (chain) =>
        chain.map((one) =>
          isJoined && 'temp' in one.values ? withValues(one, { temp: 290 + one.id * 1e-9 }) : one,
        ),
      );
      const analysis = analyse(design);
      expect(analysis.character.passive).toBe(true);
      const { noise, availableGainDb } = resultsOf(analysis);
      fc.pre(typeof availableGainDb === 'number' && availableGainDb > -60);
      // Behind next to a dead short, a loss that counts as rounding can be most of the output's resistance.
      fc.pre(abs(toScattering(analysis.port)?.s21 ?? ZERO) > 1e-4);
      // Near that, noise at several temperatures is given as unknown.
      fc.pre(!isJoined || noise !== null);
      expect(noise.nfDb).toBeCloseTo(-availableGainDb, isJoined ? 3 : 4);
    }),
    { numRuns: 400 },
  );
});

test('heat adds up: in each branch and group to that of its parts, and in all to what is available', () => {
  const heatOf = (result) => {
    const inner = ['of', 'common', 'beside'].flatMap((key) => result[key] ?? []);
    return inner.length > 0 ? sum(inner, heatOf) : result.watts;
  };
  const hasLossyEnd = ({ element: { values } }) =>
    Object.values(values).some((value) => typeof value.end === 'object');
  fc.assert(
    fc.property(anyPassiveTree, (design) => {
      const { power, match, transducerGainDb } = resultsOf(analyse({ ...design, power: 1 }));
      const heat = sum(power.elements, ({ watts }) => watts);
      expect(heat + power.load + match.gamma[0] ** 2 + match.gamma[1] ** 2).toBeCloseTo(1, 7);
      if (transducerGainDb > -100) expect(toDecibels(power.load)).toBeCloseTo(transducerGainDb, 5);
      const inParts = sum(power.elements, heatOf);
      if (placesOf(design.elements).some(hasLossyEnd)) expect(inParts).toBeLessThan(heat + 1e-7);
      else expect(inParts).toBeCloseTo(heat, 7);
    }),
    { numRuns: 400 },
  );
});

test('the load map gives each inner part the heat that the meter reads', () => {
  fc.assert(
    fc.property(anyPassiveTree, (given) => {
      const design = { ...given, repeat: 1, power: 1 };
      const analysis = analyse(design);
      for (const { index, top, isInUse } of placesOf(design.elements)) {
        if (!isInUse) continue;
        const ratio = stressRatio(analysis, 'watts', { stage: top, index, share: 1 });
        expect(ratioAt(ratio, analysis.load)).toBeCloseTo(flowOf(design).parts[index].watts, 7);
      }
    }),
  );
});

test('zeros, poles and overflow in a tree leave no NaN', () => {
  fc.assert(
    fc.property(anyTree({ extreme: true }), (design) => {
      const analysis = analyse({ ...design, power: 1 });
      expect(toSphere(analysis.input).every(Number.isFinite)).toBe(true);
      expect(() => resultsOf(analysis)).not.toThrow();
      const { input } = createSweeper()(design, Float64Array.of(design.frequency));
      expect(input.every(Number.isFinite)).toBe(true);
    }),
  );
});

test('a tree survives its link', () => {
  fc.assert(
    fc.property(anyTree(), (design) => {
      const link = writeLink({ design, view: DEFAULT_VIEW });
      const back = designOf(link);
      expect(writeLink({ design: back, view: DEFAULT_VIEW })).toBe(link);
      expect(analyse(back).input).toEqual(analyse(design).input);
    }),
  );
});

test('a measured one-port is a part, in series and in shunt', () => {
  const file = dataFrom(onePortText(seriesRlc(3, 100e-9, 50e-12), 50e6, 150e6, 101));
  for (const mount of ['series', 'shunt']) {
    const measured = designWith(file, `#f=100M&e=${mount}-branch:of=a&end.a=file:FILE`);
    expectClose(
      resultsOf(analyse(measured)).s,
      resultsFor(`#f=100M&e=${mount}-rlc:form=series,r=3,l=100n,c=50p`).s,
    );
  }
});
