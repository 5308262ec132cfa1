import { expect, test } from 'vitest';
import { analyse } from '../analysis/analysis';
import { gridOf } from '../sweep/grid';
import { resultsOf } from '../../files/writers/results';
import { dataFrom, designWith, expectClose } from '../../testing/helpers';

const results = (text, link) => resultsOf(analyse(designWith(dataFrom(text), `#f=1&${link}`)));

test.each([
  ['a 75 Ω reference', '# Hz S RI R 75\n1 0 0', [75, 0]],
  ['halfway between two points', '# Hz S RI\n0 0 0\n2 0.4 0', [75, 0]],
  ['travelling waves, matched', '# Hz S RI\n1 0 0\n! Port Impedance 30 -10', [30, -10]],
  [
    'power waves, matched',
    '! with power definition\n# Hz S RI\n1 0 0\n! Port Impedance 30\n! -10',
    [30, 10],
  ],
])('a load with %s', (_, text, ohms) => expectClose(results(text, 'load=file:FILE').input.z, ohms));

const AMPLIFIER = '# Hz S RI\n1 .1 0 2 0 .05 0 .3 0';
const SERIES_100 = '# Hz S RI\n1 .5 0 .5 0 .5 0 .5 0';
const FORWARD_ONLY = '# Hz S RI\n1 .5 0 .5 0 0 0 0 0';
const real = (...entries) => entries.map((x) => [x, 0]);

test.each([
  ['as it is', AMPLIFIER, '', real(0.1, 0.05, 2, 0.3)],
  ['flipped', AMPLIFIER, ',in=2,out=1', real(0.3, 2, 0.05, 0.1)],
  ['followed by its inverse', AMPLIFIER, '&e=file:data=FILE,as=inverted', real(0, 1, 1, 0)],
  ['100 Ω in shunt', SERIES_100, ',as=shunt', real(-0.2, 0.8, 0.8, -0.2)],
  ['measured forwards only', FORWARD_ONLY, '', real(0.5, 0, 0.5, 0)],
  ['assumed symmetric', FORWARD_ONLY, ',reverse=symmetric', real(0.5, 0.5, 0.5, 0.5)],
  ['measured forwards only, in shunt', FORWARD_ONLY, ',as=shunt', real(-0.2, 0.8, 0.8, -0.2)],
  [
    'a plain wire between 50 and 200 Ω',
    '# Hz S RI R 50 200\n1 .6 0 .8 0 .8 0 -.6 0',
    '',
    real(0, 1, 1, 0),
  ],
  [
    'ports 3 and 1',
    '# Hz S RI\n1 .11 0 .12 0 .13 0\n.21 0 .22 0 .23 0\n.31 0 .32 0 .33 0',
    ',in=3,out=1',
    real(0.33, 0.31, 0.13, 0.11),
  ],
])('a two-port, %s', (_, text, keys, s) =>
  expectClose(results(text, `e=file:data=FILE${keys}`).s.flat(), s),
);

test('data is never extrapolated: the results say so, and a sweep stops at its ends', () => {
  const text = '# Hz S RI\n10 0 0\n20 0.5 0';
  expect(results(text, 'load=file:FILE').files).toMatchObject([
    { points: 2, coversFrequency: false },
  ]);
  const { frequencies, isCut } = gridOf(designWith(dataFrom(text), '#load=file:FILE&sweep=0:30:7'));
  expect([...frequencies, isCut]).toEqual([10, 15, 20, true]);
});
