import { runInThisContext } from 'node:vm';
import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { KINDS } from '../network/circuit/element';
import { writeDesignFile } from '../link/design-file';
import { readLink as readWhole } from '../link/link';
import { QUANTITIES } from '../network/sweep/quantities';
import circuits from '../testing/fixtures/circuits.json';
import { expectClose } from '../testing/helpers';
import { madeUpKit } from '../testing/kits';
import { onePortText, seriesRlc } from '../testing/samples';
import * as library from './index';

const { analyse, buildDesign, InputError, match, readDesignFile, readLink } = library;
const { readMeasurement, sweep, withLoad } = library;

const antenna = (points = 21) =>
  readMeasurement('a.s1p', onePortText(seriesRlc(25, 500e-9, 5e-12), 90e6, 110e6, points));

test('it exports just what its declarations promise', () => {
  const declarations = readFileSync(new URL('api.d.ts', import.meta.url), 'utf8');
  const declared = [...declarations.matchAll(/^export (?:function|class|const) (\w+)/gm)];
  expect(new Set(Object.keys(library))).toEqual(new Set(declared.map(([, name]) => name)));
  const quantities = /type Quantity =([^;]+)/.exec(declarations)[1].match(/\w+/g);
  expect(Object.keys(QUANTITIES)).toEqual(expect.arrayContaining(quantities));
});

test('a design built in code is the one of its link', () => {
  const trap = {
    elements: [
      { kind: 'shunt-c', c: 61e-12, q: 2000 },
      { kind: 'series-l', l: 8.2e-6, q: 190 },
    ],
  };
  const design = buildDesign({
    frequency: 7.1e6,
    elements: [{ kind: 'series-branch', of: trap }],
    keys: { power: 100 },
  });
  for (const same of [design, readLink(design.link), JSON.parse(JSON.stringify(design))])
    expectClose(analyse(same), circuits[0].expected, circuits[0].tolerance);
});

test('a measurement can be a load or a part, and travels in the link', () => {
  const ohms = seriesRlc(25, 500e-9, 5e-12)(1e8);
  const asPart = { kind: 'series-branch', of: { elements: [], end: antenna() } };
  for (const design of [
    withLoad(readLink('#f=100M'), antenna()),
    withLoad(readLink('#f=100M'), antenna(20_001)),
    buildDesign({ frequency: 1e8, load: antenna() }),
    buildDesign({ frequency: 1e8, load: 'short', elements: [asPart] }),
  ])
    expectClose(analyse(readLink(design.link)).input.z, ohms, 1e-4);
});

test('a design file opens, with its name', () => {
  const text = writeDesignFile(readWhole('#name=Mine&load=20+5j'));
  expect(analyse(readDesignFile(text))).toMatchObject({ name: 'Mine' });
});

test('a sweep of an RC low-pass is 3 dB down at its corner, and outlives the next sweep', () => {
  const lowPass = (c) => sweep(readLink(`#sweep=1M:3M:3&e=shunt-c:c=${c}`));
  const first = lowPass(1 / (2 * Math.PI * 2e6 * 25));
  const gamma = [...first.gamma];
  lowPass(1e-12).values('noiseFigureDb');
  expect(first.values('lossDb')[1]).toBeCloseTo(10 * Math.log10(2), 9);
  expect([...first.gamma]).toEqual(gamma);
  expect(first.write('csv').trim().split('\n')).toHaveLength(4);
});

test('a table that no string can hold is refused', () => {
  const link = `#power=1&sweep=1M:2M:100001${'&e=series-r:r=1'.repeat(64)}`;
  expect(() => sweep(readLink(link)).write('csv')).toThrow(/64 parts at 100,?001 points/);
});

test('match finds Pozar’s L section for 200 − j100 Ω on 100 Ω (example 5.1)', async () => {
  const link = '#z0=100&f=500M&load=200-100j&band=500M:500M&most=2&ql=inf&qc=inf&needs=low-pass';
  const [{ parts, lossDb, design }] = await match(readLink(link));
  expect(lossDb).toBeLessThan(0.001);
  expect(parts).toMatchObject([
    { mount: 'series', kind: 'l' },
    { mount: 'shunt', kind: 'c' },
  ]);
  expect(parts[0].value / 38.9e-9).toBeCloseTo(1, 1);
  expect(analyse(design).match.vswr).toBeLessThan(1.03);
});

const MANUAL = readFileSync(new URL('../../docs/library.md', import.meta.url), 'utf8');
const EXAMPLES = [...MANUAL.matchAll(/^### (.*)\n[^]*?```js\n([^]*?)```/gm)].map(
  ([, name, code]) => [name, code],
);

test.each(EXAMPLES)('the manual’s example “%s” prints what it says', async (_, code) => {
  const printed = [];
  const modules = {
    'smith-sphere': library,
    'node:fs': {
      readFileSync: () => Buffer.from(onePortText(seriesRlc(25, 500e-9, 5e-12), 90e6, 110e6, 21)),
    },
  };
  const body = code.replace(/^import (.*) from (.*);/gm, 'const $1 = modules[$2];');
  await runInThisContext(`async (modules, console) => {${body}}`)(modules, {
    log: (...all) => printed.push(all.join(' ')),
  });
  expect(printed).toEqual([...code.matchAll(/\); \/\/ (.*)/g)].map(([, said]) => said));
});

test('the declarations have each key of each kind', () => {
  const declarations = readFileSync(new URL('api.d.ts', import.meta.url), 'utf8');
  const aliases = Object.fromEntries(
    [...declarations.matchAll(/^type (\w+) = ([^]*?);\n(?=\S|\n)/gm)].map(([, name, text]) => [
      name,
      text,
    ]),
  );
  const written = (text) =>
    text + (text.match(/\b[A-Z]\w+/g) ?? []).map((name) => written(aliases[name] ?? '')).join();
  const rows = /interface ElementKeys \{([^]*?)\n\}/.exec(declarations)[1].split(/\n  (?=['\w])/);
  for (const [kind, { parameters }] of KINDS) {
    const row = rows.find((text) =>
      text.replaceAll("'", '').startsWith(`${kind.replace(/^(series|shunt)-/, '')}:`),
    );
    const keys = written(row).match(/(?<=readonly )\w+|(?<=')\w+(?=')/g);
    expect(keys, kind).toEqual(expect.arrayContaining(Object.keys(parameters)));
  }
});

test('a design’s data build the same design', () => {
  const design = readLink(
    '#f=7M&z0=75&source=40&load=circuit:wire&e.wire=series-rlc:form=series,r=9,l=1u&e=series-branch:of=t,off=1&e=shunt-branch:of=t&e.t=shunt-c:c=61p,q=2k&end.t=30-2j&e=line:deg=20,at=1M,matched=1&state=load=20;name=a%20b&goal=loss:min:3:14M:15M&band=7M:7.2M&pads=shunt&coils=air&capacitors=drawer&drawer.c=1p,2p&qc=inf',
  );
  const { frequency, z0, load, source, elements, bands, goals, states, pads, stock } = design;
  expect(elements[2]).toMatchObject({ kind: 'line', deg: 20, at: 1e6, matched: 1 });
  expect(
    buildDesign({ frequency, z0, load, source, elements, bands, goals, states, pads, stock }).link,
  ).toBe(design.link);
  expect(structuredClone(design)).toEqual({ link: design.link });
});

test('two matched pads in cascade lose the sum, and de-embedding one leaves the other', () => {
  const pad = (s21) =>
    readMeasurement(
      'pad.s2p',
      `# GHz S RI\n1 0 0 0 ${s21} 0 ${s21 / 2} 0 0\n2 0 0 ${s21} 0 ${s21} 0 0 0`,
    );
  const both = library.cascade(pad(0.5), pad(0.4));
  expectClose([...both.s(2, 1)], [-0.2, 0, 0.2, 0]);
  expectClose([...both.s(1, 2)], [-0.05, 0, 0.2, 0]);
  expectClose([...library.deembed(both, { output: pad(0.4) }).s(1, 2)], [...pad(0.5).s(1, 2)]);
  expect(() => library.deembed(both, { input: pad(1e-4), output: pad(1e-4) })).toThrow(/120 dB/);
});

test('a kit serves a design that names it, and the designs that come of that', async () => {
  const kit = library.readKit(madeUpKit());
  expect(kit.parts).toHaveLength(18);
  const [{ design, parts }] = await match(
    buildDesign({ frequency: 2e9, load: [12, -35], stock: { coils: [kit], capacitors: [kit] } }),
  );
  expect(kit.parts.map(({ partNumber }) => partNumber)).toContain(parts[0].partNumber);
  expect((await library.snap(design)).stock.coils).toEqual([kit]);
});

test.each([
  ['match', match],
  ['tune', library.tune],
])('%s tells its progress, and can be stopped', async (_, verb) => {
  const design = readLink('#f=1G&load=9&band=0.5G:1G&most=6&e=series-l:l=3n&e=shunt-c:c=2p');
  const shares = [];
  await verb(design, { onProgress: (share) => shares.push(share) });
  expect(shares).toEqual(shares.toSorted((a, b) => a - b));
  expect([shares[0] < 1, shares.at(-1)]).toEqual([true, 1]);
  const controller = new AbortController();
  const stopped = verb(design, { signal: controller.signal });
  controller.abort('enough');
  await expect(stopped).rejects.toMatchObject({ name: 'AbortError' });
});

test('a URL and an ArrayBuffer are taken', () => {
  expect(readLink(new URL('https://example.org/#f=2G')).frequency).toBe(2e9);
  expect(readMeasurement('a.s1p', new TextEncoder().encode('# GHz S RI\n1 0 0').buffer).ports).toBe(
    1,
  );
});

test('whatever is passed, a call works or throws an InputError', async () => {
  const design = readLink('#f=100M&most=1&e=series-l:l=1n&goal=vswr:max:2:99M:101M');
  const odd = [
    undefined,
    null,
    3,
    NaN,
    'x',
    'null',
    '\ud800',
    {},
    [],
    [[]],
    [null],
    () => {},
    Symbol('s'),
    1n,
    new Map(),
    { link: 3 },
    design,
    antenna(),
  ];
  const optionsWith = (value) => [
    ...'frequency load source elements sweep bands goals states pads stock keys'
      .split(' ')
      .map((key) => ({ [key]: value })),
    { elements: [value] },
    { elements: [{ kind: 'series-l', l: value }] },
    { load: { elements: [], end: value } },
    { keys: { name: value } },
    { stock: { coils: [value] } },
  ];
  const calls = [
    ...Object.entries(library).flatMap(([name, call]) =>
      /^[a-z]/.test(name)
        ? odd.flatMap((one) => odd.map((other) => [name, () => call(one, other)]))
        : [],
    ),
    ...odd.flatMap(optionsWith).map((own) => ['options', () => buildDesign(own).link]),
    ...odd.flatMap((one) =>
      ['values', 'write', 'stream', 's'].map((name) => [name, () => sweep(design)[name](one, one)]),
    ),
  ];
  const others = new Set();
  for (const [name, call] of calls)
    await Promise.resolve()
      .then(call)
      .catch((error) => error.name === 'InputError' || others.add([name, error].join()));
  expect([...others]).toEqual([]);
});

describe('bad input is an InputError that names the cause', () => {
  const endless = { elements: [] };
  endless.elements.push({ kind: 'group', of: endless });
  test.each([
    [() => readLink('#e=series-q:q=1'), /not a kind/],
    [() => readLink('f=1G'), /“#”/],
    [() => buildDesign({ elements: [{ kind: 'series-l', l: -1 }] }), /negative/],
    [() => buildDesign({ frequency: NaN }), /not a number/],
    [() => buildDesign({ load: [NaN, 0] }), /NaN/],
    [() => buildDesign({ load: endless }), /inside itself/],
    [() => readMeasurement('a.s1p', ''), /a.s1p: It is empty/],
    [() => sweep(readLink('#f=1G')).values('colour'), /no quantity/],
    [() => analyse('#f=1G'), /no design/],
    [() => analyse(buildDesign({ frequency: 1e9, load: antenna() })), /no data at 1 GHz/],
    [() => antenna().s(2, 1), /no port 2/],
  ])('%#', (call, cause) => {
    expect(call).toThrow(InputError);
    expect(call).toThrow(cause);
  });
});
