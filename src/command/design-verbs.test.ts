import { expect, test } from 'vitest';
import { runCommand } from '../testing/command';
import { differences } from '../testing/compare';
import cases from '../testing/fixtures/designs.json';
import { onePortText, seriesRlc } from '../testing/samples';

const unit = (picofarads, stop = 15e6) =>
  onePortText(seriesRlc(50, 10e-6, picofarads * 1e-12), 13e6, stop, 41);
const FILES = {
  'lot/2.s1p': unit(12.75),
  'lot/10.s1p': unit(14),
  'lot/read-me.txt': 'Measured on Monday.',
  'short.s1p': unit(12.75, 14.1e6),
  'torn.s1p': '# MHz S RI R 50\n14 0.1\n',
};
const run = (...args) => runCommand(args, FILES);
const worstOf = ({ bands }) => Math.max(...bands.map(({ lossDb }) => lossDb));

test.each(cases.filter(({ kit }) => !kit))(
  '$verb: $name',
  async ({ verb, link, lossDb, expected = {} }) => {
    expect(differences((await run('results', link)).json(), expected, 5e-3)).toEqual([]);
    const { status, json } = await run(verb, link, '--json');
    const found = verb === 'match' ? json().networks[0] : json();
    const applied = await run('results', found.link);
    expect([status, applied.status]).toEqual([0, 0]);
    expect(found.lossDb).toBeLessThan(lossDb + 0.02);
    expect(worstOf(applied.json())).toBeCloseTo(found.lossDb, 9);
  },
);

test('the answer says what goes on each pad', async () => {
  const link = '#f=14M&load=50-80j&pads=shunt,series,shunt,series';
  expect((await run('match', link)).stdout).toMatch(
    /Pad 1, shunt +not fitted\n +Pad 2, series +0 Ω link\n +Pad 3, shunt +not fitted\n +Pad 4, series +\d+ nH/,
  );
  expect((await run('match', link, '--json')).json().networks[0].parts).toMatchObject([
    { mount: 'series', kind: 'l', pad: 4 },
  ]);
});

test('a network that was applied is replaced, not added to', async () => {
  const best = async (link) => (await run('match', link, '--json')).json().networks[0].link;
  const once = await best('#f=14M&load=9-80j&most=2');
  expect(await best(once)).toBe(once);
});

test('pads that cannot meet a goal give the nearest network, the goal in the way, and the status 1', async () => {
  const { status, stderr, json } = await run(
    'match',
    '#f=14M&load=10&pads=series&goal=vswr:max:2:14M:14M',
    '--json',
  );
  expect(status).toBe(1);
  expect(stderr).toMatch(/on these pads meets every goal. In the way is VSWR ≤ 2 at 14 MHz/);
  expect(json().networks.filter(({ meetsGoals }) => meetsGoals)).toEqual([]);
});

test('pads that leave a high VSWR say so', async () => {
  // A series coil cancels the reactance, and leaves 10 Ω against 50 Ω.
  const { stderr } = await run('match', '#f=14M&load=10-80j&pads=series&ql=1e6');
  expect(stderr).toMatch(/leaves a VSWR of 5.00, over the limit of 2. To put VSWR first/);
});

test('each further --load is a state, and one whose data misses the band is named', async () => {
  const loads = ['--load', 'lot/2.s1p', '--load', 'short.s1p'];
  const { states } = (await run('results', '#f=14M&band=14M:14.2M', ...loads)).json();
  expect(states).toMatchObject([
    { name: '2.s1p', isCovered: true },
    { name: 'short.s1p', isCovered: false },
  ]);
  expect(await run('match', '#f=14M&band=14M:14.2M', ...loads)).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/The state “short.s1p” has data only from 13 MHz to 14.1 MHz/),
  });
});

test('a sweep of a value of the load that --load replaces is refused', async () => {
  expect(await run('sweep', '#f=14M&vary=load.r:1:2:3', '--load', 'short.s1p')).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/“vary” names went with the load/),
  });
});

const SPEC = '#f=14.1M&goal=vswr:max:1.5:14M:14.2M';

test('check gives a row a unit, and fails if one does', async () => {
  const { status, stdout, stderr } = await run('check', SPEC, 'lot');
  expect(status).toBe(1);
  expect(stdout).toMatch(/\nlot\/2.s1p +pass +1.\d\d\nlot\/10.s1p +FAIL +\d.\d\d missed\n$/);
  expect(stderr).toMatch(/Skipped read-me.txt.*\n1 of 2 units/);
  expect((await run('check', SPEC, 'lot/2.s1p', '--json')).json().files).toMatchObject([
    { file: 'lot/2.s1p', met: true },
  ]);
});

test.each([
  [[SPEC, 'lot/2.s1p'], 0, /1 of 1/],
  [[SPEC, 'short.s1p'], 1, /0 of 1/],
  [[SPEC, 'lot/2.s1p', 'torn.s1p'], 2, /torn.s1p/],
  [[SPEC], 2, /needs the files/],
  [[SPEC, '--load', 'lot/10.s1p'], 1, /0 of 1/],
  [[SPEC, '--load', 'lot/10.s1p', 'lot/2.s1p'], 1, /1 of 2/],
  [['#f=14M', 'lot'], 2, /no goal/],
])('check %j ends with %d', async (args, status, told) => {
  expect(await run('check', ...args)).toMatchObject({
    status,
    stderr: expect.stringMatching(told),
  });
});

test.each(['3.csv', '3.txt', '3.xlsx', '3'])(
  'a folder’s unreadable unit %s is no pass',
  async (name) => {
    const files = {
      'lot/2.s1p': FILES['lot/2.s1p'],
      [`lot/${name}`]: 'Sweep aborted',
      'lot/setup.png': '',
    };
    const { status, stdout, stderr } = await runCommand(['check', SPEC, 'lot'], files);
    expect([status, stdout]).toEqual([2, expect.stringMatching(`lot/${name} +UNREADABLE`)]);
    expect(stderr).toContain('1 of 2 units');
  },
);

test('fit finds the values of a board, and a circuit for a bare load', async () => {
  const board = '#f=14M&load=short&e=series-rlc:form=series,r=40,l=7u,c=20p';
  for (const link of [board, '#f=14M']) {
    const { status, json } = await run('fit', link, '--to', 'lot/2.s1p', '--json');
    const values = json()
      .values.map(({ value }) => value)
      .sort((a, b) => b - a);
    expect([status, json().residual < 1e-5]).toEqual([0, true]);
    expect(differences(values.map(Math.log), [50, 10e-6, 12.75e-12].map(Math.log), 1e-4)).toEqual(
      [],
    );
    const { input } = (await run('results', json().link)).json();
    const omega = 2 * Math.PI * 14e6;
    expect(input.z[1]).toBeCloseTo(omega * 10e-6 - 1 / (omega * 12.75e-12), 1);
  }
  const { status, stderr } = await run('fit', board);
  expect([status, stderr.includes('--to FILE')]).toEqual([2, true]);
});

test('a goal on |S₂₂| holds the output to Z₀, though the most gain lies elsewhere', async () => {
  const stage = '#f=1G&load=100&ql=inf&qc=inf&goal=s22:max:-20:1G:1G&e=s:s11=0,s21=4,s12=0,s22=0.6';
  const [bare] = (await run('results', stage)).json().goals;
  expect(bare).toMatchObject({ worst: expect.closeTo(20 * Math.log10(0.6), 9), met: false });
  const tuned = await run('tune', `${stage}&e=shunt-c:c=1p&e=series-l:l=10n`, '--json');
  const found = await run('match', `${stage}&match=1&most=2`, '--json');
  for (const link of [tuned.json().link, found.json().networks[0].link]) {
    const { s, transducerGainDb } = (await run('results', link)).json();
    expect(Math.hypot(...s[1][1])).toBeLessThanOrEqual(0.1);
    // The available gain, times the mismatch between Γ = 0.1 and the load's 1/3.
    const most = (16 / (1 - 0.36)) * (((1 - 0.01) * (1 - 1 / 9)) / (1 - 0.1 / 3) ** 2);
    expect(transducerGainDb).toBeCloseTo(10 * Math.log10(most), 2);
  }
});
