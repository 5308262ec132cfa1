import { expect, test } from 'vitest';
import { add, complex, div, ONE } from '../math/complex';
import { orderCsv } from '../files/writers/order';
import { spiceOf } from '../files/writers/spice';
import { soundLink } from '../library/opening';
import { runCommand } from '../testing/command';
import cases from '../testing/fixtures/designs.json';
import { designOf, proposalFor } from '../testing/helpers';
import {
  capacitorOhms,
  coilOhms,
  madeUpKit,
  NO_SHARED_KITS,
  sharedKitFiles,
} from '../testing/kits';
import { readDrawer } from '../text/drawer-text';
import { cautionsOn } from '../text/stock-text';

const inFolder = (files) =>
  Object.fromEntries(Object.entries(files).map(([name, text]) => [`kit/${name}`, text]));
const bestOf = async (link, files, ...flags) =>
  (await runCommand(['match', link, '--json', ...flags], files)).json().networks[0];

test.for(cases.filter(({ kit }) => kit))('$name', async ({ link, lossDb }, { skip }) => {
  skip(Boolean(NO_SHARED_KITS), NO_SHARED_KITS);
  const best = await bestOf(link, sharedKitFiles(), '--kit', 'kits');
  expect(Math.abs(best.lossDb - lossDb)).toBeLessThan(0.02);
  // Whoever opens the link has no kit.
  expect((await runCommand(['results', best.link])).json().bands[0].lossDb).toBeCloseTo(
    best.lossDb,
    9,
  );
});

test.each(['series', 'shunt'])(
  'with parts measured in %s, no combination beats the search',
  async (mount) => {
    const f = 5e9;
    const load = complex(12, -35);
    const parts = [1, 1.5, 2.2, 3.3, 4.7, 6.8, 10, 15, 22].flatMap((value) => [
      coilOhms(value * 1e-9)(f),
      capacitorOhms(value * 1e-12)(f),
    ]);
    const losses = [complex(1e30), ...parts].flatMap((shunt) =>
      [complex(0), ...parts].map((series) => {
        const arm = add(series, load);
        // The source's volts for one amp in the load.
        const { re, im } = add(arm, div(add(ONE, div(arm, shunt)), complex(1 / 50)));
        return 10 * Math.log10((re * re + im * im) / (4 * 50 * load.re));
      }),
    );
    const best = await bestOf(
      '#f=5G&load=12-35j&pads=shunt,series',
      inFolder(madeUpKit({ mount })),
      '--kit',
      'kit',
    );
    expect(best.lossDb).toBeCloseTo(Math.min(...losses), 2);
    expect(best.parts.map(({ file }) => file)).toEqual(
      best.parts.map(() => expect.stringMatching(/^X[LC]04-.*s2p$/)),
    );
  },
);

test('a kit that is absent, or has no data for the band, gets a sentence', async () => {
  const told = async (...args) =>
    (await runCommand(['match', ...args], inFolder(madeUpKit()))).stderr;
  expect(await told('#f=7M&load=10', '--kit', 'kit')).toMatch(/No coil of the kit has data for/);
  expect(await told('#load=10&coils=k123')).toMatch(/a kit that is not here/);
});

test('a kit’s parts reach the order by their numbers, and SPICE as fitted models', async () => {
  const best = await bestOf(
    '#f=2G&load=12-35j&pads=shunt,series',
    inFolder(madeUpKit()),
    '--kit',
    'kit',
  );
  const { design } = soundLink(best.link);
  const designators = best.parts.map(({ kind }, k) => kind.toUpperCase() + (k + 1));
  best.parts.forEach(({ partNumber }, k) => {
    expect(orderCsv(design)).toContain(`\n1,${partNumber},${designators[k]},`);
    expect(spiceOf(design).text).toContain(`\n${designators[k]} `);
    expect(spiceOf(design).notes[k]).toMatch(
      new RegExp(`^${designators[k]} is a model fitted to its data: within 0(\\.\\d+)?%`),
    );
  });
});

test('a drawer’s values are paired where that helps, by the search and by Snap', async () => {
  // 147 pF cancels the load's reactance.
  const job = '#f=10M&load=50+108.27j&qc=inf&capacitors=drawer&drawer.c=47p,100p,1n';
  const { parts } = await bestOf(`${job}&most=1`, {});
  expect(parts).toMatchObject([{ kind: 'c', value: 147e-12 }]);
  const [snapped] = proposalFor(`${job}&e=series-c:c=140p`, true).design.elements;
  expect(snapped.values).toMatchObject({ c: 147e-12, first: 100e-12, second: 47e-12 });
});

test('a family’s parts have its steps and parasitics, and a shunt pad its via', async () => {
  const { link } = await bestOf(
    '#f=2.4G&load=12-35j&pads=shunt,series&coils=wire0402&capacitors=c0402&via=0.3n',
    {},
  );
  const { elements } = soundLink(link).design;
  expect(elements.map(({ values }) => values.via)).toEqual([0.3e-9, undefined]);
  for (const { values } of elements) expect(values.cp ?? values.esl).toBeGreaterThan(0);
});

test('a part near or past its resonance is flagged', () => {
  // 35 pF and 0.45 nH resonate at 1.27 GHz.
  const { elements } = designOf('#e=series-c:c=35p,esl=0.45n');
  const at = (f) => cautionsOn(elements, [{ start: f, stop: f }]).join();
  expect(at(3e8)).toBe('');
  expect(at(9e8)).toMatch(/near its self-resonance at 1.27 GHz/);
  expect(at(2.4e9)).toMatch(/past .* acts as a coil/);
});

test.each([
  ['10p, 4n7, 100 220 470 pF', [10e-12, 100e-12, 220e-12, 470e-12, 4.7e-9]],
  ['4,7 nF; 10,22,47', [10e-12, 22e-12, 47e-12, 4.7e-9]],
  ['3x 100p\n47pF x2\n1 nF (5)\n100p', [47e-12, 100e-12, 1e-9]],
  ['330, 1000, 0.01uF 500V, 102, 2n2 5% C0G', [102e-12, 330e-12, 1e-9, 2.2e-9, 1e-8]],
  ['', []],
])('the drawer %j', (typed, values) => expect(readDrawer(typed, 'c', 120)).toEqual(values));

test.each([
  ['10 22', 'l', /needs a unit/],
  ['10p 1uH', 'c', /“1uH”/],
  ['1p 2p 3p', 'c', /at most 2/],
])('the drawer %j is refused', (typed, kind, reason) =>
  expect(() => readDrawer(typed, kind, 2)).toThrow(reason),
);

test('a drawer that cannot meet the goals gives the nearest network', async () => {
  const { status, stderr, json } = await runCommand([
    'match',
    '#f=7.1M&band=7M:7.2M&coils=drawer&drawer.l=1u&goal=vswr:max:1.5:7M:7.2M&goal=loss:min:40:14M:14.4M&most=2',
    '--json',
  ]);
  expect([status, json().networks[0].meetsGoals]).toEqual([1, false]);
  expect(stderr).toContain('with the nearest network');
});
