import fc from 'fast-check';
import { expect, test } from 'vitest';
import { complex } from '../math/complex';
import { anyComplex, between } from '../testing/arbitraries';
import { expectClose } from '../testing/helpers';
import { fixed, quantity, rectangular, shortQuantity, shortRectangular } from './display';
import { matrixText } from './matrix-text';
import { Refusal } from './refusal';
import { likelierValue, readTypedComplex, readTypedReal } from './typed-quantity';

const henries = { unit: 'H', shownPower: -9 };
const degrees = { unit: '°', also: { λ: 360, m: 100 } };
const [ohms, hertz, farads, metres] = ['Ω', 'Hz', 'F', 'm'].map((unit) => ({ unit }));

test.each([
  ...['4.7n', '4.7 nH', '4n7', '4n7H', '4,7 nH', '4.7e-9', '4.7', ' 4.7NH ', '4.7×10⁻⁹'].map(
    (text) => [text, henries, 4.7e-9],
  ),
  ...['2.2µH', '2.2μH', '2.2uh', '2u2'].map((text) => [text, henries, 2.2e-6]),
  ...['100mhz', '100 MHz', '100m', '0.1ghz', '100,000,000', '100 000 kHz'].map((text) => [
    text,
    hertz,
    1e8,
  ]),
  ['2k2', ohms, 2200],
  ['50', { unit: 'Ω', shownPower: 3 }, 50],
  ['50 ohm', ohms, 50],
  ['4R7', ohms, 4.7],
  ['−25 Ω', ohms, -25],
  ['1M', ohms, 1e6],
  ['1 mΩ', ohms, 1e-3],
  ['1meg', ohms, 1e6],
  ['0,125', ohms, 0.125],
  ['1.000,5', ohms, 1000.5],
  ['∞', ohms, Infinity],
  ['100f', farads, 1e-13],
  ['100 fF', farads, 1e-13],
  ['1F', farads, 1],
  ['5pf', farads, 5e-12],
  ['90°', degrees, 90],
  ['0.25λ', degrees, 90],
  ['3λ/8', degrees, 135],
  ['0.5 m', degrees, 50],
  ['12 ft', metres, 3.6576],
  ['30m', metres, 30],
  ['30 mm', metres, 0.03],
  ['2 in', metres, 0.0508],
  ['77K', { unit: 'K' }, 77],
  ['4.6 dB/100m', { unit: 'dB/m' }, 0.046],
])('reads %s', (text, field, value) => {
  expect(readTypedReal(text, field)).toBe(value);
});

test.each([
  ['25 − j30 Ω', 25, -30],
  ['25-30i', 25, -30],
  ['-j30+25', 25, -30],
  ['1k-2.2kj', 1000, -2200],
  ['1.2 + j0.5 kΩ', 1200, 500],
  ['(1+2j) k', 1000, 2000],
  ['j', 0, 1],
  ['1e-3-2e+1j', 0.001, -20],
  ['50', 50, 0],
  ['0.6∠-60°', 0.3, -0.3 * Math.sqrt(3)],
  ['0.6<-60', 0.3, -0.3 * Math.sqrt(3)],
  ['-20dB@90', 0, 0.1],
])('reads the complex %s', (text, re, im) => {
  expectClose(readTypedComplex(text, ohms), { re, im }, 1e-14);
});

test.each([
  ['1,000', ohms, /could mean 1000 or 1/],
  ['5 pF', henries, /is a capacitance; this field takes an inductance/],
  ['10MH', henries, /milli or mega/],
  ['', ohms, /Type a value/],
  ['abc', ohms, /not a number/],
  ['1.2.3', ohms, /not a number/],
  ['5 7', ohms, /two numbers/],
  ['5 parsecs', metres, /not a unit/],
  ['1e999', ohms, /too large/],
  ['3+4j', henries, /complex/],
])('refuses %s', (text, field, reason) => {
  expect(() => readTypedReal(text, field)).toThrow(reason);
});

test('any text gives a number or a refusal', () => {
  const text = fc.string({ unit: fc.constantFrom(...'0123456789.,+-ejikMmuΩ∠@() λ/'.split('')) });
  fc.assert(
    fc.property(text, (typed) => {
      try {
        const { re, im } = readTypedComplex(typed, ohms);
        expect(re + im).not.toBeNaN();
      } catch (error) {
        expect(error).toBeInstanceOf(Refusal);
      }
    }),
    { numRuns: 3000 },
  );
});

test('what is shown can be typed back', () => {
  const unit = fc.constantFrom('Ω', 'S', 'F', 'H', 'Hz', 'm', '°', 'dB', 'K', '');
  fc.assert(
    fc.property(between(-14, 2), unit, anyComplex(5000), (power, unit, z) => {
      const value = 10 ** power;
      expectClose(readTypedReal(shortQuantity(value, unit), { unit }) / value, 1, 1e-5);
      for (const text of [shortRectangular(z, 'Ω'), rectangular(z, 'Ω', 6)]) {
        const { re, im } = readTypedComplex(text, ohms);
        expectClose([re, im], [z.re, z.im], 1e-5);
      }
    }),
  );
});

test('numbers are shown with a true minus, steady digits and no minus on zero', () => {
  expect(fixed(-0.0001, 3)).toBe('0.000');
  expect(fixed(-1.5, 3)).toBe('−1.500');
  expect(fixed(Infinity, 3)).toBe('∞');
  expect(quantity(999.97e-9, 'H')).toBe('1.000 µH');
  expect(shortQuantity(0.9228e-12, 'F')).toBe('0.9228 pF');
  expect(rectangular(complex(49.99, -0.001), 'Ω')).toBe('49.99 + j0.00 Ω');
});

test('a matrix is copied as text, LaTeX or NumPy', () => {
  const entries = [
    [complex(1, -2), 0.5],
    [-0, 1.5e-9],
  ];
  expect(matrixText(entries, 'text')).toBe('1-2j\t0.5\n0\t1.5e-9');
  expect(matrixText(entries, 'numpy')).toBe('np.array([\n    [1-2j, 0.5],\n    [0, 1.5e-9],\n])');
  expect(matrixText(entries, 'latex')).toBe(
    '\\begin{pmatrix}\n1-2j & 0.5 \\\\\n0 & 1.5\\times 10^{-9}\n\\end{pmatrix}',
  );
});

test.each([
  ['2400', 'Hz', 2.4e12, 2.39e9, 2.4e9],
  ['915', 'Hz', 915e9, 1e9, 915e6],
  ['2.4', 'Hz', 2.4e6, 900e6, 2.4e9],
  ['2400', 'Hz', 2.4e9, 100e6, null],
  ['2400 GHz', 'Hz', 2.4e12, 2.39e9, null],
  ['470', 'F', 470e-9, 1e-9, 470e-12],
  ['47', 'F', 47e-9, 1e-9, null],
  ['0.1', 'm', 0.1e-3, 35e-3, 0.1],
  ['5000', 'Ω', 5000, 1, null],
])('%s in a field of %s: is another prefix likelier?', (text, unit, read, old, likelier) =>
  expect(likelierValue(text, unit, read, old)).toBe(likelier),
);

test('a ratio may be typed as it is shown', () => {
  expect(readTypedReal('1.5 : 1', { unit: '' })).toBe(1.5);
});
