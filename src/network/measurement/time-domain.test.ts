import { expect, test } from 'vitest';
import { inputTouchstone } from '../../files/writers/sweep';
import { dataFrom, designOf, expectClose } from '../../testing/helpers';
import { sweptOf } from '../sweep/sweeper';
import { metresOfEcho, ohmsOfStep, sampleAt, strongestTime, timeDomainOf } from './time-domain';

const echoesOf = (keys, window = 'normal') =>
  timeDomainOf(
    { file: dataFrom(inputTouchstone(sweptOf(designOf(`#${keys}`)))), port: 0 },
    50,
    window,
  );

const SHORT = 'load=short&e=line:len=3,vf=0.66';

const halfWidth = ({ impulse, step }) =>
  metresOfEcho(step * impulse.filter((value) => Math.abs(value) > 0.5).length, 0.66);

test('a short behind 3 m, from 5 to 500 MHz', () => {
  const found = echoesOf(`${SHORT}&sweep=5M:500M:100`);
  expect(metresOfEcho(found.period, 0.66)).toBeCloseTo(19.79, 2);
  expect(strongestTime(found) * 1e9).toBeCloseTo(30.32, 2);
  expect(found.impulse[sampleAt(found, 30.32e-9)]).toBeCloseTo(-1, 2);
  expect(
    [halfWidth(found), metresOfEcho(found.width, 0.66)].map((metres) => metres.toFixed(2)),
  ).toEqual(['0.19', '0.19']);
  expectClose(
    [20e-9, 40e-9].map((seconds) => found.stepped[sampleAt(found, seconds)]),
    [0, -1],
    0.01,
  );
});

test.each([
  ['none', -13],
  ['normal', -44],
  ['strong', -98],
])('the window %s has side lobes of %d dB', (window, db) => {
  const { impulse } = echoesOf(`${SHORT}&sweep=5M:500M:100`, window);
  const peaks = [...impulse]
    .map(Math.abs)
    .filter((size, n, all) => size > all[n - 1] && size > all[n + 1])
    .sort((a, b) => b - a);
  expect(Math.abs(20 * Math.log10(peaks[1]) - db)).toBeLessThan(2);
});

test.each(['5M:1000M:200', '50k:900M:401', '1M:900M:601:log'])(
  'a 75 Ω section in a 50 Ω line, swept as %s',
  (sweep) => {
    const found = echoesOf(
      `sweep=${sweep}&e=line:len=2,vf=0.66&e=line:len=1.5,z0=75,vf=0.66&e=line:len=2,vf=0.66`,
    );
    const ohmsAt = (metres) =>
      ohmsOfStep(found.stepped[sampleAt(found, metres / metresOfEcho(1, 0.66))], 50);
    // Behind it, one more reflection is still to come: ρ = 0.2 − 0.96·0.2.
    expectClose([1, 2.75, 4.2].map(ohmsAt), [50, 75, 50.8], 0.01);
  },
);

test('a sweep that starts high gives only the size, twice as wide', () => {
  const found = echoesOf(`${SHORT}&sweep=400M:900M:101`);
  expect(found).toMatchObject({ isLowPass: false, stepped: null });
  expect(metresOfEcho(strongestTime(found), 0.66)).toBeCloseTo(3, 3);
  expect(halfWidth(found)).toBeCloseTo(0.39, 1);
});
