import fc from 'fast-check';
import { expect, test } from 'vitest';
import { complex } from '../../math/complex';
import { LEFT_ALONE, reasonText } from '../../text/reasons';
import { analyse } from '../analysis/analysis';
import { ohmsOf } from '../circuit/design';
import { writeLink } from '../../link/link';
import { writeComplex } from '../../link/numbers';
import { DEFAULT_VIEW } from '../../link/default-view';
import { between } from '../../testing/arbitraries';
import { differences } from '../../testing/compare';
import { analysisOf, designOf, expectClose, resultsFor } from '../../testing/helpers';
import { isReason } from '../reason';
import { createBandwidthMeter, outcomeOf } from './merits';
import { withSolution } from './node';
import { matchFamilies, mismatch } from './solutions';
import { whyNotVaried } from '../circuit/variables';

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
        fc.pre(!isReason(families));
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
  expect(
    ['50', '30j', 'open', '-20'].map((load) => reasonText(familiesOf(`#load=${load}`))),
  ).toEqual(
    [/already matched/, /purely reactive/, /purely reactive/, /negative/].map((words) =>
      expect.stringMatching(words),
    ),
  );
  expect(reasonText(family('#load=10', 'Double stub').note)).toMatch(/forbidden region/);
  expect(reasonText(family('#load=1', 'T network').note)).toMatch(/Q above 7/);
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
  const { start, stop } = createBandwidthMeter(designOf(link), 2)(solution);
  expectClose(stop - start, 50 / (2 * Math.SQRT2 * Math.PI * solution[0].values.l), 2e-3);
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
  expect(LEFT_ALONE[whyNotVaried(design.elements[0])] ?? 'varied').toMatch(reason);
});
