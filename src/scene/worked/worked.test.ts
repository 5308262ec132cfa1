import fc from 'fast-check';
import katex from 'katex';
import { describe, expect, test } from 'vitest';
import { EXAMPLES, JOBS } from '../../link/examples';
import { analyse } from '../../network/analysis/analysis';
import { evaluateTex } from '../../testing/evaluate-tex';
import { designOf } from '../../testing/helpers';
import { sidesOf } from '../../text/tex';
import { amplifierMethod } from './amplifier-method';
import { chartMethod } from './chart-method';
import { circleMethod } from './circle-method';
import { latexOf } from './latex';
import { matrixMethod } from './matrix-method';
import { asKey } from './step';
import { variantsOf } from './variants';

const onChart = (link, asMatch = true) => chartMethod(analyse(designOf(link)), asMatch);
const formulasOf = ({ steps }) =>
  steps.flatMap(({ formulas, readings = [] }) => [...formulas, ...readings]);

/** The first value that a symbol gets. */
const valueOf = (working, wanted) =>
  evaluateTex(formulasOf(working).find(({ symbol }) => symbol === wanted).value);

function expectValues(working, expected, tolerance) {
  for (const [symbol, value] of Object.entries(expected)) {
    const [re, im = 0] = [value].flat();
    const found = valueOf(working, symbol);
    expect(Math.hypot(found[0] - re, found[1] - im), symbol).toBeLessThan(
      tolerance(Math.hypot(re, im)),
    );
  }
}

const toFourDigits = (size) => 6e-4 * size;
const toAThousandth = () => 1e-3;

/** The formulas whose numbers do not give their results, allowing for the rounding of those numbers. */
const falseFormulas = (working) =>
  formulasOf(working).filter(({ numbers, value }) => {
    if (!numbers || /pmatrix|infty/.test(numbers + value)) return false;
    const [re, im] = evaluateTex(numbers);
    const stated = evaluateTex(value);
    const miss = Math.hypot(re - stated[0], im - stated[1]);
    if (value.endsWith('\\circ')) return !(Math.abs(Math.sin(miss / 2)) < 0.01);
    return !(miss < 0.02 * Math.hypot(...stated) + (value.includes('mathrm') ? 0 : 0.005));
  });

describe('Pozar’s examples', () => {
  test('2.2, a line', () => {
    const working = onChart('#z0=100&load=40+70j&e=line:deg=108');
    expectValues(
      working,
      { 'z_{L}': [0.4, 0.7], 'Z_\\mathrm{in}': [36.534, -61.119] },
      toFourDigits,
    );
    // Γ is 0.59∠104°, which the outer scale has at (180° − 104°)/720°.
    expect(working.steps[1].outcome).toContain('from 0.106 λ to 0.406 λ');
  });

  test('2.5, a quarter wave', () => {
    const working = onChart('#load=100&e=line:deg=90,z0=70.71');
    expectValues(working, { Z_c: 70.711 }, toFourDigits);
    expect(working.steps[2].formulas.at(-1).value).toBe('74.95\\,\\mathrm{mm}');
  });

  test('5.1, an L section, from its rounded values', () =>
    expectValues(
      onChart('#z0=100&f=500M&load=200-100j&e=series-l:l=38.8n&e=shunt-c:c=0.92p'),
      { 'C_{2}': 0.9228e-12, 'L_{1}': 38.98e-9, "L_{2'}": 46.14e-9, "C_{1'}": 2.599e-12 },
      toFourDigits,
    ));

  test('5.2, a shorted stub', () =>
    expectValues(
      onChart('#load=60-80j&e=shunt-stub:deg=34.2,end=short&e=line:deg=39.6'),
      { 'd_{2}': 0.11, '\\ell_{1}': 0.095, "d_{2'}": 0.26, "\\ell_{1'}": 0.405 },
      toAThousandth,
    ));

  test('5.4, two stubs, from the second solution', () =>
    expectValues(
      onChart(
        '#load=60-80j&e=shunt-stub:deg=126,end=open&e=line:deg=45&e=shunt-stub:deg=173.5,end=open',
      ),
      { '\\ell_{3}': 0.482, '\\ell_{1}': 0.35, "\\ell_{3'}": 0.146, "\\ell_{1'}": 0.204 },
      toAThousandth,
    ));
});

test('the paper’s cascade has its circles, and takes 0 to 0.8165∠60°', () => {
  const link =
    '#repeat=2&e=gamma-map:a=1.4142135623730951@60,b=1@-30,c=1@30,d=1.4142135623730951@-60';
  const at60 = (size) => [size / 2, (size * Math.sqrt(3)) / 2];
  const working = circleMethod(analyse(designOf(link)), 'gamma');
  expectValues(
    working,
    { O_d: at60(1.2247), O_i: at60(1.2247), R: 0.7071, '\\Gamma_3': at60(0.8165) },
    toFourDigits,
  );
  expect(working.steps[1].outcome).toContain('elliptic');
  expect(falseFormulas(working)).toEqual([]);
});

test.each([
  ['L section', '#f=100M&load=10-15j&e=shunt-c:c=63.7p,q=500&e=series-l:l=55.7n,q=80'],
  ['L section', '#f=100M&load=10&source=40+20j&e=shunt-c:c=80p&e=series-l:l=32n'],
  ['L section', '#f=100M&load=200&e=shunt-c:c=74.6p&e=series-l:l=89.9n&e=shunt-c:c=39.8p'],
  ['single stub', '#load=100+80j&e=series-stub:deg=143,end=open&e=line:deg=43.2'],
  ['line and a part', '#load=60-80j&e=shunt-l:l=5.4n&e=line:deg=39.6'],
  ['quarter-wave', '#load=60-80j&e=line:deg=90,z0=25.3&e=line:deg=66.6'],
  ['line in series', '#load=100+50j&e=line:deg=120,z0=86.6'],
  ['one part', '#load=50-50j&e=series-l:l=8n'],
])('a match by %s is derived, and every solution ends at the target', (method, link) => {
  const working = onChart(link);
  expect(working.problem).toContain(method);
  expect(falseFormulas(working)).toEqual([]);
  const reached = working.steps.findLast(({ readings }) => readings?.length === 3).readings[0];
  expect(reached.value).toBe(link.includes('source') ? '0.8 - j0.4' : '1');
  expect(onChart(link, false).problem).toContain('Find the input impedance');
});

describe('an amplifier', () => {
  const judged = (link) => amplifierMethod(analyse(designOf(link)), null);
  const polar = (size, degrees) =>
    [Math.cos, Math.sin].map((part) => size * part((degrees * Math.PI) / 180));

  test('Pozar’s HFET-102 has his stability circles', () => {
    const working = judged('#e=s:s11=0.894@-60.6,s21=3.122@123.6,s12=0.020@62.4,s22=0.781@-27.6');
    const circles = {
      C_S: polar(1.1317, 68.46),
      R_S: 0.1987,
      C_L: polar(1.3626, 46.69),
      R_L: 0.4997,
    };
    expectValues(working, { K: 0.6071, ...circles }, toFourDigits);
    expect(working.steps[0].outcome).toMatch(/^This one fails/);
    expect(falseFormulas(working)).toEqual([]);
  });

  test('HP’s note 970 has its gain, its load and its noise figure, also behind a network', () => {
    const device =
      'e=s:s11=0.641@-171.3,s21=2.058@28.5,s12=0.057@16.3,s22=0.572@-95.7,nfmin=2.9,gopt=0.542@141,rn=9.42';
    for (const source of ['source=13.98+7.57j', 'source=13.98&e=series-z:z=7.57j']) {
      const working = judged(`#${source}&${device}`);
      expectValues(
        working,
        { K: 1.5037, G_A: 10 ** 1.055, Z_M: [17.92, 35.64], F: 10 ** 0.3114 },
        toFourDigits,
      );
      expect(falseFormulas(working)).toEqual([]);
      const sheet = latexOf('', [working], false);
      expect(sheet).toContain('0.641');
      expect(sheet).not.toMatch(/1\.504|10\.55|passes/);
    }
  });

  test('between its matching ends, a worksheet does not give those away', () => {
    const device = 'e=s:s11=0.72@-116,s21=2.6@76,s12=0.03@57,s22=0.73@-54';
    const networks = `e=shunt-c:c=2.55781p&e=series-l:l=1.628887n&${device}&e=series-l:l=4.183825n&e=shunt-c:c=1.368847p`;
    const working = judged(`#f=4G&${networks}`);
    // Pozar's example of the most gain.
    expectValues(
      working,
      { '\\Gamma_{MS}': polar(0.872, 123), '\\Gamma_{ML}': polar(0.876, 61) },
      () => 0.007,
    );
    expect(falseFormulas(working)).toEqual([]);
    expect(latexOf('', [working], false)).not.toMatch(/0\.87/);
  });

  test.each([
    '#load=30+20j&source=80-9j&e=s:s11=0.5@-60,s21=4@80,s12=0,s22=0.4@-30',
    '#load=30+20j&source=80-9j&e=s:s11=0.869@-159,s21=4.25@61,s12=0.031@-9,s22=0.507@-117',
    '#source=1+9j&e=s:s11=0.869@-159,s21=4.25@61,s12=0.031@-9,s22=0.507@-117',
  ])('the formulas’ numbers give their results for %s', (link) =>
    expect(falseFormulas(judged(link))).toEqual([]),
  );
});

test.each([
  [
    '#load=60-80j&e=shunt-stub:deg=35.92,end=short&e=line:deg=45&e=shunt-stub:deg=83.49,end=short',
    /shorted shunt stub first, and a shorted shunt stub 0.125 λ nearer/,
  ],
  ['#load=60-80j&e=shunt-stub:deg=34.19,end=short&e=line:deg=39.75', /Use a shorted shunt stub\./],
  [
    '#load=20&e=shunt-c:c=1p&e=series-l:l=3n',
    /there are a series inductor of 3 nH and a shunt capacitor of 1 pF/,
  ],
  [
    '#load=60-80j&e=shunt-stub:deg=34.19,end=short,vf=0.66&e=line:deg=39.75,vf=0.66',
    /velocity factor of each line is 0\.66\./,
  ],
  [
    '#load=20&e=line:deg=30,vf=0.8&e=line:deg=20,vf=0.66',
    /velocity factor is 0\.8 for part 1 and 0\.66 for part 2\./,
  ],
  // k0 is in dB per 100 ft.
  [
    '#f=10M&load=20&e=line:medium=cable,z0=75,vf=0.8,k0=1,len=30.48',
    /of the line is 0\.(8|799\d)\. Part 1 has an impedance of 75.*loss of (1|0\.999\d) dB/,
  ],
])('the bare problem of %s states all that the answer depends on', (link, wanted) =>
  expect(onChart(link).problem).toMatch(wanted),
);

const between = (least, most) =>
  fc.integer({ min: 0, max: 1000 }).map((k) => least + ((most - least) * k) / 1000);
const partLink = fc
  .tuple(fc.constantFrom('series', 'shunt'), between(0.5, 2), fc.nat(8))
  .map(
    ([mount, size, kind]) =>
      [
        `${mount}-l:l=${8 * size}n`,
        `${mount}-c:c=${3 * size}p`,
        `${mount}-l:l=${8 * size}n,q=9,cp=0.2p`,
        `${mount}-r:r=${50 * size}`,
        `${mount}-stub:deg=${35 * size},z0=70,end=open`,
        `${mount}-stub:deg=${35 * size},end=short`,
        `line:deg=${100 * size}`,
        `line:len=${0.1 * size},z0=75,loss=6`,
        mount === 'series' ? `transformer:n=${size}` : `attenuator:db=${size}`,
      ][kind],
  );

test('every formula’s numbers give its result', () =>
  fc.assert(
    fc.property(
      fc.array(partLink, { minLength: 1, maxLength: 3 }),
      between(15, 150),
      between(5, 80),
      fc.constantFrom('z', 'gamma'),
      (parts, r, x, plane) => {
        const analysis = analyse(designOf(`#load=${r}-${x}j&e=${parts.join('&e=')}`));
        expect(falseFormulas(chartMethod(analysis, true))).toEqual([]);
        const byCircles = circleMethod(analysis, plane);
        // Beside circles that are huge, four digits say nothing of the load.
        fc.pre(valueOf(byCircles, 'R')[0] < 4 && Math.hypot(...valueOf(byCircles, 't')) > 0.2);
        expect(falseFormulas(byCircles).filter(({ symbol }) => symbol !== 's')).toEqual([]);
      },
    ),
  ));

test('every example, and a network of opens and shorts, gives TeX that is sound', () => {
  const odd = [
    '#load=open&e=series-l:l=1n&e=line:deg=90,z0=75',
    '#load=short&e=series-c:c=0',
    '#load=-50&e=line:deg=9',
    '#load=open',
  ];
  for (const link of [...[...EXAMPLES, ...JOBS].map((example) => example.link), ...odd]) {
    const analysis = analyse(designOf(link));
    const workings = [
      chartMethod(analysis, true),
      circleMethod(analysis, 'z'),
      amplifierMethod(analysis, null),
    ];
    for (const working of workings.filter((one) => typeof one !== 'string')) {
      expect(latexOf('', [working], true), link).not.toMatch(/NaN|Infinity|undefined|—/);
      for (const side of formulasOf(working).flatMap((one) => sidesOf(one, true)))
        katex.renderToString(side, { strict: 'error' });
    }
  }
});

test('LaTeX keeps a name as text, and without the answers gives none away', () => {
  const working = onChart('#z0=100&f=500M&load=200-100j&e=series-l:l=38.8n&e=shunt-c:c=0.92p');
  const whole = latexOf('50% of $x_a$ \\input{b}', [working], true);
  expect(whole).toContain('{50\\% of \\$x\\_a\\$ \\textbackslash{}input\\{b\\}}');
  expect(whole).toContain('38.98');
  expect(latexOf('', [working], false)).not.toMatch(/\d\.\d|inductor|capacitor|clockwise/);
});

describe('the 4×4 matrix', () => {
  test.each([...EXAMPLES, ...JOBS])(
    'every formula for $name is true, and can be typeset',
    ({ link }) => {
      const working = matrixMethod(analyse(designOf(link)));
      // Four digits cannot show a small difference of large numbers.
      const sizeOf = ({ numbers }) => Math.max(...numbers.match(/[\d.]+/g).map(Number));
      expect(falseFormulas(working).filter((one) => sizeOf(one) < 5)).toEqual([]);
      for (const one of formulasOf(working)) katex.renderToString(sidesOf(one, true).join('='));
    },
  );

  test('a series resistor has the matrix that its powers give', () => {
    // With v′ = v + i: P₁′ = P₁ + |i|², and |i|² = P₀ − P₃.
    const working = matrixMethod(analyse(designOf('#load=100&e=series-r:r=50')));
    expectValues(
      working,
      { 'L_{xx}': 1, 'L_{xz}': -1, 'L_{xw}': 1, 'z_\\mathrm{in}': 3 },
      toFourDigits,
    );
    expect(working.steps.map(({ title }) => title)).toContain('The impedance method');
  });
});

describe('a worksheet’s variants', () => {
  const variants = (link) => variantsOf(analyse(designOf(link)), 8, true);

  test.each([
    ['#f=100M&load=10-15j&e=shunt-c:c=63.7p&e=series-l:l=55.7n', 'an L section'],
    ['#f=2G&load=60-80j&e=shunt-stub:deg=34.19,end=short&e=line:deg=39.75', 'a single stub'],
    ['#load=100&e=line:deg=90,z0=70.71', 'a quarter-wave'],
    ['#f=7.1M&load=50-220j&e=series-l:l=4.93u', 'one part'],
  ])('of %s are matched by the same method, each from other round numbers', (link, method) => {
    const all = variants(link);
    const problems = all.map((one) => chartMethod(one, true).problem);
    expect(new Set(problems).size).toBe(all.length);
    expect(all.length).toBeGreaterThan(4);
    for (const problem of problems) expect(problem).toContain(method);
    for (const { match, design } of all.slice(1)) {
      expect(match.vswr).toBeCloseTo(1, 3);
      for (const ohms of Object.values(design.load)) expect(Number(ohms.toPrecision(2))).toBe(ohms);
    }
  });

  test('of a given line change its length too, and are the same each time', () => {
    const lengths = () =>
      variants('#z0=100&load=40+70j&e=line:deg=108').map(
        ({ design }) => design.elements[0].values.deg,
      );
    expect(new Set(lengths()).size).toBeGreaterThan(3);
    expect(
      lengths()
        .slice(1)
        .every((degrees) => degrees % 5 === 0),
    ).toBe(true);
    expect(lengths()).toEqual(lengths());
  });

  test('the key has a value for every blank', () => {
    const working = onChart('#z0=100&load=40+70j&e=line:deg=108');
    expectValues(asKey(working), { 'Z_\\mathrm{in}': [36.534, -61.119] }, toFourDigits);
    const symbols = (own) => new Set(formulasOf(own).map(({ symbol }) => symbol));
    expect(symbols(asKey(working))).toEqual(symbols(working));
  });
});
