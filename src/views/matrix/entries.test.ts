import { expect, test } from 'vitest';
import { abs2, complex, mulConj } from '../../math/complex';
import { fourByFour } from '../../math/lorentz';
import { expectClose } from '../../testing/helpers';
import { LOST, realCell } from './cell-text';
import { FORMULAS } from './entries';

test('the formulas on show give the entries', () => {
  const m = { a: complex(1, 2), b: complex(-3, 5), c: complex(7, 0.5), d: complex(0.25, -11) };
  const valueOf = (formula) =>
    [...formula.matchAll(/(−?) ?(?:([a-d])([a-d])\*|\|([a-d])\|²)/g)].reduce(
      (sum, [, minus, left, right, squared]) => {
        const term = squared
          ? abs2(m[squared]) / 2
          : mulConj(m[left], m[right])[formula.slice(0, 2).toLowerCase()];
        return minus ? sum - term : sum + term;
      },
      0,
    );
  expectClose(
    FORMULAS.map((row) => row.map(valueOf)),
    fourByFour(m),
  );
});

test('a small entry beside huge ones shows no false digits', () => {
  expect(realCell(1.0004, 5)).toBe('1.000');
  expect(realCell(1.0004, 5e12)).toBe('1.00');
  expect(realCell(1.0004, 5e15)).toBe(LOST);
});
