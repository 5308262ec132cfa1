import { expect, test } from 'vitest';
import { dataFrom, designOf } from '../testing/helpers';
import { onePortText, seriesRlc } from '../testing/samples';
import { readLink, writeBareLink, writeLink } from './link';
import { shelfOf } from './shelf';

test.each([
  'load=50&state=load=20-30j;name=a%3Bb%26c%2E&state=load=open',
  'load=circuit:a&e.a=series-r:r=5&e.b=series-r:r=7&state=load=circuit:b&state=load=circuit:a;name=same',
  'load=50&goal=loss:min:35:14M:14.6M&goal=gain:min:-0.5:0:1G&goal=mu:min:1:1M:9G',
  'load=50&e=series-c:c=100p,min=20p,max=250p,step=10p,matched=1&pads=shunt,series&merit=gain&level=12&series=E96',
])('%s is written as it was read', (keys) => {
  const link = `#v=1&f=1G&${keys}`;
  expect(writeBareLink(readLink(link))).toBe(link);
});

test('a measured state travels with its data and its removed line', () => {
  const file = dataFrom(onePortText(seriesRlc(25, 500e-9, 5e-12), 90e6, 110e6, 21));
  const given = readLink(
    `#f=100M&state=load=file:${file.id};through=len=2,vf=0.66;name=wet`,
    new Map([[file.id, file]]),
  );
  const link = writeLink(given);
  expect(readLink(link, shelfOf(link)).design.states).toMatchObject([
    { name: 'wet', load: { file: { id: file.id }, through: { len: 2 } } },
  ]);
});

test('states may each bring a circuit of the same name, as pins do', () => {
  const state = (ohms) => `state=load=circuit:a;e.a=series-r:r=${ohms};end.a=${ohms}`;
  const { states } = designOf(`#load=circuit:a&e.a=series-r:r=1&${state(2)}&${state(3)}`);
  expect(states.map(({ load }) => [load.elements[0].values.r, load.end.re])).toEqual([
    [2, 2],
    [3, 3],
  ]);
});

test.each([
  ['state=name=a', /State 1 .*needs a load/],
  ['state=load=circuit:gone', /no circuit “gone”/],
  ['state=load=5;e=series-r:r=1', /not a key of a state/],
  ['state=load=5&'.repeat(9), /limit is 8 states/],
  ['goal=loss:max:1:1M', /must have the form/],
  ['goal=swr:max:2:1M:2M', /“swr” is not one of/],
  ['goal=vswr:max:0.5:1M:2M', /less than 1/],
  ['goal=loss:max:1:2M:1M', /cannot stop below/],
  ['pads=series,bridge', /“bridge” is not one of/],
  ['e=series-l:l=1u,min=2u,max=1u', /min cannot be above max/],
])('%s is damage', (keys, cause) => {
  expect(readLink(`#f=1M&${keys}`).problems).toEqual([expect.stringMatching(cause)]);
});
