import { expect, test } from 'vitest';
import { abs2, complex, mulConj } from '../../math/complex';
import { fourByFour } from '../../math/lorentz';
import { analysisOf, expectClose } from '../../testing/helpers';
import { LOST, realCell } from './cell-text';
import { FORMULAS } from './entries';
import { meaningOf, pointedOverlay } from './meanings';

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

test('a sentence on power gives true powers by either method', () => {
  // Matched, with |S₂₁|² = 100, a hundredth of the load's power enters.
  const analysis = analysisOf('#e=s:s11=0,s21=10,s12=0.01,s22=0');
  const sentenceBy = (method) => meaningOf(analysis, method, { row: 0, column: 1 });
  expect(sentenceBy('impedance')).toContain(sentenceBy('power'));
  const reactive = meaningOf(analysis, 'impedance', { row: 1, column: 1 });
  // Reactive power is the product of both waves, which change by 1/S₂₁ and by S₁₂.
  expect(reactive).toMatch(/adds 0\.001000 to the reactive power/);
});

test('no sentence names a mark that is not drawn', () => {
  for (const link of ['#e=s:s11=0.1,s21=10,s12=0,s22=0.2', '#e=series-r:r=20']) {
    const analysis = analysisOf(link);
    for (const row of [undefined, 0, 1, 2, 3])
      for (const column of row === undefined ? [0, 1, 2, 3] : [undefined, 0, 1, 2, 3]) {
        const { marks } = pointedOverlay({ row, column })(analysis);
        if (marks.length === 0)
          expect(meaningOf(analysis, 'power', { row, column })).not.toMatch(/mark|gap|image/);
        expect(marks.length > 0).toBe(link.includes('series-r'));
      }
  }
});
