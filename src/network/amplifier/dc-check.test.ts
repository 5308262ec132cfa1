import { expect, test } from 'vitest';
import { TRANSISTOR } from '../../link/examples';
import { analysisOf, designOf } from '../../testing/helpers';
import { amplifierSolutions } from '../matching/amplifier';
import { dcFaultsOf, shortsIn } from './dc-check';

const faultsIn = (keys) =>
  dcFaultsOf(designOf(`#f=4G&${keys}`)).map(({ terminal, fault, through }) => [
    terminal,
    fault,
    through,
  ]);

const DEVICE = TRANSISTOR.replace('e=', 'e.q=');
const FEED = 'e=shunt-branch:of=b&e.b=series-l:l=20n&e.b=shunt-c:c=100p&end.b=100';

test.each([
  [TRANSISTOR, []],
  [`${TRANSISTOR}&e=shunt-l:l=2n&e=series-c:c=1p`, [['output', 'short', 1]]],
  [`e=shunt-stub:deg=30,end=short&e=line:deg=9&${TRANSISTOR}`, [['input', 'short', 0]]],
  [`e=series-c:c=1p&${TRANSISTOR}`, [['input', 'floating', undefined]]],
  [`${TRANSISTOR}&${FEED}&e=series-c:c=1p`, []],
  [
    `e=group:of=q,beside=fb&${DEVICE}&e.fb=series-l:l=9n`,
    [['output', 'joined', expect.any(Number)]],
  ],
  [`e=group:of=q,common=e&${DEVICE}&e.e=series-c:c=9p`, [['ground lead', 'floating', undefined]]],
  [`e=group:of=q,common=e&${DEVICE}&e.e=series-l:l=1n`, []],
  ['e=shunt-l:l=2n&e=attenuator:db=3&e=series-c:c=1p', []],
])('at 0 Hz, %s', (keys, expected) => expect(faultsIn(keys)).toEqual(expected));

test('the first networks that are proposed for a transistor short no bias', () => {
  const analysis = analysisOf(`#f=4G&${TRANSISTOR}`);
  for (const isForNoise of [false, true]) {
    const [first] = amplifierSolutions(analysis, isForNoise, { coilQ: 100, capacitorQ: 1000 });
    expect(shortsIn({ ...analysis.design, elements: first.elements })).toEqual([]);
  }
});
