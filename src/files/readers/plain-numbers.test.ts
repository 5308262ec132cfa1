import fc from 'fast-check';
import { expect, test } from 'vitest';
import { plainNumbers } from './plain-numbers';

const mantissa = fc.stringMatching(/^[+-]?(\d{1,18}(\.\d{0,18})?|\.\d{1,18})$/);
const exponent = fc.oneof(fc.integer({ min: -30, max: 30 }), fc.integer({ min: -400, max: 400 }));

test('each number is the very one that the language reads, and only the first is scaled', () => {
  fc.assert(
    fc.property(
      fc.array(fc.tuple(mantissa, fc.option(exponent), fc.constantFrom('e', 'E')), {
        minLength: 1,
      }),
      fc.constantFrom(0, 3, 6, 9, 12),
      fc.constantFrom(' ', '\t', ' \t '),
      (words, shift, gap) => {
        const line = words.map(([m, power, e]) => (power === null ? m : m + e + power)).join(gap);
        const expected = words.map(
          ([m, power], k) => Number(`${m}e${(power ?? 0) + (k === 0 ? shift : 0)}`) + 0,
        );
        expect(plainNumbers(line, shift)).toEqual(expected);
        expect(plainNumbers(gap + line + gap, shift)).toEqual(expected);
      },
    ),
    { numRuns: 2000 },
  );
});

test('it is exact where a double’s whole numbers and powers of ten end', () => {
  const words = [
    '9007199254740991e-22',
    '9007199254740993e-5',
    '3e22',
    '3e23',
    '1e-23',
    '-0.0E+00',
  ];
  expect(plainNumbers(words.join(' '), 0)).toEqual(words.map((word) => Number(word) + 0));
});

test.each([
  '.',
  '-',
  'e5',
  '1e',
  '1e+',
  '1.2.3',
  '1-2',
  '1e2.5',
  '--1',
  '1,5',
  '1d3',
  'nan',
  '! 4',
])('a line with %s is left to the careful reader', (word) => {
  expect(plainNumbers(`1 ${word} 2`, 0)).toBeUndefined();
  expect(plainNumbers(`1 ${word}`, 0)).toBeUndefined();
});
