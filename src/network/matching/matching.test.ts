import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { complex } from '../../math/complex';
import { analyse } from '../analysis/analysis';
import { ohmsOf } from '../circuit/design';
import { writeLink } from '../../link/link';
import { writeComplex } from '../../link/numbers';
import { DEFAULT_VIEW } from '../../link/default-view';
import { between } from '../../testing/arbitraries';
import { differences } from '../../testing/compare';
import { analysisOf, designOf, expectClose, resultsFor } from '../../testing/helpers';
import { bandPoints, createJudge } from './goal';
import { createBandwidthMeter, outcomeOf } from './merits';
import { inputSpread, yieldOf } from './monte-carlo';
import { withSolution } from './node';
import { optimise } from './optimise';
import { matchFamilies, mismatch } from './solutions';
import { unlockedVariables, whyNotVaried, withVariables } from './variables';

const CHOICES = {
  q: 5,
  stubDegreesApart: 45,
  sectionOhms: 75,
  coilQ: Infinity,
  capacitorQ: Infinity,
};
const REAL_PARTS = { ...CHOICES, coilQ: 100, capacitorQ: 1000 };

function familiesOf(link, target, choices = CHOICES) {
  const { design, input } = analysisOf(link);
  return matchFamilies(input, target ?? complex(design.z0), design, choices);
}

const family = (link, name) => familiesOf(link).find((found) => found.name === name);
const valuesOf = (solution) =>
  solution.map(({ kind, values }) => [kind, values.l * 1e9 || values.c * 1e12 || values.deg / 360]);
const expectAmong = (solutions, expected, tolerance) =>
  expect(
    solutions.some((solution) => differences(valuesOf(solution), expected, tolerance).length === 0),
    JSON.stringify(expected),
  ).toBe(true);

test('Pozar 5.1: both L sections', () => {
  const { solutions } = family('#z0=100&f=500M&load=200-100j', 'L section');
  expect(solutions).toHaveLength(2);
  expectAmong(
    solutions,
    [
      ['series-l', 38.98],
      ['shunt-c', 0.9228],
    ],
    2e-4,
  );
  expectAmong(
    solutions,
    [
      ['series-c', 2.599],
      ['shunt-l', 46.14],
    ],
    2e-4,
  );
});

test('Pozar 5.2 and 5.4: both single and both double stubs', () => {
  const ending = (name, end) =>
    family('#load=60-80j', name).solutions.filter((parts) =>
      parts.every(({ values }) => (values.end ?? end) === end),
    );
  for (const [line, stub] of [
    [0.11, 0.095],
    [0.26, 0.405],
  ])
    expectAmong(
      ending('Single stub', 'short'),
      [
        ['shunt-stub', stub],
        ['line', line],
      ],
      0.001,
    );
  for (const [near, far] of [
    [0.146, 0.204],
    [0.482, 0.35],
  ]) {
    expectAmong(
      ending('Double stub', 'open'),
      [
        ['shunt-stub', far],
        ['line', 0.125],
        ['shunt-stub', near],
      ],
      0.001,
    );
  }
});

test('Pozar 2.5: the quarter wave', () => {
  expectClose(
    family('#load=100', 'Quarter wave').solutions[0].map(({ values }) => [values.deg, values.z0]),
    [[90, 70.711]],
    1e-5,
  );
});

test('every solution matches its target, outside any repeat and through its link', () => {
  const ohms = fc.oneof(
    fc.record({ re: between(1, 500), im: between(-500, 500) }),
    fc.record({ re: fc.constantFrom(25, 50, 100), im: fc.constantFrom(0, 25, -50) }),
  );
  fc.assert(
    fc.property(
      ohms,
      fc.oneof(fc.constant(complex(50)), ohms),
      fc.constantFrom('', '&repeat=3&e=line:deg=20,z0=60'),
      (load, target, more) => {
        const link = `#load=${writeComplex(load)}${more}`;
        const families = familiesOf(link, target);
        fc.pre(typeof families !== 'string');
        expect(families[0].solutions.length).toBeGreaterThan(0);
        for (const solution of families.flatMap(({ solutions }) => solutions)) {
          const design = { ...designOf(link), elements: withSolution(designOf(link), solution) };
          const reopened = designOf(writeLink({ design, view: DEFAULT_VIEW }));
          expect(mismatch(ohmsOf(analyse(reopened).input, 50), target)).toBeLessThan(1e-9);
        }
      },
    ),
  );
});

test('a load that needs one part gets one, first', () => {
  expectClose(valuesOf(familiesOf('#load=50-62.83185307179586j')[0].solutions[0]), [
    ['series-l', 10],
  ]);
  expect(familiesOf('#load=25+25j')[0].solutions[0].map(({ kind }) => kind)).toEqual(['shunt-c']);
});

test('what cannot be matched gets a sentence', () => {
  expect(['50', '30j', 'open', '-20'].map((load) => familiesOf(`#load=${load}`))).toEqual(
    [/already matched/, /purely reactive/, /purely reactive/, /negative/].map((words) =>
      expect.stringMatching(words),
    ),
  );
  expect(family('#load=10', 'Double stub').note).toMatch(/forbidden region/);
  expect(family('#load=1', 'T network').note).toMatch(/Q above 7/);
});

test('one coil’s loss is that of its resistance X/Q, which also leaves a VSWR', () => {
  const { design, input } = analysisOf('#load=50-500j');
  const [coil] = familiesOf('#load=50-500j', undefined, REAL_PARTS)[0].solutions;
  expectClose(outcomeOf(coil, input, complex(50), design), {
    lossDb: 20 * Math.log10(105 / 100),
    vswr: 1.1,
  });
});

test('real parts keep their Q, still match, and lose in the design what was said', () => {
  fc.assert(
    fc.property(between(1, 30), between(-2000, 2000), (re, im) => {
      const link = `#f=7M&load=${writeComplex({ re, im })}`;
      const { design, input } = analysisOf(link);
      const found = familiesOf(link, undefined, REAL_PARTS)[0].solutions.map((solution) => {
        const applied = writeLink({
          design: { ...design, elements: withSolution(design, solution) },
          view: DEFAULT_VIEW,
        });
        const { match, transducerGainDb } = resultsFor(applied);
        expect(applied.match(/l=[^&]*q=100\b|c=[^&]*q=1k\b/g)).toHaveLength(solution.length);
        expectClose(
          outcomeOf(solution, input, complex(50), design),
          { lossDb: -Number(transducerGainDb), vswr: match.vswr },
          1e-6,
        );
        return match.vswr;
      });
      expect(found.filter((vswr) => vswr < 1 + 1e-8).length).toBeGreaterThanOrEqual(2);
    }),
    { numRuns: 60 },
  );
});

test('a series-resonated load has the bandwidth R/(2√2·πL)', () => {
  const link = '#f=10M&e=series-c:c=10p';
  const [solution] = familiesOf(link)[0].solutions;
  const { start, stop } = createBandwidthMeter(designOf(link), DEFAULT_VIEW, 2)(solution);
  expectClose(stop - start, 50 / (2 * Math.SQRT2 * Math.PI * solution[0].values.l), 2e-3);
});

describe('on a series-RLC antenna', () => {
  const r = 20;
  const l = 4e-6;
  const c = 31.4e-12;
  const band = { start: 13.6e6, stop: 14.8e6 };
  const antenna = (f) => `#f=${f}&load=short&e=series-rlc:form=series,r=${r},l=${l},c=${c}`;
  const goal = { target: complex(50), bands: [bandPoints(band, [])] };
  const judge = createJudge(goal);
  const matched = (f, name) =>
    family(antenna(f), name).solutions.map((solution) => ({
      ...designOf(antenna(f)),
      elements: withSolution(designOf(antenna(f)), solution),
    }));
  const run = (design) =>
    optimise(
      design,
      unlockedVariables(design.elements).map((v) => ({
        ...v,
        low: v.value / 10,
        high: v.value * 10,
      })),
      goal,
    );

  test('the optimiser beats every single-frequency L match, but not Bode and Fano', () => {
    const bestL = Math.min(
      ...[...goal.bands[0]].flatMap((f) => matched(f, 'L section')).map(judge),
    );
    const fano = Math.exp((-Math.PI * r) / (l * 2 * Math.PI * (band.stop - band.start)));
    const [design] = matched(14.2e6, 'L section');
    const outcome = run(design);
    expect(judge(withVariables(design, outcome.variables))).toBeLessThan(0.95 * bestL);
    expect(Math.sqrt(outcome.after)).toBeGreaterThan(fano);
    expect(outcome.variables.map(({ index }) => index)).toEqual([0, 1]);
    expect(run(design)).toEqual(outcome);
  });

  test('bounds that allow nothing better leave the design alone', () => {
    const [design] = matched(14.2e6, 'L section');
    const bounded = unlockedVariables(design.elements).map((v) => ({
      ...v,
      low: v.value * 50,
      high: v.value * 60,
    }));
    expect(optimise(design, bounded, goal).variables).toEqual([]);
  });
});

test.each([
  ['line:len=20,vf=0.66', /feeder/],
  ['line:len=2', /feeder/],
  ['line:deg=400', /feeder/],
  ['series-r:r=4.7', /burning/],
  ['series-l:l=1u,lock=yes', /locked/],
  ['line:len=20,lock=no', /^varied/],
  ['line:deg=40', /^varied/],
  ['shunt-stub:len=3,end=open', /^varied/],
  ['shunt-c:c=100p', /^varied/],
])('whether the optimiser varies %s, also after a trip through its link', (element, reason) => {
  const design = designOf(
    writeLink({ design: designOf(`#f=7M&e=${element}`), view: DEFAULT_VIEW }),
  );
  expect(whyNotVaried(design.elements[0]) ?? 'varied').toMatch(reason);
});

test('a 20% resistor stays within a VSWR of 1.1 in (1.1 − 1/1.1)/0.4 of builds', () => {
  const design = designOf('#load=short&e=series-r:r=50,tol=20');
  const share = yieldOf(design, { target: complex(50), bands: [Float64Array.of(1e9)] }, 1.1);
  expect(Math.abs(share - (1.1 - 1 / 1.1) / 0.4)).toBeLessThan(0.04);
  const spread = inputSpread(design).filter((_, k) => k % 2 === 0);
  expectClose([Math.min(...spread), Math.max(...spread)], [-10 / 90, 10 / 110], 0.005);
});

test('every band counts for the optimiser and the yield, however narrow', () => {
  // A coil before 50 − j100 Ω. The worst of two bands is least where X is as far off in each.
  const design = designOf('#f=10M&load=50-100j&e=series-l:l=1u,tol=1');
  const bands = [
    bandPoints({ start: 8e6, stop: 9e6 }, []),
    bandPoints({ start: 12e6, stop: 12.001e6 }, []),
  ];
  const goal = { target: null, bands };
  const { variables } = optimise(
    design,
    [{ index: 0, key: 'l', value: 1e-6, low: 1e-7, high: 1e-5 }],
    goal,
  );
  expectClose(variables[0].value * 1e6, 100e6 / (Math.PI * (8e6 + 12.001e6)), 1e-4);

  // With 1.87 µH, X is within 8 Ω of 0 in the first band, and 41 Ω, a VSWR of 2.2, in the second.
  const tuned = designOf('#f=10M&load=50-100j&e=series-l:l=1.87u,tol=1');
  expect([yieldOf(tuned, { ...goal, bands: [bands[0]] }, 2), yieldOf(tuned, goal, 2)]).toEqual([
    1, 0,
  ]);
});
