import katex from 'katex';
import { expect, test } from 'vitest';
import { analysisOf } from '../../testing/helpers';
import { LESSONS } from './lessons';

test.each(Object.values(LESSONS).flat())(
  '$title: its link is sound and its formulas typeset',
  ({ link, text, formula, live }) => {
    expect(live(analysisOf(`#${link}`))).toMatch(/[\d∞]/);
    // The reader may take the network apart while the step is open.
    for (const other of ['#v=1', '#e=series-c:c=0'])
      expect(live(analysisOf(other))).not.toMatch(/NaN|undefined/);
    for (const source of [formula ?? '', ...text.split('$').filter((_, k) => k % 2)]) {
      expect(katex.renderToString(source)).toContain('katex');
    }
  },
);
