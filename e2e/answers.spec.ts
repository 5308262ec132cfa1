import { readFileSync } from 'node:fs';
import { JOBS } from '../src/link/examples';
import { onePortText, seriesRlc } from '../src/testing/samples';
import { expect, expectSoundPage, fixture, test } from './app';
import { expectClearLabels } from './labels';

test.use({ hasWebGl: false, viewport: { width: 1280, height: 720 }, reducedMotion: 'reduce' });

const linkOf = (wanted) => JOBS.find(({ name }) => name === wanted).link;
const TUNER = linkOf('What a tuner covers');
const tools = (app) => app.page.getByRole('region', { name: 'Tools' });

test('the ruler reads a VSWR and a loss, follows its ends, and is straight in the yz view', async ({
  app,
}) => {
  await app.open('#v=1&f=100M&load=200');
  await app.choose('Layers', 'Ruler');
  // 200 Ω against 50 Ω: |Γ| = 0.6, so 64% enters.
  await expect(app.plane).toContainText('the other has a VSWR of 4.00 and loses 1.94 dB');
  await app.mark(app.plane, 'ruler-1').press('ArrowUp');
  await expect.poll(app.hash).toMatch(/ruler=200,[\d.]+\+[\d.]+j/);

  await app.open('#v=1&f=100M&ruler=10-40j,90%2B120j&cam=yz');
  const line = app.sphere.locator(':is([data-mark=ruler], [data-line=ruler])').first();
  const [along, across] = await line.evaluate((path) => {
    const [a, b] = [0, path.getTotalLength()].map((at) => path.getPointAtLength(at));
    return [path.getTotalLength(), Math.hypot(a.x - b.x, a.y - b.y)];
  });
  expect(across).toBeGreaterThan(50);
  expect(along - across).toBeLessThan(0.1);
});

test('lossless parts keep the circle round the states, and the search names the bound', async ({
  app,
  page,
}) => {
  await app.open(
    '#v=1&f=100M&band=99M:101M&load=25&state=load=100;name=wet&e=shunt-c:c=20p&e=series-l:l=45n&space=bench',
  );
  // 25 and 100 Ω are each 2:1 from 50 Ω, which loses 10 log(9/8).
  await expect(app.plane).toContainText('loads: 2.00:1');
  await app.type('Series inductor inductance', '90n');
  await expect(app.plane).toContainText('inputs: 2.00:1');
  expect((await app.results()).bound.lossDb).toBeCloseTo(10 * Math.log10(9 / 8), 9);
  await app.button('Match…').click();
  await app.tab('Over a band').click();
  await app.button('Find networks').click();
  await expect(page.getByText(/No network can lose less than 0\.51 dB.*wet/)).toBeVisible();
});

test('a ready-made tuner is covered, and its table sets it for a band', async ({ app, page }) => {
  await app.open('#v=1&f=7.1M&load=12-90j&power=100&space=bench&vswr=1.2');
  await app.choose('Layers', 'Tuner’s coverage');
  await app.button('T tuner').click();
  await expect(app.mark(app.plane, 'coverage')).toHaveAttribute('d', /C/);
  await app.button('Set the tuner for 7.1 MHz').click();
  const { match, transducerGainDb } = await app.results();
  expect(match.vswr).toBeLessThan(1.2);
  await expect(page.getByRole('table', { name: 'Settings' })).toContainText(
    `${(-transducerGainDb).toFixed(2)} dB`,
  );
  await expect(tools(app)).toContainText('A meter cannot tell');
});

test('a tuner’s slider leaves the coverage as it is, and a feeder’s length can be taken', async ({
  app,
  page,
}) => {
  await app.open(TUNER);
  await expect(page.getByRole('table', { name: 'Settings' }).getByRole('row')).toHaveCount(5);
  await app.settled();
  const edge = await app.mark(app.plane, 'coverage').getAttribute('d');
  await page.getByRole('slider', { name: 'Shunt inductor' }).first().press('ArrowRight');
  expect(await page.locator('.plane[aria-busy=true], .answer [aria-busy=true]').count()).toBe(0);
  expect(await app.mark(app.plane, 'coverage').getAttribute('d')).toBe(edge);
  await page.getByRole('button', { name: /^Make it \d/ }).click();
  await expect.poll(app.hash).not.toContain('len=14,');
});

test('a board with a wrong part is told which, and what to do', async ({ app, page }) => {
  await app.open(
    '#v=1&f=100M&load=25&sweep=80M:120M:41&e=series-c:c=10p&e=series-l:l=500n&space=bench',
  );
  await app.choose('Ways to pin', 'Why does my board not match?');
  const chooser = page.waitForEvent('filechooser');
  await app.button('Open that measurement…').click();
  const built = onePortText(seriesRlc(25, 500e-9, 4.7e-12), 80e6, 120e6, 41);
  await (await chooser).setFiles({ name: 'b.s1p', mimeType: '', buffer: Buffer.from(built) });
  await expect(tools(app).getByRole('status')).toContainText('C1 is 4.7 pF, not 10 pF.');
  await expect(tools(app).getByRole('status')).toContainText('Change C1');
  await expect(app.mark(app.plane, 'suspect-0')).toBeAttached();
  await app.button('Model this: C1 is 4.7 pF, not 10 pF').click();
  await expect(tools(app).getByRole('status')).toContainText('The board is as designed.');
});

test('the Board tab names its file, which is never the load’s own, and stays when it is left', async ({
  app,
}) => {
  const sample = (name) => readFileSync(fixture(`verdicts/${name}`));
  await app.open(
    '#f=434M&e=shunt-c:c=12p,q=1k&e=series-l:l=15n,q=60&e=shunt-c:c=1p,q=1k&space=bench&band=432M:436M',
  );
  await app.openFile('antenna-434.s1p', sample('antenna-434.s1p'));
  await app.loadTool('Fit a circuit…');
  await app.button('Make this the load').click();
  await app.choose('Ways to pin', 'Why does my board not match?');
  const chooser = app.page.waitForEvent('filechooser');
  await app.button('Open that measurement…').click();
  const name = 'board-two-faults.s1p';
  await (await chooser).setFiles({ name, mimeType: '', buffer: sample(name) });
  await expect(tools(app)).toContainText(name);
  await expect(tools(app).getByRole('status')).toContainText(/C1 is missing, and L2 is 1(8|7\.9)/);
  await app.tab('Sweep').click();
  await app.tab('Board').click();
  await expect(tools(app)).toContainText(name);
});

test('a measurement becomes a circuit, and Undo brings the file back', async ({ app, page }) => {
  await app.open('#v=1&f=100M&space=bench');
  await app.openFile('a.s1p', onePortText(seriesRlc(25, 500e-9, 5e-12), 80e6, 120e6, 41));
  await app.loadTool('Fit a circuit…');
  await expect(page.getByRole('dialog')).toContainText(/25 Ω.*500 nH.*5 pF/);
  await app.button('Make this the load').click();
  await expect.poll(app.hash).toContain('load=circuit:');
  await app.button('Go back to the file').click();
  await expect.poll(app.hash).toContain('load=file:');
});

test('the matrix says what an entry means, and its fixed point can be the load', async ({
  app,
}) => {
  await app.open('#v=1&f=100M&load=10&e=attenuator:db=3,z0=75');
  await app.matrix.locator('[data-entry=entry-00]').hover();
  // A matched pad has K = cosh(2α), and passes at best 10^(−0.3).
  await expect(app.matrix).toContainText(/Rollett’s K, 1\.248.*best efficiency is 50\.1%/);
  for (const view of [app.plane, app.sphere]) await expect(view).toContainText('K = 1.25');
  await app.matrix.getByRole('columnheader', { name: 'z' }).hover();
  await expect(app.sphere).toContainText('open goes here');
  await app.button('Use it as the load').click();
  await expect(app.field('Load resistance')).toHaveValue('75 Ω');
  await expect(app.sphere).not.toContainText('open goes here');
});

const LOSSY =
  '#v=1&f=100M&load=20-60j&e=line:len=0.3,z0=20,loss=9&e=series-l:l=20n&e=line:len=0.35,z0=140,loss=12';
const PICTURES = [
  TUNER,
  `${TUNER}&shade=volts`,
  linkOf('Antenna in the hand'),
  `${LOSSY}&ruler=10-40j,90%2B120j`,
  ...['screw', 'half-turns', 'schilling'].map(
    (name) => `${LOSSY}&panel=construction&construct=${name}`,
  ),
];

for (const [width, height] of [
  [1280, 720],
  [390, 844],
])
  test(`each answer has clear labels at ${width} pixels`, async ({ app, page }) => {
    await page.setViewportSize({ width, height });
    for (const link of PICTURES) {
      await app.open(link);
      await expectClearLabels(app, link.slice(-40));
      await expectSoundPage(page);
    }
  });
