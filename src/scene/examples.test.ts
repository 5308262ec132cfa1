import { expect, test } from 'vitest';
import { EXAMPLES, JOBS } from '../link/examples';
import { readLink } from '../link/link';
import { toSphere } from '../math/point';
import { analyse } from '../network/analysis/analysis';
import { buildScene, OVERLAYS } from './scene';
import { sceneSettings } from './settings';

const LONG_LIST = 8;

/** Four digits, and of a long list its length with five of its entries, so that a change can be read. */
function brief(_, value) {
  if (typeof value === 'number')
    return Math.abs(value) < 1e-7 ? 0 : Number.isFinite(value) ? +value.toPrecision(4) : `${value}`;
  if (!(value?.length > LONG_LIST) || typeof value === 'string') return value;
  const some = [0, 1, 2, 3, 4].map((k) => value[Math.round((k * (value.length - 1)) / 4)]);
  return { length: value.length, some };
}

async function sceneOf(link) {
  const { design, view } = readLink(link);
  const wanted = Object.values(OVERLAYS).filter(({ isWanted }) => isWanted({ design, view }));
  const overlays = await Promise.all(wanted.map(async ({ load }) => (await load()).overlay));
  return buildScene(analyse(design), sceneSettings(view), overlays);
}

test.each([
  ['aim=input', 'target'],
  ['aim=output', 'target’s conjugate'],
])('a design that meets its target with %s has its input on the %s', async (aim, label) => {
  const target = aim === 'aim=input' ? '20+5j' : '20-5j';
  const { marks } = await sceneOf(`#f=100M&load=20+5j&target=${target}&${aim}`);
  const placeOf = (name) => toSphere(marks.find((mark) => mark.label === name).at);
  expect(placeOf(label)).toEqual(placeOf('input').map((x) => expect.closeTo(x, 12)));
});

test.each([...new Set([...EXAMPLES, ...JOBS])])('the scene of $name', async ({ name, link }) => {
  const { marks, ...rest } = await sceneOf(link);
  expect(marks.map(({ id }) => id)).toContain('input');
  const lines = [...marks, rest].map((one) => `${JSON.stringify(one, brief)}\n`);
  await expect(lines.join('')).toMatchFileSnapshot(
    `../testing/scenes/${name.toLowerCase().replace(/\W+/g, '-')}.jsonl`,
  );
});
