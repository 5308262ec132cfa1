import fc from 'fast-check';
import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { polarDegrees } from '../math/complex';
import { toSphere } from '../math/point';
import { analyse } from '../network/analysis/analysis';
import { entryOf, referenceOf } from '../network/data/data-file';
import { createSweeper } from '../network/sweep/sweeper';
import { attempt } from '../text/refusal';
import { resultsOf } from './writers/results';
import { DEFAULT_VIEW } from '../link/default-view';
import { anyDesign } from '../testing/arbitraries';
import { dataFrom, designWith, expectClose } from '../testing/helpers';
import { NO_REAL_FILES, REAL, TRAITS } from '../testing/samples';
import { writeDesignFile } from '../link/design-file';
import { unpack } from '../link/packing';
import { readFile } from './read-file';
import { cascadeTouchstone, inputTouchstone, sweepCsv } from './writers/sweep';

const matrixAt = (file, point) =>
  Array.from({ length: file.ports }, (_, row) =>
    Array.from({ length: file.ports }, (_, column) =>
      Object.values(entryOf(file, point, row, column)),
    ),
  );

function checkFolder(folder) {
  const cases = Object.entries(JSON.parse(readFileSync(new URL('expected.json', folder), 'utf8')));
  expect(cases.length).toBeGreaterThan(10);
  for (const [name, expected] of cases) {
    const read = () => readFile(name, readFileSync(new URL(name, folder))).file;
    if (expected.error) {
      expect(read, name).toThrow(new RegExp(expected.error.replace(/[()]/g, '\\$&'), 'i'));
      continue;
    }
    const file = read();
    const checkReferences = (point, references) =>
      references.forEach((ohms, port) =>
        expectClose(Object.values(referenceOf(file, point, port)), [ohms, 0].flat().slice(0, 2)),
      );
    expect([file.ports, file.frequencies.length, file.noise.length / 5], name).toEqual([
      expected.ports,
      expected.points,
      expected.noisePoints,
    ]);
    checkReferences(0, expected.referenceOhms);
    for (const { index, frequencyHz, s, referenceOhms = [] } of expected.samples) {
      expectClose(
        { [name]: { f: file.frequencies[index], s: matrixAt(file, index) } },
        { [name]: { f: frequencyHz, s } },
      );
      checkReferences(index, referenceOhms);
    }
    const [frequencyHz, nfMinDb, size, angle, rnOhms] = file.noise;
    if (expected.noise)
      expectClose(
        { frequencyHz, nfMinDb, gammaOpt: Object.values(polarDegrees(size, angle)), rnOhms },
        expected.noise,
      );
  }
}

test('every small file with a known trait', () => checkFolder(TRAITS));

test('every real file', ({ skip }) => {
  skip(Boolean(NO_REAL_FILES), NO_REAL_FILES);
  checkFolder(REAL);
});

const CLEAN = '! 23 °C\n# MHz S RI R 50\n14.1 0.25 -0.4\n14.2 0.2 -0.35\n';
const CSV = 'Frequency (MHz),S11 Real,S11 Imag\n14.1,0.25,-0.4\n14.2,0.2,-0.35\n';
const decimalCommas = (text) => text.replaceAll('.', ',');

test.each(
  Object.entries({
    'UTF-16': Buffer.from(`\ufeff${CLEAN}`, 'utf16le'),
    'UTF-16, big end first, no mark': Buffer.from(CLEAN, 'utf16le').swap16(),
    'Windows dashes': Buffer.from(CLEAN.replaceAll('-', '\x96'), 'latin1'),
    'carriage returns and Ctrl-Z': `${CLEAN.replaceAll('\n', '\r')}\x1a`,
    'tabs and lower case': CLEAN.replaceAll(' ', '\t').toLowerCase(),
    'decimal commas': decimalCommas(CLEAN),
    'through a spreadsheet': '#,MHz,S,RI,R,50\n14.1,0.25,-0.4,,,\n14.2,0.2,-0.35,,,\n',
    'falling, Fortran exponents': '# ri r 50 mhz\n1.42D1 .2 -.35\n1.41D1 2.5d-1 -.4',
    'prose with a lone #': `#\n# made by a script\n${CLEAN}`,
    'grouped hertz': '# Hz S RI\n14,100,000 0.25 -0.4\n14,200,000 0.2 -0.35',
    'a bare heading and END': '# MHz S RI\nFreq Re Im\n14.1 0.25 -0.4\n14.2 0.2 -0.35\nEND',
    'a second option line, which does not count': CLEAN.replace('14.2', '# GHz S MA\n14.2'),
    'CSV with S(1,1)': CSV.replace(/.*/, 'freq (MHz),real(S(1,1)),imag(S(1,1))'),
    'CSV with quoted S(1,1)': CSV.replace(/.*/, '"Freq [MHz]","re(S(1,1)) []","im(S(1,1)) []"'),
    'a point that is nan': `${CLEAN}14.3 nan nan`,
    CSV,
    'CSV with a title, semicolons and decimal commas': `sep=;\nAntenna;;\n;;\n${decimalCommas(CSV.replaceAll(',', ';'))};;\n`,
    'CSV with quoted decimal commas': 'f/MHz,S11 re,im\n"14,1","0,25","-0,4"\n"14,2","0,2","-0,35"',
    'CSV with grouped hertz':
      'Freq [Hz]\tre(S11)\tim(S11)\n14,100,000\t0.25\t-0.4\n14,200,000\t0.2\t-0.35',
    'CSV with a row of units':
      'Frequency,S11 Real,S11 Imag\nkHz,U,U\n14100,0.25,-0.4\n14200,0.2,-0.35',
    'CSV with traces':
      '# Version 1.00\n#\nfreq[Hz];re:Trc1_S11;im:Trc1_S11;\n1.41E7;0.25;-0.4;\n1.42E7;0.2;-0.35;',
  }),
)('saved as %s, it reads the same', (_, content) => {
  const file = dataFrom(content, 'wrong.s2p');
  expect([...file.frequencies]).toEqual([14.1e6, 14.2e6]);
  expect([file.ports, file.format, ...file.values, ...file.references]).toEqual([
    1,
    'RI',
    0.25,
    -0.4,
    0.2,
    -0.35,
    50,
    0,
  ]);
});

test.each([
  ['#Frequency(MHz);R;X\n7;50;50', [0.2, 0.4]],
  ['Frequency (Hz),Returnloss (dB),Returnphase (°),|X|\n7e6,20,90,3', [0, 0.1]],
  ['Freq (MHz),SWR,Rs,Xs,|Z|,Phase\n7,2,100,0,100,0', [1 / 3, 0]],
  ['Freq (MHz),G (mS),B (mS)\n7,10,-10', [0.2, 0.4]],
  ['Freq (MHz),|S11|,Phase (rad)\n7,0.5,3.141592653589793', [-0.5, 0]],
])('the columns of %j are understood', (text, gamma) =>
  expectClose(matrixAt(dataFrom(text), 0), [[gamma]]),
);

test('a 100 Ω series resistor is the same as Y, H and G, normalised or not', () => {
  const v2 = (letter, data) =>
    `[Version] 2.1\n# Hz ${letter} RI\n[Number of Ports] 2\n[Two-Port Data Order] 12_21\n[Network Data]\n1 ${data}`;
  const texts = [
    '# Hz Y RI\n1 .5 0 -.5 0 -.5 0 .5 0',
    '# Hz H RI\n1 2 0 -1 0 1 0 0 0',
    '# Hz G RI\n1 0 0 1 0 -1 0 2 0',
    v2('Y', '.01 0 -.01 0\n-.01 0 .01 0'),
    v2('H', '100 0 1\n0 -1 0 0 0'),
    v2('G', '0 0 -1 0 1 0 100 0'),
  ];
  for (const text of texts)
    expectClose(matrixAt(dataFrom(text), 0).flat(2), [0.5, 0, 0.5, 0, 0.5, 0, 0.5, 0]);
});

test.each([
  ['# MHz S RI\n7 24 -41', /ohms/],
  ['# MHz S RI\n7000000 0 0', /7 THz/],
  ['# MHz Z RI R 50\n7 24 -41', /normalised to 50/],
])('%j opens with a warning', (text, warning) => {
  expect(readFile('x', Buffer.from(text)).notes).toEqual([expect.stringMatching(warning)]);
});

test('an upper triangle is mirrored', () => {
  const file = dataFrom(
    '[Version] 2.0\n# Hz S RI\n[Number of Ports] 3\n[Matrix Format] Upper\n[Network Data]\n1 11 0 12 0 13 0 22 0 23 0 33 0',
  );
  expect(matrixAt(file, 0).map((row) => row.map(([re]) => re))).toEqual([
    [11, 12, 13],
    [12, 22, 23],
    [13, 23, 33],
  ]);
});

test.each([
  ['', /empty/],
  ['\x89PNG\0\0\0\rIHDR\x01', /not a text file/],
  [`${CLEAN}14.3 0.1 x`, /Line 5: “x” is not a number/],
  ['# Hz S RI\n1 1 0 1 0 1 0 1 0\n2 1 0 1 0', /Line 3.*cut short/],
  ['# MHz S XY R 50\n1 0 0', /Line 1: “XY”/],
  ['# MHz S RI R -50\n1 0 0', /Line 1.*not a positive/],
  ['# Hz S RI\n1,000 0.5 0.3', /Line 2: “1,000” is not a number/],
  ['# Hz S RI\n1 0.5 0.3\n2 0.5\n3 0.5 0.3', /Line 2: the point from here to line 3 has 5 numbers/],
  ['# Hz S RI\n1 0.5 0.3\n2 0.5', /Line 2.*5 numbers/],
  ['f (Hz),S11 Lin Mag,S11 Phase\n1e6,-10.5,20', /Line 2: a magnitude is negative/],
  [
    '[Version] 2.0\n#\n[Number of Ports] 1\n[Number of Frequencies] 2\n1 0 0',
    /Line 4.*is 2, but the file has 1/,
  ],
  [
    '[Version] 2.0\n#\n[Number of Ports] 1\n[Mixed-Mode Order] D1,2\n[Network Data]\n1 0 0',
    /Line 4: “D1,2” is not a mode/,
  ],
  ['f (kHz);R;X\n14,100;50;0', /Line 2.*decimals or thousands/],
  ['f (MHz),R,X\n14,1,50,2,0,5', /Line 2: it has 6 cells/],
  ['f (MHz),R,X\n#DIV/0!,50,0\n14,50,0', /Line 2: “#DIV/],
  [`${CLEAN}14.3 0.2`, /Line 5: the point here has 2 numbers.*cut short/],
  ['f (MHz);R;X\n6.8;23;-54\n6.9,23.6,-53.3', /Line 3: its cells are not parted/],
  ['f (MHz),VSWR,RL\n14,2,9.5', /VSWR alone/],
  [`# Hz S RI\n${'1 0 0\n'.repeat(200_002)}`, /at most 200,001 points/],
])('broken file %# is refused with its cause', (text, cause) =>
  expect(() => dataFrom(text)).toThrow(cause),
);

test('what is written reads back the same', () => {
  fc.assert(
    fc.property(
      anyDesign({ kinds: ['series-l', 'shunt-c', 'line', 'attenuator', 's'] }),
      (design) => {
        const swept = createSweeper()(design, Float64Array.of(design.frequency, 3e9));
        const { s, input } = resultsOf(analyse(design));
        fc.pre(input.z !== 'inf' && input.sphere[0] > -0.999);
        const [network, reflection, table] = [cascadeTouchstone, inputTouchstone, sweepCsv].map(
          (write) => dataFrom(write(swept)),
        );
        expect([...reflection.values]).toEqual([...swept.input].map((x) => x + 0));
        expect([...network.frequencies, network.references[0]]).toEqual([
          design.frequency,
          3e9,
          design.z0,
        ]);
        expectClose(matrixAt(network, 0), s, 1e-7);
        expectClose(
          resultsOf(
            analyse(designWith(table, `#z0=${design.z0}&f=${design.frequency}&load=file:FILE`)),
          ).input.sphere,
          input.sphere,
          1e-6,
        );
      },
    ),
  );
});

test('a mutated file gives a sound result or a refusal', () => {
  const design = writeDesignFile({
    design: designWith(dataFrom(CLEAN), '#load=file:FILE'),
    view: DEFAULT_VIEW,
  });
  const samples = [
    CSV,
    design,
    ...readdirSync(TRAITS)
      .filter((name) => name !== 'expected.json')
      .map((name) => readFileSync(new URL(name, TRAITS), 'latin1')),
  ];
  const insert = fc.oneof(
    fc.string({ maxLength: 3 }),
    fc.constantFrom('\n', ' ', '-', 'e99', ' 0', ' Z ', ',', '[', '#', '"'),
  );
  fc.assert(
    fc.property(
      fc.constantFrom(...samples),
      fc.nat(400),
      fc.nat(5),
      insert,
      (text, place, cut, put) => {
        const at = place % text.length;
        const file = attempt(
          () => dataFrom(text.slice(0, at) + put + text.slice(at + cut)),
          () => undefined,
        );
        if (!file) return;
        expect(unpack(file.packed, file.id)).toEqual(file);
        const { input } = analyse(
          designWith(file, file.ports > 1 ? '#e=file:data=FILE' : '#load=file:FILE'),
        );
        expect(toSphere(input).every(Number.isFinite)).toBe(true);
      },
    ),
    { numRuns: 3000 },
  );
});
