import { spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { analyse } from '../../network/analysis/analysis';
import { withDataAdded } from '../../network/sweep/placing';
import { designOf, expectClose, readAgreeing } from '../../testing/helpers';
import { resultsOf } from '../writers/results';
import { unpack } from '../../link/packing';

function opened(content, frequency, reading) {
  const found = readAgreeing('test', content, reading);
  const results = resultsOf(analyse(withDataAdded(designOf(`#f=${frequency}`), [found.file])));
  return { ...found, ...results, z: results.input.z, said: found.notes.join(' ') };
}

// Γ = 0.2 + j0.4 is 50 + j50 Ω, and Γ = 1/3 is 100 Ω.
describe('CITIfile', () => {
  const HEAD = 'CITIFILE A.01.00\nNAME DATA\n';
  test('segments, and size and angle', () =>
    expectClose(
      opened(
        `${HEAD}VAR FREQ MAG 3\nDATA S[1,1] MAGANGLE\nSEG_LIST_BEGIN\nSEG 1000 3000 3\nSEG_LIST_END\nBEGIN\n0,0\n0.5,180\n0,0\nEND`,
        2000,
      ).z,
      [50 / 3, 0],
    ));

  test('a parameter sweep, in which the last variable varies fastest, with its port impedance', () => {
    const text = `${HEAD}VAR Len MAG 2\nVAR freq MAG 2\nDATA S[1,1] RI\nDATA PortZ[1] RI\nVAR_LIST_BEGIN\n28\n29\nVAR_LIST_END\nVAR_LIST_BEGIN\n1e9\n2e9\nVAR_LIST_END\nBEGIN\n0,0\n0.2,0.4\n0,0\n0.5,0\nEND\nBEGIN\n${'75,0\n'.repeat(4)}END`;
    expect(opened(text, 2e9).variations).toEqual(['DATA, Len = 28', 'DATA, Len = 29']);
    expectClose(
      [opened(text, 2e9).z, opened(text, 2e9, { pick: 1 }).z],
      [
        [75, 75],
        [225, 0],
      ],
    );
  });

  test.each([
    [`${HEAD}VAR FREQ MAG 1\nDATA S11 RI\nBEGIN\n0,0\nEND`, /lists no frequencies/],
    [
      `${HEAD}VAR FREQ MAG 2\nDATA S11 RI\nVAR_LIST_BEGIN\n1\n2\nVAR_LIST_END\nBEGIN\n0,0`,
      /1 value for 2 points.*cut short/,
    ],
    [`${HEAD}VAR FREQ MAG 1\nDATA S11 RI\nSEG_LIST_BEGIN\nSEG 1 2 1e9`, /at most 200,001/],
  ])('broken file %#', (text, cause) => expect(() => opened(text, 1)).toThrow(cause));
});

describe('Qucs', () => {
  const dep = (name, ...values) => `<dep ${name}>\n${values.join('\n')}\n</dep>\n`;
  const HEAD = '<Qucs Dataset 1.0.7>\n<indep frequency 2>\n+1e+03\n+2e+03\n</indep>\n';
  test('a two-port whose real values lack an imaginary part', () => {
    const all = [
      ['1,1', 0.1],
      ['1,2', 0.2],
      ['2,1', '+3e0-j1e0'],
      ['2,2', 0.4],
    ].map(([ports, s]) => dep(`S[${ports}] frequency`, s, s));
    expectClose(opened(HEAD + all.join(''), 1000).s.flat(2), [0.1, 0, 0.2, 0, 3, -1, 0.4, 0]);
  });

  test('a parameter sweep, in which the first variable varies fastest', () => {
    const text = `${HEAD}<indep Lx 2>\n1e-9\n2e-9\n</indep>\n${dep('S[1,1] frequency Lx', 0, 0.5, '+0.2+j0.4', 0)}`;
    expectClose(
      [opened(text, 2000).z, opened(text, 1000, { pick: 1 }).z],
      [
        [150, 0],
        [50, 50],
      ],
    );
  });

  test('a schematic is not its results', () =>
    expect(() => opened('<Qucs Schematic 0.0.19>\n<Properties>', 1)).toThrow(/open the .dat file/));
});

describe('LTspice', () => {
  test('polar, in Latin-1, in steps', () => {
    const step = (r, db) =>
      `Step Information: R=${r}  (Run: 1/2)\n1.0e+003\t(${db}dB,9.0e+001°)\n2.0e+003\t(${db}dB,-6.0e+001°)\n`;
    const text = Buffer.from(
      `Freq.\tV(in)/I(R1)\n${step('100', '4.0e+001')}${step('1K', '6.0e+001')}`,
      'latin1',
    );
    expect(opened(text, 2000)).toMatchObject({ variations: ['R=100', 'R=1K'] });
    expectClose(opened(text, 2000, { pick: 1 }).z, [500, -500 * Math.sqrt(3)]);
  });

  test.each([
    ['V(in)/I(V1)', '-2.0e+001,-3.0e+001', undefined],
    ['V(in)/I(R1)', '-2.0e+001,-3.0e+001', expect.stringMatching(/negative throughout/)],
    ['-V(n001)/I(V1)', '2.0e+001,3.0e+001', undefined],
    ['Zin(v1)', '2.0e+001,3.0e+001', undefined],
    ['I(R1)/V(in)', `${(20 / 1300).toExponential()},${(-30 / 1300).toExponential()}`, undefined],
    ['V(in)', '2.0e+001,3.0e+001', expect.stringMatching(/do not say/)],
  ])('%s', (trace, cell, wasAsked) => {
    const found = opened(`Freq.\t${trace}\n1.0e+003\t${cell}\n`, 1000);
    expect(found.wasAsked).toEqual(wasAsked);
    expectClose(found.z, [20, 30]);
  });

  test.each([
    ['Freq.\tV(out)/V(in)\n1.0e+003\t(-3.0e+000dB,4.5e+001°)', /only a transmission/],
    ['time\tV(out)\tI(R1)\n0.0\t1.0\t2.0\n1e-6\t1.5\t2.5', /over time/],
  ])('%j is refused', (text, cause) => expect(() => opened(text, 1)).toThrow(cause));
});

test('whatever ngspice itself writes of 30 Ω and 100 nH gives their impedance', ({ skip }) => {
  skip(Boolean(spawnSync('ngspice', ['--version']).error), 'ngspice is not installed');
  const cwd = mkdtempSync(join(tmpdir(), 'smith-sphere-'));
  const commands = [
    'ac lin 201 1e5 3e5',
    'let zin = -v(in)/i(v1)',
    'wrdata bare zin',
    'print zin v(in) > printed',
    'set wr_vecnames',
    'wrdata ratio v(in)/i(v1)',
    'wrdata polar mag(zin) ph(zin)',
    'write binary zin',
    'set filetype=ascii',
    'write text zin',
    'set wr_singlescale',
    'wrdata single v(in) zin',
  ];
  const input = `test\nV1 in 0 dc 0 ac 1\nR1 in a 30\nL1 a 0 100u\n.control\n${commands.join('\n')}\nquit\n.endc\n.end\n`;
  spawnSync('ngspice', ['-b'], { input, cwd });
  for (const name of ['printed', 'ratio', 'polar', 'binary', 'text', 'single']) {
    const { z, files, wasAsked } = opened(readFileSync(join(cwd, name)), 2e5);
    expectClose(
      { [name]: [z, files[0].points, Boolean(wasAsked)] },
      { [name]: [[30, 40 * Math.PI], 201, name === 'polar'] },
      1e-5,
    );
  }
  expect(opened(readFileSync(join(cwd, 'bare')), 2e5).wasAsked).toMatch(/no headings/);
  rmSync(cwd, { recursive: true });
});

describe('mixed-mode Touchstone', () => {
  const mixed = (ports, order, data, letter = 'S') =>
    `[Version] 2.0\n# Hz ${letter} RI R 50\n[Number of Ports] ${ports}\n[Two-Port Data Order] 12_21\n[Mixed-Mode Order] ${order}\n[Network Data]\n1 ${data}`;

  test('a lone differential port is the load, against 100 Ω, and keeps its name in a link', () => {
    const { z, file } = opened(mixed(2, 'C1,2\nD1,2', '0.9 0 0 0 0 0 0.2 0.4'), 1);
    expectClose(z, [100, 100]);
    expect([...file.references]).toEqual([25, 0, 100, 0]);
    expect(unpack(file.packed, file.id).portNames).toEqual(['C1,2', 'D1,2']);
    expectClose(opened(mixed(2, 'D1,2 C1,2', '73 42 0 0 0 0 900 0', 'Z'), 1).z, [73, 42]);
  });

  test('a balun runs from its single port to its differential one', () => {
    const balun = mixed(3, 'D1,2 C1,2 S3', '0 0 0 0 1 0  0 0 1 0 0 0  1 0 0 0 0 0');
    // It matches 100 Ω to 50 Ω, so it shows the design's 50 Ω as 25 Ω.
    expectClose(opened(balun, 1).z, [25, 0]);
  });
});

test.each([
  ['# Hz S DB\n1 -6 40 0 0 0 0 0 0\n2 -7 -30 0 0 0 0 0 0', /Not measured: S₁₂, S₂₁ and S₂₂/, 1],
  ['# Hz S DB\n1 -6 40 -200 0 -200 0 -200 0', /Not measured: S₁₂, S₂₁ and S₂₂/, 1],
  ['# Hz S DB\n1 -6 40 -2 0 0 0 0 0\n2 -7 -30 -3 0 0 0 0 0', /S₂₁ has no phase/, 2],
  ['# Hz S DB\n1 -6 0\n2 -7 0', /phase of S₁₁ is 0 at every point/, 1],
  ['# Hz Z RI R 1\n1 50 30\n2 50 2\n3 50 28', /sign of X may be missing/, 1],
  ['# Hz S RI\n1 0 0 1 0 1 0 0 0', /^$/, 2],
])('%j is noticed, and placed as a load or an element', (text, notice, ports) => {
  const { file, said } = opened(text, 1);
  expect(said).toMatch(notice);
  expect(withDataAdded(designOf('#v=1'), [file]).elements).toHaveLength(ports - 1);
});
