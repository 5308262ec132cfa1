import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { add, complex, div, ONE, polarDegrees, scale, sub } from '../math/complex';
import { analyse } from '../network/analysis/analysis';
import { mountingsOf } from '../network/data/mounting';
import { portPair } from '../network/data/port-pair';
import { usualPorts } from '../network/sweep/placing';
import { dataFrom, designWith, expectClose } from '../testing/helpers';
import { readFile } from './read-file';
import { resultsOf } from './writers/results';

const sample = (name) =>
  readFileSync(new URL(`../testing/fixtures/exports/${name}`, import.meta.url), 'utf8');
const read = (text, reading, name = 'test') => readFile(name, Buffer.from(text), reading);
const resultsFor = (file, link = '#f=1M&load=file:FILE') =>
  resultsOf(analyse(designWith(file, link)));

describe.each([
  ['a lossy coil', 3, 40],
  ['a lossy capacitor', 2, -70],
])('%s', (_, r, x) => {
  const omega = 2 * Math.PI * 1e6;
  const square = r * r + x * x;
  const g = r / square;
  const b = -x / square;
  const COLUMNS = {
    Rs: r,
    X: x,
    Ls: x / omega,
    Cs: -1 / (omega * x),
    G: g,
    B: b,
    Rp: 1 / g,
    Lp: -1 / (omega * b),
    Cp: b / omega,
    Q: Math.abs(x) / r,
    D: r / Math.abs(x),
    '|Z|': Math.sqrt(square),
    '|Y|': 1 / Math.sqrt(square),
    'Z phase (deg)': (Math.atan2(x, r) * 180) / Math.PI,
  };
  const cross = (firsts, seconds) =>
    firsts.flatMap((first) => seconds.map((second) => [first, second]));
  const table = (pair) =>
    `Frequency (Hz),${pair.join()}\n${[1e6, 1e6 + 1].map((f) => [f, ...pair.map((name) => COLUMNS[name])].join()).join('\n')}`;

  test.each([
    ...cross(['X', 'Ls', 'Cs'], ['Rs', 'Q', 'D', '|Z|', 'Z phase (deg)']),
    ...cross(['B', 'Lp', 'Cp'], ['G', 'Rp', 'Q', 'D', '|Z|', '|Y|', 'Z phase (deg)']),
    ...cross(['Rs', 'Rp', 'G', '|Y|'], ['Z phase (deg)']),
  ])('is fixed by %s and %s, in either order', (...pair) => {
    for (const order of [pair, pair.toReversed()])
      expectClose(resultsFor(read(table(order)).file).input.z, [r, x], 1e-9);
  });

  test.each([
    ['Rs', 'Q'],
    ['|Z|', 'D'],
    ['Ls', 'Rp'],
  ])('is not fixed by %s and %s', (...pair) => {
    expect(() => read(table(pair))).toThrow(/no impedance/);
  });

  const z = complex(r, x);
  const S21 = {
    series: div(complex(100), add(complex(100), z)),
    shunt: div(z, add(complex(25), z)),
  };

  test.each(['series', 'shunt'])('is found from S₂₁ alone, measured in %s', (measured) => {
    const { re, im } = S21[measured];
    for (const text of [
      `! Trc1_S21\n# MHz S RI R 50\n1 ${re} ${im}`,
      `Freq (MHz),S21 real,S21 imag\n1,${re},${im}\n2,${re},${im}`,
    ]) {
      expect(() => read(text)).toThrow(/only a transmission/);
      expectClose(resultsFor(read(text, { measured }).file).input.z, [r, x], 1e-7);
    }
  });

  test.each(['series', 'shunt'])(
    'measured in %s, is known as one part and can be put across a load',
    (mounting) => {
      const s21 = S21[mounting];
      const s11 = scale(sub(ONE, s21), mounting === 'series' ? 1 : -1);
      const file = dataFrom(
        `# MHz S RI R 50\n1 ${[s11, s21, s21, s11].flatMap(Object.values).join(' ')}`,
      );
      expect(mountingsOf(portPair(file, 0, 1))).toEqual([mounting]);
      expectClose(
        resultsFor(file, '#f=1M&load=open&e=file:data=FILE,as=shunt').input.z,
        [r, x],
        1e-9,
      );
    },
  );
});

test.each([
  ['a short cable', (f) => [complex(0.001), polarDegrees(0.999, -f)]],
  ['a long cable', (f) => [complex(0.02), polarDegrees(0.9, -40 * f)]],
  ['an attenuator', () => [complex(0.01), complex(0.5)]],
  ['a transistor', () => [polarDegrees(0.6, -60), polarDegrees(1.9, 81)]],
])('%s is not taken for one part', (_, at) => {
  const rows = [1, 2, 3, 4, 5].map(
    (f) => `${f} ${[...at(f), ...at(f).reverse()].flatMap(Object.values).join(' ')}`,
  );
  expect(mountingsOf(portPair(dataFrom(`# MHz S RI R 50\n${rows.join('\n')}`), 0, 1))).toEqual([]);
});

test.each([
  ['dB and a bare phase', 'Freq (MHz),S21 (dB),Phase (deg)\n1,-3,40\n2,-4,50'],
  ['magnitude', 'Frequency (Hz),S21 Magnitude,S21 Phase\n1e6,0.5,40\n2e6,0.4,50'],
  ['a loss', 'f (MHz),Insertion loss (dB),Phase (deg)\n1,3,40'],
  ['no phase', 'Frequency (Hz),S21 (dB)\n1e6,-3\n2e6,-4'],
  ['no unit', 'Frequency,S21 real,S21 imag\n1,0.5,0.1\n2,0.4,0.2'],
])('a table of S₂₁ alone is named for what it is: %s', (_, text) => {
  expect(() => read(text)).toThrow(/only a transmission/);
});

test.each([
  ['S11', '0.1 0.2 1 0 1 0 1 0', 'S₁₂, S₂₁ and S₂₂', [0]],
  ['S22', '1 0 1 0 1 0 0.1 0.2', 'S₁₁, S₁₂ and S₂₁', [1]],
  ['S11 and S21', '0.1 0.2 0.5 0.1 1 0 1 0', 'S₁₂ and S₂₂', [0, 1]],
  ['all but S22', '0.1 0.2 0.5 0.1 0.5 0.1 1 0', 'S₂₂', [0, 1]],
])(
  'with only %s measured, the ones that fill the rest are left out',
  (_, numbers, names, ports) => {
    const { file, notes } = read(`# MHz S RI R 50\n1 ${numbers}\n2 ${numbers}`);
    expect(notes[0]).toContain(`Not measured: ${names}.`);
    expect(usualPorts(file)).toEqual(ports);
  },
);

test('an ideal through is no placeholder', () => {
  expect(read('# MHz S RI R 50\n1 0 0 1 0 1 0 0 0').notes).toEqual([]);
});

test.each(['Z21', 'Z12'])('Z₁₁, Z₂₂ and %s are a reciprocal two-port', (across) => {
  const headings = ['Z11', across, 'Z22'].flatMap((name) => [`re(${name})`, `im(${name})`]);
  const { file, notes } = read(`Freq [MHz],${headings.join()}\n1,30,0,20,0,50,0\n2,30,0,20,0,50,0`);
  expect(notes.join()).toMatch(/taken to be reciprocal/);
  // A T of 10, 20 and 30 Ω into a short.
  expectClose(resultsFor(file, '#f=1M&load=short&e=file:data=FILE').input.z, [22, 0], 1e-9);
});

test('general MDIF is read, with a point over two lines', () => {
  const { file, variations } = read(
    'VAR Vg(1) = -1\nBEGIN SP1\n% freq(1) S[1,1](3)\n% PortZ[1](3)\n1e6 0.2 0\n75 0\n2e6 0.3 0\n75 0\nEND\n',
  );
  expect(variations).toEqual(['Vg = -1']);
  expectClose(resultsFor(file).input.z, [112.5, 0], 1e-9);
});

test('a 4294A’s other pairs are read too, and one that is not understood is asked about', () => {
  const withPair = (name) => sample('4294a-hertz-a.txt').replace('IMPEDANCE MAG PHASE (DEG)', name);
  expectClose(
    resultsFor(read(withPair('R-X')).file, '#f=40k&load=file:FILE').input.z,
    [48.59412, -34.01059],
    1e-9,
  );
  expect(read(withPair('OTHER'))).toMatchObject({ type: 'question' });
});

test.each([
  [
    readFileSync(new URL('../testing/fixtures/frozen/calibration-1.json', import.meta.url)),
    'a.json',
    /this app’s calibrations.*Analyser…/,
  ],
  [Buffer.from([0x89, 0x50, 0x4e, 0x47, 13, 10, 26, 10, 0, 0]), 'screen.png', /a picture/],
  [Buffer.from([1, 2, 3, 0, 200, 0, 0]), 'saved.cal', /calibration or state/],
  [
    '* filter\n.subckt lp in out\nL1 in out 1u\n.ends\n',
    'lp.cir',
    /SPICE circuit, not its results/,
  ],
])('a file that is something else is named for what it is: %#', (content, name, words) => {
  expect(() => read(content, {}, name)).toThrow(words);
});

test('a coil is not told that its phase lacks a sign', () => {
  const rows = [1, 2, 3, 4].map(
    (f) => `${f},${Math.hypot(1, 20 * f)},${(Math.atan(20 * f) * 180) / Math.PI}`,
  );
  expect(read(`Freq (MHz),|Z| (ohm),Phase (deg)\n${rows.join('\n')}`).notes).toEqual([]);
});

test.each(['S(2,1)', 'Measurement: S[2,1]', 'Parameter: S2_1', 'S[2][1]'])(
  'a one-port file whose comment says %s is a transmission',
  (comment) => {
    const text = (words) => `! ${words}\n# MHz S DB R 50\n1 -3 10\n2 -4 20\n`;
    expect(() => read(text(comment))).toThrow(/only a transmission, S21/);
    expect(read(text('Serial S21-004')).type).toBe('data');
  },
);

test.each([
  ['tan delta', 0.02],
  ['Loss tangent', 0.02],
  ['D (%)', 2],
  ['DF (%)', 2],
])('a capacitor’s loss may be headed %s', (heading, value) => {
  const { file } = read(`Frequency (Hz),Cs (F),${heading}\n1e6,1e-9,${value}\n2e6,1e-9,${value}\n`);
  const x = 1 / (2 * Math.PI * 1e-3);
  expectClose(resultsFor(file).input.z, [0.02 * x, -x], 1e-6);
});

test('a column of units may stand before the frequency, and one that is no unit is named', () => {
  const table = (odd) => `X,R,Unit,Frequency\n5,40,kHz,1000\n6,41,${odd},2000\n7,42,kHz,3000\n`;
  expectClose(resultsFor(read(table('kHz')).file).input.z, [40, 5], 1e-6);
  expect(() => read(table('kHz.'))).toThrow(/Line 3.*“kHz.” is no unit/);
});

test('a gain and its phase are called a transmission', () => {
  expect(() => read('Frequency (Hz),Gain (dB),Phase (deg)\n1,2,3\n2,3,4\n')).toThrow(
    /transmission/,
  );
});

test('text after the last point is ignored with a notice, and text between points is refused', () => {
  const points = '# MHz S RI R 50\n1 0.1 0\n2 0.2 0\n';
  expect(read(`${points}\nScanned by gateway 2.31\n2020 [x\n`).notes).toEqual([
    'The text after the last point, from line 5 on, was ignored.',
  ]);
  expect(() => read(`${points}second sweep\n3 0,1 0\n`)).toThrow(
    /Line 4: “second” is not a number/,
  );
});

test.each(['2.7 - j1.6', '2.7 -j1.6', '2.7 - j 1.6', '2.7 − 1.6j', '2.7 - 1.6 i'])(
  'the cell “%s” is one value in a table parted by spaces',
  (cell) => {
    const { file } = read(`f (MHz) Z (ohm)\n1 ${cell}\n2 ${cell}\n3 ${cell}`);
    expectClose(resultsFor(file).input.z, [2.7, -1.6], 1e-6);
  },
);

test.each([
  ['Sdd11', 50, 100],
  ['Scc11', 50, 25],
  ['Sdd11', 100, 100],
  ['S11', 50, 50],
])('a matched %s, stated against %d Ω, is %d Ω', (name, stated, ohms) => {
  const { file } = read(`!S1P File: Measurement: <${name}>:\n# MHz S RI R ${stated}\n1 0 0\n2 0 0`);
  expectClose(resultsFor(file).input.z, [ohms, 0], 1e-9);
});
