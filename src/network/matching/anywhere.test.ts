import { range } from 'd3-array';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { reasonText } from '../../text/reasons';
import { resultsOf } from '../../files/writers/results';
import { TRANSISTOR } from '../../link/examples';
import { readLink } from '../../link/link';
import { complex, toDegrees, toRadians } from '../../math/complex';
import { between } from '../../testing/arbitraries';
import {
  analysisOf,
  dataFrom,
  designOf,
  designWith,
  expectClose,
  resultsFor,
} from '../../testing/helpers';
import { maximumGain } from '../analysis/gain';
import { stabiliserFor } from '../amplifier/stabilise';
import { analyse } from '../analysis/analysis';
import { ohmsOf } from '../circuit/design';
import { amplifierSolutions } from './amplifier';
import { sidesOf, taskOf, withSolution } from './node';
import { matchFamilies } from './solutions';
import { rippleOf, steppedImpedances } from './stepped';

const IDEAL = {
  q: 5,
  stubDegreesApart: 45,
  sectionOhms: 75,
  coilQ: Infinity,
  capacitorQ: Infinity,
};

/** The analysis with each solution of a link's aim in place. */
function applied(link, choices = IDEAL) {
  const { design } = readLink(link);
  const { from, to, isReversed } = taskOf(analyse(design));
  const solutions = matchFamilies(from, to, design, choices).flatMap((family) => family.solutions);
  expect(solutions.length).toBeGreaterThan(10);
  return solutions.map((own) => ({
    count: own.length,
    analysis: analyse({
      ...design,
      elements: withSolution(design, isReversed ? own.toReversed() : own, design.matchNode),
    }),
  }));
}

describe('at any node', () => {
  test('a conjugate match behind a lossless line matches the input too', () => {
    for (const { analysis } of applied('#f=14M&load=18-40j&e=line:deg=70,z0=75&match=1'))
      expectClose(analysis.match.vswr, 1, 1e-8);
  });

  test('at a transistor’s output it delivers the available gain', () => {
    const { availableGainDb } = resultsFor(`#f=4G&${TRANSISTOR}`);
    for (const { analysis } of applied(`#f=4G&${TRANSISTOR}&match=1`))
      expectClose(resultsOf(analysis).transducerGainDb, availableGainDb, 1e-8);
  });

  test('aimed at noise it gives NFmin', () => {
    for (const { analysis } of applied(`#f=4G&e=line:deg=9,z0=60&${TRANSISTOR}&match=1&aim=noise`))
      expectClose(resultsOf(analysis).noise.nfDb, 1.6, 1e-7);
  });

  test.each([
    ['input', 'behind'],
    ['output', 'ahead'],
  ])('a typed impedance shows at its %s', (aim, side) => {
    for (const { analysis, count } of applied(
      `#f=4G&${TRANSISTOR}&${TRANSISTOR}&match=1&aim=${aim}&target=20+9j`,
    ))
      expectClose(
        ohmsOf(sidesOf(analysis, aim === 'input' ? 1 : 1 + count)[side], 50),
        complex(20, 9),
        1e-8,
      );
  });
});

describe('quarter-wave transformers', () => {
  const vswrOver = (load, stepped, name, degrees) => {
    const design = designOf(`#load=${load}`);
    const [elements] = matchFamilies(analyse(design).input, complex(50), design, {
      ...IDEAL,
      stepped,
    }).find((one) => one.name === name).solutions;
    expect(elements).toHaveLength(stepped.sections);
    return degrees.map(
      (angle) => analyse({ ...design, elements, frequency: (1e9 * angle) / 90 }).match.vswr,
    );
  };

  // The exact table 5.1 of Pozar's Microwave Engineering.
  test('binomial ones agree with the published table', () => {
    expectClose(steppedImpedances(2, 3, 0), [1.0907, 1.4142, 1.8337], 1e-4);
    expectClose(steppedImpedances(10, 4, 0), [1.1613, 2.0651, 4.8424, 8.611], 1e-4);
  });

  test('a Chebyshev one has equal ripple of the predicted height, at any ratio', () => {
    fc.assert(
      fc.property(
        fc.oneof(between(1, 30), between(90, 3000)),
        fc.integer({ min: 2, max: 6 }),
        between(20, 160),
        (load, sections, percent) => {
          const stepped = { sections, percent };
          const { vswr, edge } = rippleOf(load / 50, stepped);
          const at = (turns) => toDegrees(Math.acos(edge * Math.cos((Math.PI * turns) / sections)));
          const found = (turns) => vswrOver(load, stepped, 'Chebyshev transformer', turns.map(at));
          expectClose(
            found(range(sections + 1)),
            range(sections + 1).map(() => vswr),
            1e-7,
          );
          expectClose(
            found(range(0.5, sections)),
            range(sections).map(() => 1),
            1e-7,
          );
          expect(at(0)).toBeCloseTo(90 * (1 - percent / 200), 9);
        },
      ),
      { numRuns: 40 },
    );
  });

  test.each([2, 3, 6])('a binomial one of %d sections is maximally flat', (sections) => {
    const [vswr] = vswrOver(400, { sections, vswr: 1.1 }, 'Binomial transformer', [50]);
    expectClose(
      (vswr - 1) / (2 * Math.sqrt(vswr)),
      (7 / (2 * Math.sqrt(8))) * Math.cos(toRadians(50)) ** sections,
    );
  });
});

describe('an amplifier', () => {
  const designed = (link, isForNoise) => {
    const analysis = analysisOf(link);
    const solutions = amplifierSolutions(analysis, isForNoise, IDEAL);
    expect(solutions.length).toBeGreaterThan(1);
    return solutions.map(({ elements, risky }) => ({
      risky,
      ...resultsOf(analyse({ ...analysis.design, elements })),
    }));
  };
  const UNSTABLE = 'e=s:s11=0.869@-159,s21=4.25@61,s12=0.031@-9,s22=0.507@-117';

  // Pozar's example 12.3: 16.7 dB.
  test('reaches the maximum gain with both ports matched', () => {
    for (const { transducerGainDb, s, risky } of designed(
      '#f=4G&e=s:s11=0.72@-116,s21=2.6@76,s12=0.03@57,s22=0.73@-54',
      false,
    )) {
      expect(transducerGainDb).toBeCloseTo(16.7, 1);
      expectClose([s[0][0], s[1][1], risky.length], [[0, 0], [0, 0], 0]);
    }
  });

  test('with lossy parts, both ports are still matched', () => {
    const analysis = analysisOf(`#f=1.9G&${UNSTABLE}&e=shunt-r:r=24`);
    const reflections = amplifierSolutions(analysis, false, { coilQ: 100, capacitorQ: 1000 }).map(
      ({ elements }) => {
        const { s } = resultsOf(analyse({ ...analysis.design, elements }));
        return Math.hypot(...[s[0][0], s[1][1]].flat());
      },
    );
    // With their loss, not every pair of L sections can reach the match.
    expect(Math.min(...reflections)).toBeLessThan(1e-6);
    expect(reflections[0]).toBeLessThan(0.1);
  });

  test('reaches NFmin with the output matched', () => {
    for (const { noise, s } of designed(`#f=4G&${TRANSISTOR}`, true))
      expectClose([noise.nfDb, s[1][1]], [1.6, [0, 0]], 1e-8);
  });

  test('that is unstable gets no networks, but the least lossy resistor', () => {
    const design = designOf(`#f=1.9G&${UNSTABLE}`);
    expect(reasonText(amplifierSolutions(analyse(design), false, IDEAL))).toMatch(
      /potentially unstable/,
    );
    const { elements, gain } = stabiliserFor(design, Float64Array.of(1.9e9), false);
    expect(resultsOf(analyse({ ...design, elements })).stability.mu).toBeGreaterThan(1);
    for (const kind of ['series-r', 'shunt-r'])
      for (const r of range(-20, 100).map((k) => 1.1 ** k))
        for (const keys of [`e=${kind}:r=${r}&${UNSTABLE}`, `${UNSTABLE}&e=${kind}:r=${r}`]) {
          const other = maximumGain(analysisOf(`#f=1.9G&${keys}`).port);
          if (other.isAvailable) expect(other.gain).toBeLessThan(1.1 * gain);
        }
  });

  test('is flagged where its networks make it oscillate out of band', () => {
    const row = (f, s12) => `${f} 0.9 -60 4 120 ${s12} 60 0.8 -30`;
    const file = dataFrom(
      `# GHz S MA\n${[0.5, 0.7, 0.8].map((f) => row(f, 0.2)).join('\n')}\n${[0.9, 1, 1.1].map((f) => row(f, 0.001)).join('\n')}`,
    );
    const solutions = amplifierSolutions(
      analyse(designWith(file, '#f=1G&e=file:data=FILE')),
      false,
      IDEAL,
    );
    expect(solutions.flatMap(({ risky }) => risky).length).toBeGreaterThan(0);
    for (const { stop } of solutions.flatMap(({ risky }) => risky))
      expect(stop).toBeLessThan(0.9e9);
  });
});
