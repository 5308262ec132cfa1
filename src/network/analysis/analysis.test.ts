import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { resultsOf } from '../../files/writers/results';
import { sampleOnSphere } from '../../math/arc';
import { complex } from '../../math/complex';
import { apply } from '../../math/mobius';
import { toSphere } from '../../math/point';
import { anyDesign } from '../../testing/arbitraries';
import { resultDifferences } from '../../testing/compare';
import cases from '../../testing/fixtures/networks.json';
import { analysisOf, designOf, expectClose, resultsFor } from '../../testing/helpers';
import { pathOf } from '../circuit/ports';
import { analyse } from './analysis';
import { EMPTY_DESIGN } from '../circuit/design';
import { createElement, KINDS } from '../circuit/element';
import { wavelength } from '../lines/line';
import { readoutOf } from './readout';

test.each(cases)('reference: $name', ({ link, expected }) => {
  expect(resultDifferences(resultsFor(link), expected)).toEqual([]);
});

const inputOf = (link) => resultsFor(link).input;
const readoutFor = (link) => {
  const { input, design, match } = analysisOf(link);
  return { ...match, ...readoutOf(input, design) };
};

describe('published examples', () => {
  test.each([
    ['Pozar 2.2', '#load=40+70j&e=line:z0=100,deg=108', [36.534, -61.119]],
    ['Pozar 2.5', '#load=100&e=line:z0=70.711,deg=90', [50, 0]],
    ['Pozar 5.2', '#load=60-80j&e=shunt-stub:deg=34.2,end=short&e=line:deg=39.6', [50.39, 0.27]],
    ['a shorted λ/8 stub', '#load=short&e=series-stub:deg=45,end=short', [0, 50]],
    ['an open λ/8 stub', '#load=short&e=series-stub:deg=45,end=open', [0, -50]],
  ])('%s', (_, link, z) => expectClose(inputOf(link).z, z, 1e-4));

  test('1 pF with 1 nH of ESL resonates at 5.033 GHz', () => {
    const reactance = (f) => inputOf(`#f=${f}&load=short&e=series-c:c=1p,esl=1n`).z[1];
    expect(reactance('5.0325G')).toBeLessThan(0);
    expect(reactance('5.0335G')).toBeGreaterThan(0);
  });

  test('changing the reference leaves the load alone', () => {
    const design = designOf('#z0=75');
    expectClose(resultsOf(analyse(design)).input.gamma, [0, 0]);
    expectClose(resultsOf(analyse({ ...design, z0: 50 })).input.gamma, [0.2, 0]);
  });

  test('admittances', () => {
    expectClose(readoutFor('#load=50+50j').y, complex(0.01, -0.01));
    expectClose(inputOf('#z0=1&load=0.5&e=shunt-z:z=-2j').gamma, [-0.351, -0.108], 5e-4);
  });

  test('λ/4 at 14.2 MHz with a velocity factor of 0.66 is 3.484 m', () => {
    const [line] = designOf('#f=14.2M&e=line:deg=90,vf=0.66').elements;
    expect(wavelength(line.values, line.values.at) / 4).toBeCloseTo(3.484, 3);
  });

  test('−25 Ω is Γ = −3, and has no VSWR', () => {
    expectClose(readoutFor('#load=-25'), { gamma: complex(-3), vswr: null });
  });

  test('the readout of 30 + j40 Ω', () => {
    const henries = (ohms) => ({ unit: 'H', value: ohms / (2 * Math.PI) });
    expectClose(readoutFor('#f=1&load=30+40j'), {
      vswr: 3,
      returnLossDb: 20 * Math.log10(2),
      q: 4 / 3,
      series: { ohms: 30, reactive: henries(40) },
      parallel: { ohms: 250 / 3, reactive: henries(62.5) },
    });
  });
});

describe('breaks and other edges', () => {
  const noChain = { class: 'degenerate', abcd: null, powerMatrix: null, fixedPoints: [] };
  const reflects = (s11, s22) => [
    [s11, [0, 0]],
    [[0, 0], s22],
  ];
  const resonant = 1 / (2 * Math.PI * Math.sqrt(1e-6 * 47e-12));

  test.each([
    ['an open λ/4 stub in shunt', '#e=shunt-stub:deg=90,end=open', [0, 0], [-1, 0], [-1, 0]],
    ['the same in metres', '#e=shunt-stub:len=0.0749481145,end=open', [0, 0], [-1, 0], [-1, 0]],
    ['two series capacitors of 0 F', '#e=series-c:c=0&e=series-c:c=0', 'inf', [1, 0], [1, 0]],
    ['an open before an open load', '#load=open&e=series-r:r=inf', 'inf', [1, 0], [1, 0]],
    ['a short before a shorted load', '#load=short&e=shunt-l:l=0', [0, 0], [-1, 0], [-1, 0]],
    ['a trap', `#f=${resonant}&e=series-rlc:form=parallel,l=1u,c=47p`, 'inf', [1, 0], [1, 0]],
    [
      'resistors outside two shorts',
      '#e=series-r:r=25&e=shunt-r:r=0&e=shunt-r:r=0&e=series-r:r=150',
      [25, 0],
      [-1 / 3, 0],
      [0.5, 0],
    ],
  ])('%s', (_, link, z, s11, s22) => {
    expectClose(resultsFor(link), { ...noChain, input: { z }, s: reflects(s11, s22) });
  });

  test('an isolator that faces the input keeps its S₁₂', () => {
    const { s } = resultsFor('#e=attenuator:db=20&e=s:s11=0,s21=0,s12=1,s22=0');
    expectClose(s[0][1], [0.1, 0]);
  });

  test('S does not exist for −2·Z₀ in series', () => {
    expectClose(resultsFor('#e=series-r:r=-100'), { s: null, input: { gamma: 'inf' } });
  });

  test('overflow keeps the input, the class and the fixed points', () => {
    expectClose(resultsFor('#load=5&repeat=100&e=attenuator:db=130'), {
      input: { z: [50, 0] },
      class: 'hyperbolic',
      traceSquared: 'inf',
      fixedPoints: [{ z: [50, 0] }, { z: [-50, 0] }],
      powerMatrix: null,
    });
  });

  test('no design gives NaN', () => {
    const hasNaN = (value) =>
      typeof value === 'object' ? Object.values(value ?? {}).some(hasNaN) : Number.isNaN(value);
    fc.assert(
      fc.property(anyDesign({ extreme: true }), (design) => {
        const { input, geometry, s, powerMatrix, impedanceMatrix } = analyse(design);
        const readout = readoutOf(input, design);
        expect(hasNaN([input, geometry, s, powerMatrix, impedanceMatrix, readout])).toBe(false);
      }),
      { numRuns: 2000 },
    );
  });
});

test.each([
  ['#repeat=7&f=300M&e=series-l:l=80n&e=shunt-c:c=32p', true, true, true],
  ['#e=attenuator:db=130', false, true, true],
  ['#e=series-r:r=-1', false, false, true],
  ['#e=abcd:a=0,b=50,c=0.02,d=0', true, true, false],
  ['#e=series-c:c=0', true, true, true],
])('the character of %s', (link, lossless, passive, reciprocal) => {
  expect(analysisOf(link).character).toEqual({ lossless, passive, reciprocal });
});

test('the whole cascade takes the load where its elements do in turn', () => {
  fc.assert(
    fc.property(anyDesign({ maxLength: 3 }), (design) => {
      const { port, load, input } = analyse(design);
      expectClose(toSphere(apply(port.m, load)), toSphere(input), 1e-5);
    }),
  );
});

test.each([...KINDS.keys()].filter((kind) => KINDS.get(kind).group))(
  'a new %s moves the point, along a path that joins its nodes',
  (kind) => {
    const element = createElement(0, kind, EMPTY_DESIGN);
    // Nothing matched can move Z₀, so an attenuator is tried off centre.
    const load = complex(kind === 'attenuator' ? 10 : 50);
    const [{ port, behind, front }] = analyse({
      ...EMPTY_DESIGN,
      load,
      elements: [element],
    }).stages;
    const from = toSphere(behind);
    const to = toSphere(front);
    expect(Math.hypot(...from.map((x, k) => x - to[k]))).toBeGreaterThan(0.2);
    const [run] = pathOf(element, port, EMPTY_DESIGN).runs;
    const samples = sampleOnSphere(
      run.map((m) => apply(m, behind)),
      0.1,
    );
    expectClose([samples[0], samples.at(-1)], [from, to]);
  },
);
