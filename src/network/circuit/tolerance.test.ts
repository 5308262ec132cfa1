import { expect, test } from 'vitest';
import { partsList } from '../../files/writers/parts-list';
import { dataFrom, designOf, designWith, expectClose } from '../../testing/helpers';
import { readTolerance } from '../../text/tolerance-text';
import { inputSpread } from '../matching/monte-carlo';
import { toleranceShare } from './tolerance';

const partIn = (text) => designOf(`#e=${text}`).elements[0];

test.each([
  ['shunt-c:c=0.5p,pm=0.1p', 0.2],
  ['shunt-c:c=10p,pm=0.1p,tol=5', 0.05],
  ['line:len=0.5,pm=0.002', 0.004],
  ['line:deg=360,at=299792458,pm=0.01', 0.01],
  ['series-r:r=-50,pm=1', 0.02],
  ['series-l:l=1n,pm=5n', 0.9],
])('%s varies by a share of %d', (text, share) => expectClose(toleranceShare(partIn(text)), share));

test('builds of a resistor of ±2 Ω fill 48 to 52 Ω', () => {
  const gammas = inputSpread(designOf('#load=short&e=series-r:r=50,pm=2')).filter(
    (_, k) => k % 2 === 0,
  );
  const ohms = [...gammas].map((gamma) => (50 * (1 + gamma)) / (1 - gamma));
  expect(Math.min(...ohms)).toBeGreaterThanOrEqual(48);
  expect(Math.max(...ohms)).toBeLessThanOrEqual(52);
  expect(Math.max(...ohms) - Math.min(...ohms)).toBeGreaterThan(3.8);
});

test('a tolerance is typed either way, and a bare number is of the kind on show', () => {
  const plain = partIn('shunt-c:c=1p');
  const absolute = partIn('shunt-c:c=1p,pm=0.1p');
  expect(readTolerance('±0.25 pF', plain)).toEqual({ pm: 0.25e-12 });
  expect(readTolerance('5', plain)).toEqual({ tol: 5 });
  expect(readTolerance('0.05', absolute)).toEqual({ pm: 0.05e-12 });
  expect(readTolerance('+/-2%', absolute)).toEqual({ tol: 2 });
  expect(() => readTolerance('1 nH', plain)).toThrow(/is an inductance/);
  expect(() => readTolerance('-1', plain)).toThrow(/cannot be negative/);
});

test('the parts list has an absolute tolerance, and a file’s part by its name', () => {
  const file = dataFrom('# GHz S RI R 50\n1 0 0 1 0 1 0 0 0\n', '0402HP-2N2.s2p');
  const rows = partsList(designWith(file, '#e=shunt-c:c=1p,pm=0.1p&e=file:data=FILE')).split('\n');
  expect(rows.slice(1, 3)).toEqual([
    '1\tShunt capacitor\t1 pF\t0.1 pF\t1',
    '2\t0402HP-2N2.s2p\tas measured\t\t1',
  ]);
});
