import { readFileSync } from 'node:fs';
import { differences } from '../src/testing/compare';
import { NO_REAL_FILES, onePortText, REAL, seriesRlc } from '../src/testing/samples';
import { App, expect, expectSoundPage, fixture, test } from './app';

test.use({ hasWebGl: false });

const antenna = (points) => onePortText(seriesRlc(20, 2e-6, 63e-12), 13e6, 15e6, points);

test('a dropped file, a tuned part and a link give the same results in a new profile', async ({
  app,
  page,
  browser,
}) => {
  await app.open('#v=1&e=series-l:l=100n');
  await app.drop('<b>dipole</b>.s1p', antenna(401));
  await expect(page.getByRole('group', { name: 'Load' })).toContainText(
    '<b>dipole</b>.s1p13 MHz to 15 MHz · 401 points',
  );
  await expect(app.field('Frequency')).toHaveValue('14 MHz');
  await app.dragSlider('Series inductor inductance', -15);
  await app.button('Copy link').click();
  await expect(page.getByText('Link copied')).toBeVisible();
  await expect(page.getByText(/chat programs may cut it/)).toBeVisible();
  const results = await app.results();
  expect(results.files).toMatchObject([{ ports: 1, points: 401, noisePoints: 0 }]);
  expect(results.input.z[0]).toBeCloseTo(20, 9);

  const other = new App(await browser.newPage());
  await other.open(await app.clipboard());
  expect(await other.results()).toEqual(results);
  await other.page.close();
});

test('long data survives a reload, and leaves as a design file or a marked link', async ({
  app,
  page,
  browser,
}) => {
  await app.open('#v=1');
  await app.openFile('long.s1p', antenna(10_001));
  const results = await app.results();
  await page.reload();
  expect(await app.results()).toEqual(results);
  await app.button('Copy link').click();
  await expect(app.alert).toContainText('too long for a link');
  const saved = await app.download(() => app.button('Save a design file').click());
  await app.button('Copy link').click();
  await app.button('Copy a link with fewer points').click();
  await expect(page.getByText(/thinned to at most/)).toBeVisible();

  const other = new App(await browser.newPage());
  await other.open(page.url());
  await expect(other.alert).toContainText('this browser’s storage does not have it');
  await expect(other.alert).not.toContainText('cut short');
  await other.open(await app.clipboard());
  await expect(other.page.getByText('thinned from 10,001')).toBeVisible();
  await other.openFile('design.json', saved);
  await expect(other.page.getByText('thinned from')).toBeHidden();
  expect(await other.results()).toEqual(results);
  await other.page.close();
});

test('storage that fails is never said to keep the data', async ({ app, page }) => {
  await page.addInitScript(() => {
    IDBObjectStore.prototype.put = () => {
      throw new DOMException('Full', 'QuotaExceededError');
    };
  });
  await app.open('#v=1');
  await app.openFile('long.s1p', antenna(10_001));
  await expect(app.alert).toContainText('would not keep long.s1p');
  const design = await app.exported('Design file');
  await page.reload();
  // The address stays as it is: it already names this design.
  await page
    .locator('input[type=file]')
    .setInputFiles({ name: 'design.json', mimeType: 'text/plain', buffer: design });
  await expect(app.alert).toContainText('would not keep long.s1p');
  await app.button('Copy link').click();
  await expect(app.alert).toContainText(/nothing was copied.*a reload would lose it/);
  await expect(page.getByRole('group', { name: 'Load' })).toContainText('a reload loses it');
});

test('a broken or oversized file leaves the design as it was', async ({ app, page }) => {
  await app.open();
  const link = await app.hash();
  await app.drop('cut.s1p', '# MHz S RI\n1 0 0\n2 0 oops');
  await expect(app.alert).toContainText('cut.s1p: Line 3: “oops” is not a number');
  await page.evaluate(() => {
    const dataTransfer = new DataTransfer();
    dataTransfer.items.add(new File([new Uint8Array(101e6)], 'huge.s2p'));
    window.dispatchEvent(new DragEvent('drop', { dataTransfer }));
  });
  await expect(app.alert).toContainText('the limit is 100 MB');
  expect(await app.hash()).toBe(link);
});

test('the largest file shows progress and opens whole', async ({ app, page }) => {
  await app.open('#v=1');
  const opening = app.openFile('big.s1p', antenna(200_001));
  await expect(page.getByRole('progressbar')).toBeVisible();
  await opening;
  expect((await app.results()).files[0].points).toBe(200_001);
});

test('pasted NanoVNA data is kept as it is until symmetry is assumed', async ({ app, page }) => {
  await app.open('#v=1');
  await page.evaluate(
    (text) => navigator.clipboard.writeText(text),
    readFileSync(fixture('traits/nanovna-zeros.s2p'), 'utf8'),
  );
  await page.keyboard.press('ControlOrMeta+v');
  await expect(page.getByText('S₁₂ and S₂₂ were not measured')).toBeVisible();
  expect((await app.results()).class).toBe('degenerate');
  await app.button('Assume reciprocal and symmetric').click();
  const { s } = await app.results();
  expect(differences(s[0][1], s[1][0])).toEqual([]);
  await app.type('Frequency', '9 MHz');
  await expect(app.alert).toContainText('No data at 9 MHz');
});

test('the cursor follows the plot and the locus, and a marker is tabled', async ({ app, page }) => {
  await app.open('#v=1&f=12M&e=series-rlc:form=series,l=1u,c=100p&sweep=10M:20M:201');
  const plot = await app.slider('Sweep cursor').boundingBox();
  await page.mouse.click(plot.x + plot.width - 2, plot.y + 30);
  await expect(app.field('Frequency')).toHaveValue('20 MHz');
  await app.button('Go to the dip').click();
  await expect(app.field('Frequency')).toHaveValue('15.9155 MHz');
  await app.button('Add marker').click();
  await expect(page.getByRole('table', { name: 'Markers' })).toContainText('50.00 + j0.00 Ω');
  // X = −50 Ω is Γ = 0.2 − j0.4, at 12.43 MHz; X = −100 Ω would be at 9.8 MHz.
  const { pixel } = await app.gammaFrame();
  await app.drag(pixel([0.2, -0.4]), pixel([0.1, 0.3]));
  expect((await app.results()).input.z[1]).toBeCloseTo(100 / 3, -0.5);
  for (const option of await page
    .getByLabel('Plotted quantity')
    .locator('option')
    .allTextContents()) {
    await page.getByLabel('Plotted quantity').selectOption({ label: option });
    await expectSoundPage(page);
  }
});

test('three typed measurements become an element', async ({ app }) => {
  await app.open('#v=1&load=short');
  await app.choose('Add element', 'three measurements');
  for (const [k, ohms] of ['150', '50', '50'].entries())
    await app.type(`Measurement ${k + 1}`, ohms);
  await expect(app.alert).toContainText('2 and 3 coincide');
  await app.type('Measurement 2', '30');
  await app.button('Add to the network').click();
  await expect(app.fact(app.readouts, 'Z')).toHaveText('30.00 + j0.00 Ω');
});

test('every real file opens on a sound page', async ({ app, page }) => {
  test.skip(Boolean(NO_REAL_FILES), NO_REAL_FILES);
  await app.open('#v=1');
  for (const [name, { error }] of Object.entries(
    JSON.parse(readFileSync(new URL('expected.json', REAL), 'utf8')),
  )) {
    if (error) continue;
    await app.openFile(name, readFileSync(new URL(name, REAL)));
    await expect(page.locator('.file-name')).toHaveText(name);
    await expectSoundPage(page);
    await app.button('Undo').click();
  }
});
