import { expect, test } from 'vitest';
import { analyse, match, readLink, tune } from '.';

const TRANSMITTER = '#f=7.15M&source=12&load=50&band=7M:7.3M&most=3&goal=vswr:max:1.2:7M:7.3M';

test.each([60, 90])('%i dB from three parts is in the way, and not the VSWR', async (db) => {
  const found = await match(readLink(`${TRANSMITTER}&goal=loss:min:${db}:14M:14.6M`));
  const [first, second] = found;
  expect(found.notes.join()).toMatch(/In the way is loss/);
  expect(first.lossDb).toBeLessThan(0.2);
  expect(analyse(first.design).goals.map(({ met }) => met)).toEqual([true, false]);
  expect(second.lossDb).toBeGreaterThan(1);
});

test('a filter that narrowly misses its goal stays a filter', async () => {
  const parts = 'c=430p l=1.3u,q=150 c=820p l=1.3u,q=150 c=430p'
    .split(' ')
    .map((values) => `e=${values[0] === 'c' ? 'shunt-c' : 'series-l'}:${values},tol=5`);
  const goals = 'goal=vswr:max:1.3:7M:7.3M&goal=loss:min:50:14M:14.6M';
  const tuned = await tune(readLink(`#f=7.15M&load=50&band=7M:7.3M&${parts.join('&')}&${goals}`));
  expect(tuned.lossDb).toBeLessThan(1);
  expect(analyse(tuned).goals[1].worst).toBeGreaterThan(45);
});

test('states set no bound where they lie behind the target’s plane', async () => {
  const job = '#f=900M&load=20-30j&state=load=200&band=880M:920M&most=2';
  const notesOf = async (link) => (await match(readLink(link))).notes.join();
  expect(await notesOf(job)).toMatch(/can lose less/);
  expect(await notesOf(`${job}&target=10+5j&aim=output`)).not.toMatch(/can lose less/);
});
