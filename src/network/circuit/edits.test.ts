import { describe, expect, test } from 'vitest';
import { resultsOf } from '../../files/writers/results';
import { designOf, expectClose, resultsFor } from '../../testing/helpers';
import { analyse } from '../analysis/analysis';
import {
  createMaker,
  READY_MADE,
  withLoadOpened,
  withoutElement,
  withPartsJoined,
  withTailAsLoad,
} from './edits';
import { allPlacesOf } from './tree';

const resultsIn = (design) => resultsOf(analyse(design));
const resistor = (mount, make) => [make.element(`${mount}-r`, { r: 60 })];
const joined = (design, index, joint) =>
  withPartsJoined(design, allPlacesOf(design)[index].element, joint, resistor);

describe('60 Ω with 30 Ω is 90 Ω in series, and 20 Ω across it', () => {
  for (const mount of ['series', 'shunt'])
    for (const [joint, ohms] of [
      ['series', 90],
      ['across', 20],
    ])
      test(`${mount}, ${joint}; and taking it away leaves the 30 Ω`, () => {
        const before = designOf(`#e=${mount}-r:r=30`);
        const after = joined(before, 0, joint);
        expectClose(resultsIn(after).s, resultsFor(`#e=${mount}-r:r=${ohms}`).s);
        const added = allPlacesOf(after).find(({ element }) => element.values.r === 60);
        expectClose(resultsIn(withoutElement(after, added.element.id)).s, resultsIn(before).s);
      });
});

test('a part joins one that is inside a branch, and no other', () => {
  const design = designOf('#e=shunt-branch:of=a&e.a=series-r:r=5&e.a=shunt-r:r=30&end.a=open');
  expectClose(resultsIn(joined(design, 2, 'across')).s, resultsFor('#e=shunt-r:r=25').s);
  expectClose(resultsIn(joined(design, 2, 'series')).s, resultsFor('#e=shunt-r:r=95').s);
});

test('a resistor in a T’s ground lead adds to its leg, and feedback shares the group', () => {
  const tee = designOf('#e=group:of=t&e.t=series-r:r=9&e.t=shunt-r:r=30&e.t=series-r:r=9');
  const lifted = joined(tee, 0, 'common');
  expectClose(resultsIn(lifted).s, resultsFor('#e=series-r:r=9&e=shunt-r:r=90&e=series-r:r=9').s);
  expect(Object.keys(joined(lifted, 0, 'across').elements[0].values)).toEqual([
    'of',
    'common',
    'beside',
  ]);
});

test('a model that becomes the load keeps the input, and its heat becomes delivered', () => {
  const design = designOf('#f=7M&load=0&power=1&e=shunt-c:c=9p&e=series-rlc:form=series,r=30,l=9u');
  const before = resultsIn(design);
  const next = withTailAsLoad(design, 1);
  expectClose(resultsIn(next).input, before.input);
  expectClose(resultsIn(next).power.load, before.power.elements[1].watts);
  expectClose(resultsIn(withLoadOpened(next, next.load)).power, before.power);
});

test('the ready-made circuits do what their names say', () => {
  const design = designOf('#f=100M');
  const sOf = (key, frequency = 100e6) =>
    resultsIn({
      ...design,
      frequency,
      elements: [READY_MADE[key](design, createMaker(design))],
    }).s.map((row) => row.map(([re, im]) => Math.hypot(re, im)));
  expect(sOf('trap', 200e6)[1][0]).toBeLessThan(0.03);
  expect(sOf('biasFeed')[1][0]).toBeGreaterThan(0.99);
  expectClose(sOf('bridgedT')[1], [10 ** -0.5, 0], 1e-3);
});
