import { range } from 'd3-array';
import { randomLcg, randomNormal } from 'd3-random';
import { expect, test } from 'vitest';
import { diagnosisText, remedyText } from '../../text/fault-text';
import { inputTouchstone } from '../../files/writers/sweep';
import { runCommand } from '../../testing/command';
import { dataFrom, designOf, designWith } from '../../testing/helpers';
import { verdictFile } from '../../testing/samples';
import { withValues } from '../circuit/element';
import { boardQuery } from '../queries/answer-queries';
import { withVariables } from '../circuit/variables';
import { familyParts } from '../parts/families';
import { qualityAt } from '../parts/resonance';
import { changeTo } from '../parts/stock';
import { frequenciesOf } from '../sweep/grid';
import { createSweeper, sweptOf } from '../sweep/sweeper';
import { diagnose } from './diagnosis';
import { equivalentsOf } from './equivalents';
import { fitted } from './fit';
import { freeIn } from './free';
import { remedyFor } from './remedy';

const NOISE = 0.002;

/** With that much noise in the real and in the imaginary part of Γ. */
function measured(
  link,
  start,
  stop,
  { points = 201, isLog = false, seed = 1, noise = NOISE } = {},
) {
  const frequencies = frequenciesOf({ start, stop, points, isLog });
  const draw = randomNormal.source(randomLcg(seed))(0, noise);
  return {
    frequencies,
    gamma: createSweeper()(designOf(link), frequencies).input.map((x) => x + draw()),
  };
}

const LOAD = '#f=1G&load=circuit:a&e.a=series-rlc:form=series,r=20,l=12n,c=1.8p';

/** A board of two to four parts, and the same with one fault, each written out as a link. */
function seededBoard(seed) {
  const random = randomLcg(seed / 100);
  const pick = (all) => all[Math.floor(random() * all.length)];
  const first = pick([0, 1]);
  const parts = range(pick([2, 3, 4])).map((k) => {
    const key = pick(['l', 'c']);
    return {
      mount: (k + first) % 2 ? 'series' : 'shunt',
      key,
      value: (key === 'l' ? 8e-9 : 3e-12) * 3 ** (2 * random() - 1),
    };
  });
  const keysOf = (all) =>
    all.map(({ mount, key, value }) => `&e=${mount}-${key}:${key}=${value}`).join('');
  const index = pick(range(parts.length));
  const other = (index + 1) % parts.length;
  const part = parts[index];
  const changed = (change) => keysOf(parts.with(index, { ...part, ...change }));
  const [fault, built] = pick([
    [
      { type: 'value', index },
      changed({ value: part.value * pick([0.1, 0.68, 0.82, 1.2, 1.5, 10]) }),
    ],
    [{ type: 'missing', index }, changed({ key: 'r', value: 'inf' })],
    [{ type: 'shorted', index }, changed({ key: 'r', value: 0 })],
    [
      { type: 'swapped', index: Math.min(index, other), other: Math.max(index, other) },
      keysOf(
        parts
          .with(index, { ...parts[other], mount: part.mount })
          .with(other, { ...part, mount: parts[other].mount }),
      ),
    ],
    [{ type: 'line', node: 0 }, `&e=line:deg=${5 + 30 * random()}${keysOf(parts)}`],
    [{ type: 'line', node: parts.length }, `${keysOf(parts)}&e=line:deg=${5 + 30 * random()}`],
    [{ type: 'pad', node: 0 }, `&e=shunt-c:c=${0.2 + 0.5 * random()}p${keysOf(parts)}`],
  ]);
  return { design: designOf(LOAD + keysOf(parts)), fault, built: LOAD + built };
}

test('on 100 seeded boards, the true fault comes first or is named as a tie', () => {
  const wrong = range(100).filter((seed) => {
    const { design, fault, built } = seededBoard(seed);
    const { explanations } = diagnose(design, measured(built, 0.7e9, 1.3e9, { points: 101, seed }));
    const named = explanations.filter(({ isTied }, k) => k === 0 || isTied);
    return (
      named.length > 4 ||
      !named.some((one) => Object.entries(fault).every(([key, value]) => one.fault[key] === value))
    );
  });
  expect(wrong.length).toBeLessThanOrEqual(5);
}, 120_000);

const MATCHED = '&e=shunt-c:c=3.9p&e=series-l:l=6n';

test('a sound board has no fault, two faults are not passed off as one, and a twin is named', () => {
  const diagnosed = (keys) =>
    diagnose(designOf(LOAD + MATCHED), measured(LOAD + keys, 0.7e9, 1.3e9));
  expect(diagnosed(MATCHED)).toMatchObject({
    explains: 'all',
    explanations: { 0: { fault: { type: 'none' } } },
  });
  expect(diagnosed('&e=shunt-c:c=1.5p&e=series-l:l=10n').explanations[0].fault).toMatchObject({
    first: { index: 0, value: expect.closeTo(1.5e-12, 13) },
    second: { index: 1, value: expect.closeTo(10e-9, 9) },
  });
  // More capacitance across a shunt capacitor is the same circuit.
  const [first, second] = diagnosed('&e=shunt-c:c=4.7p&e=series-l:l=6n').explanations;
  expect(new Set([first.fault.type, second.fault.type])).toEqual(new Set(['pad', 'value']));
  expect(second.isTied).toBe(true);
});

const BOARD =
  '#f=434M&e=shunt-c:c=12p,q=1k&e=series-l:l=15n,q=60&e=shunt-c:c=1p,q=1k&load=file:FILE';

function boardWords(text) {
  const design = designWith(dataFrom(verdictFile('antenna-434.s1p')), `${BOARD}&band=432M:436M`);
  const found = boardQuery.run(design, {
    measured: { file: dataFrom(text), port: 0 },
    others: {},
  });
  return `${diagnosisText(design, found)} ${remedyText(design, found)}`;
}

test('two faults are both named, and both put right', () => {
  expect(boardWords(verdictFile('board-two-faults.s1p'))).toMatch(
    /^C1 is missing, and L2 is 18 nH, not 15 nH\. Fit or resolder C1, and change L2 to 15 nH\. The worst VSWR then goes from [\d.]+ to 1\.18\.$/,
  );
});

test('nothing is promised where more than the noise is left', () => {
  const built = designWith(
    dataFrom(verdictFile('antenna-434.s1p')),
    '#f=434M&e=attenuator:db=0.15&e=series-l:l=15n,q=60&e=shunt-c:c=1p,q=1k&load=file:FILE',
  );
  expect(boardWords(inputTouchstone(sweptOf(built)))).toMatch(
    /^Most of the difference goes if C1 is missing\..* something else differs too\. Fit or resolder C1, and then measure again\.$/,
  );
});

test('a pad’s capacitance is made up for by the capacitor beside it', () => {
  // With X = √(20·30) Ω, the match is 3.9 pF.
  const { change, after } = remedyFor(
    designOf('#f=1G&load=20&e=shunt-c:c=3.9p&e=series-l:l=3.9n'),
    { type: 'pad', node: 0, value: 1e-12 },
    { bands: [], duty: 100 },
  );
  expect([change.index, change.value * 1e12, after.vswr.value]).toEqual([
    0,
    expect.closeTo(2.9, 1),
    expect.closeTo(1, 2),
  ]);
});

const asLoad = (...parts) => `#load=circuit:a${parts.map((part) => `&e.a=${part}`).join('')}`;
const CRYSTAL = asLoad('shunt-c:c=4p', 'series-rlc:form=series,r=12,l=12.665148e-3,c=20f');

test.each([
  [
    'A coil with its self-resonance',
    asLoad('series-l:l=1u,q=40,qat=30M,cp=2p'),
    3e6,
    3e8,
    { isLog: true },
  ],
  ['A capacitor', asLoad('series-c:c=100p,esr=2'), 1e6, 1e8, {}],
  ['A series resonance', asLoad('series-rlc:form=series,r=22,l=6u,c=79p'), 6.5e6, 8e6, {}],
  ['A crystal', CRYSTAL, 9.99e6, 10.04e6, { points: 1001 }],
  [
    'A patch',
    asLoad('series-l:l=1.2n', 'series-rlc:form=parallel,r=70,l=0.1n,c=42p'),
    2.3e9,
    2.6e9,
    {},
  ],
  [
    'Two resonances side by side',
    asLoad('shunt-rlc:form=series,r=60,l=14u,c=36p', 'series-rlc:form=series,r=45,l=7u,c=18p'),
    5e6,
    17e6,
    {},
  ],
  [
    'Two resonances in series',
    asLoad(
      'series-rlc:form=series,r=15,l=20n,c=1.5p',
      'series-rlc:form=parallel,r=90,l=0.8n,c=35p',
    ),
    7e8,
    1.2e9,
    {},
  ],
])(
  '%s is recognised, and leaves no more than the noise',
  (name, link, start, stop, options) => {
    const [best] = equivalentsOf(measured(link, start, stop, options), 50);
    expect(best.name).toContain(name);
    expect(best.residual).toBeLessThan(1.1 * Math.SQRT2 * NOISE);
    expect(best.noise / (Math.SQRT2 * NOISE)).toBeCloseTo(1, 0);
  },
  60_000,
);

test('a crystal is fitted from a start that is decades off, to within the errors that it states', () => {
  const start = designOf(asLoad('shunt-c:c=100p', 'series-rlc:form=series,r=500,l=10u,c=3p'));
  const { values } = fitted(
    start,
    freeIn(start),
    measured(CRYSTAL, 9.99e6, 10.04e6, { points: 1001 }),
  );
  const truth = freeIn(designOf(CRYSTAL));
  values.forEach(({ value, error }, k) => {
    expect(Math.abs(value / truth[k].value - 1)).toBeLessThan(4 * error);
    expect(error).toBeLessThan(0.02);
  });
});

test('a stated error is the scatter of repeated fits, and a locked part stays', () => {
  const design = designOf('#load=20&e=shunt-c:c=3p,lock=yes&e=series-l:l=40n');
  const fits = range(20).map(
    (seed) =>
      fitted(
        design,
        freeIn(design),
        measured('#load=20&e=shunt-c:c=3p&e=series-l:l=4n', 7e8, 13e8, {
          points: 21,
          seed: seed / 20,
        }),
      ).values,
  );
  expect(fits[0]).toHaveLength(1);
  const scatter =
    Math.hypot(...fits.map(([{ value, error }]) => (value / 4e-9 - 1) / error)) / Math.sqrt(20);
  expect(scatter).toBeGreaterThan(0.6);
  expect(scatter).toBeLessThan(1.5);
});

test('a board that was measured in another state is sound, and a wrong part of a kit is named', () => {
  const link = '#f=1G&load=20-30j&state=load=45;name=hand&sweep=0.8G:1.2G:41';
  const measuredOf = (design) => {
    const { frequencies, input } = sweptOf(design);
    return { frequencies: frequencies.slice(), gamma: input.slice() };
  };
  const coils = familyParts('film0402');
  const withCoil = (nanohenries) => {
    const part = coils.find(({ value }) => Math.abs(value / nanohenries - 1e-9) < 1e-12);
    const design = designOf(`${link}&e=shunt-c:c=2p&e=series-l:l=1n`);
    return withVariables(design, [
      { index: 1, key: 'l', value: part.value, values: changeTo(part) },
    ]);
  };
  const design = withCoil(4.7);
  const firstFor = (built) =>
    diagnose(design, measuredOf(built), { 1: coils }).explanations[0].fault;
  expect(firstFor({ ...design, load: design.states[0].load })).toEqual({ type: 'state', state: 1 });
  expect(firstFor(withCoil(8.2))).toMatchObject({
    index: 1,
    value: 8.2e-9,
    values: { stock: 'film0402' },
  });
});

const fitTo = async (name) =>
  (
    await runCommand(['fit', '#f=10M', '--to', name, '--json'], { [name]: verdictFile(name) })
  ).json();

/** Each value within three of its standard errors. */
function expectValues({ values }, truth) {
  expect(values).toHaveLength(truth.length);
  values.forEach(({ value, error }, k) =>
    expect(Math.abs(value - truth[k])).toBeLessThan(3 * error),
  );
}

test('a coil of constant Q gets that Q, with its frequency', async () => {
  const fit = await fitTo('coil-q60.s1p');
  expectValues(fit, [10e-6, 60, 5e-12]);
  expect(fit.values[1].name).toMatch(/Q at [\d.]+ MHz/);
});

test('a coil with 3 Ω is a coil, and a resistor with leads is a resistor', async () => {
  const fit = await fitTo('coil-3-ohms.s1p');
  expect(fit.model).toMatch(/^A coil/);
  expectValues(fit, [2.2e-6, 3, 3e-12]);
  const [resistor] = equivalentsOf(measured(asLoad('series-r:r=1,esl=10n'), 5e4, 9e8), 50);
  expect(resistor.name).toMatch(/^A resistor/);
});

test('a crystal that is narrower than a step gets its four values, its frequency and its Q', async () => {
  const fit = await fitTo('crystal-coarse.s1p');
  const omega = 2 * Math.PI * 10e6;
  expectValues(fit, [4.5e-12, 15, 12e-3, 1 / (12e-3 * omega ** 2)]);
  const [{ frequency, q }] = fit.resonators;
  expect(frequency / 10e6).toBeCloseTo(1, 6);
  expect(q / ((omega * 12e-3) / 15)).toBeCloseTo(1, 1);
}, 60_000);

test.each([
  ['q=60', () => 60],
  ['q=60,qat=5M', (f) => 60 * Math.sqrt(f / 5e6)],
  ['q=100,esr=1', (f) => 1 / (1 / 100 + 1 / (2 * Math.PI * f * 10e-6))],
])('with %s, a coil’s Q is right at the frequency that is named', (law, qAt) => {
  const [best] = equivalentsOf(measured(asLoad(`series-l:l=10u,cp=5p,${law}`), 1e6, 30e6), 50);
  const [coil] = best.design.load.elements;
  const found = qualityAt(withValues(coil, { cp: undefined }), best.qualityFrequency);
  expect(Math.abs(found / qAt(best.qualityFrequency) - 1)).toBeLessThan(0.1);
});

test('a lossless part gets no value that the data does not fix', () => {
  const [best] = equivalentsOf(measured(asLoad('series-c:c=100p'), 1e6, 3e7), 50);
  expect(best.values.map(({ key }) => key)).toEqual(['c']);
});
