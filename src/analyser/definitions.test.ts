import { expect, test } from 'vitest';
import { abs, complex, sub } from '../math/complex';
import skrf from '../testing/fixtures/calibration-skrf.json';
import { expectClose } from '../testing/helpers';
import { corrected } from './calibration';
import { definitionFault } from './calibration-checks';
import { readCalibration, writeCalibration } from './calibration-file';
import { definedAt } from './definitions';
import { readStandard } from './standard-file';

const { frequencies, definitions } = skrf;
const traceOf = (pairs) => pairs.map(([re, im]) => complex(re, im));
const REFLECTING = ['open', 'short', 'load'];
const eachOf = (make) => Object.fromEntries(REFLECTING.map((name) => [name, make(name)]));

const calibration = {
  name: 'SMA kit',
  device: 'LiteVNA',
  isOverDevice: false,
  frequencies,
  ...eachOf((name) => traceOf(skrf.raw[name])),
  through: traceOf(skrf.through),
  definitions,
};
const sweep = { frequencies, s11: traceOf(skrf.unknown), s21: traceOf(skrf.unknown) };

test.each(REFLECTING)('the %s is scikit-rf’s, from its coefficients', (name) =>
  expectClose(
    frequencies.map((f) => definedAt(definitions, name, f)),
    traceOf(skrf.standards[name]),
  ),
);

test('a correction is scikit-rf’s, and far from that with ideal standards', () => {
  const { s11, s21 } = corrected(calibration, sweep);
  expectClose(s11, traceOf(skrf.corrected));
  // This analyser passes S₂₁ as it is, so a through that is known changes nothing.
  expectClose(s21, sweep.s21);
  const naive = corrected({ ...calibration, definitions: undefined }, sweep);
  expect(abs(sub(naive.s11.at(-1), s11.at(-1)))).toBeGreaterThan(0.5);
});

/** As impedances against 75 Ω, which must come back against 50. */
function fileOf(name, count = frequencies.length) {
  const rows = skrf.standards[name].slice(0, count).map(([re, im], k) => {
    const scale = 50 / 75 / ((1 - re) ** 2 + im ** 2);
    return `${frequencies[k]} ${scale * (1 - re ** 2 - im ** 2)} ${scale * 2 * im}`;
  });
  return readStandard(`${name}.s1p`, Buffer.from(`# Hz Z RI R 75\n${rows.join('\n')}`));
}

test('one-port files give the same, through a saved calibration', () => {
  for (const own of [definitions, eachOf((name) => fileOf(name))]) {
    const saved = readCalibration(writeCalibration({ ...calibration, definitions: own }));
    expectClose(corrected(saved, sweep).s11, traceOf(skrf.corrected), 1e-8);
  }
});

test('definitions that cannot serve are refused, with the cause', () => {
  const faultOf = (own) => definitionFault({ ...calibration, definitions: own });
  expect(faultOf({ open: fileOf('open', 5) })).toMatch(/open’s file has only 50 MHz to 2.2\d+ GHz/);
  expect(faultOf({ ...definitions, short: fileOf('open') })).toMatch(/defined alike at 50 MHz/);
  expect(() => readStandard('a.s2p', Buffer.from('# Hz S RI\n1 0 0 1 0 1 0 0 0'))).toThrow(
    'one-port',
  );
  expect(() =>
    readCalibration(writeCalibration({ ...calibration, definitions: { load: { ohms: -1 } } })),
  ).toThrow('definitions');
});
