import { strToU8, zipSync } from 'fflate';
import { expect, test } from 'vitest';
import { abs, complex, div, sub } from '../../math/complex';
import { kitParts } from '../../network/parts/kit';
import { selfResonance } from '../../network/parts/resonance';
import { asElement, ohmsOfPart } from '../../network/parts/stock';
import { capacitorOhms, coilOhms, madeUpKit, partText } from '../../testing/kits';
import { namedAs } from './part-names';
import { createKitReader } from './read-kit';

const zipOf = (files) =>
  zipSync(
    Object.fromEntries(
      Object.entries(files).map(([name, text]) => [
        name,
        typeof text === 'string' ? strToU8(text) : text,
      ]),
    ),
  );

function kitIn(zip) {
  const reader = createKitReader('kit.zip');
  reader.addZip(zip);
  return reader.finish();
}

test.each(['series', 'shunt'])(
  'parts measured in %s keep their own impedance between the thinned points',
  (mount) => {
    const kit = kitIn(zipOf(madeUpKit({ mount })));
    for (const [kind, ohmsOf] of [
      ['l', coilOhms],
      ['c', capacitorOhms],
    ]) {
      const parts = kitParts(kit, kind);
      expect(parts).toHaveLength(9);
      for (const part of parts)
        for (const f of [137e6, 915e6, 2.44e9, 5.5e9]) {
          const truth = ohmsOf(part.value)(f);
          expect(abs(sub(ohmsOfPart(part, f), truth)) / abs(truth)).toBeLessThan(0.01);
        }
    }
    const coil = asElement(kitParts(kit, 'l').at(-1));
    expect(selfResonance(coil) * 2 * Math.PI * Math.sqrt(22e-9 * 0.08e-12)).toBeCloseTo(1, 2);
  },
);

test('twins are one choice, and each stray file is left out with its reason', () => {
  const coil = partText(coilOhms(2.2e-9));
  const { parts, leftOut } = kitIn(
    zipOf({
      'a/LQ2N2B.s2p': coil,
      'a/LQ2N2W.s2p': coil,
      'a/read me.pdf': '%PDF',
      'a/amplifier.s2p':
        '# GHz S MA R 50\n1 0.5 -90 9 90 0.02 40 0.4 -30\n2 0.5 -120 6 70 0.03 40 0.4 -50\n',
      'a/50R.s2p': partText(() => ({ re: 50, im: 0 })),
      'a/bead.s2p': partText((f) => div(complex(1), complex(1 / 600, 3e-12 * f - 2e5 / f))),
      'a/LQ2N2B_shunt_25degC.s2p': partText(coilOhms(2.2e-9), { mount: 'shunt' }),
      'a/torn.s2p': '# GHz S MA R 50\n1 0.5\n',
      '__MACOSX/a/._LQ2N2B.s2p': 'x',
    }),
  );
  expect(parts).toMatchObject([
    { value: 2.2e-9, numbers: ['LQ2N2B', 'LQ2N2W'], tolerance: { pm: 1e-10 } },
  ]);
  expect(leftOut).toMatchObject([
    { file: 'read me.pdf', reason: 'it is not named as a Touchstone file' },
    { file: 'amplifier.s2p', reason: 'it is not one part in series or in shunt' },
    { file: '50R.s2p', reason: 'it is neither a coil nor a capacitor' },
    { file: 'bead.s2p', reason: 'it is neither a coil nor a capacitor' },
    { file: 'torn.s2p' },
  ]);
});

test.each([
  ['LQP15MN1N0B02', 'l', 0.63e-9, 1e-9],
  ['LQW18ANR10G00', 'l', 98e-9, 100e-9],
  ['0402HP-2N2XJ', 'l', 2.1e-9, 2.2e-9],
  ['0805CS-101', 'l', 103e-9, 100e-9],
  ['GJM1555C1HR50BB01', 'c', 0.52e-12, 0.5e-12],
  ['GRM1555C1H100JA01', 'c', 10.2e-12, 10e-12],
  ['600S4R7', 'c', 4.8e-12, 4.7e-12],
  ['cap 4.7 nF', 'c', 4.5e-9, 4.7e-9],
  ['LQP03TN0N6B02', 'l', 0.25e-9, 0.6e-9],
  ['LQP03TN1N0B02', 'l', 0.5e-9, 1e-9],
  ['R05L0R2', 'c', 0.13e-12, 0.2e-12],
  ['0402N470J500CT', 'c', 49e-12, 47e-12],
  ['CBR04C108B5GAC', 'c', 0.12e-12, 0.1e-12],
  ['GRM155R61A105KE15', 'c', 0.65e-6, 1e-6],
  ['744765110A', 'l', 9.8e-9, 10e-9],
  ['9315520120', 'l', 15e-9, undefined],
  ['0805CS-020', 'l', 2.8e-9, undefined],
  ['sample', 'c', 3.333e-12, undefined],
])('%s is sold as its name says', (name, kind, measured, value) =>
  expect(namedAs(name, kind, measured)?.value).toBe(value),
);

test.each([
  ['LQW15AN10NH00', { tol: 3 }],
  ['MLG0603P10NHT000', { tol: 3 }],
  ['HKQ0603W10NH-T', { tol: 3 }],
  ['coil 10NH', {}],
  ['L10nH', {}],
])('%s has the tolerance %j', (name, tolerance) =>
  expect(namedAs(name, 'l', 10e-9).tolerance).toEqual(tolerance),
);

/** Writes another unpacked size into the directory's one entry. */
function claiming(bytes, zip) {
  const entry = Buffer.from(zip).lastIndexOf('PK\x01\x02');
  new DataView(zip.buffer).setUint32(entry + 24, bytes, true);
  return zip;
}

test('a zip is refused if it is too large, lies about its size, is damaged or holds no part', () => {
  const zeros = () => zipOf({ 'a.s2p': new Uint8Array(3e6) });
  expect(() => kitIn(claiming(6e8, zipSync({ 'a.s2p': new Uint8Array(9) }, { level: 0 })))).toThrow(
    /more than 500 MB/,
  );
  expect(() => kitIn(claiming(100, zeros()))).toThrow(/more than it says/);
  expect(() => kitIn(zipOf(madeUpKit()).slice(0, 5000))).toThrow(/no zip that can be read/);
  expect(() => kitIn(zipOf({ 'a.txt': 'x' }))).toThrow(/no coil or capacitor.*a.txt/);
  const many = Object.fromEntries(
    Array.from({ length: 10_001 }, (_, k) => [`${k}`, new Uint8Array()]),
  );
  expect(() => kitIn(zipOf(many))).toThrow(/more than 10,000 files/);
});
