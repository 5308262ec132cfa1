import { readFileSync } from 'node:fs';
import { onePortText, seriesRlc } from '../src/testing/samples';
import { simulatorScript } from '../src/testing/simulators';
import { expect, fixture, test } from './app';

test.use({ hasWebGl: false });

const headline = (app, k) => app.page.locator('.headline-value').nth(k);
const sample = (name) => readFileSync(fixture(`exports/${name}`));
const ANTENNA = onePortText(seriesRlc(25, 12e-6, 43e-12), 6.5e6, 7.1e6, 61);

test('verdicts say which part of the band they judged', async ({ app, page }) => {
  await app.open('#v=1&f=7M&space=bench&band=7M:7.3M&power=100&e=series-l:l=1u,imax=5,tol=5');
  await app.openFile('a.s1p', ANTENNA);
  await expect(page.getByText(/Safe up to .* from 7.* to 7.1 MHz, the only part/)).toBeVisible();
  await expect(page.getByText(/Only 7.* to 7.1 MHz is judged/)).toBeVisible();
  await expect(page.getByRole('region', { name: 'Headline' })).not.toContainText(/dB in band/);
  await app.button('Match…').click();
  await app.tab('Real parts').click();
  await expect(app.fact(page.getByRole('dialog'), 'Yield')).toContainText('not judged');
});

test('a match to a typed target is judged against it, and a report goes with Undo', async ({
  app,
  page,
}) => {
  await app.open('#v=1&f=100M&load=200&space=bench&target=7-12j&ql=inf&qc=inf');
  await app.button('Match…').click();
  await app.button('Apply').first().click();
  await expect(headline(app, 0)).toHaveText('1.00');
  await expect(page.getByText('Against the target, 7 − j12 Ω')).toBeVisible();
  await app.button('Choose real parts…').click();
  await app.button('Snap to E24').click();
  const proposal = page.getByRole('group', { name: 'Proposed change' });
  await expect(proposal).toBeVisible();
  await app.button('Undo').click();
  await expect(proposal).toHaveCount(0);
});

test('both of two bands show a curve, however bad the match', async ({ app, page }) => {
  await app.open(
    '#v=1&f=7.1M&load=30&sweep=6M:15M:901&e=series-rlc:form=series,l=12u,c=30p&space=bench&band=7M:7.2M,14M:14.35M',
  );
  await expect(page.locator('.sweep-plot path[data-mark]').first()).toBeAttached();
  for (const curve of (
    await page.locator('.sweep-plot path[data-mark]:not([data-mark=cursor])').all()
  ).slice(0, 2)) {
    const box = await curve.evaluate((path) => (({ x, width }) => ({ x, width }))(path.getBBox()));
    const plot = await app.slider('Sweep cursor').boundingBox();
    // The bands are at 0.12 and 0.91 of the sweep.
    expect(box.width / (plot.width - 70)).toBeGreaterThan(0.8);
  }
});

test('a removed cable goes where the network is built, in pins too, and putting it back says what that does', async ({
  app,
  page,
}) => {
  await app.open('#v=1&f=7M&space=bench');
  await app.openFile('a.s1p', ANTENNA);
  await app.button('Pin').click();
  const vswr = await headline(app, 0).textContent();
  await app.loadTool('Remove a line…');
  await app.type('Length', '8 m');
  await app.button('Remove it').click();
  await app.button('At the radio').click();
  await expect(headline(app, 0)).toHaveText(vswr);
  await expect(page.getByRole('region', { name: 'Pins' }).getByRole('cell').nth(3)).toHaveText(
    await headline(app, 2).textContent(),
  );
  await page.getByLabel('Where the network is built').selectOption('At the antenna');
  await app.button('Match…').click();
  await app.button('Apply').first().click();
  await expect(headline(app, 0)).toHaveText(/^1\.0/);
  expect(await app.hash()).toMatch(/&e=line:[^&]*&e=s[^&]*&e=s/);
  await app.button('Put the line back').click();
  await expect(page.getByText('That is why the match has changed')).toBeVisible();
  expect(await app.hash()).not.toMatch(/&e=line/);
});

test('the time domain keeps its cable and unit, and not the last file’s cursor', async ({
  app,
  page,
}) => {
  await app.open('#v=1&f=7M&space=bench&panel=time');
  await app.openFile('a.s1p', ANTENNA);
  await page.getByLabel('Cable', { exact: true }).selectOption('RG-59');
  await app.radio('ft').click();
  await page.locator('.time-domain .figure svg').click();
  await expect(page.locator('[data-mark=echo]')).toContainText('Cursor');
  await app.openFile('b.s1p', onePortText(seriesRlc(5, 12e-6, 43e-12), 1e6, 50e6, 50));
  await expect(page.locator('[data-mark=echo]')).toContainText('Strongest');
  await app.tab('Sweep').click();
  await app.loadTool('Time domain');
  await expect(app.radio('ft')).toBeChecked();
  await app.button('Remove that much line').click();
  expect(await app.hash()).toMatch(/through=[^&]*z0=75.*name=RG-59/);
});

test('a choke’s impedance is taken from S21', async ({ app, page }) => {
  await app.open('#v=1&f=14M&load=short');
  await app.openFile('choke.s2p', sample('choke-through-a.s2p'));
  await page.getByRole('button', { name: /S21/ }).first().click();
  const { input, files } = await app.results();
  expect(input.z[0]).toBeCloseTo(3865.4124, 2);
  expect(input.z[1]).toBeCloseTo(-2271.2841, 2);
  expect(files).toMatchObject([{ ports: 1, points: 5 }]);
});

test('a one-port file that holds S21 is refused, with ways on', async ({ app }) => {
  await app.open('#v=1&f=435M');
  await app.drop('filter.s1p', String(sample('s1p-holds-s21-a.s1p')));
  await expect(app.alert).toContainText('only a transmission');
  await app.button('Impedance from S21, in series').click();
  await expect.poll(app.hash).toContain('file:');
  // −0.74853 dB at 0°.
  expect((await app.results()).input.z[0]).toBeCloseTo(100 * (10 ** (0.74853 / 20) - 1), 5);
});

test('the Touchstone export says what it leaves out', async ({ app, page }) => {
  await app.open('#v=1&f=1M');
  await app.openFile('dc.s1p', '# MHz S RI R 50\n0 0.1 0\n1 0.2 0\n2 0.3 0\n');
  await app.exported('Input (Touchstone');
  await expect(page.getByText(/not every point is in it/)).toBeVisible();
});

test('a port with another id can be chosen, and standards outlast the panel and the cable', async ({
  app,
  page,
}) => {
  await page.addInitScript(simulatorScript('binary', { isRaw: true }));
  await app.open('#v=1&f=14M&sweep=13M:15M:101&space=bench');
  await page.evaluate(() => void (navigator.serial.hasKnownId = false));
  const connect = async () => {
    await app.button('Connect').click();
    await app.button('Show all ports').click();
  };
  const measure = async (standard, gamma) => {
    await page.evaluate((own) => void (window.bench.gamma = () => [own, 0]), gamma);
    await app.button(`Measure ${standard}`).click();
    await expect(
      page.locator('.standards li').filter({ hasText: `Measure ${standard}` }),
    ).toContainText(/Steady|reflects/);
  };
  await app.button('Analyser…').click();
  await connect();
  await app.button('Calibrate…').click();
  await measure('open', -1);
  await app.button('Close the analyser’s panel').click();
  await app.button('Analyser…').click();
  await measure('short', 1);
  await page.evaluate(() => navigator.serial.breakStream('NetworkError'));
  await expect(page.getByText('(open, short) are kept')).toBeVisible();
  await connect();
  await measure('load', 0);
  await app.button('Swap them').click();
  await app.button('Use this calibration').click();
  await page.evaluate(() => void (window.bench.gamma = () => [0.2, 0]));
  await expect.poll(async () => Math.round((await app.results()).input.z[0])).toBe(75);
});
