import fc from 'fast-check';
import { range } from 'd3-array';
import { describe, expect, test } from 'vitest';
import { complex } from '../math/complex';
import { anyComplex } from '../testing/arbitraries';
import frozenCalibration from '../testing/fixtures/frozen/calibration-1.json';
import { expectClose } from '../testing/helpers';
import { createBench } from '../testing/simulators';
import { meanOf } from './averaging';
import { corrected, correctionFor, errorTermsOf } from './calibration';
import { STANDARDS } from './definitions';
import { calibrationFrom, checkCalibration, checkStandard } from './calibration-checks';
import { readCalibration, writeCalibration } from './calibration-file';
import { correctionText } from './words';

const IDEAL = { open: [1, 0], short: [-1, 0], load: [0, 0], through: [0, 0] };
const grid = (points) => range(points).map((k) => 1e6 + (99e6 * k) / (points - 1));

function swept(bench, gamma, s21 = [0, 0], frequencies = grid(51)) {
  Object.assign(bench, { gamma: () => gamma, s21: () => s21 });
  const all = frequencies.map((f) => bench.read(f));
  return {
    frequencies,
    s11: all.map(([re, im]) => complex(re, im)),
    s21: all.map(([, , re, im]) => complex(re, im)),
  };
}

function readingOf(bench, standard) {
  const [first, second] = [0, 1].map(() =>
    swept(bench, IDEAL[standard], [standard === 'through' ? 1 : 0, 0]),
  );
  return { first, second, mean: meanOf([first, second]) };
}

const readingsOf = (bench) =>
  Object.fromEntries(STANDARDS.map((standard) => [standard, readingOf(bench, standard)]));
const ABOUT = { name: 'HF', device: 'NanoVNA V2', isOverDevice: false };

test('the worked example: e = 0.2, t = 0.9j, and 0.1 + 0.5j is 0.5', () => {
  const calibration = {
    ...ABOUT,
    frequencies: [1],
    open: [complex(0.1, 1.125)],
    short: [complex(0.1, -0.75)],
    load: [complex(0.1)],
  };
  expectClose(errorTermsOf(calibration)[0], { match: complex(0.2), tracking: complex(0, 0.9) });
  expectClose(corrected(calibration, { frequencies: [1], s11: [complex(0.1, 0.5)] }).s11, [
    complex(0.5),
  ]);
});

test('a known load comes back through a random error box, between the points too', () => {
  fc.assert(
    fc.property(
      fc.integer({ min: 1, max: 1e5 }),
      anyComplex(0.7),
      anyComplex(0.7),
      (seed, gamma, s21) => {
        const bench = createBench({ isRaw: true, seed });
        const readings = readingsOf(bench);
        const calibration = calibrationFrom(readings, ABOUT);
        expect(
          [
            ...STANDARDS.map((one) => checkStandard(one, readings)),
            checkCalibration(calibration, readings),
          ].map(({ level }) => level),
        ).toEqual(Array.from({ length: 5 }, () => 'good'));
        for (const [points, tolerance] of [
          [51, 1e-12],
          [38, 3e-4],
        ]) {
          const found = corrected(
            calibration,
            swept(bench, [gamma.re, gamma.im], [s21.re, s21.im], grid(points)),
          );
          expectClose(
            found.s11,
            found.s11.map(() => gamma),
            tolerance,
          );
          expectClose(
            found.s21,
            found.s21.map(() => s21),
            tolerance,
          );
        }
      },
    ),
    { numRuns: 30 },
  );
});

test('a wrong or a loose standard is caught', () => {
  const bench = createBench({ isRaw: true });
  const { open, short, load } = readingsOf(bench);
  expect(checkStandard('short', { open, short: open })).toEqual({
    level: 'bad',
    text: expect.stringMatching(/same as the open/),
  });
  expect(checkStandard('through', { load, through: load }).level).toBe('bad');
  expect(checkStandard('load', { open, load: short }).level).toBe('marginal');
  const swapped = { open, short: load, load: short };
  expect(checkCalibration(calibrationFrom(swapped, ABOUT), swapped).text).toMatch(/changed places/);
  bench.noise = 0.3;
  expect(checkStandard('open', { open: readingOf(bench, 'open') }).text).toMatch(/changed between/);
});

test('it says which correction applies', () => {
  const bench = createBench({ isRaw: true });
  const ours = calibrationFrom(readingsOf(bench), ABOUT);
  const inside = { frequencies: [2e6, 3e6] };
  const beyond = { frequencies: [2e6, 2e8] };
  const said = (...given) => correctionText(correctionFor(...given));
  expect(said(null, inside, false)).toMatch(/^Uncalibrated/);
  expect(said(null, inside, true)).toMatch(/device’s own/);
  expect(said(ours, inside, false)).toMatch(/our calibration “HF”/);
  expect(said(ours, beyond, false)).toMatch(
    /^Uncalibrated.*outside the range of “HF”, 1 MHz to 100 MHz/,
  );
  expect(said(ours, inside, true)).toMatch(/device’s own.*does not hold/);
});

describe('its file', () => {
  const calibration = calibrationFrom(readingsOf(createBench({ isRaw: true })), ABOUT);
  const text = writeCalibration(calibration);

  test('reads back whole', () => expect(readCalibration(text)).toEqual(calibration));

  test('of version 1 still corrects', () => {
    const frozen = readCalibration(JSON.stringify(frozenCalibration));
    const found = corrected(frozen, {
      frequencies: [1e6],
      s11: [complex(0.1, 0.5)],
      s21: [complex(0.26)],
    });
    expectClose([found.s11, found.s21], [[complex(0.5)], [complex(0.5)]]);
  });

  test.each([
    [text.slice(0, 500), /cut short/],
    ['{"format":"smith-sphere-design"}', /not a calibration/],
    ['null', /not a calibration/],
    [text.replace('"version":1', '"version":2'), /newer/],
    [text.replace('"open":[', '"open":[[0,0],'), /differ in length/],
    [text.replace('"short":[[', '"short":[["x",'), /“short” is missing or damaged/],
    [writeCalibration({ ...calibration, short: calibration.open }), /read alike/],
  ])('is refused with its cause, %#', (damaged, cause) =>
    expect(() => readCalibration(damaged)).toThrow(cause),
  );
});
