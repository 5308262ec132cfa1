import { range } from 'd3-array';
import { randomLcg } from 'd3-random';
import { readdirSync, readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { abs, complex, sub } from '../../math/complex';
import { valuesBetween } from '../../network/parts/e-series';
import { familyParts } from '../../network/parts/families';
import { kitParts } from '../../network/parts/kit';
import { ohmsOfPart } from '../../network/parts/stock';
import { runCommand } from '../../testing/command';
import cases from '../../testing/fixtures/kits/cases.json';
import {
  boardText,
  capacitorOhms,
  coilOhms,
  NO_SHARED_KITS,
  partText,
  sharedKitFiles,
} from '../../testing/kits';
import { createKitReader } from './read-kit';

function kitOf(files) {
  const reader = createKitReader('kit');
  for (const [name, content] of Object.entries(files)) reader.add(name, Buffer.from(content));
  return reader.finish();
}

const FOLDER = new URL('../../testing/fixtures/kits/', import.meta.url);
const REPORTED = Object.fromEntries(
  readdirSync(FOLDER, { recursive: true, encoding: 'utf8' })
    .filter((path) => path.includes('.'))
    .map((path) => [path, readFileSync(new URL(path, FOLDER))]),
);

function expectSubset(found, wanted, tolerance, key = '') {
  if (typeof wanted === 'number')
    expect(Math.abs(found - wanted), key).toBeLessThanOrEqual(
      tolerance[key] ?? tolerance.relative * Math.abs(wanted),
    );
  else if (typeof wanted === 'string') expect(found).toBe(wanted);
  else
    for (const [name, inner] of Object.entries(wanted))
      expectSubset(found[name], inner, tolerance, name);
}

test.each(cases.filter(({ name }) => !name.startsWith('differential')))(
  '$name',
  async ({ args, expected, refused, tolerance, linkHolds = '' }) => {
    const { status, stdout, stderr, json } = await runCommand(args, REPORTED);
    if (!expected)
      return expect([status, stderr]).toEqual([
        2,
        expect.stringMatching(refused.replace(/ \(or: (.*)\)/, '|$1')),
      ]);
    expectSubset(json(), expected, tolerance);
    expect([status, stdout]).toEqual([0, expect.stringContaining(linkHolds)]);
  },
);

const codeOf = (value, letter) =>
  value < 10
    ? value.toFixed(1).replace('.', letter)
    : letter === 'R'
      ? value < 100
        ? `${value}0`
        : `${value / 10}1`
      : value < 100
        ? `${value}N`
        : `R${value / 10}`;

describe.each(['series', 'shunt'])('whole series in %s', (mount) => {
  const SERIES = [
    ...valuesBetween('E24', 1, 270).map((n) => [
      'l',
      n * 1e-9,
      `X-07C${codeOf(n, 'N')}`,
      coilOhms(n * 1e-9, 0.15e-12),
    ]),
    ...[0.3, 0.5, 0.7, ...valuesBetween('E24', 1, 220)].map((p) => [
      'c',
      p * 1e-12,
      `R05X${codeOf(p, 'R')}`,
      capacitorOhms(p * 1e-12),
    ]),
  ];
  const boardOf = (options) =>
    kitOf(
      Object.fromEntries(
        SERIES.map(([, , name, ohms]) => [
          `${String(name)}.s2p`,
          boardText(ohms, { mount, ...options }),
        ]),
      ),
    );
  const residualsOf = (kit, frequency) =>
    SERIES.map(([kind, value, name, ohms]) => {
      const part = kitParts(kit, kind).find(({ values }) => values.part === name);
      expect(part?.value, name).toBeCloseTo(value, 16);
      return { name, own: ohmsOfPart(part, frequency), truth: ohms(frequency) };
    });

  test('are read through their line and pads', () => {
    const kit = boardOf({ delay: 8e-12, pad: mount === 'series' ? 0.1e-12 : 0, points: 100 });
    for (const { name, own, truth } of residualsOf(kit, 6e8)) {
      expect(abs(sub(own, truth)) / (abs(truth) + 1), name).toBeLessThan(0.01);
      expect(own.re / truth.re, name).toBeCloseTo(1, 1);
    }
  });

  test('keep their kind, their value and some loss, with two decimals and errors of 2% and 2°', () => {
    const kit = boardOf({ delay: 10e-12, ripple: 0.02, decimals: 2, random: randomLcg(1) });
    for (const { name, own, truth } of residualsOf(kit, 3e8)) {
      expect(Math.abs(own.im - truth.im) / (abs(truth) + 10), name).toBeLessThan(0.12);
      expect(own.re, name).toBeGreaterThan(0);
    }
  });
});

test.each([
  ['a cable', boardText(() => complex(1e-9), { mount: 'series', delay: 1e-9 })],
  [
    'an attenuator',
    `# GHz S MA R 50\n${range(1, 9)
      .map((f) => `${f} 0.02 ${-9 * f} 0.7 ${-f} 0.7 ${-f} 0.02 ${-9 * f}`)
      .join('\n')}`,
  ],
  [
    'a low-pass filter',
    boardText(coilOhms(100e-9), { mount: 'series', pad: 40e-12, start: 1e6, stop: 1e9 }),
  ],

  ['BLM15BA220SN1', partText(coilOhms(35e-9))],
  ['NFM18PC104R1C3', partText(capacitorOhms(1e-7, 0.02e-9), { mount: 'shunt', start: 1e5 })],
  ['XQ21-101K, far above its resonance', partText(coilOhms(100e-6, 2e-12), { start: 5e8 })],
  ['XC15-104K, far above its resonance', partText(capacitorOhms(1e-7), { start: 1e9 })],
  ['a choke without a name', partText(coilOhms(10e-6, 1e-12))],
])('%s is no part of a kit', (name, text) =>
  expect(() => kitOf({ [`${name}.s2p`]: text })).toThrow(/no coil or capacitor/),
);

test('a capacitor whose data start above its resonance is still a capacitor', () =>
  expect(kitOf({ 'XC15-103K.s2p': partText(capacitorOhms(1e-8)) }).parts).toMatchObject([
    { kind: 'c', value: 1e-8 },
  ]));

test('“kit” lists each part with its files, and says why the others are left out', async () => {
  const coil = (mount) => partText(coilOhms(2.2e-9), { mount });
  const files = {
    'k/XL2N2J_SER.s2p': coil('series'),
    'k/XL2N2J_SNT.s2p': coil('shunt'),
    'k/a.pdf': '',
  };
  expect((await runCommand(['kit', 'k', '--json'], files)).json()).toMatchObject({
    parts: [
      {
        kind: 'l',
        value: 2.2e-9,
        partNumber: 'XL2N2J',
        files: ['XL2N2J_SER.s2p', 'XL2N2J_SNT.s2p'],
      },
    ],
    leftOut: [{ file: 'a.pdf', why: 'it is not named as a Touchstone file' }],
  });
  expect((await runCommand(['kit', 'k'], files)).stdout).toMatch(/2.2 nH +XL2N2J +XL2N2J_SER/);
});

test('Johanson’s and Coilcraft’s files are all read as what they are sold as', ({ skip }) => {
  skip(Boolean(NO_SHARED_KITS), NO_SHARED_KITS);
  const kit = kitOf(sharedKitFiles(['johanson', 'coilcraft']));
  const valuesOf = (start, unit) =>
    kit.parts
      .filter(({ numbers }) => numbers[0].startsWith(start))
      .map(({ value }) => Number((value / unit).toPrecision(6)));
  expect(kit.leftOut).toEqual([]);
  expect(valuesOf('L-07C', 1e-9)).toEqual([1.5, 2.7, 4.7, 10, 22, 47]);
  expect(valuesOf('R05L', 1e-12)).toEqual([0.3, 1, 1.2, 2.7]);
  expect(valuesOf('04CS', 1e-9)).toEqual([1, 2.2, 4.7, 10, 22, 47, 68, 100]);
  // The chain matrix of the file has 0.81 Ω there, and S₂₁ alone gives 6.9 Ω.
  const small = kitParts(kit, 'c').find(({ value }) => value === 1.2e-12);
  expect(ohmsOfPart(small, 1e9).re).toBeCloseTo(0.8, 0);
  // Multilayer coils of this size have a Q of 15 to 35 there.
  for (const coil of kitParts(kit, 'l').filter(({ values }) =>
    /L-07C(2N7|4N7|10N|22N)/.test(values.part),
  )) {
    const { re, im } = ohmsOfPart(coil, 9e8);
    expect(Math.abs(im / re - 25)).toBeLessThan(10);
  }
});

test('a spur at one point of a Johanson file is no loss of the part', ({ skip }) => {
  skip(Boolean(NO_SHARED_KITS), NO_SHARED_KITS);
  const part = kitParts(kitOf(sharedKitFiles(['johanson-r05l'])), 'c')[1];
  const [before, at] = [0.83e9, 0.85e9].map((f) => ohmsOfPart(part, f).re);
  expect(at / before).toBeCloseTo(1, 1);
});

describe('a family', () => {
  const typicalOf = (id, value) =>
    familyParts(id).find((part) => Math.abs(part.value / value - 1) < 1e-6);

  // Murata's and Johanson's files leave out the inductance of a short across the pads.
  test.for([
    ['wire0402', 'coilcraft-0402cs', 8, 0],
    ['film0402', 'murata-lqp15mn', 19, 0.45e-9],
  ])('%s has the reactance and the Q of %s', ([id, folder, count, short], { skip }) => {
    skip(Boolean(NO_SHARED_KITS), NO_SHARED_KITS);
    const parts = kitParts(kitOf(sharedKitFiles([folder])), 'l');
    expect(parts).toHaveLength(count);
    for (const part of parts)
      for (const f of [433e6, 900e6, 1.6e9, 2.4e9, 5e9]) {
        const real = ohmsOfPart(part, f);
        if (!(real.im > 0 && real.im < 2 * 2 * Math.PI * f * part.value)) continue;
        const typical = ohmsOfPart(typicalOf(id, part.value), f);
        const where = `${part.value} H at ${f} Hz`;
        expect(Math.abs(typical.im - real.im), where).toBeLessThan(
          0.05 * real.im + 2 * Math.PI * f * short,
        );
        // Nearer its resonance, a real coil loses more than one capacitance can show.
        if (f < 3e9 && real.im < 1.2 * 2 * Math.PI * f * part.value)
          expect(Math.abs(typical.im / typical.re / (real.im / real.re) - 1), where).toBeLessThan(
            0.3,
          );
      }
  });

  test('c0201 has the reactance and the ESR of Johanson’s capacitors', ({ skip }) => {
    skip(Boolean(NO_SHARED_KITS), NO_SHARED_KITS);
    const inSeries = Object.entries(sharedKitFiles(['johanson-r05l'])).filter(([name]) =>
      name.includes('SER'),
    );
    const parts = kitParts(kitOf(Object.fromEntries(inSeries)), 'c');
    expect(parts).toHaveLength(2);
    for (const part of parts)
      for (const f of [1.7e9, 2.4e9, 5e9]) {
        const real = ohmsOfPart(part, f);
        const typical = ohmsOfPart(typicalOf('c0201', part.value), f);
        expect(Math.abs(typical.im / real.im - 1)).toBeLessThan(0.05);
        expect(Math.abs(typical.re / real.re - 1)).toBeLessThan(0.3);
      }
  });

  test.each([
    [15e-9, 15.5e-9],
    [33e-9, 34.3e-9],
    [47e-9, 49.5e-9],
  ])('wire0603 of %d H has the inductance of Coilcraft’s 0603HC at 900 MHz', (value, henries) => {
    const { im } = ohmsOfPart(typicalOf('wire0603', value), 900e6);
    expect(Math.abs(im / (2 * Math.PI * 900e6 * henries) - 1)).toBeLessThan(0.05);
  });

  test.each([
    ['wire0603', 'Coilcraft 0603CS', 6.8e-9, 900e6, 60],
    ['wire0603', 'Coilcraft 0603CS', 27e-9, 250e6, 40],
    ['wire0603', 'Coilcraft 0603CS', 220e-9, 100e6, 25],
    ['wire0805', 'Coilcraft 0805CS', 47e-9, 500e6, 60],
    ['wire0805', 'Coilcraft 0805CS', 220e-9, 250e6, 50],
    ['film0201', 'Murata LQP03TQ', 2.2e-9, 500e6, 17],
  ])('%s has the Q in the data sheet of %s at %d H', (id, _, value, f, q) => {
    const { re, im } = ohmsOfPart(typicalOf(id, value), f);
    expect(Math.abs(im / re / q - 1)).toBeLessThan(0.15);
  });

  test.each([
    ['c0402', 47e-12, 0.13],
    ['c0603', 220e-12, 0.12],
    ['c0805', 4.7e-12, 0.497],
    ['c0805', 33e-12, 0.251],
    ['c0805', 2.2e-9, 0.045],
  ])('%s of %d F has the ESR of Würth’s model', (id, value, ohms) => {
    expect(Math.abs(typicalOf(id, value).values.esr / ohms - 1)).toBeLessThan(0.2);
  });
});
