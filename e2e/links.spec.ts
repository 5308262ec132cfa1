import { resultDifferences } from '../src/testing/compare';
import { App, expect, expectSoundPage, referenceCases, test } from './app';

test.use({ hasWebGl: false });

test('reference links give their results through the page', async ({ app }) => {
  for (const { link, expected } of referenceCases('networks.json').filter((_, k) => k % 4 === 3)) {
    await app.open(link);
    expect(resultDifferences(await app.results(), expected), link).toEqual([]);
    await expectSoundPage(app.page);
  }
});

test('a copied link reopens the moved value, the views and the camera', async ({
  app,
  browser,
}) => {
  await app.open();
  await app.dragSlider('Shunt capacitor capacitance', -20);
  await app.radio('Z-plane').click();
  await app.choose('Layers', 'Admittance grid');
  await app.button('Zoom in').click();
  await app.tab('S').click();
  const { x, y } = await app.sphere.boundingBox();
  await app.drag({ x: x + 40, y: y + 80 }, { x: x + 120, y: y + 130 });
  await app.button('Copy link').click();
  await expect(app.page.getByRole('status')).toContainText('Link copied');
  const link = await app.clipboard();
  expect(link).toMatch(/plane=z.*layers=admittance.*cam=-?\d/);

  const other = new App(await browser.newPage({ viewport: app.page.viewportSize() }));
  await other.open(link);
  expect(await other.results()).toEqual(await app.results());
  for (const view of ['plane', 'sphere']) {
    expect(await other.placeOf(other[view], 'input')).toEqual(
      await app.placeOf(app[view], 'input'),
    );
  }
  await expect(other.tab('S')).toHaveAttribute('aria-selected', 'true');
  await other.page.close();
});

test('a damaged link loads what is sound and stays until something changes', async ({ app }) => {
  const link = '#v=1&f=100m&e=series-r:r=25&e=%3Cimg%20src=x%3E:r=1';
  await app.open(link);
  await expect(app.alert).toContainText('“f=100m” was left out');
  await expect(app.alert).toContainText('“<img src=x>” is not a kind');
  await expect(app.fact(app.readouts, 'Z')).toHaveText('75.00 + j0.00 Ω');
  await app.page.getByRole('group', { name: 'Series resistor' }).hover();
  expect(await app.hash()).toBe(link);
  await app.type('Series resistor resistance', '30');
  expect(await app.hash()).toBe('#v=1&f=1G&load=50&e=series-r:r=30');
});

test('a new fragment loads with no reload, and can be undone', async ({ app, page }) => {
  await app.open();
  await page.evaluate(() => Object.assign(window, { stayed: true }).location.assign('#load=75'));
  await expect(app.fact(app.readouts, 'VSWR')).toHaveText('1.500');
  expect(await page.evaluate(() => window.stayed)).toBe(true);
  await app.button('Undo').click();
  await expect(app.field('Load resistance')).toHaveValue('10 Ω');
});

const EDGES = [
  ['#load=open&e=series-c:c=0&e=series-c:c=0', 'Nothing gets through'],
  ['#load=short&e=shunt-stub:deg=90,end=open', 'Nothing gets through'],
  ['#load=-50', 'load at ∞'],
  ['#e=series-r:r=-100&matrix=s', 'would oscillate'],
  ['#e=line:deg=30', 'c = 0'],
  ['#e=s:s11=0.5,s21=2,s12=0,s22=0.5&method=impedance', 'only the power method'],
  ['#e=attenuator:db=130', 'rounding leaves no digits'],
  ['#repeat=100&e=attenuator:db=1000', 'too large'],
  ['#e=line:len=1e9,loss=1e-9&load=5', 'winds round too often'],
  [`#repeat=100${'&e=series-l:l=1n&e=line:deg=7,z0=20'.repeat(32)}`, 'lossless'],
];

test('opens, shorts, zeros and overflow get an answer or a sentence', async ({ app, page }) => {
  for (const [link, sentence] of EDGES) {
    await app.open(link);
    await expect(page.locator('main'), link).toContainText(sentence);
    await app.radio('Z-plane').click();
    await app.button('Fit').click();
    await expectSoundPage(page);
  }
});

test('a reload before the address bar has caught up loses nothing', async ({ app, page }) => {
  await app.open('#v=1&e=series-r:r=20');
  const slider = app.slider('Series resistor resistance');
  await slider.focus();
  await page.keyboard.down('PageUp');
  const value = await slider.getAttribute('aria-valuetext');
  expect(await app.hash()).toContain('r=20');
  await page.reload();
  await expect(slider).toHaveAttribute('aria-valuetext', value);
});
