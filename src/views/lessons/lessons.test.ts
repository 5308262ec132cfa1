import katex from 'katex';
import { expect, test } from 'vitest';
import { analysisOf } from '../../testing/helpers';
import { analyse } from '../../network/analysis/analysis';
import { splitNumbers } from '../../text/unbroken';
import { snapshotOf } from './page';
import { LESSONS } from './lessons';

test.each(Object.values(LESSONS).flat())(
  '$title: its link is sound and its formulas typeset',
  (page) => {
    const { text, formula, invitation, live, edits = [] } = page;
    const { design, problems } = snapshotOf(page);
    expect(problems).toEqual([]);
    expect(live(analyse(design))).toMatch(/[\d∞]/);
    // The reader may take the network apart while the step is open.
    for (const other of ['#v=1', '#e=series-c:c=0', '#load=open&e=series-r:r=-50'].map(
      analysisOf,
    )) {
      expect(live(other)).not.toMatch(/NaN|undefined/);
      expect(JSON.stringify(edits.reduce((marks, edit) => edit(marks, other), []))).not.toMatch(
        /null|NaN/,
      );
    }
    for (const source of [
      formula ?? '',
      ...`${text} ${invitation}`.split('$').filter((_, k) => k % 2),
    ])
      expect(katex.renderToString(source)).toContain('katex');
  },
);

test('the L match is accepted at the textbook’s values, and its hints lead there', () => {
  const { live, isDone } = LESSONS['smith-chart'].at(-1);
  const tuned = (l, c, load = '20-10j') =>
    analysisOf(`#f=100M&load=${load}&e=shunt-c:c=${c}p&e=series-l:l=${l}n`);
  // X = √(20·30) + 10 Ω and B = √(30/20)/50 S.
  expect([tuned(54.9, 39), tuned(54.9, 30), tuned(0, 0, '50')].map(isDone)).toEqual([
    true,
    false,
    false,
  ]);
  expect([tuned(28, 12), tuned(80, 12), tuned(55, 12), tuned(55, 60)].map(live)).toEqual(
    ['more L', 'less L', 'more C', 'less C'].map((hint) => expect.stringContaining(hint)),
  );
});

test('a number keeps its sign, its unit and its other half on one line', () => {
  const text =
    'At 1.5 MHz, Γ = 0.82∠−60.0° gives 20 − j10 Ω, (1, −0.5, 0) and O_d1, off by 2.2×10⁻¹⁶.';
  expect(splitNumbers(text).filter((_, k) => k % 2)).toEqual([
    '1.5 MHz',
    'Γ = 0.82∠−60.0°',
    '20 − j10 Ω',
    '(1, −0.5, 0)',
    '2.2×10⁻¹⁶',
  ]);
});
