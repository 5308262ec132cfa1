import { range } from 'd3-array';
import { expect, test } from 'vitest';
import { allPlacesOf } from '../network/circuit/tree';
import { readLink, writeLink } from './link';

const SOUND = '#e=series-r:r=7';

test.each([
  ['a circuit inside itself', '&e=group:of=a&e.a=series-branch:of=a', /“a” lies inside itself/],
  ['two inside each other', '&e=group:of=a&e.a=group:of=b&e.b=group:of=a', /inside itself/],
  ['a load inside itself', '&load=circuit:a&e.a=shunt-branch:of=a', /inside itself/],
  ['a circuit that is missing', '&e=shunt-branch:of=nowhere', /no circuit “nowhere”/],
  ['a circuit that nothing uses', '&e.spare=series-r:r=1', /“spare”.*nothing uses it/],
  [
    'one that doubles at each level',
    `&e=group:of=a0${range(60)
      .map((k) => `&e.a${k}=group:of=a${k + 1},beside=a${k + 1}`)
      .join('')}&e.a60=series-r:r=1`,
    /at most 8 deep/,
  ],
  [
    'one that grows tenfold at each level',
    `&e=group:of=a0${range(6)
      .map((k) => `&e.a${k}=group:of=a${k + 1}`.repeat(10))
      .join('')}&e.a6=series-r:r=1`,
    /256 elements in all/,
  ],
])('%s is left out with its cause, and the rest loads', (_, keys, cause) => {
  const { design, problems } = readLink(SOUND + keys);
  expect(problems[0]).toMatch(cause);
  expect(allPlacesOf(design).map(({ element }) => element.values.r)).toEqual([7]);
});

test('a name that is used twice is two sets of parts, and is written once', () => {
  const link = '#v=1&f=1G&load=50&e=group:of=one,beside=one&e.one=series-r:r=100';
  const read = readLink(link);
  expect(allPlacesOf(read.design).map(({ label }) => label)).toEqual(['1', '1A', '1B']);
  expect(writeLink(read)).toBe(link);
});
